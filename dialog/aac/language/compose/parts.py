"""What a row is made into: phrases, and the clauses that hold them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, TypeGuard

from dialog.aac.language.compose.knowledge import is_a, pronouns
from dialog.aac.language.compose.label import NOTHING, Label

Time = Literal["past", "present", "future"]


@dataclass(eq=False)
class Quality:
    """An adjective or an adverb, with its words of degree."""

    head: Label
    degree: list[str] = field(default_factory=list)
    came_first: bool = False  # the user put it before its noun


@dataclass(eq=False)
class Phrase:
    """A noun, a name or a pronoun, with all that the user put around it."""

    head: Label
    preposition: str = ""
    is_whole: bool = False  # "toute la nuit", "tous mes amis"
    determiner: str = ""
    number: str = ""
    amount: str = ""
    qualities: list[Quality] = field(default_factory=list)
    complement: Phrase | None = None
    conjunction: str = ""  # to the conjunct; "" in a plain list
    conjunct: Phrase | None = None
    is_called: bool = False  # "maman, j'ai soif"
    is_spoken_of: bool = False  # a time that dates nothing: "la nuit tombe"

    @property
    def last_conjunct(self) -> Phrase:
        return self.conjunct.last_conjunct if self.conjunct else self

    @property
    def last_noun(self) -> Phrase:
        later = self.conjunct or self.complement
        return later.last_noun if later else self

    @property
    def is_personal_pronoun(self) -> bool:
        return self.head.text in pronouns() and self.conjunct is None

    @property
    def is_time(self) -> bool:
        is_thing = self.is_spoken_of or is_a(self.determiner, "possessive")
        return self.head.is_a("time") and self.determiner != "quel" and not is_thing

    @property
    def is_negative(self) -> bool:
        is_nobody = self.head.kind == "pronoun" and self.head.is_a("negative_word")
        return is_nobody or self.determiner == "aucun" or self.conjunction == "ni"


Part = Label | Quality | Phrase


@dataclass(eq=False)
class Predicate:
    """A verb with what follows it. All but the first of a clause are infinitives."""

    verb: Label
    link: str = ""  # the preposition that the user put before it
    negation: str = ""  # an infinitive's own: "pour ne pas tomber"
    parts: list[Part] = field(default_factory=list)


@dataclass(eq=False)
class Clause:
    conjunction: str = ""
    time: Time = "present"
    is_subjunctive: bool = False
    is_order: bool = False
    is_relative: bool = False
    is_request: bool = False  # it does not share the subject of the clause before
    opening: list[Part] = field(default_factory=list)
    asked: Phrase | None = None
    subject: Phrase | None = None
    subject_is_said: bool = True  # not after "qui": the noun before it has been
    negations: list[str] = field(default_factory=list)
    predicates: list[Predicate] = field(default_factory=list)
    fragment: list[Part] = field(default_factory=list)  # all there is, when there is no verb
    closing: list[Part] = field(default_factory=list)

    @property
    def verb(self) -> Label:
        return self.predicates[0].verb if self.predicates else NOTHING

    @property
    def question_word(self) -> str:
        return self.asked.head.text if self.asked else ""


def head_of(part: Part | None) -> Label:
    return part.head if isinstance(part, Quality | Phrase) else part or NOTHING


def is_kind(part: Part | None, *kinds: str) -> bool:
    return head_of(part).kind in kinds


def is_when(part: Part | None) -> bool:
    return is_kind(part, "when") or (isinstance(part, Phrase) and part.is_time)


def can_be_subject(part: Part | None) -> TypeGuard[Phrase]:
    return isinstance(part, Phrase) and not part.preposition and not part.is_time


def verbs_in(parts: Iterable[Part]) -> list[Label]:
    return [part for part in parts if isinstance(part, Label) and part.kind == "verb"]


def verb_is_next(parts: Iterable[Part]) -> bool:
    """Whether a verb comes before anything that could not stand between it and its subject."""
    between = ("negation", "adverb", "pronoun", "clitic")
    return is_kind(next((part for part in parts if not is_kind(part, *between)), None), "verb")
