"""What pursuing a goal comes to: something to say, and perhaps a question."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from dialog.conversation.domain.loading import Domain
from dialog.conversation.generation import enumerate_with, fill, stressed
from dialog.conversation.goals import Goal
from dialog.conversation.hooks import Choice
from dialog.conversation.state import Pending

MAX_SPOKEN_CHOICES = 4


@dataclass(frozen=True, slots=True)
class Step:
    """`move` is the manager's next transition, when the caller has to answer."""

    act: str
    text: str = ""
    move: str | None = None
    pending: Pending | None = None
    sources: Sequence[str] = ()


def ask_slot(domain: Domain, goal: Goal, slot: str, names: Mapping[str, Any]) -> Step:
    question = domain.question(slot, goal.intent)
    text = fill(question.ask, names) if question.ask else domain.say("rephrase")
    choices = [Choice(str(domain.value_name(slot, v)), {slot: v}) for v in question.choices]
    return Step("ask", move="ask", pending=Pending(goal, text, slot, choices))


def ask_to_confirm(goal: Goal, question: str) -> Step:
    return Step("confirm", move="confirm", pending=Pending(goal, question))


def ask_to_choose(
    domain: Domain, goal: Goal, choices: Sequence[Choice], question: str = ""
) -> Step:
    if not question:
        labels = [choice.label for choice in choices[:MAX_SPOKEN_CHOICES]]
        question = domain.say("which", {"choices": enumerate_with("ou", labels)})
        for label in labels:
            question = question.replace(label, stressed(label), 1)
    return Step("choose", move="choose", pending=Pending(goal, question, None, list(choices)))
