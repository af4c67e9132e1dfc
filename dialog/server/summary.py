"""What was understood of a turn, in a few French words for the caller to check."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from dialog.config import load_config
from dialog.conversation.domain.loading import Domain
from dialog.conversation.domain.schema import Value
from dialog.conversation.phrases import expand
from dialog.conversation.understanding import Understanding

_CONFIG = load_config("server/understood")


def summary_of(understood: Understanding, domain: Domain) -> list[str]:
    intent, slots = understood.intent, understood.slots
    if intent is None:
        return []
    topic = domain.spec.topics.get(intent)
    names = _CONFIG["intents"] | _CONFIG["by_device"].get(str(slots.get("domain")), {})
    is_named = "name" in slots or "device_class" in slots  # then its kind goes without saying
    values = (
        _value(slot, value, intent, domain)
        for slot, value in slots.items()
        if not (slot == "domain" and is_named)
    )
    return list(
        dict.fromkeys([topic.name if topic else names.get(intent, intent), *filter(None, values)])
    )


def _value(slot: str, value: Any, intent: str, domain: Domain) -> str:
    if isinstance(value, int | float):
        return f"{value:g} {_CONFIG['units'].get(slot, '')}".strip().replace(".", ",")
    if not isinstance(value, str):
        return ""
    if slot == "aspect" and value in _CONFIG["aspects"]:
        return str(_CONFIG["aspects"][value])
    if slot == "item" and value in domain.items_of(intent):
        return domain.items_of(intent)[value].name
    concepts = domain.spec.concepts
    own: list[Mapping[str, Value]] = [domain.spec.aspects] if slot == "aspect" else []
    own += [concepts[slot].values] if slot in concepts else []
    # A slot may be filled from a concept of another name, as `domain` is from `device`.
    for values in (*own, *(concept.values for concept in concepts.values())):
        if (known := values.get(value)) and (known.name or known.words):
            return known.name or " ".join(part[0] for part in expand(known.words[0]))
    return value
