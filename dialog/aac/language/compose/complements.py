"""What follows a verb, in words: its clitics, its adverbs and its complements."""

from __future__ import annotations

from dataclasses import dataclass, field

from dialog.aac.language.compose.choices import GUESSED, UNUSUAL
from dialog.aac.language.compose.clauses import Predicate
from dialog.aac.language.compose.knowledge import Pattern, find_pattern, forms
from dialog.aac.language.compose.labels import Label
from dialog.aac.language.compose.nouns import (
    BARE,
    Agreement,
    Setting,
    agreement_of,
    say_phrase,
    say_quality,
    say_time,
)
from dialog.aac.language.compose.phrases import Part, Phrase, Quality, is_kind
from dialog.aac.language.compose.spelling import Clitic
from dialog.lexicon.valency import valency


@dataclass
class Complements:
    clitics: list[Clitic] = field(default_factory=list)
    inner: list[str] = field(default_factory=list)  # before a participle: "bien", "rien"
    words: list[str] = field(default_factory=list)
    has_object: bool = False
    is_reflexive: bool = False
    clitic_object: Agreement | None = None  # a participle agrees with it


def say_circumstance(part: Part, before: Part | None, setting: Setting) -> list[str]:
    """A part that stands by itself, such as a time, a greeting or someone's name."""
    if isinstance(part, Label):
        return [part.text]
    if isinstance(part, Quality):
        return say_quality(part, Agreement())
    if part.is_time:
        after_a_day = is_kind(before, "when") or (isinstance(before, Phrase) and before.is_time)
        return say_time(part, setting, after_a_day)
    return say_phrase(part, Pattern("", "usual" if part.head.is_person else "some"), setting)


def _pattern(verb: Label, phrase: Phrase, found: Complements, setting: Setting) -> Pattern:
    keys = phrase.head.keys
    name = verb.text
    frame = valency(verb.lemma)
    pattern = find_pattern("later" if found.has_object else "first", name, keys) or BARE
    if not found.has_object and not pattern.preposition and pattern.is_guess:
        takes_object = frame.transitive and not verb.reflexive
        is_place = phrase.head.is_a("place") or phrase.head.is_a("room")
        is_setting = is_place and frame.intransitive
        if verb.is_a("copula") or verb.is_a("liking") or pattern.determiner == "bare":
            return pattern
        later = find_pattern("later", name, keys) or BARE
        if not takes_object:
            own = frame.prepositions[:1] if later.is_guess or phrase.head.is_person else ()
            return Pattern(own[0], "usual") if own else later
        if is_setting:  # "visiter le musée", but "chanter à l'église"
            return setting.chooser.pick((phrase, "joint"), pattern, {later: GUESSED})
    if pattern.preposition in ("à", "chez") and phrase.head.kind == "name" and verb.is_a("motion"):
        return setting.chooser.pick((phrase, "joint"), pattern, {Pattern("à", "bare"): GUESSED})
    if pattern.preposition == "à" and phrase.head.is_person and not verb.is_a("stressed_with_a"):
        others = {Pattern("avec", "usual"): UNUSUAL, Pattern("pour", "usual"): UNUSUAL}
        return setting.chooser.pick((phrase, "joint"), pattern, others)
    return pattern


