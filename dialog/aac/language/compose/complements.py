"""What follows a verb, in words: its clitics, its adverbs and its complements."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from dialog.aac.language.compose.agreement import Agreement, Setting, agreement_of
from dialog.aac.language.compose.circumstances import say_circumstance
from dialog.aac.language.compose.joints import find_joint
from dialog.aac.language.compose.knowledge import BARE, USUAL, Pattern, find_pattern, pronouns
from dialog.aac.language.compose.label import Label
from dialog.aac.language.compose.nouns import say_phrase, say_quality
from dialog.aac.language.compose.parts import (
    Part,
    Phrase,
    Predicate,
    Quality,
    can_be_subject,
    head_of,
    is_kind,
)
from dialog.aac.language.compose.spelling import Clitic
from dialog.lexicon.inflection import inflect

_DATIVE = Pattern("à", "usual")


class Doer(NamedTuple):
    """The subject of a verb, said or not."""

    word: str
    agreement: Agreement


@dataclass
class Complements:
    clitics: list[Clitic] = field(default_factory=list)
    inner: list[str] = field(default_factory=list)  # before a participle: "bien", "rien"
    words: list[str] = field(default_factory=list)
    has_object: bool = False
    is_reflexive: bool = False
    clitic_object: Agreement | None = None  # a participle agrees with it


def _as_attribute(phrase: Phrase, doer: Doer) -> Phrase:
    """A person's noun agrees with the subject: "elles sont infirmières"."""
    head, agreement = phrase.head, doer.agreement
    if head.kind != "noun" or not head.is_person or phrase.preposition or phrase.number:
        return phrase
    if agreement.gender == "Fem" and head.is_a("of_either_gender"):
        feminine = inflect(head.lemma, "NOUN", Gender="Fem", Number="Sing") or head.word
        head = replace(head, word=feminine, lemma=feminine, gender="Fem")
    if agreement.plural and doer.word != "vous" and not phrase.conjunct:
        head = replace(head, plural=True)
    return replace(phrase, head=head)


