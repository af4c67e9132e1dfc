"""Parsing with any grammar: a whole input at once, or word by word.

>>> from dialog.grammar.fcfg import read_fcfg
>>> grammar = read_fcfg('''
... S -> N[NUM=?n] V[NUM=?n]
... N[NUM=sg] -> 'Jean'
... V[NUM=sg] -> 'dort'
... ''')
>>> print(parse(grammar, ["Jean", "dort"]).best)
(S (N Jean) (V dort))
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dialog.errors import CausetteError
from dialog.grammar.chart import DEFAULT_BUDGET, Chart, Strategy
from dialog.grammar.edges import Observer
from dialog.grammar.lattice import Arc, Lattice
from dialog.grammar.recovery import fewest_fragments, merge_fragments
from dialog.grammar.rules import Grammar
from dialog.grammar.states import State
from dialog.grammar.trees import Tree, all_trees, best_tree
from dialog.grammar.words import leaves_of
from dialog.utterance import Token

Words = Lattice | Sequence[Token] | Sequence[str]


@dataclass(frozen=True)
class Parse:
    """The result of a chart that has run. It is never a failure: see `fragments`."""

    chart: Chart

    @property
    def best(self) -> Tree | None:
        """The best analysis of the whole input, if there is one."""
        trees = [best_tree(edge) for edge in self.chart.spanning()]
        return max(trees, key=lambda tree: tree.fill_rate, default=None)

    def trees(self) -> Iterator[Tree]:
        """Every analysis of the whole input, lazily."""
        try:
            for edge in self.chart.spanning():
                yield from all_trees(edge)
        except RecursionError as error:
            raise CausetteError("this analysis is too deep to list all its trees") from error

    def fragments(self) -> list[Tree]:
        """The best analysis alone, or else the fewest phrases that cover the input."""
        best = self.best
        return [best] if best else merge_fragments(self.chart, fewest_fragments(self.chart))


def as_lattice(words: Words) -> Lattice:
    if isinstance(words, Lattice):
        return words
    tokens, start = [], 0
    for word in words:
        token = Token(word, start, start + len(word), word) if isinstance(word, str) else word
        tokens.append(token)
        start = token.end + 1
    return Lattice.from_tokens(tokens)


def open_chart(
    grammar: Grammar,
    words: Words,
    strategy: Strategy | None = None,
    observer: Observer | None = None,
) -> Chart:
    """A chart with the words on its agenda, and only the rules that they anchor, ready to step."""
    chart = Chart(grammar, strategy, observer=observer)
    arcs = enumerate(as_lattice(words).arcs)
    leaves = [leaf for number, arc in arcs for leaf in leaves_of(chart.tables, number, arc)]
    if not chart.strategy.partial:
        chart.usable = grammar.anchored_by(leaf.sign.category for leaf in leaves)
    chart.add(leaves)
    return chart


def parse(
    grammar: Grammar,
    words: Words,
    strategy: Strategy | None = None,
    observer: Observer | None = None,
) -> Parse:
    return Parse(open_chart(grammar, words, strategy, observer).run())


class IncrementalParser:
    """Takes words as they arrive, and says which categories can come next."""

    def __init__(
        self, grammar: Grammar, beam: float = float("inf"), budget: int = DEFAULT_BUDGET
    ) -> None:
        self.chart = Chart(grammar, Strategy(anchor="left", beam=beam, budget=budget))
        self._corners = _left_corners(grammar)
        self._count = 0

    def feed(self, word: Arc | Token | str) -> Parse:
        """Add a word after the last, or an arc that ends at the last vertex or beyond."""
        if isinstance(word, str):
            word = Token(word, 0, len(word), word)
        if isinstance(word, Token):
            word = Arc(self.chart.end, self.chart.end + 1, word)
        self.chart.add(leaves_of(self.chart.tables, self._count, word))
        self._count += 1
        return Parse(self.chart.run())

    def expected(self) -> dict[str, int]:
        """The categories that can continue a sentence, those of single words included.

        Each comes with the number of further rules that it would open, and the fewest come first.
        """
        waiting: dict[int, list[tuple[int, State]]] = defaultdict(list)
        for edge in self.chart.edges():
            if isinstance(edge.item, State) and edge.start < edge.end:
                waiting[edge.end].append((edge.start, edge.item))
        wanted = [self._opening({self.chart.grammar.start: 0})]
        for vertex in range(1, self.chart.end + 1):
            needed: dict[str, int] = {}
            for start, state in waiting[vertex]:
                if state.rule.category in wanted[start]:
                    for need in state.needs:
                        needed |= dict.fromkeys(need.constituent.categories, 0)
            wanted.append(self._opening(needed))
        return wanted[-1]

    def _opening(self, needed: dict[str, int]) -> dict[str, int]:
        found, pending = dict(needed), list(needed)
        for category in pending:
            for corner in sorted(self._corners.get(category, set()) - found.keys()):
                found[corner] = found[category] + 1
                pending.append(corner)
        return found


def _left_corners(grammar: Grammar) -> dict[str, set[str]]:
    """For each category, those that its first constituent may have."""
    empty = {rule.category for rule in grammar.anchored_by(())}
    corners: dict[str, set[str]] = defaultdict(set)
    for rule in grammar.rules:
        for constituent in rule.constituents:
            corners[rule.category].update(constituent.categories)
            if not constituent.optional and empty.isdisjoint(constituent.categories):
                break
    return corners
