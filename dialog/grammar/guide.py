"""What is known of a sentence before it is parsed: which word may depend on which, and as what."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from dialog.grammar.lattice import Arc
from dialog.grammar.symbols import atom

ROOT = -1
Link = tuple[int, int, str, float]


class Guide:
    """Costs of attachments between numbered arcs. One that is not listed is never tried.

    `links` are (dependent, head or ROOT, label, cost), cheapest first for each dependent.
    """

    def __init__(self, arcs: Sequence[Arc], links: Iterable[Link]) -> None:
        count = len(arcs)
        self.options: list[dict[int, list[tuple[int, float, str]]]] = [{} for _ in range(count)]
        self.root_costs = [math.inf] * count
        self.claims = [0] * count  # for each word, those whose likeliest head it is
        self._regrets = [math.inf] * count  # what it costs a word to take its second head
        self._debts = {0: 0.0}
        self._arcs = arcs
        self._labels: list[dict[int, int]] = [{} for _ in range(count)]
        likeliest: dict[int, int] = {}
        for dependent, head, label, cost in links:
            if dependent not in likeliest:
                likeliest[dependent] = head
                if head != ROOT:
                    self.claims[head] |= 1 << dependent
            elif head != likeliest[dependent] and cost < self._regrets[dependent]:
                self._regrets[dependent] = cost
            if head == ROOT:
                self.root_costs[dependent] = min(cost, self.root_costs[dependent])
            else:
                bit, labels = atom(label), self._labels[head]
                self.options[head].setdefault(dependent, []).append((bit, cost, label))
                labels[dependent] = labels.get(dependent, 0) | bit
        if any(arc.source != number for number, arc in enumerate(arcs)):
            self.claims = [0] * count  # with rival words, a claimed word may not be on the path

    def offers(self, head: int, start: int, end: int) -> tuple[int, int]:
        """The labels that words outside a span may bear under its head: left, then right."""
        left = right = 0
        arcs = self._arcs
        for dependent, labels in self._labels[head].items():
            arc = arcs[dependent]
            if arc.source >= end:
                right |= labels
            elif arc.target <= start:
                left |= labels
        return left, right

    def debt(self, orphans: int) -> float:
        """The least that these words will cost, now that their likeliest head is out of reach."""
        debt = self._debts.get(orphans)
        if debt is None:
            debt, rest = 0.0, orphans
            while rest:
                word = rest.bit_length() - 1
                debt += self._regrets[word]
                rest ^= 1 << word
            self._debts[orphans] = debt
        return debt
