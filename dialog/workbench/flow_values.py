"""What flow analysis knows of a value: the atoms that it may take, and where each came from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from dialog.grammar.structures import FeatureStructure
from dialog.grammar.symbols import ANY, atom, names_in
from dialog.grammar.unifier import Path

MAX_DEPTH = 4  # deeper paths count as ANY, so that recursive structures reach a fixed point
STRUCTURE = "[...]"  # stands among the sources for a value that is not a finite set of atoms


class Source(NamedTuple):
    """An atom, and the rule or word that states it."""

    value: str
    origin: str


class Value(NamedTuple):
    """`mask` is ANY as soon as one way to build the phrase leaves the feature out."""

    mask: int = ANY
    sources: frozenset[Source] = frozenset()

    def meet(self, other: Value) -> Value:
        mask = self.mask & other.mask
        sources = self.sources | other.sources
        if mask != ANY:
            sources = frozenset(s for s in sources if s.value == STRUCTURE or atom(s.value) & mask)
        return Value(mask, sources)

    def origins(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for value, origin in sorted(self.sources):
            found.setdefault(value, []).append(origin)
        return found

    def describe(self, most: int = 2) -> str:
        """Such as "pl (from nouns#2), sg (from nouns#1, nouns#3, ...)"."""
        parts = [
            f"{value} (from {', '.join(origins[:most])}{', ...' * (len(origins) > most)})"
            for value, origins in self.origins().items()
        ]
        return ", ".join(parts) or "anything"


UNKNOWN = Value()
Shape = Mapping[Path, Value]
"""A feature structure as flow analysis sees it. A path that is absent may be anything."""


def leaves(structure: FeatureStructure) -> Iterator[tuple[Path, int, bool]]:
    """Each path down to `MAX_DEPTH`, with its mask and whether features lie below it."""
    values, arcs = structure.graph
    pending: list[tuple[Path, int]] = [((), 0)]
    for path, node in pending:
        if path:
            yield path, values[node], arcs[node] is not None
        if len(path) < MAX_DEPTH:
            pending += [((*path, feature), node + step) for feature, step in arcs[node] or ()]


def stated_value(mask: int, is_complex: bool, origin: str) -> Value:
    names = names_in(mask) if mask > 0 else [STRUCTURE] * (is_complex or mask != ANY)
    return Value(mask, frozenset(Source(name, origin) for name in names))


def shape_of(structure: FeatureStructure, origin: str) -> dict[Path, Value]:
    """What a structure states by itself."""
    return {
        path: stated_value(mask, is_complex, origin)
        for path, mask, is_complex in leaves(structure)
        if is_complex or mask != ANY
    }


def join(shapes: Iterable[Shape]) -> dict[Path, Value]:
    """What a phrase may be when it has any one of these shapes."""
    shapes = list(shapes)
    joined = {}
    for path in {path for shape in shapes for path in shape}:
        values = [shape.get(path, UNKNOWN) for shape in shapes]
        mask = 0
        for value in values:
            mask |= value.mask
        joined[path] = Value(mask, frozenset().union(*(value.sources for value in values)))
    return joined


def meet(first: Shape, second: Shape) -> dict[Path, Value]:
    met = dict(first)
    for path, value in second.items():
        met[path] = met[path].meet(value) if path in met else value
    return met


def below(shape: Shape, path: Path) -> dict[Path, Value]:
    return {
        inner[len(path) :]: value for inner, value in shape.items() if inner[: len(path)] == path
    }


def placed_at(path: Path, shape: Shape) -> dict[Path, Value]:
    return {path + inner: v for inner, v in shape.items() if len(path + inner) <= MAX_DEPTH}
