"""The six kinds of property. A subclass of `Property` that names a `kind` adds another."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import ClassVar, NamedTuple

from dialog.errors import CausetteError
from dialog.grammar.properties.constituents import Member, possible_values

Term = frozenset[str]
"""One category, or several written `A|B`."""

KINDS: dict[str, type[Property]] = {}


class Verdict(NamedTuple):
    """What a property found in a phrase that it concerns. It holds if there is no `fault`."""

    members: Sequence[Member]
    fault: str | None = None


class Property(ABC):
    """A constraint on the members of a phrase, read from one line of a grammar.

    Only `evaluate` must be written. The shallow parser enforces a kind as far as `admits` and
    `allows_end` tell it how; it never enforces a `lenient` property, marked `?` in the grammar.
    """

    kind: ClassVar[str]
    sign: ClassVar[str | None] = None  # what stands between two terms, if there are two

    def __init_subclass__(cls) -> None:
        KINDS[cls.kind] = cls

    def __init__(self, text: str, lenient: bool = False) -> None:
        self.text = text
        self.lenient = lenient
        self.terms = self.read_terms(text)

    @classmethod
    def read(cls, line: str) -> Iterator[Property]:
        """The properties that a line stands for."""
        for text in cls.expand(line.rstrip("? ")):
            yield cls(text, line.endswith("?"))

    @classmethod
    def expand(cls, line: str) -> list[str]:
        return [line]

    def read_terms(self, text: str) -> tuple[Term, ...]:
        sides = text.split(self.sign) if self.sign else [text]
        well_formed = all(re.fullmatch(r"\s*\w+(\s*\|\s*\w+)*\s*", side) for side in sides)
        if not well_formed or len(sides) != (2 if self.sign else 1):
            shape = f"A {self.sign} B" if self.sign else "A"
            raise CausetteError(f"{self.kind} is written '{shape}', not '{text}'")
        return tuple(frozenset(re.findall(r"\w+", side)) for side in sides)

    def found(self, members: Sequence[Member]) -> list[list[Member]]:
        """For each term, the members that it names."""
        return [[member for member in members if member.category in term] for term in self.terms]

    @abstractmethod
    def evaluate(self, members: Sequence[Member]) -> Verdict | None:
        """None when the property does not concern these members."""

    def admits(self, seen: frozenset[str], category: str) -> bool:
        """Whether a phrase that has `seen` may go on with `category`."""
        return True

    def allows_end(self, seen: frozenset[str]) -> bool:
        return True


def _quoted(members: Sequence[Member]) -> str:
    return " and ".join(f"“{member.constituent.text}”" for member in members)


def _named(term: Term) -> str:
    return " or ".join(sorted(term))


class Obligation(Property):
    """`Noun|Name`: exactly one of the possible heads is there."""

    kind = "obligation"

    def evaluate(self, members: Sequence[Member]) -> Verdict:
        (heads,) = self.found(members)
        if not heads:
            return Verdict(members, f"{_quoted(members)} has no head")
        return Verdict(heads, f"{_quoted(heads)} are all heads" if heads[1:] else None)

    def admits(self, seen: frozenset[str], category: str) -> bool:
        return category not in self.terms[0] or seen.isdisjoint(self.terms[0])

    def allows_end(self, seen: frozenset[str]) -> bool:
        return not seen.isdisjoint(self.terms[0])


class Uniqueness(Property):
    """`Det`: if it is there, it is there once."""

    kind = "uniqueness"

    def evaluate(self, members: Sequence[Member]) -> Verdict | None:
        (same,) = self.found(members)
        if not same:
            return None
        fault = f"more than one {_named(self.terms[0])}: {_quoted(same)}" if same[1:] else None
        return Verdict(same, fault)

    def admits(self, seen: frozenset[str], category: str) -> bool:
        return category not in self.terms[0] or seen.isdisjoint(self.terms[0])


class Linearity(Property):
    """`Det < Noun`: if both are there, in this order. A chain stands for each of its pairs."""

    kind = "linearity"
    sign = "<"

    @classmethod
    def expand(cls, line: str) -> list[str]:
        pairs = combinations(map(str.strip, line.split("<")), 2)
        return [f"{first} < {second}" for first, second in pairs] or [line]

    def evaluate(self, members: Sequence[Member]) -> Verdict | None:
        firsts, seconds = self.found(members)
        if not (firsts and seconds):
            return None
        if firsts[-1].constituent.start <= seconds[0].constituent.start:
            return Verdict(firsts + seconds)
        fault = f"{_quoted(firsts[-1:])} should come before {_quoted(seconds[:1])}"
        return Verdict(firsts + seconds, fault)

    def admits(self, seen: frozenset[str], category: str) -> bool:
        return category not in self.terms[0] or seen.isdisjoint(self.terms[1])


class Requirement(Property):
    """`Noun => Det`: if the first is there, so is the second."""

    kind = "requirement"
    sign = "=>"

    def evaluate(self, members: Sequence[Member]) -> Verdict | None:
        needy, needed = self.found(members)
        if not needy:
            return None
        fault = None if needed else f"{_quoted(needy)} lacks its {_named(self.terms[1])}"
        return Verdict(needy + needed, fault)

    def allows_end(self, seen: frozenset[str]) -> bool:
        return seen.isdisjoint(self.terms[0]) or not seen.isdisjoint(self.terms[1])


class Exclusion(Property):
    """`Pronoun != Det`: if the first is there, the second is not."""

    kind = "exclusion"
    sign = "!="

    def evaluate(self, members: Sequence[Member]) -> Verdict | None:
        present, barred = self.found(members)
        if not present:
            return None
        fault = f"{_quoted(present)} excludes {_quoted(barred)}" if barred else None
        return Verdict(present + barred, fault)

    def admits(self, seen: frozenset[str], category: str) -> bool:
        together = seen | {category}
        return any(together.isdisjoint(term) for term in self.terms)


class Dependency(Property):
    """`Det ~ Noun: Gender Number`: if both are there, they agree in these features."""

    kind = "dependency"
    sign = "~"

    def read_terms(self, text: str) -> tuple[Term, ...]:
        terms, _, features = text.partition(":")
        self.features = features.split()
        if not self.features:
            raise CausetteError(f"dependency is written 'A ~ B: Feature', not '{text}'")
        return super().read_terms(terms)

    def evaluate(self, members: Sequence[Member]) -> Verdict | None:
        dependents, governors = self.found(members)
        if not (dependents and governors):
            return None
        for dependent in dependents:
            pair = [dependent, governors[0]]
            if clashes := self._clashes(pair):
                return Verdict(pair, f"{_quoted(pair)} disagree in {' and '.join(clashes)}")
        return Verdict(dependents + governors)

    def _clashes(self, pair: list[Member]) -> list[str]:
        clashes = []
        for feature in self.features:
            left, right = (possible_values(member.constituent, feature) for member in pair)
            if left and right and left.isdisjoint(right):
                values = " against ".join("|".join(sorted(side)) for side in (left, right))
                clashes.append(f"{feature} ({values})")
        return clashes
