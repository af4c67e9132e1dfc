"""Terms as vectors, so that "sapin" is near "arbre" with no rule to say so."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache

import numpy as np
from numpy.typing import NDArray

from dialog.conversation.guide.bridge import Question
from dialog.files import MODELS

VECTORS = MODELS / "guide_vectors.npz"
Matrix = NDArray[np.float32]

_EVOKED_SHARE = 0.5


@cache
def _table() -> tuple[dict[str, int], NDArray[np.int8], Matrix]:
    with np.load(VECTORS) as stored:
        terms = stored["terms"].tobytes().decode().split()
        return {term: row for row, term in enumerate(terms)}, stored["rows"], stored["scales"]


def known_terms() -> list[str]:
    return list(_table()[0])


def bag_of(question: Question) -> dict[str, float]:
    return dict.fromkeys(question.evoked_terms(), _EVOKED_SHARE) | question.said


def embed(bags: Iterable[Mapping[str, float]]) -> Matrix:
    """A unit vector for each bag of weighted terms; zeros for a bag of unknown ones."""
    numbers, rows, scales = _table()
    vectors = []
    for bag in bags:
        known = [term for term in bag if term in numbers]
        found = [numbers[term] for term in known]
        weights = np.array([bag[term] for term in known], dtype=np.float32)
        vectors.append((weights * scales[found]) @ rows[found])
    return unit(np.array(vectors, dtype=np.float32).reshape(-1, rows.shape[1]))


def unit(vectors: Matrix) -> Matrix:
    return np.asarray(vectors / (np.linalg.norm(vectors, axis=-1, keepdims=True) + 1e-6))
