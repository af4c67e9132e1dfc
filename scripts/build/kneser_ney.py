"""Counts to the arrays that dialog/aac/language/ngrams.py reads."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from dialog.aac.language.ngrams import ID_BITS, START


def _discounts(counts: np.ndarray) -> np.ndarray:
    """Chen and Goodman's estimates for counts of one, two, and three or more."""
    seen = [max(int((counts == n).sum()), 1) for n in (1, 2, 3, 4)]
    ratio = seen[0] / (seen[0] + 2 * seen[1])
    steps = [n - (n + 1) * ratio * seen[n] / seen[n - 1] for n in (1, 2, 3)]
    return np.array([0.0, *steps])[np.minimum(counts, 3)]


def _distinct(keys: np.ndarray, items: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    order = np.lexsort((items, keys))
    keys, items = keys[order], items[order]
    firsts = np.flatnonzero(np.r_[True, (keys[1:] != keys[:-1]) | (items[1:] != items[:-1])])
    return keys[firsts], items[firsts], np.diff(np.r_[firsts, len(keys)])


def train(sentences: Iterable[Sequence[int]], order: int, least: int = 1) -> dict[str, np.ndarray]:
    """Runs of three items or more that are counted fewer than `least` times are left out."""
    padding = [START] * (order - 1)
    stream = np.array([item for sentence in sentences for item in (*padding, *sentence)], np.uint64)
    places = np.flatnonzero(stream != START)
    keys, items = np.zeros(len(places), np.uint64), stream[places]
    for back in range(1, order):  # the nearest item takes the highest bits
        keys = keys << ID_BITS | stream[places - back]

    arrays = {}
    for length in range(order - 1, 0, -1):
        keys, items, counts = _distinct(keys, items)
        contexts, owner = np.unique(keys, return_inverse=True)
        shares = (counts - _discounts(counts)) / np.bincount(owner, counts)[owner]
        kept = counts >= (least if length > 1 else 1)
        sizes = np.bincount(owner, kept).astype(int)
        backoffs = 1 - np.bincount(owner, shares * kept)
        arrays |= {
            f"keys{length}": contexts[sizes > 0].astype(np.uint32 if length < 3 else np.uint64),
            f"starts{length}": np.r_[0, sizes[sizes > 0].cumsum()].astype(np.uint32),
            f"backoffs{length}": backoffs[sizes > 0].astype(np.float16),
            f"ids{length}": items[kept].astype(np.uint16),
            f"shares{length}": shares[kept].astype(np.float16),
        }
        # A shorter run then counts the different items seen before it.
        keys = keys >> ID_BITS
    return arrays
