"""The tagger's network, run with numpy: summed clue vectors, then a two-way LSTM."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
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


class Network:
    def __init__(self, arrays: Arrays) -> None:
        self._arrays = arrays
        self._choice_starts = [span.start for span in SPANS.values()]
        self._choice_sizes = [span.stop - span.start for span in SPANS.values()]

    def _rows(self, clues: Iterable[str]) -> NDArray[np.intp]:
        known = self._arrays["keys"]
        keys = np.array([clue_key(clue) for clue in clues], np.uint32)
        rows = np.minimum(known.searchsorted(keys), len(known) - 1)
        found: NDArray[np.intp] = rows[known[rows] == keys]
        return found

    def embed(self, clues: Iterable[str]) -> Matrix:
        vector: Matrix = self._arrays["vectors"][self._rows(clues)].sum(axis=0, dtype=np.float32)
        return vector

    def attested_tags(self, clue: str) -> list[str]:
        """The tags that the treebanks give the word of this clue."""
        bits = int(self._arrays["attested"][self._rows([clue])].sum())
        return [tag for bit, tag in enumerate(TAGS) if bits >> bit & 1]

    def dense(self, name: str, inputs: Matrix) -> Matrix:
        outputs: Matrix = inputs @ self._arrays[f"{name}.weight"] + self._arrays[f"{name}.bias"]
        return outputs

    def encode(self, vectors: Matrix) -> Matrix:
        """Each word's state in its sentence; it keeps the word's own vector beside it."""
        states = vectors
        for layer in range(LAYERS):
            states = self._lstm(f"lstm{layer}", states)
        return np.concatenate([states, vectors], axis=1)

    def _lstm(self, name: str, inputs: Matrix) -> Matrix:
        # Both directions advance in one loop. The three sigmoid gates are stored halved, so that
        # a single tanh serves all four: sigmoid(x) = (1 + tanh(x / 2)) / 2.
        recurrent = self._arrays[f"{name}.recurrent"]
        size = recurrent.shape[1]
        drives = self.dense(name, inputs).reshape(len(inputs), 2, 1, 4 * size)
        drives[:, 1] = drives[::-1, 1].copy()
        outputs = np.empty((len(inputs), 2, 1, size), np.float32)
        state, cell = np.zeros((2, 2, 1, size), np.float32)
        gates = np.empty((2, 1, 4 * size), np.float32)
        sigmoids = gates[..., : 3 * size]
        admit, keep, show, content = (gates[..., n * size : (n + 1) * size] for n in range(4))
        half = np.float32(0.5)
        for drive, output in zip(drives, outputs, strict=True):
            np.matmul(state, recurrent, out=gates)
            gates += drive
            np.tanh(gates, out=gates)
            sigmoids *= half
            sigmoids += half
            cell *= keep
            cell += admit * content
            state = np.multiply(show, np.tanh(cell), out=output)
        return np.concatenate([outputs[:, 0, 0], outputs[::-1, 1, 0]], axis=1)

    def label_probabilities(self, states: Matrix) -> Matrix:
        """A row per word and a column per label; each choice's columns sum to one."""
        odds = np.exp(np.clip(self.dense("labels", states), -30, 30))
        totals = np.add.reduceat(odds, self._choice_starts, axis=1)
        probabilities: Matrix = odds / np.repeat(totals, self._choice_sizes, axis=1)
        return probabilities


@cache
def network() -> Network:
    return Network(load_arrays(MODEL_FILE))
