"""How much a sentence sounds like a question for the guide, whatever the sheet."""

from __future__ import annotations

import json
import math
from functools import cache

from dialog.conversation.guide.bridge import Question
from dialog.conversation.guide.terms import analyse
from dialog.conversation.guide.vectors import bag_of
from dialog.files import MODELS
from dialog.lexicon.lookup import fold, lookup

_FEW_TERMS = 2
LEANINGS = MODELS / "guide_leanings.json"


def clues_of(question: Question) -> dict[str, float]:
    """Its terms, and its small words: "mon" and "combien" lean one way, "ton" the other."""
    small = {f"_{fold(word)}": 1.0 for word in question.words if not analyse(word).term}
    clues = bag_of(question) | small
    return {clue: weight / math.sqrt(len(clues)) for clue, weight in clues.items()}


def manner_of(question: Question) -> dict[str, float]:
    """Callers neither narrate in the simple past nor give orders."""

    def is_only(word: str, feature: str, value: str) -> bool:
        entries = lookup(word)
        return bool(entries) and all(
            entry.features.get("VerbForm") == "Fin" and entry.features.get(feature) == value
            for entry in entries
        )

    first = lookup(question.words[0]) if question.words else ()
    # Neither "aide au logement" nor "dites-moi" counts.
    is_order = all(entry.pos == "VERB" for entry in first) and "moi" not in question.words[1:2]
    return {
        "narrates": float(any(is_only(word, "Tense", "Past") for word in question.words)),
        "orders": float(is_order and any(e.features.get("Mood") == "Imp" for e in first)),
        "few_terms": float(len(question.said) <= _FEW_TERMS),
    }


def topicality(question: Question) -> float:
    leanings = _leanings()
    return sum(weight * leanings.get(clue, 0.0) for clue, weight in clues_of(question).items())


@cache
def _leanings() -> dict[str, float]:
    return dict(json.loads(LEANINGS.read_bytes()))
