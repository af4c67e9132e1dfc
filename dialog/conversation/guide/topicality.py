"""How much a sentence sounds like a question for the guide, whatever the sheet."""

from __future__ import annotations

import json
import math
from functools import cache

from dialog.conversation.guide.bridge import Question
from dialog.conversation.guide.terms import analyse
from dialog.conversation.guide.vectors import bag_of
from dialog.files import MODELS
from dialog.lexicon.lookup import fold

LEANINGS = MODELS / "guide_leanings.json"


def clues_of(question: Question) -> dict[str, float]:
    """Its terms, and its small words: "mon" and "combien" lean one way, "ton" the other."""
    small = {f"_{fold(word)}": 1.0 for word in question.words if not analyse(word).term}
    clues = bag_of(question) | small
    return {clue: weight / math.sqrt(len(clues)) for clue, weight in clues.items()}


def topicality(question: Question) -> float:
    leanings = _leanings()
    return sum(weight * leanings.get(clue, 0.0) for clue, weight in clues_of(question).items())


@cache
def _leanings() -> dict[str, float]:
    return dict(json.loads(LEANINGS.read_bytes()))
