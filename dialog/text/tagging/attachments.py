"""How likely each word is to depend on each other: the parser's guide among its readings."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from dialog.text.tagging.labels import RELATIONS
from dialog.text.tagging.network import Matrix, log_softmax, network
from dialog.text.tagging.sentence import encode
from dialog.utterance import Token

__all__ = ["RELATIONS", "Attachments", "attachment_scores"]

# Further apart than this, two words count as equally far.
FARTHEST = 12


def distances(length: int) -> np.ndarray[tuple[int, int], np.dtype[np.intp]]:
    """A class for each (dependent, head) pair, from 1; column 0, the root, has class 0."""
    offsets = np.arange(length) - np.arange(length)[:, None]
    return np.pad(np.clip(offsets, -FARTHEST, FARTHEST) + FARTHEST + 1, ((0, 0), (1, 0)))


class Attachments:
    """Log probabilities by dependent (row) and head (column 0 is the root, j + 1 is word j)."""

    def __init__(self, states: Matrix) -> None:
        self._states = states
        self._with_root = np.pad(states, ((1, 0), (0, 0)))

    @cached_property
    def heads(self) -> Matrix:
        model = network()
        seeking = model.dense("seeking", np.maximum(model.dense("dependent", self._states), 0))
        offered = np.maximum(model.dense("head", self._with_root), 0)
        reach = model.dense("reach", self._states)
        scores = seeking @ offered.T + np.take_along_axis(reach, distances(len(reach)), axis=1)
        np.fill_diagonal(scores[:, 1:], -1e4)
        return log_softmax(scores)

    @cached_property
    def relations(self) -> Matrix:
        """A third axis, in the order of RELATIONS: the relation, given the pair."""
        model = network()
        below = model.dense("relation_dependent", self._states)
        above = model.dense("relation_head", self._with_root)
        return log_softmax(model.dense("relation", np.maximum(below[:, None] + above, 0)))


def attachment_scores(tokens: Sequence[Token]) -> Attachments:
    """For one token or more. Time and memory grow with the square of their number."""
    return Attachments(encode(tuple(token.form for token in tokens)).states)
