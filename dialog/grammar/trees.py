"""Trees read out of the packed chart."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from dialog.grammar.edges import Edge, Leaf
from dialog.grammar.rules import SELF, Rule
from dialog.grammar.structures import Clash, FeatureStructure
from dialog.grammar.unifier import Workspace


class Branch(NamedTuple):
    """A slot of a rule and the tree in it, or None if it stayed empty."""

    place: int
    label: str | None
    tree: Tree | None
    forgiven: tuple[Clash, ...] = ()


@dataclass(slots=True, eq=False)
class Tree:
    """A phrase built by `rule`, or a word. `structure` holds what is known from below."""

    category: str
    structure: FeatureStructure
    start: int
    end: int
    weight: float = 0.0
    rule: Rule | None = None
    branches: tuple[Branch, ...] = ()
    leaf: Leaf | None = None

    @property
    def children(self) -> list[Tree]:
        return [branch.tree for branch in self.branches if branch.tree]

    def walk(self) -> list[Tree]:
        """This tree and all below it, parents first, left to right."""
        found, pending = [], [self]
        while pending:
            tree = pending.pop()
            found.append(tree)
            for branch in reversed(tree.branches):
                if branch.tree:
                    pending.append(branch.tree)
        return found

    @property
    def leaves(self) -> list[Leaf]:
        return [tree.leaf for tree in self.walk() if tree.leaf]

    @property
    def fill_rate(self) -> float:
        """The share of all its slots that are filled, from 0 to 1."""
        slots = [branch.tree is not None for tree in self.walk() for branch in tree.branches]
        return sum(slots) / len(slots) if slots else 1.0

    def full_structure(self) -> FeatureStructure:
        """One structure for the whole phrase: each part in its slot, sharing what rules share."""
        space = Workspace()
        roots: dict[Tree, int] = {}
        for tree in reversed(self.walk()):
            roots[tree] = space.add(tree.structure.graph)
            if tree.rule:
                _assemble_parts(space, tree, tree.rule, roots)
        return FeatureStructure(space.extract(roots[self]))

    def __str__(self) -> str:
        """Labelled brackets, where `_` is an empty slot."""
        texts: dict[Tree | None, str] = {None: "_"}
        for tree in reversed(self.walk()):
            parts = [
                (f"{branch.label}:" if branch.label else "") + texts[branch.tree]
                for branch in tree.branches
            ]
            if tree.leaf and tree.category.startswith('"'):
                texts[tree] = tree.leaf.arc.token.form
            else:
                parts = [tree.leaf.arc.token.form] if tree.leaf else parts
                texts[tree] = f"({' '.join([tree.category, *parts])})"
        return texts[self]


def _assemble_parts(space: Workspace, tree: Tree, rule: Rule, roots: dict[Tree, int]) -> None:
    bound: dict[str, int] = {}
    slots: dict[str, int] = {}
    parts = [(rule.mother, roots[tree], frozenset[str]())]
    for branch in tree.branches:
        if branch.tree:
            constituent = rule.constituents[branch.place]
            forgiven = frozenset(clash.path[-1] for clash in branch.forgiven)
            parts.append((constituent, roots[branch.tree], forgiven))
            name = branch.label or ("head" if constituent.head else branch.tree.category)
            name = f"{name}_{len(slots) + 1}" if name in slots else name
            slots[name] = roots[branch.tree]
    for constituent, root, forgiven in parts:
        others = {
            name for other, _, _ in parts if other is not constituent for name in other.variables
        }
        for name, node in space.children(space.add(constituent.pattern.graph)).items():
            if name == SELF:
                space.unify(node, root, forgiven)
            elif name in others:
                space.unify(bound.setdefault(name, node), node, forgiven)
    taken = space.children(roots[tree])
    named = [(name.upper() + "_" * (name.upper() in taken), node) for name, node in slots.items()]
    space.unify(roots[tree], space.branch(named))


def _steps(edge: Edge) -> list[Edge]:
    """The edges that each added one constituent, in the order of the rule."""
    before: list[Edge] = []
    after: list[Edge] = []
    step: Edge | None = edge
    while step and step.need:
        (after if step.need.rightward else before).append(step)
        step = step.previous
    return before + after[::-1]


def _tree(edge: Edge, branches: tuple[Branch, ...], weight: float) -> Tree:
    span = edge.start, edge.end
    return Tree(edge.category, edge.structure, *span, weight, edge.rule, branches, edge.leaf)


def best_tree(edge: Edge) -> Tree:
    """The cheapest derivation of an edge, complete or not."""
    order = [(edge, _steps(edge))]
    for _, steps in order:
        order += [(step.child, _steps(step.child)) for step in steps if step.child]
    built: dict[Edge | None, Tree] = {}
    for phrase, steps in reversed(order):
        branches = [
            Branch(step.need.place, step.label, built.get(step.child), step.forgiven)
            for step in steps
            if step.need
        ]
        built[phrase] = _tree(phrase, tuple(branches), 0.0 - phrase.cost)
    return built[edge]


def all_trees(edge: Edge) -> Iterator[Tree]:
    """Every derivation, lazily, the best first. One that contains itself is left out."""
    return _Unpacker().trees(edge, frozenset())


class _Unpacker:
    def __init__(self) -> None:
        self._only_trees: dict[Edge, Tree | None] = {}

    def _only_tree(self, edge: Edge) -> Tree | None:
        """The tree of an edge that has just one, built once for all the trees that share it."""
        if edge not in self._only_trees:
            branches = []
            for step in () if edge.packed else _steps(edge):
                tree = self._only_tree(step.child) if step.child else None
                if step.packed or step.need is None or (step.child and tree is None):
                    break
                branches.append(Branch(step.need.place, step.label, tree, step.forgiven))
            else:
                if not edge.packed:
                    self._only_trees[edge] = _tree(edge, tuple(branches), 0.0 - edge.cost)
        return self._only_trees.setdefault(edge, None)

    def trees(self, edge: Edge, above: frozenset[Edge]) -> Iterator[Tree]:
        if only := self._only_tree(edge):
            yield only
            return
        if edge in above:
            return
        above = frozenset(e for e in above if (e.start, e.end) == (edge.start, edge.end)) | {edge}
        seen = set()
        for way in (edge, *edge.packed):
            for steps in _sequences(way, frozenset()):
                # Islands can reach the same constituents in several orders.
                key = way.rule, id(way.leaf), *[(s.need and s.need.place, s.child) for s in steps]
                if key not in seen:
                    seen.add(key)
                    own = sum(map(_own_cost, steps)) if steps else way.cost
                    for branches in self._fillings(steps, above):
                        below = sum([branch.tree.weight for branch in branches if branch.tree])
                        yield _tree(way, branches, below - own)

    def _fillings(
        self, steps: tuple[Edge, ...], above: frozenset[Edge]
    ) -> Iterator[tuple[Branch, ...]]:
        if not steps:
            yield ()
            return
        step = steps[0]
        assert step.need
        for tree in self.trees(step.child, above) if step.child else (None,):
            branch = Branch(step.need.place, step.label, tree, step.forgiven)
            for rest in self._fillings(steps[1:], above):
                yield (branch, *rest)


def _own_cost(step: Edge) -> float:
    return step.cost - sum(part.cost for part in (step.previous, step.child) if part)


def _sequences(way: Edge, visited: frozenset[Edge]) -> Iterator[tuple[Edge, ...]]:
    if way.need is None or way.previous is None:
        yield (way,) if way.need else ()
    elif way.previous not in visited:
        for earlier in (way.previous, *way.previous.packed):
            for steps in _sequences(earlier, visited | {way.previous}):
                yield (*steps, way) if way.need.rightward else (way, *steps)
