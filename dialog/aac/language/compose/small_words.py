"""The kind of a word that the tables list: pronouns, determiners, negations and the like."""

from __future__ import annotations

from dialog.aac.language.compose.knowledge import determiner_name, is_a, pronouns
from dialog.aac.language.compose.label import MARKS, NOTHING, Context, Kind

_LISTED: dict[str, Kind] = {
    "other_pronoun": "pronoun",
    "when": "when",
    "negation": "negation",
    "question_word": "question",
    "preposition": "preposition",
    "conjunction": "conjunction",
    "social": "social",
    "late_adverb": "adverb",
}


def _means_more(context: Context) -> bool:
    """Whether "plus" adds, as in "plus vite", or else denies, as in "plus faim"."""
    if "que" in context.later[:2] and context.next_kind != "verb":
        return True
    if context.next_kind == "adverb":
        return not is_a(context.following, "short_adverb")
    if context.next_kind == "adjective" and not is_a(context.following, "state"):
        is_attribute = context.governor.is_a("copula")
        is_unsaid = context.verb is NOTHING and context.previous is not NOTHING
        return not is_attribute and not is_unsaid
    return context.next_kind == "noun" and context.verb.is_a("adding")


def _compares(context: Context) -> bool:
    recent = context.earlier[-2:]
    return any(label.kind != "negation" and label.is_a("comparative") for label in recent)


def _two_sided_kind(text: str, context: Context) -> Kind | None:
    """For the words that have two uses, the less usual one when the neighbours call for it."""
    after_a_verb = context.verb is not NOTHING
    before_a_verb = context.next_kind == "verb"
    if text == "plus" and _means_more(context):
        return "adverb"
    if text == "que" and _compares(context) and context.following:
        return "preposition"
    if text == "en" and before_a_verb and (not after_a_verb or context.governor.is_a("modal")):
        return "clitic"
    if text == "en" and after_a_verb and not context.following:
        return "clitic"
    if is_a(text, "when") and is_a(text, "preposition"):  # "avant", "après"
        has_object = context.next_kind in ("noun", "determiner") or (after_a_verb and before_a_verb)
        return "preposition" if has_object else None
    if is_a(text, "sequencing") and after_a_verb and context.following:
        return "conjunction"
    if is_a(text, "social") and context.governor.is_a("copula") and is_a(text, "social_attribute"):
        return "adverb"
    return None


def _determiner_kind(text: str, context: Context) -> Kind | None:
    name = determiner_name(text)
    if name and context.noun_follows:
        return "determiner"
    if name == "quel":
        return "question"
    return "number" if text in ("un", "une") else None


def small_kind(text: str, context: Context) -> Kind | None:
    """None for a word that is the lexicon's business."""
    if text in MARKS:
        return "mark"
    if text in pronouns():
        return "pronoun"
    if text == "y":
        return "clitic"
    if text.isdigit():
        return "number"
    if context.previous.kind in ("determiner", "number") and is_a(text, "noun_after_a_determiner"):
        return None
    if context.governor.name == "faire" and is_a(text, "social_object"):
        return None
    listed = (kind for class_name, kind in _LISTED.items() if is_a(text, class_name))
    return _two_sided_kind(text, context) or _determiner_kind(text, context) or next(listed, None)
