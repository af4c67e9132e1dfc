"""The parts that no verb governs: times, greetings, and whoever is spoken to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dialog.aac.language.compose.agreement import Agreement, Setting
from dialog.aac.language.compose.choices import UNUSUAL
from dialog.aac.language.compose.knowledge import BARE, USUAL, Pattern, find_pattern
from dialog.aac.language.compose.label import Label
from dialog.aac.language.compose.nouns import say_phrase, say_quality
from dialog.aac.language.compose.parts import Part, Phrase, Quality, head_of, is_kind, is_when


def _say_counted_time(phrase: Phrase, verb: str, setting: Setting) -> list[str]:
    """As in "à huit heures" and "dormir huit heures"."""
    pattern = find_pattern("counted_time", verb, phrase.head.keys) or BARE
    first = pattern.preposition if phrase.number else ""
    others = dict.fromkeys(["", "dans", "pendant"], UNUSUAL)
    preposition = setting.chooser.pick((phrase.head, "when"), first, others)
    return say_phrase(phrase, Pattern(preposition, "bare"), setting)


def _say_time(phrase: Phrase, before: Part | None, verb: str, setting: Setting) -> list[str]:
    """As in "ce soir", "demain soir", "à midi", "lundi", "la semaine prochaine"."""
    head = phrase.head
    if phrase.preposition or phrase.determiner or phrase.is_whole:
        return say_phrase(phrase, USUAL, setting)
    if phrase.number or phrase.amount:
        return _say_counted_time(phrase, verb, setting)
    pattern = find_pattern("when", verb, head.keys)
    if pattern and not (phrase.qualities and head.is_a("season")):
        return say_phrase(phrase, pattern, setting)
    if is_when(before) and not phrase.qualities:
        return say_phrase(phrase, BARE, setting)
    first = "le" if phrase.qualities or setting.is_habit else "ce"
    article = setting.chooser.pick((head, "when"), first, {"le": UNUSUAL, "ce": UNUSUAL})
    return say_phrase(replace(phrase, determiner=article), BARE, setting)


def say_circumstance(
    part: Part, before: Part | None, setting: Setting, verb: str = "", negated: bool = False
) -> list[str]:
    if isinstance(part, Label):
        return [part.text]
    if isinstance(part, Quality):
        return say_quality(part, Agreement())
    if part.is_time:
        return _say_time(part, before, verb, setting)
    if part.is_called:
        return say_phrase(part, BARE, setting)
    return say_phrase(part, find_pattern("alone", "", part.head.keys) or BARE, setting, negated)


def _needs_comma(before: Part | None, part: Part) -> bool:
    """As in "non, merci", but not "merci beaucoup", "merci pour le cadeau" or "bonjour maman"."""
    if before is None or is_kind(before, "conjunction") or is_kind(part, "conjunction"):
        return False
    if is_kind(before, "social"):
        is_bound = isinstance(part, Phrase) and (part.is_called or bool(part.preposition))
        return not is_bound and not is_kind(part, "adverb")
    is_called = isinstance(before, Phrase) and before.is_called
    return is_called or head_of(part).kind == "social"


def say_aside(
    parts: Sequence[Part], setting: Setting, *, before: Part | None = None, negated: bool = False
) -> list[str]:
    """Parts outside any verb's reach, in the user's order. `before` has just been said."""
    words: list[str] = []
    for part in parts:
        words += [","] * _needs_comma(before, part)
        words += say_circumstance(part, before, setting, negated=negated)
        before = part
    return words
