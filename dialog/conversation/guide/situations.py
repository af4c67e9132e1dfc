"""How callers put the most asked-for sheets: configs/guide/situations/, as a small index."""

from __future__ import annotations

import math
from collections import defaultdict
from functools import cache

import numpy as np
from numpy.typing import NDArray

from dialog.config import read_yaml
from dialog.conversation.guide.bridge import Question, read_question
from dialog.conversation.guide.vectors import bag_of, embed, unit
from dialog.files import CONFIGS

Vector = NDArray[np.float64]

_EVOKED_SHARE = 0.5
_PAIR_SHARE = 0.4


@cache
def load_situations() -> Situations:
    return Situations(read_wordings())


def read_wordings() -> dict[str, list[str]]:
    wordings: dict[str, list[str]] = {}
    for path in sorted((CONFIGS / "guide" / "situations").glob("*.yaml")):
        for sheet, line in read_yaml(path).items():
            wordings[sheet] = [wording.strip() for wording in line.split(";")]
    return wordings


class Situations:
    def __init__(self, wordings: dict[str, list[str]]) -> None:
        self.sheets = list(wordings)
        self.names = {sheet: found[0] for sheet, found in wordings.items()}
        sizes = [len(found) for found in wordings.values()]
        self._starts = np.cumsum([0, *sizes[:-1]])
        self._often_asked = np.log(sizes)  # the commonest questions were given the most wordings
        owners = np.repeat(np.arange(len(sizes)), sizes).tolist()
        questions = [read_question(text) for found in wordings.values() for text in found]
        self._vectors = embed(map(bag_of, questions))
        self._centres = unit(np.add.reduceat(self._vectors, self._starts))
        phrases = [_terms(question) for question in questions]
        places = defaultdict(list)
        for number, phrase in enumerate(phrases):
            for term in phrase:
                places[term].append(number)
        self._spread = {term: len({owners[n] for n in found}) for term, found in places.items()}
        self._postings = {
            term: (found, [phrases[n][term] * self.rarity(term) for n in found])
            for term, found in places.items()
        }
        self._squares = np.array(
            [sum((share * self.rarity(t)) ** 2 for t, share in p.items()) or 1 for p in phrases]
        )

    def spread(self, term: str) -> int:
        """In how many sheets' wordings the term is."""
        return self._spread.get(term, 0)

    def rarity(self, term: str) -> float:
        return math.log((len(self.sheets) + 10) / (self.spread(term) + 2))

    def features(self, question: Question) -> dict[str, Vector]:
        """How well each sheet's wordings fit, one value a sheet."""
        products = np.zeros_like(self._squares)
        covered = np.zeros_like(self._squares)
        explained = np.zeros(len(self.sheets))
        squares = total = 1e-9
        for term, share in _terms(question).items():
            weight = share * self.rarity(term)
            is_pair = " " in term
            if term in self._postings:
                found, weights = self._postings[term]
                column = np.zeros_like(products)
                column[found] = weights
                products += weight * column
                covered += column * np.minimum(column, weight)
                if not is_pair:
                    explained += weight * (self._best(column) > 0)
            elif is_pair:
                continue
            squares += weight**2
            total += 0 if is_pair else weight
        [meaning] = embed([bag_of(question)])
        return {
            "near_one_wording": self._best(self._vectors @ meaning),
            "near_all_wordings": self._centres @ meaning,
            "nearest_wording": self._best(products / np.sqrt(self._squares * squares)),
            "wording_covered": self._best(covered / self._squares),
            "explained_by_wordings": explained / total,
            "often_asked": self._often_asked,
        }

    def _best(self, by_phrase: Vector) -> Vector:
        return np.maximum.reduceat(by_phrase, self._starts)


def _terms(question: Question) -> dict[str, float]:
    return (
        dict.fromkeys(question.evoked_terms(), _EVOKED_SHARE)
        | dict.fromkeys(question.pairs, _PAIR_SHARE)
        | question.said
    )
