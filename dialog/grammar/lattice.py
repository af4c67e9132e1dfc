"""What the parser reads: words between numbered vertices, with rivals where hearing was unsure."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from dialog.errors import CausetteError
from dialog.utterance import Token


class Arc(NamedTuple):
    """A word between two vertices. `weight` is a logarithm: 0 as heard, less when doubtful."""

    source: int
    target: int
    token: Token
    weight: float = 0.0


@dataclass(frozen=True, slots=True, init=False)
class Lattice:
    """Arcs that run from vertex 0 to vertex `end`, always towards a higher vertex."""

    arcs: tuple[Arc, ...]
    end: int

    def __init__(self, arcs: Iterable[Arc]) -> None:
        ordered = tuple(sorted(arcs, key=lambda arc: (arc.target, arc.source)))
        for arc in ordered:
            if not 0 <= arc.source < arc.target:
                raise CausetteError(
                    f"the arc {arc.token.text!r} must run forwards, "
                    f"not from {arc.source} to {arc.target}"
                )
        object.__setattr__(self, "arcs", ordered)
        object.__setattr__(self, "end", ordered[-1].target if ordered else 0)

    @classmethod
    def from_tokens(cls, tokens: Sequence[Token]) -> Lattice:
        """The lattice with one path."""
        return cls(Arc(index, index + 1, token) for index, token in enumerate(tokens))

    def __iter__(self) -> Iterator[Arc]:
        return iter(self.arcs)

    def best_path(self, through: Arc | None = None) -> list[Arc]:
        """The heaviest path from first vertex to last, or the heaviest that takes one arc."""
        if through is None:
            return self._best_between(0, self.end)
        before = self._best_between(0, through.source)
        return [*before, through, *self._best_between(through.target, self.end)]

    def _best_between(self, source: int, target: int) -> list[Arc]:
        weights = {source: 0.0}
        arrivals: dict[int, Arc] = {}
        for arc in self.arcs:
            weight = weights.get(arc.source, -math.inf) + arc.weight
            if weight > weights.get(arc.target, -math.inf):
                weights[arc.target], arrivals[arc.target] = weight, arc
        path = []
        while target > source:
            if target in arrivals:
                path.append(arrivals[target])
                target = arrivals[target].source
            else:
                target -= 1  # no word reaches this vertex: step over the hole
        return path[::-1]
