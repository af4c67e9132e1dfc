"""Case frames: who does what, to what, where. Offsets count characters in the source text."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from dialog.utterance import Features

Case = Literal[
    "agent",
    "counter-agent",
    "object",
    "result",
    "source",
    "goal",
    "patient",
    "dative",
    "factitive",
    "place",
    "instrument",
    "time",
    "manner",
    "cause",
    "measure",
]
Function = Literal["subject", "object", "indirect", "oblique"]
SentenceType = Literal["statement", "question", "order", "fragment"]
PredicateKind = Literal["verb", "adjective", "noun"]


@dataclass(frozen=True, slots=True)
class Modality:
    """What a clause says about its predicate, polarity apart.

    `modal` is the lemma of the verb that governs an infinitive: "vouloir" in "je veux partir".
    """

    tense: str | None = None  # present, imperfect, past, future, perfect, pluperfect...
    mood: str | None = None  # indicative, conditional, subjunctive, imperative, infinitive...
    voice: Literal["active", "passive"] = "active"
    type: SentenceType = "statement"
    modal: str | None = None


@dataclass(frozen=True, slots=True)
class Role:
    """A phrase and the part that it plays. `at`, `lemma`, `pos` and `features` are its head's."""

    case: Case
    function: Function
    text: str
    at: int
    lemma: str
    span: tuple[int, int]
    preposition: str | None = None
    pos: str = "X"
    features: Features = field(default_factory=dict)
    frame: Frame | None = None  # when the phrase is a clause or a noun predicate
    asked: bool = False  # the phrase holds the question word
    antecedent: Role | None = None  # of a relative pronoun, or the phrase that a clitic doubles


@dataclass(frozen=True, slots=True)
class Frame:
    """A predicate with its roles.

    `understood` holds the roles that are not in the clause itself, such as the subject of
    "partir" in "je veux partir".
    """

    predicate: str
    at: int
    negated: bool = False
    roles: tuple[Role, ...] = ()
    modality: Modality = Modality()
    kind: PredicateKind = "verb"
    span: tuple[int, int] = (0, 0)
    understood: tuple[Role, ...] = ()
    verb: str | None = None  # the predicate, or the verb that it names: "perdre" for "perte"
    retracted: bool = False  # a false start, which the speaker took back

    def role(self, name: Case | Function) -> Role | None:
        """The first role with this function, or else with this case."""
        roles = self.roles + self.understood
        by_function = next((role for role in roles if role.function == name), None)
        return by_function or next((role for role in roles if role.case == name), None)
