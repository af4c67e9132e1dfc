"""How well each imported sheet fits a question, measured in several ways."""

from __future__ import annotations

import math
from collections import Counter
from functools import lru_cache

import numpy as np

from dialog.config import load_config
from dialog.conversation.guide.bridge import Question
from dialog.conversation.guide.situations import Vector, load_situations
from dialog.conversation.guide.store import FIELDS, Guide, Heading
from dialog.conversation.guide.terms import pairs_of, terms_of
from dialog.conversation.guide.vectors import bag_of, embed

# Rarity is judged as in a guide of the usual size, so scores mean the same in a small one.
_USUAL_SHEETS = 3000
_EVOKED_SHARE = 0.7
_SUMMARY_SHARE = 0.4
_HEAD = slice(FIELDS.index("description") + 1)  # the fields that say what a sheet is about


@lru_cache(maxsize=1)
def matcher_for(guide: Guide) -> Matcher:
    return Matcher(guide)


def summary_bag(heading: Heading) -> dict[str, float]:
    """The terms that stand for a sheet when it is compared as a vector."""
    summary = dict.fromkeys(heading.summary_terms.split(), _SUMMARY_SHARE)
    return summary | dict.fromkeys(heading.title_terms.split(), 1.0)


class Matcher:
    def __init__(self, guide: Guide) -> None:
        self.guide = guide
        self.size = len(guide.headings)
        self.sheets = list(guide.numbers)
        # BM25's length normalisation, field by field.
        self._damping = (0.5 + 0.5 * guide.lengths / (guide.lengths.mean(axis=0) + 1)).T
        titles = [heading.title_terms.split() for heading in guide.headings]
        in_titles = Counter(term for title in titles for term in title)
        self._title_rarity = {term: self._rarity(count) for term, count in in_titles.items()}
        self._title_mass = np.array([sum(map(self._title_rarity.__getitem__, t)) for t in titles])
        self._summaries = embed(map(summary_bag, guide.headings))
        self._audiences = self._find_audiences()
        self._priors = {
            "cited": np.log1p([heading.citations for heading in guide.headings]) / 4,
            "signpost": np.array([float(heading.signpost) for heading in guide.headings]),
            "asks": np.array([float(heading.title.endswith("?")) for heading in guide.headings]),
        }
        known = [(n, s) for n, s in enumerate(load_situations().sheets) if s in guide.numbers]
        self._worded = [number for number, _ in known]
        self._worded_here = [guide.numbers[sheet] for _, sheet in known]

    def features(self, question: Question, wordings: dict[str, Vector]) -> dict[str, Vector]:
        """One value a sheet for each feature; `wordings` are those of the situations."""
        evoked = question.evoked_terms()
        pairs = {pair for found in question.evoked for pair in pairs_of(list(found.terms))}
        pairs.update(question.pairs)
        presence = {term: self._presence(term) for term in (*question.said, *evoked, *pairs)}
        weights = {
            term: question.said.get(term, 1.0) * self._rarity(int(found.any(axis=0).sum()))
            for term, found in presence.items()
        }
        # A word that the guide never uses is unexplained, but not worth a rare one.
        weights.update({t: weights[t] / 2 for t in question.said if not presence[t].any()})
        total = sum(weights[term] for term in question.said) + 1
        features: dict[str, Vector] = {}
        for kind, terms in (("said", question.said), ("evoked", evoked), ("pair", sorted(pairs))):
            by_field = sum((presence[t] * weights[t] for t in terms), np.zeros_like(self._damping))
            features |= {f"{kind}_in_{f}": by_field[n] / total for n, f in enumerate(FIELDS)}
        del features["pair_in_body"]  # not indexed
        for name, fields in (("head", _HEAD), ("sheet", slice(None))):
            explained = self._explained(question, presence, fields)
            features[f"explained_by_{name}"] = sum(
                (explained[term] * weights[term] / total for term in question.said),
                np.zeros(self.size),
            )
        features["title_covered"] = self._title_covered(question, evoked, presence)
        features["other_audience"] = self._other_audience({*question.said, *evoked})
        near = features["near_summary"] = self._summaries @ embed([bag_of(question)])[0]
        for name, values in wordings.items():
            # A sheet with no wordings has its summary for one.
            features[name] = near.copy() if name.startswith("near_") else np.zeros(self.size)
            features[name][self._worded_here] = values[self._worded]
        has_wordings = np.zeros(self.size)
        has_wordings[self._worded_here] = 1
        # These two keep the other sheets in the race against those that have wordings.
        features |= {"has_wordings": has_wordings, "near_summary_alone": near * (1 - has_wordings)}
        return features | self._priors

    def _rarity(self, sheets: int) -> float:
        return math.log((max(self.size, _USUAL_SHEETS) + 10) / (sheets + 3))

    def _presence(self, term: str) -> Vector:
        """Field by sheet, from 0 to 1: repeating a word adds less and less."""
        numbers, fields, counts = self.guide.postings(term).T
        presence = np.zeros(self._damping.shape)
        presence[fields, numbers] = counts / (counts + self._damping[fields, numbers])
        return presence

    def _explained(
        self, question: Question, presence: dict[str, Vector], fields: slice
    ) -> dict[str, Vector]:
        """Whether each said term, or what it evokes, is in those fields of each sheet."""
        there = {term: np.sign(found[fields].sum(axis=0)) for term, found in presence.items()}
        explained = {term: there[term] for term in question.said}
        for terms, by in question.evoked:
            share = sum(there[term] for term in terms) * (_EVOKED_SHARE / len(terms))
            explained.update({term: np.maximum(explained[term], share) for term in by})
        return explained

    def _title_covered(
        self, question: Question, evoked: list[str], presence: dict[str, Vector]
    ) -> Vector:
        covered = np.zeros(self.size)
        for term in (*question.said, *evoked):
            share = 1.0 if term in question.said else _EVOKED_SHARE
            covered += (presence[term][0] > 0) * share * self._title_rarity.get(term, 0.0)
        return np.asarray(covered / (self._title_mass + 1))

    def _other_audience(self, terms: set[str]) -> Vector:
        unasked = (sheets for cues, sheets in self._audiences if not cues & terms)
        return sum(unasked, np.zeros(self.size))

    def _find_audiences(self) -> list[tuple[set[str], Vector]]:
        labels = [f"{heading.title}\n{heading.themes}".lower() for heading in self.guide.headings]
        audiences = []
        for audience in load_config("guide/bridge")["audiences"]:
            marks = [mark.strip() for mark in audience["marked_by"].split(",")]
            sheets = np.array([float(any(mark in label for mark in marks)) for label in labels])
            audiences.append((set(terms_of(audience["asked_by"])), sheets))
        return audiences
