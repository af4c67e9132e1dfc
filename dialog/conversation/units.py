"""Gives a bare figure the unit of the one before it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dialog.conversation.clauses import Clause
from dialog.conversation.goals import Goal, Mention
from dialog.conversation.quantities import TOMORROW
from dialog.conversation.words import word_keys


def with_unit_of(delayed: Goal, clause: Clause) -> Clause:
    """After "le salon dans 5 minutes", "et la cuisine dans 10" counts minutes too."""
    mentions = (
        in_same_unit(m, delayed.mentions) if m.preposition == "dans" else m for m in clause.mentions
    )
    return replace(clause, mentions=tuple(mentions))


def as_a_time(own: list[Mention], recalled: Sequence[Mention]) -> list[Mention]:
    """After "à sept heures", "non, huit heures" is a time of day too."""
    old = next((mention for mention in recalled if mention.concept == "time"), None)
    new = next((mention for mention in own if mention.concept == "time"), None)
    if old is None or new is None or new.preposition not in (None, old.preposition):
        return own
    if old.value.endswith(TOMORROW) and not _names_a_day(new):
        new = replace(new, value=new.value.removesuffix(TOMORROW) + TOMORROW)
    return [*(m for m in own if m.words != new.words), replace(new, preposition=old.preposition)]


def _names_a_day(time: Mention) -> bool:
    return not {"ce", "aujourd", "demain"}.isdisjoint(word_keys(time.said))


def in_same_unit(mention: Mention, recalled: Sequence[Mention]) -> Mention:
    """After "deux minutes", "non, trois" is three minutes."""
    duration = next((old.value for old in recalled if old.concept == "duration"), None)
    if mention.concept != "number" or duration is None or not isinstance(mention.value, int):
        return mention
    unit = next((place for place, count in enumerate(duration) if count), 0)
    value = tuple(mention.value * (place == unit) for place in range(len(duration)))
    return replace(mention, concept="duration", value=value)