class _Builder:
    """Goes through the parts of one predicate, and files the words of each."""

    def __init__(self, predicate: Predicate, doer: Doer, setting: Setting, negated: bool) -> None:
        self.verb, self.parts = predicate.verb, predicate.parts
        self.doer, self.setting, self.negated = doer, setting, negated
        self.found = Complements(is_reflexive=self.verb.reflexive, has_object=bool(self.verb.tail))
        self.word_before = ""  # it may take a complement itself: "mal", "fier"
        self.has_place = False

    def build(self) -> Complements:
        parts = sorted(self.parts, key=self._rank)
        for before, part, after in zip([None, *parts], parts, [*parts[1:], None], strict=False):
            if isinstance(part, Label) and part.kind == "clitic":
                self.found.clitics.append(Clitic(part.text))
            elif isinstance(part, Label) or self._tells_when(part):
                self.found.words += say_circumstance(part, before, self.setting, self.verb.name)
            elif isinstance(part, Quality):
                self._add_quality(part, before, after)
            elif part.is_personal_pronoun and not part.preposition:
                self._add_pronoun(part)
            else:
                self._add_phrase(part)
        return self.found

    def _tells_when(self, part: Part) -> bool:
        if not isinstance(part, Phrase) or not part.is_time:
            return is_kind(part, "when")
        is_date = self.verb.name == "être" and len(self.parts) == 1 and not part.determiner
        is_age = self.verb.name == "avoir" and part.head.is_a("span") and not part.determiner
        is_object = self.verb.is_a("liking", "taking_time") and part is self.parts[0]
        return bool(part.preposition) or not (is_date or is_age or is_object)

    def _rank(self, part: Part) -> int:
        """What is given comes before whoever gets it, whatever the row's order."""
        is_person = can_be_subject(part) and part.head.is_person and not part.is_personal_pronoun
        if is_person and self.verb.is_a("giving", "benefiting"):
            return 1
        has_coordinator = any(is_kind(other, "conjunction") for other in self.parts)
        return 2 if self._tells_when(part) and not has_coordinator else 0

    def _joint(self, phrase: Phrase) -> Pattern:
        own = find_pattern("after_word", self.word_before, phrase.head.keys)
        is_company = self.has_place and phrase.head.is_person  # "au parc avec papa"
        is_later = self.found.has_object or is_company
        pattern = own or find_joint(self.verb, phrase.head, is_later, self.setting.chooser)
        is_overruled = phrase.preposition not in ("", pattern.preposition)
        return USUAL if is_overruled else pattern

    def _pronoun_joint(self, phrase: Phrase) -> Pattern:
        """With a verb of giving, the other complements tell the gift from whoever gets it."""
        others = [part for part in self.parts if can_be_subject(part) and part is not phrase]
        if not self.verb.is_a("giving", "benefiting") or not others or self.word_before:
            return self._joint(phrase)
        if any(not other.head.is_person and not other.head.is_a("place") for other in others):
            return _DATIVE
        if not any(other.head.is_person for other in others):
            return self._joint(phrase)
        is_gift = not phrase.head.is_a("speaking") and not self.found.has_object
        return BARE if is_gift else _DATIVE  # "donne-le à papa"

    def _add_pronoun(self, phrase: Phrase) -> None:
        found, pronoun = self.found, pronouns()[phrase.head.text]
        if self.doer.word == pronoun.subject and pronoun.person != "3":
            found.is_reflexive = True
            return
        pattern = self._pronoun_joint(phrase)
        if pattern.preposition == "à" and not self.verb.is_a("stressed_with_a", "copula"):
            found.clitics.append(Clitic(pronoun.indirect))
        elif pattern.preposition or self.verb.is_a("copula"):
            is_identity = self.doer.word == "ça" and not self.word_before  # "c'est moi"
            found.words += say_phrase(phrase, BARE if is_identity else pattern, self.setting)
        elif any(head_of(part).is_a("body") for part in self.parts):  # "je lui lave les mains"
            found.clitics.append(Clitic(pronoun.indirect))
        else:
            found.clitics.append(Clitic(pronoun.direct))
            found.has_object = True
            found.clitic_object = agreement_of(phrase, self.setting)

    def _names_the_subject(self, phrase: Phrase) -> bool:
        """As in "c'est une table" and "Paris est une grande ville", which place nothing."""
        is_described = any(quality.came_first for quality in phrase.qualities)
        may_place = phrase.head.is_a("place", "room", "surface", "transport", "acting_time")
        is_first = not phrase.preposition and not self.found.has_object
        return may_place and is_first and (is_described or self.doer.word == "ça")

    def _add_phrase(self, phrase: Phrase) -> None:
        found, is_attribute = self.found, self.verb.is_a("copula")
        pattern = self._joint(phrase)
        if is_attribute and self._names_the_subject(phrase):
            pattern = Pattern("", "indefinite")
        is_described = bool(phrase.qualities) and phrase.head.is_a("described")
        if self.verb.name == "avoir" and is_described and not pattern.preposition:
            pattern = Pattern("", "definite", ("plural",) * phrase.head.is_a("paired"))
        is_object = not pattern.preposition and not phrase.preposition
        if is_object and is_attribute:
            phrase = _as_attribute(phrase, self.doer)
            if phrase.head.is_a("mutual") and self.doer.agreement.plural:
                pattern = BARE  # "nous sommes amis"
            elif phrase.head.is_person and (phrase.qualities or self.doer.word == "ça"):
                pattern = pattern if pattern.style == "own" else Pattern("", "indefinite")
        if is_object and phrase.head.is_a("body") and (found.clitics or found.is_reflexive):
            pattern = Pattern("", "definite", pattern.marks)  # "lave-moi les mains"
        said = say_phrase(phrase, pattern, self.setting, self.negated and not is_attribute)
        is_early = is_object and phrase.head.is_a("early_pronoun")
        (found.inner if is_early else found.words).extend(said)
        found.has_object |= is_object
        self.has_place |= phrase.head.is_a("place")
        self.word_before = phrase.head.name if is_object else ""

    def _add_quality(self, quality: Quality, before: Part | None, after: Part | None) -> None:
        head, found = quality.head, self.found
        is_weather = self.verb.name == "faire"  # "il fait beau"
        words = say_quality(quality, Agreement() if is_weather else self.doer.agreement)
        if head.kind == "adjective" and head_of(before).is_a("qualified_with_de"):
            found.words += ["de", *say_quality(quality, Agreement())]
            return
        if head.kind == "adjective":
            found.words += ["et"] * is_kind(before, "adjective") + words
            found.has_object |= self.verb.is_a("copula") or is_weather
            self.word_before = head.name
            return
        modifies_state = head.is_a("degree") and head_of(after).is_a("state")  # "très faim"
        is_compared = isinstance(after, Phrase) and after.preposition == "que"
        is_inner = head.is_a("short_adverb") and not modifies_state and not is_compared
        (found.inner if is_inner else found.words).extend(words)


def say_complements(
    predicate: Predicate, doer: Doer, setting: Setting, negated: bool
) -> Complements:
    return _Builder(predicate, doer, setting, negated).build()
