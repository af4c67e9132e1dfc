"""Feature structures for people: on one line as the notation writes them, or as a matrix."""

from __future__ import annotations

from collections import Counter

from dialog.grammar.symbols import ANY, NO_TYPES, TypeHierarchy
from dialog.grammar.unifier import Graph

MAX_SHOWN_DEPTH = 100


def one_line(graph: Graph, types: TypeHierarchy = NO_TYPES) -> str:
    """Text that `read_structure` reads back. A shared value is `?1`, given once by `?1&value`."""
    tags, shown = _tags(graph), set()

    def write(node: int, depth: int) -> str:
        tag = f"?{tags[node]}" if node in tags else ""
        if node in shown or depth > MAX_SHOWN_DEPTH:
            return tag or "..."
        shown.add(node)
        value, arcs = graph.values[node], graph.arcs[node]
        body = "" if value == ANY else types.describe(value)
        if arcs is not None:
            inside = (f"{feature}={write(node + step, depth + 1)}" for feature, step in arcs)
            body += f"[{', '.join(inside)}]"
        return f"{tag}&{body}" if tag and body else tag or body or "?"

    return write(0, 0)


def matrix(graph: Graph, types: TypeHierarchy = NO_TYPES) -> str:
    """An attribute-value matrix, where a shared value bears the same number at each place.

    >>> from dialog.grammar.terms import read_structure
    >>> print(matrix(read_structure("[agr=?a&[num=sg, per=1|3], subject=[agr=?a]]").graph))
    ⎡ agr      <1> ⎡ num  sg  ⎤ ⎤
    ⎢              ⎣ per  1|3 ⎦ ⎥
    ⎣ subject  [ agr  <1> ]     ⎦
    """
    tags, shown = _tags(graph), set()

    def draw(node: int, depth: int) -> list[str]:
        tag = f"<{tags[node]}> " if node in tags else ""
        if node in shown or depth > MAX_SHOWN_DEPTH:
            return [tag.strip() or "..."]
        shown.add(node)
        value, arcs = graph.values[node], graph.arcs[node]
        if arcs is None:
            return [tag.strip() if tag and value == ANY else tag + types.describe(value)]
        rows = [] if value == ANY else [types.describe(value)]
        width = max((len(feature) for feature, _ in arcs), default=0) + 2
        for feature, step in arcs:
            rows += _beside(feature.ljust(width), draw(node + step, depth + 1))
        return _beside(tag, _bracketed(rows))

    return "\n".join(draw(0, 0))


def _tags(graph: Graph) -> dict[int, int]:
    arrivals = Counter(
        node + step for node, arcs in enumerate(graph.arcs) for _, step in arcs or ()
    )
    arrivals[0] += 1
    shared = sorted(node for node, count in arrivals.items() if count > 1)
    return {node: number for number, node in enumerate(shared, 1)}


def _beside(label: str, rows: list[str]) -> list[str]:
    return [label + rows[0], *(" " * len(label) + row for row in rows[1:])]


def _bracketed(rows: list[str]) -> list[str]:
    if len(rows) < 2:
        return [f"[ {rows[0]} ]" if rows else "[]"]
    width = max(map(len, rows))
    sides = ["⎡⎤", *["⎢⎥"] * (len(rows) - 2), "⎣⎦"]
    return [
        f"{side[0]} {row.ljust(width)} {side[1]}" for side, row in zip(sides, rows, strict=True)
    ]
