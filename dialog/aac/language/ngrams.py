"""An interpolated Kneser-Ney model over small integers, read from mapped arrays."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from dialog.arrays import Arrays

Vector = NDArray[np.float32]
START = 0  # stands for what comes before the sentence
ID_BITS = 16


class NGrams:
    """For each length n of context: its sorted `keys{n}`, and each one's followers."""

    def __init__(self, arrays: Arrays) -> None:
        self._levels = [
            [arrays[f"{name}{n}"] for name in ("keys", "starts", "backoffs", "ids", "shares")]
            for n in range(1, sum(name.startswith("keys") for name in arrays) + 1)
        ]

    def _followers(
        self, history: Sequence[int]
    ) -> Iterator[tuple[float, NDArray[np.uint16], NDArray[np.float16]]]:
        """From the shortest context to the longest that was seen."""
        key = 0
        for back, (keys, starts, backoffs, ids, shares) in enumerate(self._levels, 1):
            key = key << ID_BITS | (history[-back] if back <= len(history) else START)
            at = keys.searchsorted(keys.dtype.type(key))
            if at == len(keys) or keys[at] != key:
                return
            span = slice(starts[at], starts[at + 1])
            yield float(backoffs[at]), ids[span], shares[span]

    def distribution(self, history: Sequence[int], base: Vector) -> Vector:
        """What comes next; `base` is the guess that uses no context."""
        found = list(self._followers(history))
        weights = np.cumprod([1.0, *(backoff for backoff, _, _ in reversed(found))]).tolist()
        probabilities: Vector = base * np.float32(weights.pop())
        for _, ids, shares in found:
            probabilities[ids] += shares.astype(np.float32) * np.float32(weights.pop())
        return probabilities

    def probability(self, history: Sequence[int], item: int, base: float) -> float:
        for backoff, ids, shares in self._followers(history):
            at = ids.searchsorted(np.uint16(item))
            seen = at < len(ids) and ids[at] == item
            base = base * backoff + (float(shares[at]) if seen else 0.0)
        return base
