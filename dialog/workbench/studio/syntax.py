"""A sentence's trees, feature matrices, frames and chart."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import PurePath
from typing import Any

from dialog.grammar.deep import open_deep_chart
from dialog.grammar.edges import Edge, Failure
from dialog.grammar.french import french_grammar
from dialog.grammar.structures import FeatureStructure
from dialog.grammar.symbols import ANY, TypeHierarchy
from dialog.grammar.trees import Tree
from dialog.meaning.analysis import analyse
from dialog.meaning.frames import Frame
from dialog.utterance import Token, Utterance
from dialog.workbench.narration import Narrator

Record = dict[str, Any]
MAX_CHART_STEPS = 600
_AGENDA_SHOWN = 6


def frames_and_trees(utterance: Utterance) -> Record:
    analysis = analyse(utterance.tokens, utterance.text, offset=utterance.start)
    return {
        "fragments": len(analysis.trees),
        "chains": [chain for tree in analysis.trees for chain in _chains(tree)],
        "frames": [_frame(frame) for frame in analysis.frames],
    }


def _chains(root: Tree) -> Iterator[Record]:
    """The nodes over each stretch of words, from the top down."""
    pending: list[tuple[str | None, Tree]] = [(None, root)]
    for label, tree in pending:
        nodes = [tree]
        while len(nodes[-1].children) == 1:
            nodes += nodes[-1].children
        pending += [(branch.label, branch.tree) for branch in nodes[-1].branches if branch.tree]
        tokens = [leaf.arc.token for leaf in tree.leaves]
        yield {
            "label": label,
            "category": nodes[-1 if nodes[-1].children else 0].category,
            "start": tokens[0].start,
            "end": tokens[-1].end,
            "nodes": list(map(_node, nodes)),
        }


def _node(tree: Tree) -> Record:
    rule = tree.rule
    return {
        "category": tree.category,
        "rule": f"{rule.full_name}: {rule}" if rule else None,
        "source": f"{PurePath(rule.file).name}:{rule.line}" if rule else None,
        "clashes": [str(clash) for branch in tree.branches for clash in branch.forgiven],
        "matrix": matrix_record(tree.structure, french_grammar().types),
    }


def matrix_record(structure: FeatureStructure, types: TypeHierarchy) -> Record:
    """Nested `{tag, value, features}`. A shared value has one `tag`, and is given only once."""
    values, arcs = structure.graph
    arrivals = Counter(node + step for node, out in enumerate(arcs) for _, step in out or ())
    shared = [node for node in sorted(arrivals) if arrivals[node] > 1 or node == 0]
    shown: set[int] = set()

    def record(node: int) -> Record:
        found: Record = {"tag": shared.index(node) + 1} if node in shared else {}
        if node not in shown:
            shown.add(node)
            if values[node] != ANY:
                found["value"] = types.describe(values[node])
            if (out := arcs[node]) is not None:
                found["features"] = {name: record(node + step) for name, step in out}
        return found

    return record(0)


def _frame(frame: Frame) -> Record:
    return {
        "predicate": frame.predicate,
        "start": frame.at,
        "end": frame.at + 1,
        "negated": frame.negated,
        "modality": asdict(frame.modality),
        "roles": [
            {
                "case": role.case,
                "function": role.function,
                "text": role.text,
                "start": role.span[0],
                "end": role.span[1],
                "understood": role in frame.understood,
            }
            for role in (*frame.roles, *frame.understood)
        ],
    }


class _Events:
    def __init__(self, narrator: Narrator) -> None:
        self.narrator = narrator
        self.seen: list[Record] = []

    def created(self, edge: Edge, /) -> None:
        self.seen.append({"kind": "created", "text": self.narrator.edge(edge)})

    def failed(self, failure: Failure, /) -> None:
        self.seen.append({"kind": "failed", "text": self.narrator.failure(failure)})


def chart_steps(tokens: list[Token]) -> Record:
    """Each edge as it leaves the agenda, with the events that it causes."""
    chart = open_deep_chart(tokens)
    narrator = Narrator(chart)
    chart.observer = events = _Events(narrator)
    words = {leaf.arc.source: leaf.arc.token for leaf in chart.leaves}
    steps: list[Record] = []
    while not chart.finished and len(steps) < MAX_CHART_STEPS:
        events.seen = []
        edge = chart.step()
        agenda = chart.agenda()
        steps.append(
            {
                "text": narrator.edge(edge),
                "category": edge.category,
                "active": edge.active,
                "start": words[edge.start].start,
                "end": words[edge.end - 1].end,
                "events": events.seen,
                "waiting": len(agenda),
                "agenda": [narrator.edge(waiting) for waiting in agenda[:_AGENDA_SHOWN]],
            }
        )
    return {"steps": steps, "finished": chart.finished}
