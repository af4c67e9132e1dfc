"""Reads a sentence into a discourse: nouns become referents, and pronouns take earlier ones."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any, cast

from dialog.config import load_config
from dialog.grammar.properties.shallow import ShallowGroup, shallow_groups
from dialog.meaning.discourse import MAX_CONDITIONS, POSSESSIVES, PRONOUNS, Discourse
from dialog.meaning.frames import Frame, Role
from dialog.meaning.referents import HEARER, SPEAKER, Condition, Link, Referent
from dialog.utterance import Token

_CONFIG = load_config("meaning/discourse")
_WORDS = {name: frozenset(v.split()) for name, v in _CONFIG.items() if isinstance(v, str)}
_IMPERSONAL = re.compile(
    "|".join("".join(f"(?:{w}) " for w in words.split()) for words in _CONFIG["impersonal"])
)


def read_sentence(
    discourse: Discourse, tokens: Sequence[Token], frames: Sequence[Frame]
) -> list[Link]:
    """Add one tagged sentence with its frames, and say what each of its pronouns stands for."""
    discourse.next_sentence()
    return _Reader(discourse, tokens, frames).read()


def _form(token: Token) -> str:
    return (token.readings[0].form if token.readings else token.form).lower()


class _Reader:
    def __init__(
        self, discourse: Discourse, tokens: Sequence[Token], frames: Sequence[Frame]
    ) -> None:
        self.discourse, self.tokens, self.frames = discourse, tokens, frames
        self.roles = {role.at: (frame, role) for frame in frames for role in frame.roles}
        self.groups = {group.head.start: group for group in shallow_groups(tokens)}
        self.found: dict[int, Referent] = {}  # by the offset of the head word
        self.links: list[Link] = []

    def read(self) -> list[Link]:
        previous: ShallowGroup | None = None
        for index, token in enumerate(self.tokens):
            form = _form(token)
            if token.pos == "DET" and form in POSSESSIVES:
                owner = self.discourse.best(POSSESSIVES[form], None, None)
                self.links.append(Link(token.text, token.start, owner))
            elif token.pos == "PRON":
                self.read_pronoun(index, token, form)
            elif latter := self.the_latter(token):
                self.read_pronoun(index, token, latter)
            elif token.pos in ("NOUN", "PROPN") and (group := self.groups.get(token.start)):
                self.read_noun(group)
                self.read_coordination(previous, group, index)
                previous = group
        conditions = [*self.discourse.conditions, *map(self.condition, self.frames)]
        self.discourse.conditions = conditions[-MAX_CONDITIONS:]
        return self.links

    def read_noun(self, group: ShallowGroup) -> None:
        head = group.head
        frame, role = self.roles.get(head.start, (None, None))
        attribute = any(each.at == head.start and each.role("subject") for each in self.frames)
        if head.lemma in _WORDS["not_referents"] or (attribute and not role):
            return
        name = " ".join(t.form for t in group.tokens if t.pos == "PROPN" and t.start >= head.start)
        # The "de" of "pas de voiture" is an article, whatever its tag, if the noun is an object.
        is_object = role is not None and role.function == "object"
        indefinite = any(
            _form(token) in _WORDS["indefinite"] and (token.pos == "DET" or is_object)
            for token in group.tokens
        )
        bare_name = bool(name) and all(token.pos != "DET" for token in group.tokens)
        features = {**head.features, "Number": "Sing"} if bare_name else head.features
        referent = self.discourse.mention(
            name or head.lemma, features, role.function if role else None, new=indefinite
        )
        referent.denied = bool(indefinite and frame and frame.negated)
        referent.sort = self.sort_of(group, referent)
        self.found[head.start] = referent

    @staticmethod
    def sort_of(group: ShallowGroup, referent: Referent) -> str:
        if group.head.lemma in _WORDS["people"]:
            return "person"
        if group.preposition in _WORDS["place_prepositions"] and referent.function != "indirect":
            return "place"
        return "person" if group.head.pos == "PROPN" else referent.sort

    def read_coordination(
        self, previous: ShallowGroup | None, group: ShallowGroup, index: int
    ) -> None:
        """Two nouns joined by "et" make a third referent, feminine if both are."""
        before = index - group.tokens.index(group.head) - 1
        if previous is None or before < 0 or _form(self.tokens[before]) != "et":
            return
        first, second = (self.found.get(each.head.start) for each in (previous, group))
        _, role = self.roles.get(previous.head.start, (None, None))
        if not (first and second) or group.head.start in self.roles:
            return
        self.found[previous.head.start] = self.together(first, second, role)

    def together(self, first: Referent, second: Referent, role: Role | None) -> Referent:
        features = {"Number": "Plur"}
        genders = {part.features.get("Gender") for part in (first, second)}
        if "Masc" in genders or genders == {"Fem"}:
            features["Gender"] = "Masc" if "Masc" in genders else "Fem"
        name = f"{first.name} et {second.name}"
        whole = self.discourse.mention(name, features, role.function if role else None)
        whole.parts, whole.sort = [first.number, second.number], first.sort
        whole.salience += _CONFIG["salience"]["group"]
        return whole

    def the_latter(self, token: Token) -> str | None:
        """The pronoun that "ce dernier" amounts to, if this is its head."""
        group = self.groups.get(token.start)
        words = " ".join(map(_form, group.tokens[-2:])) if group else ""
        return cast("str | None", _CONFIG["the_latter"].get(words))

    def read_pronoun(self, index: int, token: Token, form: str) -> None:
        frame, role = self.roles.get(token.start, (None, None))
        if frame is None and form in _WORDS["reflexive"] | {"y", "en"}:
            # A clitic that fills no role still belongs to the verb after it.
            frame = next((each for each in self.frames if each.at > token.start), None)
        if role and role.antecedent and role.antecedent.at in self.found:
            referent = self.found.get(role.antecedent.at)
        elif form in _WORDS["reflexive"]:
            subject = frame.role("subject") if frame else None
            referent = self.found.get(subject.at) if subject else None
        elif form in PRONOUNS and not self.is_empty(index):
            referent = self.antecedent(PRONOUNS[form], frame, role)
        else:
            return
        self.links.append(Link(token.text, token.start, referent))
        if referent:
            self.found[token.start] = referent
            self.discourse.recall(referent, role.function if role else None)
            for feature in ("Gender", "Number"):
                if feature in PRONOUNS.get(form, ()):
                    referent.features[feature] = PRONOUNS[form][feature]

    def antecedent(
        self, rule: Mapping[str, Any], frame: Frame | None, role: Role | None
    ) -> Referent | None:
        """In "Paul le voit", the pronoun cannot be Paul."""
        others = (*frame.roles, *frame.understood) if frame else ()
        barred = {self.found[other.at].number for other in others if other.at in self.found}
        function = role.function if role else None
        best = self.discourse.best(rule, function, lambda referent: referent.number not in barred)
        if best is None and rule.get("Number") == "Plur":
            # In "Paul invite Marie. Ils dînent", two people mentioned apart are taken together.
            known = (each for each in self.discourse.referents if each.number not in barred)
            people = [each for each in known if each.sort == "person" and not each.denied][-2:]
            if len(people) == 2:
                self.together(people[0], people[1], role)
                return self.discourse.best(rule, function, None)
        return best

    def is_empty(self, index: int) -> bool:
        """Whether "il" or "y" stands for nothing, as in "il pleut" or "y a-t-il"."""
        form = _form(self.tokens[index])
        if form == "y":
            around = range(max(0, index - 2), min(len(self.tokens), index + 3))
            return any(self._is_impersonal(other) for other in around)
        return self._is_impersonal(index)

    def _is_impersonal(self, index: int) -> bool:
        form = _form(self.tokens[index])
        if form.rpartition("-")[2] != "il":
            return False
        before = self.tokens[max(0, index - 2) : index] if form.startswith("-") else []
        words = [
            token
            for token in (*before, *self.tokens[index + 1 : index + 6])
            if _form(token) not in _WORDS["skipped_after_il"]
        ]
        lemmas = [t.lemma if t.pos in ("VERB", "AUX") else _form(t) for t in words]
        starts = range(max(1, len(before)))
        return any(_IMPERSONAL.match(" ".join([*lemmas[start:], ""])) for start in starts)

    def condition(self, frame: Frame) -> Condition:
        roles: dict[str, int] = {}
        for role in (*frame.roles, *frame.understood):
            if role.at in self.found:
                roles[role.case] = self.found[role.at].number
            elif role.text.lower() in _WORDS["speaker"] | _WORDS["hearer"]:
                roles[role.case] = SPEAKER if role.text.lower() in _WORDS["speaker"] else HEARER
        return Condition(frame.predicate, roles, frame.negated)
