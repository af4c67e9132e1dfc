"""What an order leaves out: "sauf la chambre", in the same turn or as an afterthought."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dialog.conversation.domain.loading import Domain
from dialog.conversation.goals import Goal, Mention
from dialog.conversation.heard import Heard
from dialog.conversation.selectors import parse_selectors
from dialog.conversation.words import language, word_keys


def with_plain_exception(text: str) -> str | None:
    """The turn with "sauf" for any other way of saying it, if it has one.

    >>> with_plain_exception("éteins tout mais laisse le lampadaire allumé")
    'éteins tout sauf le lampadaire'
    """
    reworded, count = language().excepting.subn("sauf", text)
    return language().left_as.sub("", reworded) if count else None


def exempted(heard: Heard) -> list[Mention]:
    """The things of a turn that does nothing but set them aside: "non, pas la chambre"."""
    named = [mention for mention in heard.mentions if mention.concept[0] != "_"]
    things = {m.words for m in named if m.concept in heard.domain.spec.referents and m.negated}
    is_alone = all(mention.words in things for mention in named) and not heard.unexplained()
    return [replace(mention, preposition="sauf") for mention in named] if is_alone else []


def without(goals: Sequence[Goal], aside: Sequence[Mention], domain: Domain) -> list[Goal] | None:
    """The orders once these things are left out, or None if one of them cannot say so."""
    kept = []
    for goal in goals:
        slots = domain.spec.frames[goal.intent].slots if goal.intent in domain.spec.frames else {}
        taken = [
            (slot, mention.value)
            for slot, selectors in slots.items()
            for mention in aside
            if any(s.qualifier == "sauf" and s.accepts(mention) for s in parse_selectors(selectors))
        ]
        if not taken:
            return None
        slot, values = taken[0][0], [value for _, value in taken]
        names = [set(word_keys(name)) for name in goal.slots.values() if isinstance(name, str)]
        if not any(name.issuperset(word_keys(value)) for name in names for value in values):
            before = goal.slots.get(slot, [])
            values += before if isinstance(before, list) else [before]
            kept.append(replace(goal, slots=goal.slots | {slot: values}, confirmed=False))
    return kept
