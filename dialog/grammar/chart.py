"""The chart parser: bottom-up over a word lattice, cheapest edge first, with ambiguity packed."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from heapq import heappop, heappush

from dialog.grammar.edges import Edge, Failure, Leaf, Observer
from dialog.grammar.guide import Guide
from dialog.grammar.rules import Grammar, Rule
from dialog.grammar.states import Anchor, Need, Outcome, Sign, State, tables_of
from dialog.grammar.symbols import ANY

DEFAULT_BUDGET = 200_000  # steps: a second or two
EMPTY_SLOT_COST = 2.0


@dataclass(frozen=True, slots=True)
class Strategy:
    """How to search.

    A rule starts from its `anchor`: its head, its leftmost constituent (for words as they
    arrive), or any constituent, so that whatever was heard best is an island that grows both
    ways. With `partial`, any slot may stay empty. Edges that cost more than `beam` are dropped.
    `budget` counts steps, not time, so that the result never depends on the machine.
    """

    anchor: Anchor = "head"
    best_only: bool = False
    partial: bool = False
    beam: float = math.inf
    budget: int = DEFAULT_BUDGET


class Chart:
    """Add leaves, then `step` or `run`; more leaves may follow. A guide needs `anchor="head"`."""

    def __init__(
        self,
        grammar: Grammar,
        strategy: Strategy | None = None,
        *,
        guide: Guide | None = None,
        observer: Observer | None = None,
    ) -> None:
        self.grammar = grammar
        self.strategy = strategy or Strategy()
        self.guide = guide
        self.observer = observer
        self.tables = tables_of(grammar)
        self.usable: set[Rule] | None = None  # when all the words are known, the rules they anchor
        self.leaves: list[Leaf] = []
        self.end = 0
        self.steps = 0
        self._limit = min(self.strategy.beam, 1e18)
        self._agenda: list[tuple[float, int, int, Edge]] = []
        self._edges: dict[tuple[int, int, Sign | State, int], Edge] = {}
        self._vertices: set[int] = set()
        self._spanning: list[tuple[float, Edge]] = []
        # Each pair is indexed by direction: False for the left side, True for the right.
        self._phrases: list[dict[tuple[int, str], list[Edge]]] = [{}, {}]
        self._waiting: list[dict[tuple[int, str], list[tuple[Edge, Need]]]] = [
            defaultdict(list),
            defaultdict(list),
        ]

    def add(self, leaves: Iterable[Leaf]) -> None:
        for leaf in leaves:
            arc = leaf.arc
            self.leaves.append(leaf)
            if arc.target > self.end:
                self.end, self._spanning = arc.target, []
                self._limit = min(self.strategy.beam, 1e18)
            head = leaf.number if self.guide else -1
            covered = 1 << head if self.guide else 0
            cost = leaf.cost - arc.weight
            self._push(
                Edge(arc.source, arc.target, leaf.sign, head, cost, covered, leaf=leaf), cost
            )
            if self.grammar.empty_rules:
                self._add_empty_edges(arc.source)
                self._add_empty_edges(arc.target)

    def _add_empty_edges(self, vertex: int) -> None:
        if vertex not in self._vertices:
            self._vertices.add(vertex)
            for rule, sign in self.tables.empty_signs:
                edge = Edge(vertex, vertex, sign, -1, -rule.weight, empty_rule=rule)
                self._push(edge, edge.cost)

    @property
    def finished(self) -> bool:
        """Nothing that waits on the agenda can change the result."""
        return not self._agenda or self._agenda[0][0] > self._limit

    @property
    def out_of_budget(self) -> bool:
        return self.steps >= self.strategy.budget and not self.finished

    def run(self) -> Chart:
        agenda, budget, step = self._agenda, self.strategy.budget, self.step
        while agenda and agenda[0][0] <= self._limit and self.steps < budget:
            step()
        return self

    def step(self) -> Edge:
        """Move the best edge from the agenda to the chart, and combine it with its neighbours."""
        edge = heappop(self._agenda)[3]
        item = edge.item
        known = self._edges.setdefault((edge.start, edge.end, item, edge.head), edge)
        if known is not edge:
            known.packed += (edge,)
        elif isinstance(item, Sign):
            self._enter_phrase(edge, item)
        else:
            self._enter_active(edge, item)
        return edge

    def agenda(self) -> list[Edge]:
        """The edges that wait, best first."""
        return [entry[3] for entry in sorted(self._agenda)]

    def edges(self, vertex: int | None = None) -> list[Edge]:
        """The edges of the chart in the order they came, or those that touch one vertex."""
        return [e for e in self._edges.values() if vertex is None or vertex in (e.start, e.end)]

    def spanning(self) -> list[Edge]:
        """The complete analyses of the whole input, best first."""
        return [edge for _, edge in sorted(self._spanning, key=lambda pair: pair[0])]

    def _enter_phrase(self, edge: Edge, sign: Sign) -> None:
        category, guide = sign.category, self.guide
        if edge.start == 0 and edge.end == self.end and category == self.grammar.start:
            self._accept(edge, sign)
        for rightward, key in enumerate(((edge.end, category), (edge.start, category))):
            self._phrases[rightward].setdefault(key, []).append(edge)
            for active, need in self._waiting[rightward].get(key, ()):
                self._extend(active, need, edge)
        if guide and edge.head >= 0:
            offers = guide.offers(edge.head, edge.start, edge.end)
            seeds = self.tables.fitting_seeds(category, *offers)
        else:
            seeds = self.tables.seeds(category, self.strategy.anchor)
        usable, slack = self.usable, self._limit - edge.cost
        for seed in seeds:
            if -seed.rule.weight <= slack and (usable is None or seed.rule in usable):
                self._start(seed, edge, sign)

    def _accept(self, edge: Edge, sign: Sign) -> None:
        wanted = self.grammar.start_structure
        if wanted is not None and wanted.unify(sign.structure) is None:
            return
        cost = edge.cost + (self.guide.root_costs[edge.head] if self.guide else 0.0)
        if cost <= self._limit:
            self._spanning.append((cost, edge))
            if self.strategy.best_only:
                self._limit = cost - 1e-9

    def _enter_active(self, edge: Edge, state: State) -> None:
        offers = ANY, ANY
        if self.guide and edge.head >= 0:
            offers = self.guide.offers(edge.head, edge.start, edge.end)
        for need in state.needs:
            rightward, constituent = need.rightward, need.constituent
            if need.labels & offers[rightward]:
                vertex = edge.end if rightward else edge.start
                waiting, phrases = self._waiting[rightward], self._phrases[rightward]
                for category in constituent.categories:
                    key = vertex, category
                    waiting[key].append((edge, need))
                    for phrase in phrases.get(key, ()):
                        self._extend(edge, need, phrase)
            if constituent.losable or (self.strategy.partial and not constituent.optional):
                self._leave_empty(edge, need)

    def _start(self, seed: Need, edge: Edge, sign: Sign) -> None:
        outcome = self._assemble(seed, sign, None, edge)
        if outcome:
            cost = edge.cost + outcome.cost - seed.rule.weight
            labels = seed.constituent.labels
            span = edge.start, edge.end, edge.covered, edge.claimed
            origin = None, edge, seed, labels[0] if labels else None
            self._propose(outcome, edge.head, cost, span, origin)

    def _extend(self, active: Edge, need: Need, phrase: Edge) -> None:
        self.steps += 1
        cost, claimed, guide = active.cost + phrase.cost, 0, self.guide
        if guide and phrase.head >= 0 and active.head >= 0:
            for option in guide.options[active.head].get(phrase.head, ()):
                if option[0] & need.labels:
                    break
            else:
                return
            cost += option[1]
            if cost > self._limit:
                return
            label: str | None = option[2]
            claimed = active.claimed | phrase.claimed | guide.claims[phrase.head]
        else:
            label = need.constituent.labels[0] if need.constituent.labels else None
        assert isinstance(phrase.item, Sign)
        outcome = self._assemble(need, phrase.item, active, phrase)
        if outcome:
            first, last = (active, phrase) if need.rightward else (phrase, active)
            span = first.start, last.end, active.covered | phrase.covered, claimed
            origin = active, phrase, need, label
            self._propose(outcome, active.head, cost + outcome.cost, span, origin)

    def _leave_empty(self, active: Edge, need: Need) -> None:
        outcome = self._assemble(need, None, active, None)
        if outcome:
            labels = need.constituent.labels
            span = active.start, active.end, active.covered, active.claimed
            origin = active, None, need, labels[0] if labels else None
            self._propose(outcome, active.head, active.cost + EMPTY_SLOT_COST, span, origin)

    def _assemble(
        self, need: Need, sign: Sign | None, active: Edge | None, child: Edge | None
    ) -> Outcome | None:
        result = need.memo.get(sign) or self.tables.assemble(need, sign)
        if isinstance(result, Outcome):
            return result
        if self.observer:
            self.observer.failed(Failure(need.rule, need.constituent, active, child, result))
        return None

    def _propose(
        self,
        outcome: Outcome,
        head: int,
        cost: float,
        span: tuple[int, int, int, int],
        origin: tuple[Edge | None, Edge | None, Need, str | None],
    ) -> None:
        start, end, covered, claimed = span
        orphans = claimed & ~covered
        # Counting what the words left out must yet cost makes the search A*.
        priority = cost + self.guide.debt(orphans) if orphans and self.guide else cost
        if priority <= self._limit:
            for item in outcome[:2]:
                if item is not None:
                    edge = Edge(
                        start, end, item, head, cost, covered, claimed, *origin, outcome.forgiven
                    )
                    self._push(edge, priority)

    def _push(self, edge: Edge, priority: float) -> None:
        self.steps += 1
        # Among equals the longest goes first, which reaches a whole analysis soonest.
        heappush(self._agenda, (priority, edge.start - edge.end, self.steps, edge))
        if self.observer:
            self.observer.created(edge)
