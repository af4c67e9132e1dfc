"""The deep parse: the French grammar on the chart, guided by scores learned from treebanks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from dialog.config import load_config
from dialog.grammar.chart import Chart, Strategy
from dialog.grammar.dependencies import Node
from dialog.grammar.edges import Observer
from dialog.grammar.french import french_grammar
from dialog.grammar.guide import ROOT, Guide, Link
from dialog.grammar.lattice import Arc, Lattice
from dialog.grammar.recovery import fewest_fragments, merge_fragments
from dialog.grammar.rules import Grammar
from dialog.grammar.scoring import Scored, score
from dialog.grammar.trees import Tree, best_tree
from dialog.grammar.words import leaves_of, tagger_costs
from dialog.text.tagging import tag_tokens
from dialog.utterance import Token

_ONCE = ({"nsubj", "nsubj_pass"}, {"obj"})


@dataclass(frozen=True)
class DeepParse:
    """One tree if the grammar spans the input, else the fewest fragments; and the same as words.

    It is `out_of_budget`, and empty, when not even the narrowest search could finish.
    """

    trees: list[Tree]
    nodes: list[Node]
    spanning: bool
    out_of_budget: bool
    steps: int = 0


@cache
def _hesitations() -> frozenset[str]:
    return frozenset(load_config("grammar/search")["hesitations"])


def is_skipped(token: Token) -> bool:
    """Punctuation and hesitations inform the scores, but no rule has to make room for them."""
    if token.kind == "punctuation" and token.pos in ("PUNCT", "X"):
        return True
    return token.form.lower() in _hesitations() and token.pos not in ("PROPN", "NOUN")


def _without_skipped(lattice: Lattice) -> tuple[list[Arc], dict[int, int]]:
    """The arcs that the chart sees, with vertices renumbered, and each one's number by its id."""
    leaving: dict[int, list[Arc]] = {}
    for arc in lattice.arcs:
        leaving.setdefault(arc.source, []).append(arc)
    vertices = [0]
    dropped = set()
    for vertex in range(lattice.end):
        rivals = leaving.get(vertex, ())
        skip = len(rivals) == 1 and rivals[0].target == vertex + 1 and is_skipped(rivals[0].token)
        if skip:
            dropped.add(vertex)
        vertices.append(vertices[-1] + (not skip))
    arcs: list[Arc] = []
    kept = {}
    for arc in lattice.arcs:
        if arc.source not in dropped:
            kept[id(arc)] = len(arcs)
            arcs.append(Arc(vertices[arc.source], vertices[arc.target], arc.token, arc.weight))
    return arcs, kept


def tag_lattice(lattice: Lattice) -> None:
    """Tag each word that is not yet, in the best sentence that it belongs to."""
    if all(arc.token.readings for arc in lattice.arcs):
        return
    detours = load_config("grammar/search")["most_rivals"]
    for arc in sorted(lattice.arcs, key=lambda arc: -arc.weight):
        if not arc.token.readings:
            path = lattice.best_path(through=arc) if detours >= 0 else [arc]
            detours -= 1
            known = [(step.token, step.token.readings) for step in path if step.token.readings]
            tag_tokens([step.token for step in path])
            for token, readings in known:
                token.readings = readings


class _Search:
    """One input, scored once, for charts of any beam."""

    def __init__(
        self, words: Lattice | Sequence[Token], grammar: Grammar | None, tagger: str
    ) -> None:
        self.config = search = load_config("grammar/search")
        self.grammar = grammar or french_grammar()
        lattice = words if isinstance(words, Lattice) else Lattice.from_tokens(words)
        tag_lattice(lattice)
        self.arcs, kept = _without_skipped(lattice)
        self.scored = score(lattice, kept, self.arcs, tagger)
        doubtful = any(arc.weight for arc in self.arcs)
        self.least_cost = -sum(arc.weight for arc in lattice.best_path()) if doubtful else 0.0
        self.widest = search["beam"] * max(1.0, len(self.arcs) / search["words_per_beam"])
        self.readings = [
            [(r, search["reading_weight"] * cost) for r, cost in tagger_costs(arc.token.readings)]
            for arc in self.arcs
        ]

    def chart(self, beam: float, budget: int, observer: Observer | None) -> Chart:
        guide = Guide(self.arcs, [link for link in self.scored.links if link[3] <= beam])
        strategy = Strategy(best_only=True, beam=self.least_cost + beam, budget=budget)
        chart = Chart(self.grammar, strategy, guide=guide, observer=observer)
        widest = min(beam, self.config["reading_beam"])
        for number, (arc, readings) in enumerate(zip(self.arcs, self.readings, strict=True)):
            likely = [reading for reading in readings if reading[1] <= widest]
            chart.add(leaves_of(chart.tables, number, arc, likely))
        return chart