class _Builder:
    def __init__(self, predicate: Predicate, subject: Phrase | None, setting: Setting) -> None:
        self.predicate, self.verb = predicate, predicate.verb
        self.subject, self.setting = subject, setting
        self.found = Complements(is_reflexive=predicate.verb.reflexive)
        self.noun_before = ""

    def add_pronoun(self, phrase: Phrase, has_infinitive: bool) -> None:
        found, verb = self.found, self.verb
        pronoun = forms()["pronouns"][phrase.head.text]
        others = [p for p in self.predicate.parts if isinstance(p, Phrase) and p is not phrase]
        has_thing = any(not (p.preposition or p.is_time or p.head.is_a("place")) for p in others)
        has_dative = any(p.head.is_person and not p.preposition for p in others)
        if self.subject and self.subject.head.text == phrase.head.text and pronoun["person"] != "3":
            found.is_reflexive = True
            return
        if (
            (verb.is_a("giving") or verb.is_a("benefiting"))
            and has_dative
            and pronoun["person"] == "3"
        ):
            pattern = BARE  # "donne-le à papa"
        elif (
            has_thing and (verb.is_a("giving") or verb.is_a("benefiting")) and not self.noun_before
        ):
            pattern = Pattern("à", "usual")
        else:
            pattern = self.pattern(phrase)
        if pattern.preposition == "à" and not verb.is_a("stressed_with_a"):
            found.clitics.append(Clitic(pronoun["indirect"]))
        elif pattern.preposition or (verb.is_a("copula") and not has_infinitive):
            found.words += say_phrase(phrase, pattern, self.setting)
        else:
            found.clitics.append(Clitic(pronoun["direct"]))
            found.has_object = not any(p.head.is_a("body") for p in others)
            found.clitic_object = agreement_of(phrase, self.setting) if found.has_object else None

    def pattern(self, phrase: Phrase) -> Pattern:
        if phrase.preposition:
            return Pattern("", "usual")
        after_noun = find_pattern("after_noun", self.noun_before, phrase.head.keys)
        return after_noun or _pattern(self.verb, phrase, self.found, self.setting)

    def add_phrase(self, phrase: Phrase, negated: bool) -> None:
        found, head = self.found, phrase.head
        pattern = self.pattern(phrase)
        if (
            head.kind == "pronoun"
            and not found.has_object
            and pattern.is_guess
            and self.verb.is_a("liking")
        ):
            pattern = BARE
        is_object = not (pattern.preposition or phrase.preposition)
        if head.is_a("body") and pattern.determiner == "own" and found.clitics:
            pattern = Pattern("", "definite", pattern.marks)  # "lave-moi les mains"
        said = say_phrase(phrase, pattern, self.setting, negated and not self.verb.is_a("copula"))
        if is_object and head.text in ("rien", "tout"):
            found.inner += said
        else:
            found.words += said
        found.has_object |= is_object
        self.noun_before = head.text if is_object else ""

    def add_quality(self, quality: Quality, following: Part | None, agreement: Agreement) -> None:
        head = quality.head
        modifies_state = isinstance(following, Phrase) and following.head.is_a("state")
        if self.verb.text == "faire":
            agreement = Agreement()  # "il fait beau"
        words = say_quality(quality, agreement)
        if head.kind == "adverb" and modifies_state and head.is_a("degree"):
            self.found.words += words
        elif head.kind == "adverb" and head.is_a("short_adverb"):
            self.found.inner += words
        else:
            self.found.words += words
            self.found.has_object |= self.verb.is_a("copula") and head.kind == "adjective"


def say_complements(
    predicate: Predicate,
    subject: Phrase | None,
    agreement: Agreement,
    setting: Setting,
    *,
    negated: bool,
    has_infinitive: bool,
) -> Complements:
    builder = _Builder(predicate, subject, setting)
    found, verb = builder.found, predicate.verb

    def is_setting(part: Part) -> bool:
        if isinstance(part, Phrase) and part.is_time:
            is_value = verb.text == "être" and (
                subject is None or subject.head.text in ("il", "ça")
            )
            is_age = verb.text == "avoir" and bool(part.number)
            return bool(part.preposition) or not (is_value or is_age or verb.is_a("liking"))
        return is_kind(part, "when")

    def rank(part: Part) -> int:
        """Objects come before people and places, and times last, whatever the row's order."""
        is_person = (
            isinstance(part, Phrase) and part.head.is_person and not part.is_personal_pronoun
        )
        is_dative = is_person and (verb.is_a("giving") or verb.is_a("benefiting"))
        return 2 if is_setting(part) else int(is_dative)

    parts = sorted(predicate.parts, key=rank)
    for at, part in enumerate(parts):
        before, following = parts[at - 1] if at else None, (*parts, None)[at + 1]
        if isinstance(part, Label) or is_setting(part):
            found.words += say_circumstance(part, before, setting)
        elif isinstance(part, Quality):
            if is_kind(part, "adjective") and is_kind(before, "adjective"):
                found.words.append("et")
            builder.add_quality(part, following, agreement)
        elif part.is_personal_pronoun and not part.preposition:
            builder.add_pronoun(part, has_infinitive)
        else:
            builder.add_phrase(part, negated)
    return found
