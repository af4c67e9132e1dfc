"""The multiplexer: compares and merges parsers' boundaries, to find errors with no gold corpus."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

from dialog.errors import CausetteError
from dialog.workbench.boundaries import Sample, boundaries

Cuts = frozenset[int]
METHODS = ("union", "intersection", "weights")
_DISPUTES_SHOWN = 8


def merge(
    cuts: Mapping[str, Cuts], method: str, weights: Mapping[str, float], threshold: float = 0.5
) -> Cuts:
    """By weights, a boundary stays if it has at least `threshold` of the votes (1 by default).

    >>> cuts = {"a": frozenset({1, 2}), "b": frozenset({2, 3}), "c": frozenset({2, 3})}
    >>> [sorted(merge(cuts, method, {})) for method in METHODS]
    [[1, 2, 3], [2], [2, 3]]
    """
    proposed: Cuts = frozenset().union(*cuts.values())
    if method == "union":
        return proposed
    if method == "intersection":
        return proposed.intersection(*cuts.values())
    total = sum(weights.get(parser, 1.0) for parser in cuts)
    if total <= 0:
        raise CausetteError("at least one parser must have a weight above 0")

    def votes(cut: int) -> float:
        return sum(weights.get(parser, 1.0) for parser, own in cuts.items() if cut in own)

    return frozenset(cut for cut in proposed if votes(cut) / total >= threshold)


@dataclass
class Multiplexer:
    """The gold file is the judge, and has no vote unless it is given a weight."""

    parsers: Sequence[str]
    method: str = "weights"
    weights: Mapping[str, float] = field(default_factory=dict)
    threshold: float = 0.5
    sentences: int = 0
    _shared: Counter[tuple[str, str]] = field(default_factory=Counter)
    _disputes: Counter[tuple[str, str]] = field(default_factory=Counter)
    _examples: dict[tuple[str, str], str] = field(default_factory=dict)

    def add(self, sample: Sample) -> dict[str, Cuts]:
        """Each parser's boundaries, then the merged ones under the method's name."""
        cuts = {parser: boundaries(sample, parser) for parser in self.parsers}
        voters = {name: own for name, own in cuts.items() if name != "gold" or name in self.weights}
        self._note_disputes(sample, cuts)
        cuts[self.method] = merge(voters or cuts, self.method, self.weights, self.threshold)
        for first, second in product(cuts, repeat=2):
            self._shared[first, second] += len(cuts[first] & cuts[second])
        self.sentences += 1
        return cuts

    def _note_disputes(self, sample: Sample, cuts: Mapping[str, Cuts]) -> None:
        for index in sorted(disputed(cuts)):
            before, after = sample.words[index - 1 : index + 1]
            cutters = " ".join(parser for parser, own in cuts.items() if index in own)
            key = f"{before.pos} | {after.pos}", cutters
            self._disputes[key] += 1
            self._examples.setdefault(key, f"{before.text} | {after.text}")

    def agreement(self, first: str, second: str) -> float:
        """The F score of either one's boundaries against the other's."""
        total = self._shared[first, first] + self._shared[second, second]
        return 2 * self._shared[first, second] / total if total else 1.0

    def summary(self) -> Iterator[str]:
        names = [*self.parsers, self.method]
        yield f"Agreement on boundaries (F), {self.sentences} sentence{'s' * (self.sentences != 1)}"
        yield " " * 13 + "".join(f"{name:>9}" for name in self.parsers)
        for name in names:
            yield f"{name:13}" + "".join(f"{self.agreement(name, p):9.3f}" for p in self.parsers)
        if self._disputes:
            yield "Most disputed"
        for key, count in self._disputes.most_common(_DISPUTES_SHOWN):
            yield f"{count:5}  {key[0]:14} cut only by {key[1]}, as in “{self._examples[key]}”"


def disputed(cuts: Mapping[str, Cuts]) -> Cuts:
    return merge(cuts, "union", {}) - merge(cuts, "intersection", {})


def aligned(sample: Sample, cuts: Mapping[str, Cuts]) -> Iterator[str]:
    """The sentence once for each parser, with a bar at its boundaries, and disputes marked."""
    anywhere, doubtful = merge(cuts, "union", {}), disputed(cuts)

    def row(own: Cuts, bar: str, blank: bool = False) -> str:
        pieces = []
        for index, word in enumerate(sample.words):
            if index in anywhere:
                pieces.append(bar if index in own else " ")
            pieces.append(" " * len(word.form) if blank else word.form)
        return " ".join(pieces)

    for name, own in cuts.items():
        yield f"{name:13}{row(own, '|')}"
    if doubtful:
        yield f"{'':13}{row(doubtful, '^', blank=True)}".rstrip()
