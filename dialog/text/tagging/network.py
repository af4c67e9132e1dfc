"""The tagger's network, run with numpy: summed clue vectors, then a two-way LSTM."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from dialog.arrays import Arrays, load_arrays
from dialog.files import MODELS
from dialog.text.tagging.labels import SPANS, TAGS

Matrix = NDArray[np.float32]
MODEL_FILE = MODELS / "tagger.bin"
LAYERS = 2


def clue_key(clue: str) -> int:
    return crc32(clue.encode("utf-8", "replace"))


def log_softmax(scores: Matrix) -> Matrix:
    shifted: Matrix = scores - scores.max(axis=-1, keepdims=True)
    shifted -= np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return shifted


class _Steps(NamedTuple):
    """The words of some sentences in the order that the LSTM reads them, all first words first."""

    forward: NDArray[np.intp]
    backward: NDArray[np.intp]
    widths: list[int]  # how many sentences are still being read at each step


@lru_cache(maxsize=64)
def _steps(lengths: tuple[int, ...]) -> _Steps:
    sizes = np.array(lengths)
    longest_first = np.argsort(-sizes, kind="stable")
    step, rank = (np.arange(sizes.max())[:, None] < sizes[longest_first]).nonzero()
    sentence = longest_first[rank]
    ends = sizes.cumsum()[sentence]
    return _Steps(ends - sizes[sentence] + step, ends - 1 - step, np.bincount(step).tolist())


class Network:
    def __init__(self, arrays: Arrays) -> None:
        self._arrays = arrays
        self._choice_starts = [span.start for span in SPANS.values()]
        self._choice_sizes = [span.stop - span.start for span in SPANS.values()]
        self._row = lru_cache(maxsize=4096)(self._find_row)

    def _find_row(self, clue: str) -> int | None:
        known, key = self._arrays["keys"], np.uint32(clue_key(clue))
        row = int(known.searchsorted(key))
        return row if row < len(known) and known[row] == key else None

    def embed(self, clues: Iterable[str]) -> Matrix:
        rows = [row for row in map(self._row, clues) if row is not None]
        vector: Matrix = self._arrays["vectors"].take(rows, 0).astype(np.float32).sum(axis=0)
        return vector

    def attested_tags(self, clue: str) -> list[str]:
        """The tags that the treebanks give the word of this clue."""
        row = self._row(clue)
        bits = 0 if row is None else int(self._arrays["attested"][row])
        return [tag for bit, tag in enumerate(TAGS) if bits >> bit & 1]

    def dense(self, name: str, inputs: Matrix) -> Matrix:
        outputs: Matrix = inputs @ self._arrays[f"{name}.weight"]
        outputs += self._arrays[f"{name}.bias"]
        return outputs

    def encode(self, vectors: Matrix, lengths: Sequence[int]) -> Matrix:
        """Each word's state in its sentence, and its own vector. Sentences lie end to end."""
        states, steps = vectors, _steps(tuple(lengths))
        for layer in range(LAYERS):
            states = self._lstm(f"lstm{layer}", states, steps)
        return np.concatenate([states, vectors], axis=1)

    def _lstm(self, name: str, inputs: Matrix, steps: _Steps) -> Matrix:
        # Both directions advance in one loop. The three sigmoid gates are stored halved, so that
        # a single tanh serves all four: sigmoid(x) = (1 + tanh(x / 2)) / 2.
        recurrent = self._arrays[f"{name}.recurrent"]
        size = recurrent.shape[1]
        drives = self.dense(name, inputs).reshape(2 * len(inputs), 4 * size)
        drives = drives.take((2 * steps.forward, 2 * steps.backward + 1), 0)
        outputs = np.empty((2, len(inputs), size), np.float32)
        cells = np.zeros((2, steps.widths[0], size), np.float32)
        half = np.float32(0.5)
        at = before = 0
        for width in steps.widths:
            gates, cell = drives[:, at : at + width], cells[:, :width]
            if at:
                gates += outputs[:, before : before + width] @ recurrent
            np.tanh(gates, out=gates)
            sigmoids = gates[..., : 3 * size] * half
            sigmoids += half
            cell *= sigmoids[..., size : 2 * size]
            cell += sigmoids[..., :size] * gates[..., 3 * size :]
            np.multiply(sigmoids[..., 2 * size :], np.tanh(cell), out=outputs[:, at : at + width])
            before, at = at, at + width
        states = np.empty((len(inputs), 2 * size), np.float32)
        states[steps.forward, :size], states[steps.backward, size:] = outputs
        return states

    def label_probabilities(self, states: Matrix) -> Matrix:
        """A row per word and a column per label; each choice's columns sum to one."""
        odds = np.exp(np.clip(self.dense("labels", states), -30, 30))
        totals = np.add.reduceat(odds, self._choice_starts, axis=1)
        probabilities: Matrix = odds / np.repeat(totals, self._choice_sizes, axis=1)
        return probabilities


@cache
def network() -> Network:
    return Network(load_arrays(MODEL_FILE))
