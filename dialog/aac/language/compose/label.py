"""A label once it is read as a word, and the neighbours that it is read among."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from dialog.aac.language.compose.knowledge import is_a
from dialog.lexicon.elision import elides_before

Kind = Literal[
    "pronoun", "noun", "name", "verb", "adjective", "adverb", "when", "determiner", "number",
    "negation", "question", "preposition", "conjunction", "clitic", "social", "mark",
]  # fmt: skip

PAST_MARK, FUTURE_MARK, PLURAL_MARK = "(passé)", "(futur)", "(pluriel)"
MARKS = ("?", "!", PAST_MARK, FUTURE_MARK, PLURAL_MARK)
ANY_PERSON = "homme"  # stands in, in the tables, for the people that they do not list


def pronominal(infinitive: str) -> str:
    return ("s'" if elides_before(infinitive) else "se ") + infinitive


@dataclass(eq=False)
class Label:
    """`word` is the part that inflects, and `tail` the rest: "pomme", " de terre"."""

    text: str
    kind: Kind
    word: str = ""
    lemma: str = ""
    tail: str = ""
    gender: str = "Masc"
    plural: bool = False
    plural_share: float = 0.2  # how often the noun is plural in French at large
    reflexive: bool = False
    inflected: bool = False  # the user chose this very form
    is_person: bool = False
    is_participle: bool = False  # a verb that serves as an adjective

    @cached_property
    def name(self) -> str:
        """As a dictionary would list it."""
        return (pronominal(self.lemma) if self.reflexive else self.lemma) + self.tail

    @property
    def keys(self) -> tuple[str, ...]:
        """The names under which the tables may list it."""
        return (self.text, self.name, ANY_PERSON) if self.is_person else (self.text, self.name)

    def is_a(self, *class_names: str) -> bool:
        return any(is_a(key, *class_names) for key in self.keys)


NOTHING = Label("", "mark")


@dataclass(frozen=True)
class Context:
    """The labels already read, those to come, and the likeliest kind of the next one."""

    earlier: Sequence[Label] = ()
    later: Sequence[str] = ()
    next_kind: str = ""

    @property
    def previous(self) -> Label:
        return next((label for label in self.earlier[::-1] if label.kind != "mark"), NOTHING)

    @property
    def governor(self) -> Label:
        """The last label that can govern this one."""
        passed = ("negation", "mark", "adverb", "when")
        return next((label for label in self.earlier[::-1] if label.kind not in passed), NOTHING)

    @property
    def verb(self) -> Label:
        return next((label for label in self.earlier[::-1] if label.kind == "verb"), NOTHING)

    @property
    def follows_an_adjective(self) -> bool:
        """After "gentil, et"."""
        kinds = [label.kind for label in self.earlier[-2:]]
        return kinds == ["adjective", "conjunction"] and self.previous.is_a("coordinator")

    @property
    def following(self) -> str:
        return next((text for text in self.later if text not in MARKS), "")

    @property
    def noun_follows(self) -> bool:
        opens_phrase = self.next_kind in ("noun", "adjective", "number", "determiner")
        return opens_phrase or is_a(self.following, "noun_after_a_determiner")
