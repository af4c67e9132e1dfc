"""What the caller has told the line, each fact filed under its topic, its person or the call."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from dialog.conversation.domain.loading import Domain
from dialog.conversation.goals import Goal
from dialog.conversation.state import DENIED, State


class Facts:
    """The slots as they stand for one topic."""

    def __init__(self, domain: Domain, state: State, intent: str) -> None:
        self._domain = domain
        self._concepts = domain.spec.concepts
        self._state = state
        self._intent = intent

    def _key(self, slot: str) -> str:
        scope = self._concepts[slot].scope
        if scope == "call":
            return slot
        if scope == "topic":
            return f"{slot} of {self._intent}"
        owner = self._state.facts.get(scope) or self._concepts[scope].speaker
        return f"{slot} of {owner}"

    def get(self, slot: str) -> str | None:
        """The value told or assumed; None when unknown, and DENIED when it must be asked for."""
        key = self._key(slot)
        default = self._state.assumed.get(key, self._concepts[slot].speaker)
        return self._state.facts.get(key, default)

    def set(self, slot: str, value: str) -> None:
        self._state.facts[self._key(slot)] = value
        if known := self._concepts[slot].values.get(value):
            self._state.facts |= {self._key(other): v for other, v in known.implies.items()}

    def assume(self, slot: str, value: str) -> None:
        self._state.assumed[self._key(slot)] = value

    def deny(self, slot: str) -> None:
        others = [value for value in self._concepts[slot].values if value != self.get(slot)]
        self.set(slot, others[0] if len(others) == 1 else DENIED)

    def learn(self, goal: Goal) -> None:
        topic = self._domain.spec.topics.get(goal.intent)
        told: Mapping[str, Any] = {
            **(topic.implies if topic else {}),
            **self._domain.facts_in(goal),
        }
        # Whom the call is about comes first, since other facts are filed under it.
        for slot in sorted(told, key=lambda slot: self._concepts[slot].scope != "call"):
            self.set(slot, told[slot])
        for mention in goal.mentions:
            slot = mention.concept
            is_denial = mention.negated and slot in self._concepts and slot not in told
            if is_denial and self.get(slot) == mention.value and not self._concepts[slot].speaker:
                self.deny(slot)

    def known(self) -> dict[str, str]:
        return {slot: value for slot in self._concepts if (value := self.get(slot))}

    def told(self) -> dict[str, str]:
        """What the caller has said about this topic in particular."""
        own = (slot for slot, concept in self._concepts.items() if concept.scope == "topic")
        return {slot: value for slot in own if (value := self._state.facts.get(self._key(slot)))}

    def names(self) -> dict[str, Any]:
        """Each known slot, as replies say it."""
        return {slot: self._domain.value_name(slot, value) for slot, value in self.known().items()}
