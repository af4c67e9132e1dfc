"""Rules part-way through, and the memory of every unification that moved one forward.

A state keeps only the variables that the rest of its rule can still see, and states and signs
are interned. So the same few recur from sentence to sentence, and most steps are one look-up.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from dialog.grammar.rules import SELF, Grammar, Rule
from dialog.grammar.structures import EMPTY, Clash, FeatureStructure
from dialog.grammar.symbols import ANY, atoms
from dialog.grammar.unifier import Graph, Workspace

Anchor = Literal["head", "left", "any"]

MAX_REMEMBERED = 60_000  # unifications kept for a grammar, about 1 KB each
MAX_STRUCTURE_NODES = 5_000


@dataclass(frozen=True, slots=True, eq=False)
class Sign:
    """A category with its features. Interned, so that it compares and hashes by identity."""

    category: str
    structure: FeatureStructure

    def __str__(self) -> str:
        return self.category + (str(self.structure) if self.structure.features else "")


class Outcome(NamedTuple):
    """A rule after one more constituent: still open, complete, or both."""

    state: State | None
    sign: Sign | None
    cost: float = 0.0
    forgiven: tuple[Clash, ...] = ()


class Need:
    """A constituent that a rule can take next, to the left or to the right of what it has."""

    __slots__ = ("after", "bindings", "constituent", "labels", "memo", "place", "rightward", "rule")

    def __init__(
        self, rule: Rule, place: int, rightward: bool, bindings: Graph, after: tuple[int, int]
    ) -> None:
        self.rule = rule
        self.place = place
        self.constituent = rule.constituents[place]
        self.rightward = rightward
        self.bindings = bindings
        self.after = after  # the places to look at next, on the left and on the right
        self.labels = atoms(self.constituent.labels) or ANY
        self.memo: dict[Sign | None, Outcome | Clash] = {}


@dataclass(frozen=True, slots=True, eq=False)
class State:
    """A rule whose places strictly between `left` and `right` are behind it."""

    rule: Rule
    left: int
    right: int
    bindings: FeatureStructure
    needs: tuple[Need, ...]

    def __str__(self) -> str:
        places = list(map(str, self.rule.constituents))
        found = places[self.left + 1 : self.right]
        parts = [*places[: self.left + 1], "•", *found, "•", *places[self.right :]]
        return " ".join([self.rule.category, "->", *parts])


class _Plan(NamedTuple):
    """What is left of a rule at a pair of places, whatever its bindings."""

    moves: tuple[tuple[int, bool, tuple[int, int]], ...]
    complete: bool
    live: frozenset[str]


class Tables:
    """The interned signs and states of one grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.size = 0
        self.words: dict[object, tuple[tuple[Sign, float], ...]] = {}
        self._signs: dict[tuple[str, Graph], Sign] = {}
        self._states: dict[tuple[Rule, tuple[int, int], Graph], State] = {}
        self._plans: dict[tuple[Rule, tuple[int, int]], _Plan] = {}
        self._seeds: dict[tuple[str, Anchor], list[Need]] = {}
        self._fitting: dict[tuple[str, int, int], list[Need]] = {}
        self._labels_asked: dict[Need, list[tuple[bool, int]]] = {}

    def sign(self, category: str, structure: FeatureStructure) -> Sign:
        key = category, structure.graph
        return self._signs.get(key) or self._signs.setdefault(key, Sign(category, structure))

    def seeds(self, category: str, anchor: Anchor) -> list[Need]:
        """The ways in which a phrase of this category can start a rule."""
        key = category, anchor
        if key not in self._seeds:
            self._seeds[key] = [
                _seed(rule, place, anchor)
                for rule, place in self.grammar.uses.get(category, ())
                if anchor == "any"
                or (anchor == "head" and place == rule.head and not _all_optional(rule, None))
                or ((anchor == "left" or _all_optional(rule, None)) and _all_optional(rule, place))
            ]
        return self._seeds[key]

    def fitting_seeds(self, category: str, left: int, right: int) -> list[Need]:
        """The rules that a head can start, when only these labels are on offer on each side."""
        key = category, left, right
        found = self._fitting.get(key)
        if found is None:
            self.size += 1
            found = []
            for seed in self.seeds(category, "head"):
                for rightward, labels in self._asked(seed):
                    if not labels & (right if rightward else left):
                        break
                else:
                    found.append(seed)
            self._fitting[key] = found
        return found

    def _asked(self, seed: Need) -> list[tuple[bool, int]]:
        asked = self._labels_asked.get(seed)
        if asked is None:
            asked = self._labels_asked[seed] = [
                (place > seed.place, atoms(each.labels) or ANY)
                for place, each in enumerate(seed.rule.constituents)
                if place != seed.place and not each.optional and not each.losable
            ]
        return asked

    def assemble(self, need: Need, sign: Sign | None) -> Outcome | Clash:
        """Unify a phrase into the slot that needs it; with no phrase, leave the slot empty."""
        self.size += 1
        space = Workspace()
        bound = space.children(space.add(need.bindings))
        slot = _lay(space, need.constituent.pattern, bound)
        if isinstance(slot, Clash):
            result: Outcome | Clash = slot
        elif sign and (
            conflict := space.unify(slot, space.add(sign.structure.graph), self.grammar.relaxed)
        ):
            result = Clash.of(space, conflict)
        else:
            result = self._outcome(need.rule, need.after, space, bound)
        need.memo[sign] = result
        return result

    @cached_property
    def empty_signs(self) -> list[tuple[Rule, Sign]]:
        rules = self.grammar.empty_rules
        return [(rule, self.sign(rule.category, rule.mother.structure)) for rule in rules]

    def _outcome(
        self, rule: Rule, places: tuple[int, int], space: Workspace, bound: dict[str, int]
    ) -> Outcome | Clash:
        if len(space.values) > MAX_STRUCTURE_NODES:
            return Clash(("(too large)",), EMPTY, EMPTY)
        plan = self._plans.get((rule, places))
        if plan is None:
            plan = self._plans[rule, places] = _plan(rule, *places)
        forgiven = tuple([Clash.of(space, conflict) for conflict in space.forgiven])
        state = sign = None
        if plan.moves:
            kept = [(name, node) for name, node in bound.items() if name in plan.live]
            graph = space.extract(space.branch(kept))
            state = self._states.get((rule, places, graph))
            if state is None:
                needs = [Need(rule, place, side, graph, then) for place, side, then in plan.moves]
                state = State(rule, *places, FeatureStructure(graph), tuple(needs))
                state = self._states.setdefault((rule, places, graph), state)
        if plan.complete:
            mother = _lay(space, rule.mother.pattern, bound)
            if not isinstance(mother, Clash):
                sign = self.sign(rule.category, FeatureStructure(space.extract(mother)))
            elif state is None:
                return mother
        cost = -sum(self.grammar.relaxed[clash.path[-1]] for clash in forgiven)
        return Outcome(state, sign, cost, forgiven)


