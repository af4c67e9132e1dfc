"""What a phrase satisfies and violates, and the two densities that sum it up."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from dialog.grammar.properties.constituents import Constituent, Member
from dialog.grammar.properties.grammar import PropertyGrammar
from dialog.grammar.properties.kinds import Property, Verdict


class Violation(NamedTuple):
    """A property that does not hold, and the span of the words at fault."""

    kind: str
    phrase: str
    rule: str
    message: str
    start: int
    end: int

    def __str__(self) -> str:
        return f"{self.phrase}, {self.kind} {self.rule}: {self.message}"


@dataclass(frozen=True)
class Characterisation:
    """A constituent judged. A word has no properties, and both its densities are 1."""

    constituent: Constituent
    parts: tuple[Characterisation, ...] = ()
    satisfied: tuple[Property, ...] = ()
    violated: tuple[Violation, ...] = ()
    unconcerned: tuple[Property, ...] = ()
    propagated: float = 1.0

    @property
    def local(self) -> float:
        """Satisfied properties over evaluated ones."""
        evaluated = len(self.satisfied) + len(self.violated)
        return len(self.satisfied) / evaluated if evaluated else 1.0

    def walk(self) -> Iterator[Characterisation]:
        """Its parts, from the words up, then itself."""
        for part in self.parts:
            yield from part.walk()
        yield self

    def as_json(self) -> dict[str, Any]:
        whole = self.constituent
        shown = {"label": whole.label, "text": whole.text, "start": whole.start, "end": whole.end}
        if not self.parts:
            return shown
        return shown | {
            "local": round(self.local, 3),
            "propagated": round(self.propagated, 3),
            "satisfied": [{"kind": rule.kind, "rule": rule.text} for rule in self.satisfied],
            "violated": [violation._asdict() for violation in self.violated],
            "unconcerned": [{"kind": rule.kind, "rule": rule.text} for rule in self.unconcerned],
            "parts": [
                {"category": member.category, **part.as_json()}
                for member, part in zip(whole.members, self.parts, strict=True)
            ],
        }


def characterise(
    phrase: Constituent, parts: Sequence[Characterisation], grammar: PropertyGrammar
) -> Characterisation:
    """Evaluate every property of a phrase, given the characterisation of each of its members."""
    density = {part.constituent.start: part.propagated for part in parts}
    satisfied, violated, unconcerned = [], [], []
    total = 0.0
    for rule in grammar.phrases[phrase.label].properties:
        verdict = rule.evaluate(phrase.members)
        if verdict is None:
            unconcerned.append(rule)
        elif verdict.fault:
            violated.append(_violation(phrase, rule, verdict))
        else:
            satisfied.append(rule)
            total += _mean_density(verdict.members or phrase.members, density)
    propagated = total / (len(satisfied) + len(violated))
    return Characterisation(
        phrase, tuple(parts), tuple(satisfied), tuple(violated), tuple(unconcerned), propagated
    )


def _mean_density(members: Sequence[Member], density: dict[int, float]) -> float:
    return sum(density[member.constituent.start] for member in members) / len(members)


def _violation(phrase: Constituent, rule: Property, verdict: Verdict) -> Violation:
    culprits = [member.constituent for member in verdict.members] or [phrase]
    start, end = min(part.start for part in culprits), max(part.end for part in culprits)
    return Violation(rule.kind, phrase.label, rule.text, verdict.fault or "", start, end)