def open_deep_chart(
    words: Lattice | Sequence[Token],
    grammar: Grammar | None = None,
    observer: Observer | None = None,
    *,
    tagger: str = "default",
) -> Chart:
    """The widest chart that `parse_deep` may run, with the words on its agenda, ready to step."""
    search = _Search(words, grammar, tagger)
    return search.chart(search.widest, search.config["budget"], observer)


def parse_deep(
    words: Lattice | Sequence[Token],
    grammar: Grammar | None = None,
    observer: Observer | None = None,
    *,
    tagger: str = "default",
    budget: int | None = None,
) -> DeepParse:
    """With `tagger="spacy"`, spaCy's arcs are favoured. `budget` is a number of steps."""
    config = load_config("grammar/search")
    length = words.end if isinstance(words, Lattice) else len(words)
    if length > config["most_words"]:
        return DeepParse([], [], spanning=False, out_of_budget=True)
    search = _Search(words, grammar, tagger)
    budget, steps = budget or config["budget"], 0
    finished = None
    # An analysis within a narrow beam is also the best within a wide one, and costs far less.
    for beam in (*(() if observer else config["first_beams"]), search.widest):
        chart = search.chart(beam, budget - steps, observer).run()
        steps += chart.steps
        if spanning := chart.spanning():
            trees = [best_tree(spanning[0])]
            return DeepParse(trees, _nodes(trees, search.scored), True, False, steps)
        if chart.out_of_budget:
            break
        finished = chart
    if finished is None:
        return DeepParse([], [], spanning=False, out_of_budget=True, steps=steps)
    trees = merge_fragments(finished, fewest_fragments(finished, config["fragment_cost"]))
    return DeepParse(trees, _nodes(trees, search.scored), False, False, steps)


def _nodes(trees: list[Tree], scored: Scored) -> list[Node]:
    nodes: dict[int, Node] = {}
    roots = []
    gaps = []
    for whole in trees:
        heads: dict[Tree, int] = {}
        for tree in reversed(whole.walk()):
            if tree.leaf:
                heads[tree] = tree.leaf.number
                nodes[tree.leaf.number] = Node.of(tree.leaf.arc.token, tree.leaf.reading)
                continue
            parts = [(b, heads[b.tree]) for b in tree.branches if b.tree in heads and b.tree]
            if not parts or tree.rule is None:
                continue
            place = tree.rule.head
            head = heads[tree] = next((n for b, n in parts if b.place == place), parts[0][1])
            for branch, number in parts:
                if number != head:
                    label = branch.label or "dep"
                    nodes[number].attach(nodes[head], label)
                    if (number, head, label) in scored.lowered:
                        gaps.append((number, *scored.lowered[number, head, label]))
        roots += [heads[whole]] if whole in heads else []
    for number, head, label in gaps:
        if head in nodes and _may_attach(nodes[number], nodes[head], label):
            nodes[number].attach(nodes[head], label)
    if len(roots) > 1:
        _join(roots, nodes, scored.links)
    return sorted(nodes.values(), key=lambda node: node.start)


def _may_attach(node: Node, head: Node, label: str) -> bool:
    if head is node or node in head.ancestors():
        return False
    return not any(label in labels and head.child(*labels) for labels in _ONCE)


def _join(roots: list[int], nodes: dict[int, Node], links: list[Link]) -> None:
    """Hang each fragment from the word that the scores prefer, where no rule could."""
    placed = set(nodes) - set(roots)
    for root, head, label, _ in links:
        if root in placed or root not in nodes or label.startswith("gap"):
            continue
        if head == ROOT:
            placed.add(root)
        elif head in nodes and _may_attach(nodes[root], nodes[head], label):
            nodes[root].attach(nodes[head], label)
            placed.add(root)
