"""What a domain's Python functions receive and return."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

from dialog.conversation.domain.loading import Domain
from dialog.conversation.generation import plain
from dialog.conversation.goals import Goal, Mention


@dataclass(slots=True, kw_only=True)
class Call:
    """One request to a domain's function.

    `memory` is the function's own, for the length of the call; it must stay JSON.
    """

    text: str  # the caller's turn, without its hesitations
    goal: Goal | None  # None when the domain's own words found nothing
    memory: dict[str, Any] = field(default_factory=dict)
    facts: Mapping[str, str] = field(default_factory=dict)  # known so far, for the goal's topic
    world: Any = None

    @property
    def slots(self) -> dict[str, Any]:
        return self.goal.slots if self.goal else {}


@dataclass(slots=True, kw_only=True)
class Order(Call):
    """What a frame's action receives."""

    goal: Goal
    domain: Domain

    def phrase(self, reply: str, **values: Any) -> str:
        """One of the domain's replies, to be used inside another."""
        return plain(self.domain.say(reply, values, sentence=False))


@dataclass(frozen=True, slots=True)
class Choice:
    """One answer to "which one?": picking it adds `slots` to the goal, which is run again."""

    label: str
    slots: dict[str, Any]


@dataclass(frozen=True, slots=True, kw_only=True)
class Outcome:
    """What a function did, or what it needs first.

    Its wording is `reply`, a name in the domain's `replies`, filled with `values`; or else `text`,
    which is said as it stands; or else that of its `parts`.
    """

    reply: str | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    text: str = ""
    parts: Sequence[Outcome] = ()
    act: str = "done"
    sources: Sequence[str] = ()
    choices: Sequence[Choice] = ()  # ask which one
    ask: str | None = None  # ask for this slot
    confirm: bool = False  # on "oui", run again with `goal.confirmed`
    waiting: bool = False  # a fall-back has asked its own question
    undo: Any = None  # JSON for `World.undo`, should the caller take the order back


class World(Protocol):
    """The things that a domain acts on."""

    def vocabulary(self) -> Sequence[tuple[str, Sequence[Mention]]]:
        """Their names, each with the concepts that it mentions."""

    def events(self) -> Sequence[Outcome | Goal]:
        """What has come due since the last time: something to say, or an order to carry out."""

    def undo(self, record: Any) -> bool:
        """Take an action back, if that is safe."""
