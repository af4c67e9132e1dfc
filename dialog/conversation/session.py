"""A call: the public face of the dialogue manager."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from dialog.conversation.acting import act, step_from
from dialog.conversation.generation import plain, to_ssml
from dialog.conversation.goals import Goal
from dialog.conversation.manager import Manager
from dialog.conversation.moves import PASSING
from dialog.conversation.state import State
from dialog.conversation.steps import Step
from dialog.conversation.understanding import (
    MAX_TURN_CHARACTERS,
    Understander,
    Understanding,
    open_understander,
    summarise,
)
from dialog.errors import CausetteError

STATE_VERSION = 1


@dataclass(frozen=True, slots=True)
class Reply:
    """What the line says. `ssml` is `text` with its stress and speed, ready to be spoken."""

    text: str
    act: str
    ssml: str
    understood: Understanding = field(default_factory=Understanding)
    sources: Sequence[str] = ()
    ended: bool = False

    def __str__(self) -> str:
        return self.text

    def as_json(self) -> dict[str, Any]:
        understood = {"intent": self.understood.intent, "slots": self.understood.slots}
        told = {"sources": list(self.sources), "ended": self.ended}
        return {"text": self.text, "act": self.act, **understood, **told}


class Session:
    """One caller's conversation with a domain, given by name or by path.

    >>> session = Session("home")
    >>> session.reply("Quelle heure est-il ?").act
    'inform'
    """

    def __init__(self, domain: str | Path = "admin", world: str | Path | None = None) -> None:
        self._understander = open_understander(domain, world)
        self._domain = self._understander.domain
        self._world = None if world is None else str(Path(world).resolve())
        self._manager = Manager(self._understander, State())

    @property
    def _state(self) -> State:
        return self._manager.state

    def greeting(self) -> Reply:
        return self._reply([Step("greet", self._domain.say("greeting"))])

    def reply(self, text: str, question: bool = False) -> Reply:
        """Answer a turn. `question` says that the caller's pitch rose."""
        if len(text) > MAX_TURN_CHARACTERS:
            return self._reply([Step("unknown", self._domain.say("too_long"))])
        if self._state.phase == "ended":  # whoever speaks again starts a new call
            self._manager = Manager(self._understander, State(rate=self._state.rate))
        events = self._events()
        move, steps = self._manager.take_turn(text, rising=question)
        if move.name not in PASSING:
            self._state.said = _join(steps)
        return self._reply(events + steps, summarise(move.goals, self._domain))

    def announcement(self) -> Reply | None:
        """What the line has to say unasked, such as a timer that has rung."""
        events = self._events()
        return self._reply(events) if events else None

    def expected_words(self) -> list[str]:
        """The words that the next turn is likeliest to hold, for a recogniser to favour."""
        return self._understander.mishearings.expected(self._state)

    def dump(self) -> dict[str, Any]:
        """The call as JSON data, for `load`."""
        return {
            "version": STATE_VERSION,
            "domain": self._domain.reference,
            "world": self._world,
            "state": _adapter().dump_python(self._state, mode="json", exclude_defaults=True),
        }

    @classmethod
    def load(cls, state: Mapping[str, Any]) -> Session:
        """Resume a call. The state names its domain, which may run code: load only your own."""
        if not isinstance(state, Mapping) or not isinstance(state.get("version"), int):
            raise CausetteError("this is not a saved call")
        if state["version"] > STATE_VERSION:
            raise CausetteError(
                f"a call saved in version {state['version']} needs a newer Causette"
            )
        domain, world = state.get("domain"), state.get("world")
        try:
            restored = _adapter().validate_python(state.get("state"))
        except ValidationError as error:
            raise CausetteError(f"damaged saved call: {error.errors()[0]['msg']}") from error
        if not isinstance(domain, str) or not isinstance(world, str | None):
            raise CausetteError("damaged saved call: it names no domain")
        session = cls(domain, world)
        session._manager = Manager(session._understander, restored)
        return session

    def _events(self) -> list[Step]:
        world = self._understander.world
        texts = []
        for event in world.events() if world else ():
            if isinstance(event, Goal):  # on a state of its own, to leave the call's thread alone
                step = act(self._understander, State(), event, "")
            else:
                step = step_from(self._domain, Goal(""), event)
            texts.append(step.text)
        return [Step("announce", text) for text in dict.fromkeys(texts)]

    def _reply(self, steps: Sequence[Step], understood: Understanding | None = None) -> Reply:
        text = _join(steps)
        return Reply(
            plain(text),
            steps[-1].act,
            to_ssml(text, self._state.rate),
            understood or Understanding(),
            list(dict.fromkeys(source for step in steps for source in step.sources)),
            self._state.phase == "ended",
        )


def context_of(session: Session) -> tuple[Understander, State]:
    """What its next turn will be read with. A function, so as to stay out of the public API."""
    return session._understander, session._state


def _join(steps: Sequence[Step]) -> str:
    return " ".join(step.text for step in steps if step.text)


@cache
def _adapter() -> TypeAdapter[State]:
    return TypeAdapter(State)
