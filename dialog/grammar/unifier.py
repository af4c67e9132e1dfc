"""Graph unification, done in a scratch space so that its inputs never change.

A graph is two parallel tuples. A node has a value (a mask, see `symbols`) and its arcs: None for
an atom or a variable, else sorted (feature, distance to the target node) pairs. Distances are
relative, so laying several graphs side by side costs only a concatenation.
"""

from __future__ import annotations

from collections.abc import Container, Iterable
from typing import NamedTuple

from dialog.grammar.symbols import ANY

Arcs = tuple[tuple[str, int], ...]
Path = tuple[str, ...]


class Graph(NamedTuple):
    """Nodes in breadth-first order from the root, which makes equal structures equal tuples."""

    values: tuple[int, ...]
    arcs: tuple[Arcs | None, ...]


class Conflict(NamedTuple):
    """Where unification failed, and the two nodes of the workspace that it met there."""

    path: Path
    first: int
    second: int


class Workspace:
    """Graphs laid side by side, whose nodes are joined as unification goes."""

    __slots__ = ("arcs", "forgiven", "forward", "values")

    def __init__(self) -> None:
        self.values: list[int] = []
        self.arcs: list[Arcs | None] = []
        self.forward: dict[int, int] = {}
        self.forgiven: list[Conflict] = []

    def add(self, graph: Graph) -> int:
        """Lay a graph down, and return its root."""
        root = len(self.values)
        self.values += graph.values
        self.arcs += graph.arcs
        return root

    def leaf(self, value: int = ANY) -> int:
        self.values.append(value)
        self.arcs.append(None)
        return len(self.values) - 1

    def branch(self, children: Iterable[tuple[str, int]], value: int = ANY) -> int:
        arcs = sorted(children)
        node = self.leaf(value)
        self.arcs[node] = tuple([(feature, child - node) for feature, child in arcs])
        return node

    def find(self, node: int) -> int:
        forward = self.forward
        while node in forward:
            node = forward[node]
        return node

    def children(self, node: int) -> dict[str, int]:
        node = self.find(node)
        return {feature: node + distance for feature, distance in self.arcs[node] or ()}

    def unify(self, first: int, second: int, relaxed: Container[str] = ()) -> Conflict | None:
        """Join two nodes. A clash under a `relaxed` feature keeps the first value and is noted."""
        values, arcs, forward = self.values, self.arcs, self.forward
        pending: list[tuple[int, int, Path]] = [(first, second, ())]
        for one, other, path in pending:
            while one in forward:
                one = forward[one]
            while other in forward:
                other = forward[other]
            if one == other:
                continue
            value = values[one] & values[other]
            ours, theirs = arcs[one], arcs[other]
            mixed = (ours is None) != (theirs is None)
            if not value or (mixed and values[one if ours is None else other] != ANY):
                if not path or path[-1] not in relaxed:
                    return Conflict(path, one, other)
                self.forgiven.append(Conflict(path, one, other))
                continue
            if not ours and theirs is not None:
                one, other, ours, theirs = other, one, theirs, ours
            forward[other] = one
            values[one] = value
            if ours and theirs:
                joined = dict(ours)
                for feature, distance in theirs:
                    if feature in joined:
                        pending.append((one + joined[feature], other + distance, (*path, feature)))
                    else:
                        joined[feature] = other + distance - one
                if len(joined) > len(ours):
                    arcs[one] = tuple(sorted(joined.items()))
        return None

    def extract(self, root: int) -> Graph:
        """The canonical copy of all that a node reaches."""
        values, arcs, forward = self.values, self.arcs, self.forward
        order = [self.find(root)]
        places = {order[0]: 0}
        copied: list[Arcs | None] = []
        for place, node in enumerate(order):
            outgoing = arcs[node]
            if not outgoing:
                copied.append(outgoing)
                continue
            renumbered = []
            for feature, distance in outgoing:
                child = node + distance
                while child in forward:
                    child = forward[child]
                target = places.get(child)
                if target is None:
                    target = len(order)
                    order.append(child)
                    value = values[child]
                    # One atom can learn nothing more, so sharing it would say nothing.
                    if value & (value - 1) or arcs[child] is not None:
                        places[child] = target
                renumbered.append((feature, target - place))
            copied.append(tuple(renumbered))
        return Graph(tuple([values[node] for node in order]), tuple(copied))
