"""The goals that are under way: those to pursue now, and those that were interrupted."""

from __future__ import annotations

from dataclasses import replace

from dialog.conversation.acting import act, step_from
from dialog.conversation.goals import UNNAMED, Goal
from dialog.conversation.hooks import Outcome
from dialog.conversation.informing import WORDS_TO_HEAR, Informer
from dialog.conversation.state import REMEMBERED, Pending, State
from dialog.conversation.steps import Step
from dialog.conversation.understanding import Understander


class Agenda:
    def __init__(self, understander: Understander, state: State) -> None:
        self.understander = understander
        self.domain = understander.domain
        self.state = state

    def add(self, goals: list[Goal], *, replacing: bool = False) -> None:
        """Put new goals first. A question that they leave unanswered is asked again afterwards."""
        state = self.state
        pending, state.pending = state.pending, None
        if pending and pending.slot and not replacing and not self._is_answered(pending, goals):
            state.interrupted = [pending.goal, *state.agenda, *state.interrupted][:REMEMBERED]
            state.agenda = []
        elif pending is None or replacing or not self._is_answered(pending, goals):
            state.agenda = []
        if len({goal.intent for goal in goals}) > 1:
            goals = [replace(goal, contrasted=True) for goal in goals]
        state.interrupted = [
            g for g in state.interrupted if not any(_same(g, new) for new in goals)
        ]
        adds = goals[0].elliptical and state.last and state.last.intent == goals[0].intent
        state.together = len(goals) + (state.together if adds and not replacing else 0)
        aspects = [
            goal.slots["aspect"] for goal in (*goals, *state.agenda) if "aspect" in goal.slots
        ]
        state.aspects = list(dict.fromkeys(aspects))
        state.asked = [
            Goal(goal.intent, dict(goal.slots), mentions=goal.mentions) for goal in goals
        ]
        state.agenda[:0] = goals
        state.rest, state.undo, state.passed_over = [], [], None

    def _is_answered(self, pending: Pending, goals: list[Goal]) -> bool:
        return pending.goal.intent == UNNAMED or any(_same(pending.goal, goal) for goal in goals)

    def release(self) -> Goal:
        """The goal whose question has just been answered."""
        assert self.state.pending is not None
        goal, self.state.pending = self.state.pending.goal, None
        return goal

    def clear(self) -> None:
        state = self.state
        state.pending, state.deniable = None, None
        state.agenda, state.interrupted, state.rest = [], [], []

    def pursue(self, text: str) -> list[Step]:
        """Work through the goals until one of them needs the caller."""
        state = self.state
        steps: list[Step] = []
        kept: list[str] = []
        if state.agenda:
            state.deniable = None
        while state.pending is None and (state.agenda or (state.interrupted and not state.rest)):
            if _is_a_lot(steps):
                break
            if not state.agenda:
                goal = state.interrupted.pop(0)
                if not state.last or state.last.intent != goal.intent or state.delegated:
                    steps.append(Step("inform", self.back_to(goal)))
                    state.history.sort(key=lambda other: other.intent != goal.intent)
                state.agenda.append(goal)
            kept += state.rest
            state.rest = []
            step = self._pursue_one(state.agenda.pop(0), text)
            if step.text and all(step.text != earlier.text for earlier in steps):
                steps.append(
                    replace(step, move=None) if step.pending and step.move != "wait" else step
                )
            if step.pending:
                state.pending = step.pending
                if step.move != "wait":
                    steps.append(replace(step, text=step.pending.question))
        state.rest = [] if state.pending else kept + state.rest
        return steps

    def back_to(self, goal: Goal) -> str:
        topic = self.domain.spec.topics.get(goal.intent)
        return self.domain.say(
            "back_to" if topic else "back_to_request", {"topic": topic and topic.name}
        )

    def _pursue_one(self, goal: Goal, text: str) -> Step:
        if goal.intent in self.domain.spec.frames:
            return act(self.understander, self.state, goal, text)
        if "aspect" not in goal.slots:
            step = self._consult(goal, text) or Step("unknown", self.domain.say("unknown"))
            if goal.otherwise and step.act == "unknown":
                return self._pursue_one(goal.otherwise, text)
            return step
        informer = Informer(self.understander, self.state, goal)
        return informer.answer() or self._consult(goal, text) or informer.admit_ignorance()

    def _consult(self, goal: Goal, text: str) -> Step | None:
        fallback = self.domain.spec.fallback
        if fallback is None:
            return None
        call = self.understander.call_for(goal, text, self.state)
        outcome = self.domain.call(fallback.answer, call)
        return self.relay(outcome) if outcome else None

    def relay(self, outcome: Outcome) -> Step:
        """Say what the fall-back says, and leave it the floor."""
        goal = Goal("")
        step = step_from(self.domain, goal, outcome)
        self.state.delegated = outcome.act != "unknown"
        if outcome.waiting:
            self.state.pending = Pending(goal, _last_sentence(step.text))
            return replace(step, move="wait", pending=self.state.pending)
        return step


def _is_a_lot(steps: list[Step]) -> bool:
    """Whether further answers had better be offered than said. Two are always said."""
    told = [step.text for step in steps if step.act == "inform"]
    return len(told) > 1 and len(" ".join(told).split()) > WORDS_TO_HEAR


def _same(first: Goal, second: Goal) -> bool:
    return (first.intent, first.slots.get("aspect")) == (second.intent, second.slots.get("aspect"))


def _last_sentence(text: str) -> str:
    return text.rpartition(". ")[2]
