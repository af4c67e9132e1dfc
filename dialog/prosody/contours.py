"""Which tune a sentence takes: statement, question, order and so on."""

from __future__ import annotations

from collections.abc import Sequence

from dialog.config import load_config
from dialog.prosody.chink_chunk import marks_between
from dialog.utterance import Contour, Word

_BEFORE_A_QUESTION_WORD = ("ADP", "CCONJ", "INTJ")


def question_word(words: Sequence[Word]) -> Word | None:
    """The word that asks, if the question is not one for yes or no."""
    rules = load_config("prosody/phrasing")
    opens_clause = True
    for index, word in enumerate(words):
        text = word.text.lower()
        following = words[index + 1] if index + 1 < len(words) else None
        if text in rules["question_words"]:
            inverted = any(later.text.startswith("-") for later in words[index + 1 : index + 3])
            verbs = sum(later.features.get("VerbForm") == "Fin" for later in words[index:])
            joins = word.pos == "SCONJ" or (text in rules["also_conjunctions"] and verbs > 1)
            conjunction = joins and not inverted and following is not None
            relative = index > 0 and "Rel" in word.features.get("PronType", "") and not inverted
            if opens_clause and not conjunction and not relative:
                return word
            if following is None or text in rules["question_words_in_place"]:
                return word
        if text == "-ce":  # "est-ce que tu sais où ?" wants yes or no
            return None
        opens_clause = bool(word.after) or (opens_clause and word.pos in _BEFORE_A_QUESTION_WORD)
    return None


def _is_order(words: Sequence[Word]) -> bool:
    verb = next((word for word in words if word.pos in ("VERB", "AUX")), None)
    return verb is not None and verb.features.get("Mood") == "Imp"


def _opens_a_question(words: Sequence[Word]) -> bool:
    opening = " ".join(word.text.lower() for word in words[:4]) + " "
    openers = load_config("prosody/phrasing")["question_openers"]
    return any(opening.startswith(f"{opener} ") for opener in openers)


def contour_of(words: Sequence[Word]) -> Contour:
    marks = marks_between(words[-1], None)
    if "?" in marks or (not marks and _opens_a_question(words)):
        return "wh-question" if question_word(words) else "question"
    if marks[-1:] in ("…", ",", ":"):
        return "suspended"
    if _is_order(words):
        return "order"
    return "exclamation" if "!" in marks else "statement"
