"""The sheets that answer a question, best first, and how sure that is."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from dialog.config import load_config
from dialog.conversation.guide.bridge import Question, read_question
from dialog.conversation.guide.features import matcher_for
from dialog.conversation.guide.roles import with_roles
from dialog.conversation.guide.situations import Vector, load_situations
from dialog.conversation.guide.store import Guide, open_guide
from dialog.conversation.guide.topicality import manner_of, topicality

MAX_MATCHES = 5

_TOPICALITY_RANGE = 4  # brings it near the scale of the other signs
_SIGNS_OF_FIT = ("near", "wording_covered", "explained_by", "title_covered")


class Match(NamedTuple):
    sheet: str
    probability: float  # among the sheets, supposing that one of them answers


@dataclass(frozen=True)
class Ranking:
    matches: tuple[Match, ...] = ()
    confidence: float = 0.0  # that this is a question for the guide at all
    model: str = "guide"

    @property
    def sources(self) -> list[str]:
        return [match.sheet for match in self.matches]

    @property
    def sure(self) -> bool:
        """Enough to answer."""
        return bool(self.confidence >= load_config("guide/weights")["sure"][self.model])

    @property
    def plausible(self) -> bool:
        """Enough to ask whether that is what the caller means."""
        return bool(self.confidence >= load_config("guide/weights")["plausible"])


class Evidence(NamedTuple):
    """The features of each sheet for one question. `model` names the weights that go with them."""

    model: str
    question: Question
    sheets: list[str]
    features: dict[str, Vector]

    def scores(self, weights: Mapping[str, float]) -> Vector:
        weighted = (weight * self.features[name] for name, weight in weights.items())
        return sum(weighted, np.zeros(len(self.sheets)))

    def signs(self, scores: Vector) -> dict[str, float]:
        """What tells a question for the guide from any other sentence."""
        best = int(scores.argmax())
        words = set(self.question.words)
        cues = load_config("guide/bridge")["cues"]
        fit = {name: float(values[best]) for name, values in self.features.items()}
        return {
            "bias": 1.0,
            "topicality": topicality(self.question) / _TOPICALITY_RANGE,
            "lead": float(1 / np.exp(scores - scores[best]).sum()),
            **manner_of(self.question),
            "length": math.log1p(sum(self.question.said.values())),
            **{name: float(not words.isdisjoint(cue.split())) for name, cue in cues.items()},
            **{name: value for name, value in fit.items() if name.startswith(_SIGNS_OF_FIT)},
        }


def search(text: str) -> Ranking:
    """Search the imported guide, or without one the sheets that have everyday wordings.

    >>> search("mon proprio garde ma caution").sources[0]
    'F31269'
    """
    return _search(text, open_guide())


def gather(text: str, guide: Guide | None) -> list[Evidence]:
    """The evidence from the wordings alone, then that from the guide if there is one."""
    question = with_roles(read_question(text), text)
    if not question.said:
        return []
    situations = load_situations()
    wordings = situations.features(question)
    evidence = [Evidence("wordings", question, situations.sheets, wordings)]
    if guide:
        matcher = matcher_for(guide)
        features = matcher.features(question, wordings)
        evidence.append(Evidence("guide", question, matcher.sheets, features))
    return evidence


@lru_cache(maxsize=16)
def _search(text: str, guide: Guide | None) -> Ranking:
    rankings = [_rank(evidence) for evidence in gather(text, guide)]
    if not rankings:
        return Ranking()
    alone, imported = rankings[0], rankings[-1]
    # A partial import must not hide a better sheet that it lacks.
    lacking = guide and alone.matches and not guide.heading(alone.sources[0])
    return alone if lacking and alone.confidence > imported.confidence else imported


def _rank(evidence: Evidence) -> Ranking:
    model = load_config("guide/weights")[evidence.model]
    scores = evidence.scores(model["ranking"])
    shares = np.exp(scores - scores.max())
    shares /= shares.sum()
    features = evidence.features
    related = features["explained_by_wordings"] + features.get("explained_by_sheet", 0) > 0
    order = [int(n) for n in np.argsort(-scores, kind="stable")[:MAX_MATCHES] if related[n]]
    if not order:
        return Ranking()
    signs = evidence.signs(scores)
    odds = sum(weight * signs[name] for name, weight in model["confidence"].items())
    matches = tuple(Match(evidence.sheets[number], float(shares[number])) for number in order)
    return Ranking(matches, (1 + math.tanh(odds / 2)) / 2, evidence.model)
