"""Everything that a call remembers, in a form that serialises."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal

from dialog.conversation.goals import Goal
from dialog.conversation.hooks import Choice
from dialog.meaning.discourse import Discourse

REMEMBERED = 12  # topics, figures and interrupted goals; older ones are forgotten
DENIED = ""  # the value of a slot whose assumption the caller has refused

Phase = Literal[
    "listening",  # for any request
    "working",  # only within a turn
    "asking",  # for a slot
    "confirming",
    "choosing",
    "offering",  # the rest of an answer
    "consulting",  # the fall-back has asked a question of its own
    "closing",  # "anything else?"
    "ended",
]


@dataclass(slots=True)
class Pending:
    """The question that the caller has been asked, and the goal that waits for the answer."""

    goal: Goal
    question: str
    slot: str | None = None
    choices: list[Choice] = field(default_factory=list)


@dataclass(slots=True)
class State:
    phase: Phase = "listening"
    last: Goal | None = None  # what an ellipsis completes itself from
    pending: Pending | None = None
    passed_over: Pending | None = None  # the choices not taken, for "l'autre aussi"
    agenda: list[Goal] = field(default_factory=list)  # asked for in one breath, not yet reached
    interrupted: list[Goal] = field(default_factory=list)
    history: list[Goal] = field(default_factory=list)  # the last goal on each topic, latest first
    facts: dict[str, str] = field(default_factory=dict)  # by slot and scope
    assumed: dict[str, str] = field(default_factory=dict)
    unplaced: dict[str, str] = field(default_factory=dict)  # told last turn, but of no topic
    events: list[str] = field(default_factory=list)  # what has happened to the caller
    offered: list[str] = field(default_factory=list)  # the aspects that the last reply listed
    deniable: str | None = None  # the slot that the last reply assumed
    discourse: Discourse = field(default_factory=Discourse)
    asked: list[Goal] = field(default_factory=list)  # the last turn's, as they were understood
    aspects: list[str] = field(default_factory=list)  # those of the last question, asked together
    together: int = 0  # how many of the latest referents were named in one go
    told: list[str] = field(default_factory=list)  # figures that are no longer new
    rest: list[str] = field(default_factory=list)  # sentences kept for "la suite"
    said: str = ""
    rate: float = 1.0
    failures: int = 0  # turns in a row that were not understood
    delegated: bool = False  # the fall-back gave the last answer
    undo: list[Any] = field(default_factory=list)
    memory: dict[str, Any] = field(default_factory=dict)
