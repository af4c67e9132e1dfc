"""The phases of a call, and the moves that lead from one to the next."""

from __future__ import annotations

from functools import cache
from typing import Any, Literal, get_args

from transitions import Machine

from dialog.conversation.state import Phase

_WAITING = ["asking", "confirming", "choosing", "consulting"]
_OPEN = ["listening", "offering", "closing", *_WAITING]

# The caller's moves: (move, from, to, the manager's method, its condition). The first row that
# fits is taken, and one with no "to" leaves the phase, and so any question, as it was.
_CALLER: list[tuple[str, Any, str | None, str, str | None]] = [
    ("request", _OPEN, "working", "take_requests", None),
    ("consult", _OPEN, "working", "relay_follow_up", None),
    ("exempt", _OPEN, "working", "exempt", None),
    ("pick", _OPEN, "working", "take_choice", None),
    ("fill", "asking", "working", "take_value", None),
    ("yes", "asking", "working", "take_value", "answers_slot"),
    ("no", "asking", "working", "take_value", "answers_slot"),
    ("yes", "confirming", "working", "go_ahead", None),
    ("no", "confirming", "working", "hold_back", None),
    ("no", ["choosing", "asking"], "working", "start_over", None),
    ("yes", "offering", "working", "tell_rest", None),
    ("no", "offering", "closing", "offer_help", None),
    ("yes", "closing", "listening", "invite", None),
    ("no", "closing", "ended", "take_leave", None),
    ("thanks", "closing", "ended", "take_leave", None),
    ("cancel", "closing", "ended", "take_leave", None),
    ("enough", "closing", "ended", "take_leave", None),
    ("enough", _OPEN, "closing", "offer_help", None),
    ("no", "listening", "working", "deny_assumption", "has_assumed"),
    ("no", "listening", "closing", "offer_help", "declines"),
    ("no", "listening", "working", "start_over", None),
    ("yes", "listening", "working", "tell_offered", "takes_offer"),
    ("more", "listening", "working", "tell_offered", "takes_offer"),
    ("yes", "listening", "listening", "invite", "has_asked_nothing"),
    ("yes", "listening", "closing", "offer_help", None),
    ("thanks", _OPEN, "closing", "offer_help", None),
    ("more", _OPEN, "working", "tell_rest", None),
    ("unsure", _WAITING, "working", "give_up", None),
    ("unsure", _OPEN, None, "help", None),
    ("cancel", _OPEN, "listening", "cancel", None),
    ("undo", _OPEN, "listening", "undo", None),
    ("refrain", _OPEN, "listening", "refrain", None),
    ("back", _OPEN, "working", "go_back", None),
    ("goodbye", _OPEN, "ended", "take_leave", None),
    ("hello", _WAITING, None, "repeat", None),
    ("hello", _OPEN, "listening", "greet", None),
    ("another", _OPEN, "listening", "invite", None),
    ("repeat", _OPEN, None, "repeat", None),
    ("slower", _OPEN, None, "slow_down", None),
    ("faster", _OPEN, None, "speed_up", None),
    ("help", _OPEN, None, "help", None),
    ("human", _OPEN, None, "admit_being_a_machine", None),
    ("now", "listening", "working", "act_now", "has_planned"),
    ("now", _OPEN, None, "fail", None),
    ("explain", _OPEN, None, "take_note", None),
    ("wait", _OPEN, None, "wait", None),
    ("silence", _OPEN, None, "prompt", None),
    ("yes", _OPEN, None, "fail", None),
    ("no", _OPEN, "working", "start_over", None),
    ("other", _WAITING, "working", "give_up", "has_failed_twice"),
    ("other", _OPEN, None, "fail", None),
]

# The line's own moves, once it has worked on the caller's goals.
_LINE = {
    "ask": "asking",
    "confirm": "confirming",
    "choose": "choosing",
    "offer": "offering",
    "wait": "consulting",
    "listen": "listening",
    "end": "ended",
}


@cache
def _machine() -> Machine:
    """One machine serves every call, since the phase is kept by the manager that it moves."""
    machine = Machine(
        model=None,
        states=list(get_args(Phase)),
        initial="listening",
        model_attribute="phase",
        auto_transitions=False,
    )
    for move, source, dest, method, condition in _CALLER:
        machine.add_transition(f"caller {move}", source, dest, conditions=condition, after=method)
    for move, dest in _LINE.items():
        machine.add_transition(f"line {move}", "working", dest)
    return machine


def make_move(manager: object, side: Literal["caller", "line"], move: str, *details: Any) -> None:
    _machine().events[f"{side} {move}"].trigger(manager, *details)
