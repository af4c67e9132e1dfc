"""What to return when nothing spans the input: the fewest fragments, merged where they can be."""

from __future__ import annotations

import math
from collections import defaultdict

from dialog.grammar.chart import Chart
from dialog.grammar.edges import Edge
from dialog.grammar.states import Need, Outcome, Sign, Tables
from dialog.grammar.structures import EMPTY
from dialog.grammar.trees import Branch, Tree, best_tree

MAX_MERGED_NOISE = 3  # stray words that may lie between two halves of a phrase
_UNGUIDED_FRAGMENT_COST = 1e6


def fewest_fragments(chart: Chart, fragment_cost: float = _UNGUIDED_FRAGMENT_COST) -> list[Tree]:
    """The path of complete edges across the input with the fewest edges, then the least cost.

    A lower `fragment_cost` lets two likely fragments beat an unlikely one.
    """
    arriving: dict[int, list[Edge]] = defaultdict(list)
    # Later edges come first, so that a phrase wins a tie with the bare word inside it.
    for edge in reversed(chart.edges()):
        if not edge.active and edge.start < edge.end:
            arriving[edge.end].append(edge)
    for leaf in chart.leaves:  # the budget may have left some words on the agenda
        arc = leaf.arc
        cost = leaf.cost - arc.weight
        arriving[arc.target].append(Edge(arc.source, arc.target, leaf.sign, -1, cost, leaf=leaf))
    costs = {0: 0.0}
    chosen: dict[int, Edge] = {}
    for vertex in range(1, chart.end + 1):
        costs[vertex] = math.inf if vertex in arriving else costs[vertex - 1] + 2 * fragment_cost
        for edge in arriving.get(vertex, ()):
            cost = costs[edge.start] + fragment_cost + edge.cost + _debt(chart, edge)
            if cost < costs[vertex]:
                costs[vertex], chosen[vertex] = cost, edge
    path, vertex = [], chart.end
    while vertex:
        if vertex in chosen:
            path.append(best_tree(chosen[vertex]))
        vertex = chosen[vertex].start if vertex in chosen else vertex - 1
    return path[::-1]


def _debt(chart: Chart, edge: Edge) -> float:
    return chart.guide.debt(edge.claimed & ~edge.covered) if chart.guide else 0.0


def merge(first: Tree, second: Tree, tables: Tables) -> Tree | None:
    """Unify two partial phrases of one rule, where each fills slots that the other left empty."""
    rule = first.rule
    if rule is None or rule is not second.rule:
        return None
    ours = [branch for branch in first.branches if branch.tree]
    theirs = [branch for branch in second.branches if branch.tree]
    if not ours or not theirs or ours[-1].place >= theirs[0].place:
        return None
    filled = {branch.place for branch in ours + theirs}
    empty = {b.place: b for b in first.branches + second.branches if b.place not in filled}
    branches = sorted([*ours, *theirs, *empty.values()], key=lambda branch: branch.place)
    sign = _replay(first, branches, tables)
    if sign is None:
        return None
    weight = sum(branch.tree.weight for branch in branches if branch.tree) + rule.weight
    return Tree(rule.category, sign.structure, first.start, second.end, weight, rule, (*branches,))


def _replay(tree: Tree, branches: list[Branch], tables: Tables) -> Sign | None:
    """Assemble the branches again, so that the two halves must agree with each other."""
    assert tree.rule
    bindings, sign = EMPTY.graph, None
    for branch in branches:
        repeated = tree.rule.constituents[branch.place].repeated
        need = Need(tree.rule, branch.place, True, bindings, (-1, branch.place + (not repeated)))
        part = tables.sign(branch.tree.category, branch.tree.structure) if branch.tree else None
        outcome = tables.assemble(need, part)
        if not isinstance(outcome, Outcome):
            return None
        bindings, sign = outcome.state.bindings.graph if outcome.state else bindings, outcome.sign
    return sign


def merge_fragments(chart: Chart, fragments: list[Tree]) -> list[Tree]:
    """Join the halves of a phrase that a few stray words have cut apart; those words follow it."""
    done: list[Tree] = []
    for fragment in fragments:
        for gap in range(min(MAX_MERGED_NOISE + 1, len(done))):
            earlier = len(done) - 1 - gap
            if merged := _merge_spans(chart, done[earlier], fragment):
                done[earlier] = merged
                break
            if done[earlier].end - done[earlier].start > 1:
                done.append(fragment)
                break
        else:
            done.append(fragment)
    return done


def _merge_spans(chart: Chart, first: Tree, second: Tree) -> Tree | None:
    """The fullest merge of any partial phrases that the chart has over these two spans."""
    if not chart.strategy.partial:
        return merge(first, second, chart.tables)
    sides = [
        [
            best_tree(way)
            for edge in chart.edges(tree.start)
            if not edge.active and (edge.start, edge.end) == (tree.start, tree.end)
            for way in (edge, *edge.packed)
        ]
        for tree in (first, second)
    ]
    merges = (merge(one, other, chart.tables) for one in sides[0] for other in sides[1])
    return max(filter(None, merges), key=lambda tree: (tree.fill_rate, tree.weight), default=None)
