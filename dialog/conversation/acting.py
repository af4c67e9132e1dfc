"""Carries out a frame's goal, once it has its slots and any confirmation that it needs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from dialog.conversation.domain.loading import Domain
from dialog.conversation.generation import describe, fill, literal
from dialog.conversation.goals import Goal
from dialog.conversation.hooks import Order, Outcome
from dialog.conversation.orders import remember_target
from dialog.conversation.state import State
from dialog.conversation.steps import Step, ask_slot, ask_to_choose, ask_to_confirm
from dialog.conversation.understanding import Understander


def act(understander: Understander, state: State, goal: Goal, text: str) -> Step:
    domain = understander.domain
    frame = domain.spec.frames[goal.intent]
    if goal.is_doubtful:
        words = literal(goal.gist or text)
        return ask_to_confirm(goal, domain.say("mean_order", {"words": words}))
    opening = []
    for slot in frame.requires:
        question = domain.question(slot, goal.intent)
        if slot in goal.slots:
            continue
        if question.assume is None or slot in goal.denied:
            return ask_slot(domain, goal, slot, _names(domain, state, goal))
        goal.slots[slot] = question.assume
        if question.assumption:
            state.deniable = slot
            opening.append(fill(question.assumption, _names(domain, state, goal)))
    names = _names(domain, state, goal)
    if frame.confirm and not goal.confirmed:
        state.last = goal
        remember_target(state.discourse, goal, domain.spec.referents)
        return ask_to_confirm(goal, " ".join([*opening, fill(frame.confirm, names)]))
    outcome: Outcome | str | None = None
    if frame.action:
        call = Order(
            text=text, goal=goal, memory=state.memory, world=understander.world, domain=domain
        )
        outcome = domain.call(frame.action, call)
    if isinstance(outcome, str):
        outcome = Outcome(text=outcome)
    step = (
        step_from(domain, goal, outcome) if outcome else Step("done", fill(frame.say or "", names))
    )
    if step.move is None:
        state.last = goal
        state.undo += [outcome.undo] if outcome and outcome.undo is not None else []
    if step.move in (None, "confirm"):
        remember_target(state.discourse, goal.then or goal, domain.spec.referents)
    return replace(step, text=" ".join(filter(None, [*opening, step.text])))


def _wording(domain: Domain, outcome: Outcome) -> str:
    if outcome.reply:
        return domain.say(outcome.reply, outcome.values)
    return literal(outcome.text) or " ".join(_wording(domain, part) for part in outcome.parts)


def step_from(domain: Domain, goal: Goal, outcome: Outcome) -> Step:
    text = _wording(domain, outcome)
    if outcome.choices:
        return ask_to_choose(domain, goal, outcome.choices, text)
    if outcome.confirm:
        return ask_to_confirm(goal, text)
    if outcome.ask:
        return ask_slot(domain, goal, outcome.ask, outcome.values)
    return Step(outcome.act, text, sources=outcome.sources)


def _names(domain: Domain, state: State, goal: Goal) -> dict[str, Any]:
    """The slots as replies say them; those that differ from the previous request are stressed."""
    before = state.last.slots if state.last and state.last.intent == goal.intent else goal.slots
    names = {}
    for slot, value in goal.slots.items():
        name = domain.value_name(slot, value)
        is_new = before.get(slot) != value and isinstance(name, str)
        names[slot] = replace(describe(name), new=True) if is_new else name
    return names