def _lay(space: Workspace, pattern: FeatureStructure, bound: dict[str, int]) -> int | Clash:
    """Lay a constituent's pattern down, tie its variables to `bound`, and return its node."""
    root = space.add(pattern.graph)
    itself = root
    for name, distance in pattern.graph.arcs[0] or ():
        if name == SELF:
            itself += distance
        elif name not in bound:
            bound[name] = root + distance
        elif space.values[root + distance] == ANY and _is_free(space, root + distance):
            if (target := space.find(bound[name])) != root + distance:
                space.forward[root + distance] = target
        elif conflict := space.unify(bound[name], root + distance):
            return Clash.of(space, conflict._replace(path=(name, *conflict.path)))
    return itself


def _is_free(space: Workspace, node: int) -> bool:
    return space.arcs[node] is None and node not in space.forward


def _all_optional(rule: Rule, before: int | None) -> bool:
    return all(constituent.optional for constituent in rule.constituents[:before])


def _seed(rule: Rule, place: int, anchor: Anchor) -> Need:
    from_left = anchor == "left" or (anchor == "head" and _all_optional(rule, None))
    repeated = rule.constituents[place].repeated
    after = -1 if from_left else place - (not repeated), place + (not repeated)
    return Need(rule, place, True, EMPTY.graph, after)


def _plan(rule: Rule, left: int, right: int) -> _Plan:
    """A rule grows to the right and then to the left, so each tree is built in one way."""
    places, end = rule.constituents, len(rule.constituents)
    moves = []
    for place in range(right, end):
        moves.append((place, True, (left, place + (not places[place].repeated))))
        if not places[place].optional:
            break
    else:
        for place in range(left, -1, -1):
            moves.append((place, False, (place - (not places[place].repeated), end)))
            if not places[place].optional:
                break
    ahead = [*places[: left + 1], *places[right:]]
    # A variable that only a repeated constituent mentions is new at each repetition.
    mentions = Counter(name for each in (rule.mother, *places) for name in each.variables)
    live = {name for each in (rule.mother, *ahead) for name in each.variables if mentions[name] > 1}
    return _Plan(tuple(moves), all(each.optional for each in ahead), frozenset(live))


@lru_cache(maxsize=8)
def _holder(grammar: Grammar) -> list[Tables]:
    return [Tables(grammar)]


def tables_of(grammar: Grammar) -> Tables:
    """The grammar's tables, begun afresh when they are full; running parses keep the old ones."""
    holder = _holder(grammar)
    if holder[0].size > MAX_REMEMBERED:
        holder[0] = Tables(grammar)
    return holder[0]
