"""Feature structures: immutable, typed, reentrant, with finite sets and negation as values.

>>> from dialog.grammar.terms import read_structure as fs
>>> verb = fs("[agr=?a, subject=[agr=?a]]").unify(fs("[agr=[per=1|3]]"))
>>> print(verb.unify(fs("[subject=[agr=[per=~1]]]"))["agr.per"])
3
>>> print(verb.clash(fs("[subject=[agr=[per=2]]]")))
subject.agr.per: 1|3 against 2
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from dialog.grammar.matrices import one_line
from dialog.grammar.symbols import ANY, atoms, names_in
from dialog.grammar.unifier import Conflict, Graph, Path, Workspace


class Clash(NamedTuple):
    """Why two structures do not unify: a path, and the value that each has there."""

    path: Path
    first: FeatureStructure
    second: FeatureStructure

    @classmethod
    def of(cls, space: Workspace, conflict: Conflict) -> Clash:
        first, second = space.extract(conflict.first), space.extract(conflict.second)
        return cls(conflict.path, FeatureStructure(first), FeatureStructure(second))

    def __str__(self) -> str:
        return f"{'.'.join(self.path) or 'top'}: {self.first} against {self.second}"


@dataclass(frozen=True, slots=True, repr=False)
class FeatureStructure:
    """A structure or one of its values. Two that hold the same information are equal."""

    graph: Graph

    @classmethod
    def flat(cls, features: Mapping[str, str]) -> FeatureStructure:
        """From UD features, where commas list the options: ``{"Person": "1,3"}``."""
        space = Workspace()
        leaves = [(name, space.leaf(atoms(value.split(",")))) for name, value in features.items()]
        return cls(space.extract(space.branch(leaves)))

    @property
    def mask(self) -> int:
        """The atoms or types that the root allows."""
        return self.graph.values[0]

    @property
    def options(self) -> list[str]:
        """The same by name, when they are finite in number; else nothing."""
        return names_in(self.mask) if self.mask > 0 else []

    @property
    def features(self) -> list[str]:
        return [feature for feature, _ in self.graph.arcs[0] or ()]

    def node_at(self, path: str | Path) -> int | None:
        """The number of the node at a path; two paths are reentrant when they give the same."""
        node = 0
        for feature in _steps(path):
            distance = dict(self.graph.arcs[node] or ()).get(feature)
            if distance is None:
                return None
            node += distance
        return node

    def get(self, path: str | Path) -> FeatureStructure | None:
        node = self.node_at(path)
        if node is None:
            return None
        space = Workspace()
        return FeatureStructure(space.extract(space.add(self.graph) + node))

    def __getitem__(self, path: str | Path) -> FeatureStructure:
        value = self.get(path)
        if value is None:
            raise KeyError(path)
        return value

    def __contains__(self, path: str | Path) -> bool:
        return self.node_at(path) is not None

    def paths(self) -> Iterator[Path]:
        """Every path, parents first; a cycle is followed once."""
        pending: list[tuple[int, Path, frozenset[int]]] = [(0, (), frozenset())]
        while pending:
            node, path, above = pending.pop()
            if path:
                yield path
            if node not in above:
                for feature, distance in reversed(self.graph.arcs[node] or ()):
                    pending.append((node + distance, (*path, feature), above | {node}))

    def unify(self, other: FeatureStructure) -> FeatureStructure | None:
        """All that the two say together, or None when they contradict each other."""
        space = Workspace()
        if space.unify(space.add(self.graph), space.add(other.graph)):
            return None
        return FeatureStructure(space.extract(0))

    def clash(self, other: FeatureStructure) -> Clash | None:
        """Why `unify` fails, or None when it does not."""
        space = Workspace()
        conflict = space.unify(space.add(self.graph), space.add(other.graph))
        return Clash.of(space, conflict) if conflict else None

    def subsumes(self, other: FeatureStructure) -> bool:
        """Whether `other` says all that this one says."""
        return self.unify(other) == other

    def assemble(self, slot: str | Path, part: FeatureStructure) -> FeatureStructure | None:
        """Unify a constituent into a labelled slot, which is made if it is absent."""
        space = Workspace()
        node = space.add(part.graph)
        for feature in reversed(_steps(slot)):
            node = space.branch([(feature, node)])
        return self.unify(FeatureStructure(space.extract(node)))

    def __str__(self) -> str:
        return one_line(self.graph)

    def __repr__(self) -> str:
        return f"FeatureStructure({self})"


def _steps(path: str | Path) -> Path:
    return tuple(filter(None, path.split("."))) if isinstance(path, str) else path


EMPTY = FeatureStructure(Graph((ANY,), ((),)))
