"""What a discourse is made of: referents, conditions on them, and the pronouns that took them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

SPEAKER, HEARER = -1, -2
"""The numbers of the two referents that every discourse has."""


@dataclass(slots=True)
class Referent:
    """Something talked about. `data` is any JSON that its user wants back with it.

    It is `denied` when it exists only under a negation, as the car of "je n'ai pas de voiture".
    """

    number: int
    name: str
    features: dict[str, str] = field(default_factory=dict)
    sort: str = "thing"  # or "person", or "place"
    function: str | None = None  # at its latest mention
    salience: float = 0.0
    denied: bool = False
    parts: list[int] = field(default_factory=list)  # of a coordination
    data: Any = None


@dataclass(slots=True)
class Condition:
    """A predicate that holds of referents, by case."""

    predicate: str
    roles: dict[str, int]
    negated: bool = False

    def __str__(self) -> str:
        names = {SPEAKER: "speaker", HEARER: "hearer"}
        roles = (f"{case}: {names.get(n, f'x{n}')}" for case, n in self.roles.items())
        return f"{'not ' * self.negated}{self.predicate}({', '.join(roles)})"


class Link(NamedTuple):
    """A pronoun or possessive at an offset, and what it stands for, if anything can be found."""

    text: str
    at: int
    referent: Referent | None
