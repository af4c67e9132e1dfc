"""The forms of a verb."""

from __future__ import annotations

from typing import Literal

from dialog.aac.language.compose.agreement import Agreement
from dialog.lexicon.inflection import inflect, paradigm

Tense = Literal[
    "present", "perfect", "imperfect", "future", "near future", "conditional", "subjunctive",
    "order",
]  # fmt: skip

_FEATURES: dict[Tense, dict[str, str]] = {
    "present": {"Mood": "Ind", "Tense": "Pres"},
    "imperfect": {"Mood": "Ind", "Tense": "Imp"},
    "future": {"Mood": "Ind", "Tense": "Fut"},
    "conditional": {"Mood": "Cnd"},
    "subjunctive": {"Mood": "Sub", "Tense": "Pres"},
    "order": {"Mood": "Imp"},
}
_MODEL_STEM, _ENDING = "chant", "er"


def _form(lemma: str, **features: str) -> str | None:
    """A verb that the lexicon lacks is conjugated like "chanter"."""
    if form := inflect(lemma, "VERB", **features) or inflect(lemma, "AUX", **features):
        return form
    if not lemma.endswith(_ENDING) or paradigm(lemma, "VERB"):
        return None
    model = inflect(_MODEL_STEM + _ENDING, "VERB", **features)
    return model and lemma.removesuffix(_ENDING) + model.removeprefix(_MODEL_STEM)


def conjugate(lemma: str, tense: Tense, subject: Agreement) -> str:
    """In a simple tense; the infinitive if the verb has no such form."""
    number = subject.features["Number"]
    return _form(lemma, **_FEATURES[tense], Person=subject.person, Number=number) or lemma


def past_participle(lemma: str, agreement: Agreement) -> str:
    past = {"VerbForm": "Part", "Tense": "Past"}
    return _form(lemma, **past, **agreement.features) or _form(lemma, **past) or lemma


def present_participle(lemma: str) -> str:
    return _form(lemma, VerbForm="Part", Tense="Pres") or lemma
