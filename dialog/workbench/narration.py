"""A chart's edges, failures and trees, in words."""

from __future__ import annotations

from collections.abc import Iterator

from dialog.grammar.chart import Chart
from dialog.grammar.edges import Edge, Failure
from dialog.grammar.matrices import one_line
from dialog.grammar.rules import Constituent
from dialog.grammar.states import State
from dialog.grammar.structures import Clash
from dialog.grammar.symbols import ANY
from dialog.grammar.trees import Tree
from dialog.workbench.flow_values import leaves

_LONGEST_QUOTE = 48


class Narrator:
    """Numbers the edges of one chart from 1, as it meets them."""

    def __init__(self, chart: Chart) -> None:
        self.chart = chart
        self.edges: list[Edge] = []
        self._numbers: dict[Edge, int] = {}
        by_vertex = {leaf.arc.source: leaf.arc.token.form for leaf in reversed(chart.leaves)}
        self.words = [by_vertex.get(vertex, "") for vertex in range(chart.end)]
        for edge in sorted(chart.agenda(), key=lambda edge: edge.start):
            self.number(edge)

    def number(self, edge: Edge) -> int:
        if edge not in self._numbers:
            self.edges.append(edge)
            self._numbers[edge] = len(self.edges)
        return self._numbers[edge]

    def vertices(self) -> str:
        return " ".join(
            [*(f"{n} {word}" for n, word in enumerate(self.words)), str(self.chart.end)]
        )

    def quote(self, start: int, end: int) -> str:
        text = " ".join(self.words[start:end])
        if len(text) > _LONGEST_QUOTE:
            text = f"{text[: _LONGEST_QUOTE // 2]}…{text[-_LONGEST_QUOTE // 2 :]}"
        return f"“{text}”"

    def edge(self, edge: Edge) -> str:
        """An active edge shows what it has found between two dots."""
        what = str(edge.item) if isinstance(edge.item, State) else edge.category
        parts = [f"e{self.number(edge)} [{edge.start}:{edge.end}]", what]
        parts.append(self.quote(edge.start, edge.end))
        if edge.rule:
            parts.append(f"by {edge.rule.full_name}")
        if edge.cost >= 0.005:
            parts.append(f"weight {-edge.cost:.2f}")
        parts += [f"despite {self.clash(clash)}" for clash in edge.forgiven]
        return " ".join(parts)

    def features(self, place: Constituent) -> str:
        """What a rule asks of a constituent, inheritance included, with its variables' names."""
        variables = {path: name for name in place.variables for path in place.paths_of(name)}
        shown = []
        for path, mask, is_complex in leaves(place.structure):
            value = self.chart.grammar.types.describe(mask) if mask != ANY else ""
            if text := "&".join(filter(None, (variables.get(path), value))) or "?" * (
                not is_complex
            ):
                shown.append(f"{'.'.join(path)}={text}")
        return f"[{', '.join(shown)}]" if shown else ""

    def clash(self, clash: Clash) -> str:
        types = self.chart.grammar.types
        asked, found = (one_line(side.graph, types) for side in (clash.first, clash.second))
        return f"{'.'.join(clash.path) or 'type'}: {asked} against {found}"

    def failure(self, failure: Failure) -> str:
        child, active = failure.child, failure.active
        taken = f"an empty {failure.constituent}"
        if child:
            taken = f"e{self.number(child)} {child.category} {self.quote(child.start, child.end)}"
        beside = f" beside {self.quote(active.start, active.end)}" if active else ""
        return f"{failure.rule.full_name} cannot take {taken}{beside}: {self.clash(failure.clash)}"

    def tree(self, root: Tree, first: int = 1) -> Iterator[str]:
        """One line a node, numbered in the order of `Tree.walk`."""
        number = first - 1
        pending: list[tuple[Tree | None, str, str, str]] = [(root, "", "", "")]
        while pending:
            tree, label, lead, indent = pending.pop()
            if tree is None:
                yield f"    {lead}{label}(empty)"
                continue
            number += 1
            detail = tree.rule.full_name if tree.rule else self.quote(tree.start, tree.end)
            faults = "".join(f"  ✗ {self.clash(c)}" for b in tree.branches for c in b.forgiven)
            yield f"{number:3} {lead}{label}{tree.category}  {detail}{faults}"
            for index, branch in enumerate(reversed(tree.branches)):
                corner, bar = ("├─ ", "│  ") if index else ("└─ ", "   ")
                name = f"{branch.label}:" if branch.label else ""
                pending.append((branch.tree, name, indent + corner, indent + bar))
