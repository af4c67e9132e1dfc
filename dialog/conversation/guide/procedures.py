"""The embedded procedures, seen from the sheets that they were written from."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from dialog.conversation.domain.loading import load_domain
from dialog.conversation.goals import Goal
from dialog.conversation.guide.store import open_guide


class Procedure(NamedTuple):
    topic: str
    slots: dict[str, str]  # the situation that the sheet is about


@cache
def procedures() -> dict[str, Procedure]:
    """By sheet id."""
    found: dict[str, Procedure] = {}
    for name, topic in load_domain("admin").spec.topics.items():
        for source in filter(None, [*topic.sources, topic.source]):
            slots = {slot: values[0] for slot, values in source.when.items() if len(values) == 1}
            found.setdefault(source.sheet, Procedure(name, slots))
    return found


def is_own(intent: str) -> bool:
    """Whether this is a topic with no sheet behind it, which the guide never overrides."""
    topic = load_domain("admin").spec.topics.get(intent)
    return topic is not None and topic.source is None


def newer_sheet(goal: Goal, facts: Mapping[str, str]) -> str | None:
    """The sheet behind a procedure's answer, if the imported guide has a later version of it."""
    guide, domain = open_guide(), load_domain("admin")
    topic = domain.spec.topics.get(goal.intent)
    if guide is None or topic is None:
        return None
    cases = topic.answers.get(goal.slots.get("aspect", ""), [])
    case = next((c for c in cases if all(facts.get(s) in c.when[s] for s in c.when)), None)
    source = (case and case.source) or domain.source_for(goal.intent, facts)
    imported = guide.heading(source.sheet) if source else None
    return imported.id if source and imported and imported.date > source.date else None
