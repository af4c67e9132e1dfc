"""The dialogue manager. It knows no domain: `machine` says which method answers which move."""

from __future__ import annotations

from dataclasses import replace

from dialog.conversation.agenda import Agenda
from dialog.conversation.choosing import apply_choices
from dialog.conversation.conditions import Conditions
from dialog.conversation.enquiries import situation_in
from dialog.conversation.facts import Facts
from dialog.conversation.generation import fill, literal
from dialog.conversation.goals import Goal
from dialog.conversation.hooks import Choice
from dialog.conversation.informing import Informer, first_breath
from dialog.conversation.life_events import event_in
from dialog.conversation.machine import make_move
from dialog.conversation.moves import (
    PASSING,
    Move,
    ends_on_farewell,
    name_move,
    opens_with_consent,
)
from dialog.conversation.state import Phase, State
from dialog.conversation.steps import Step
from dialog.conversation.understanding import Understander
from dialog.conversation.vocabulary import ACT
from dialog.conversation.words import word_keys

_RATES = (0.6, 1.5)
_RATE_STEP = 0.2


class Manager(Conditions):
    def __init__(self, understander: Understander, state: State) -> None:
        self.understander = understander
        self.domain = understander.domain
        self.state = state
        self.agenda = Agenda(understander, state)
        self._steps: list[Step] = []
        self.phase: Phase = state.phase  # `state.phase` catches up at the end of the turn

    def take_turn(self, text: str, *, rising: bool) -> tuple[Move, list[Step]]:
        """What the caller did, and what the line says to it."""
        state = self.state
        reading = self.understander.interpret(text, state, rising=rising)
        if (event := event_in(reading.heard)) and event.meaning not in state.events:
            state.events.insert(0, event.meaning)
        move = name_move(self.understander, state, reading)
        self._steps = []
        state.failures = state.failures + 1 if move.name == "other" else 0
        try:
            make_move(self, "caller", move.name, move)
            state.offered = state.offered if move.name in PASSING else []
            if self.phase == "working":
                self._work(move)
        finally:
            if self.phase == "working":  # an action failed; the call goes on
                self.agenda.clear()
                make_move(self, "line", "listen")
            state.phase = self.phase
        has_topic = any(goal.intent in self.domain.spec.topics for goal in move.goals)
        state.unplaced = {} if has_topic else situation_in(reading.heard)
        return move, self._steps

    def _work(self, move: Move) -> None:
        self._steps += self.agenda.pursue(move.reading.heard.turn.text)
        if move.reading.skipped and self.state.pending is None:
            self._say("skipped", "done", words=literal(move.reading.skipped))
        last = self._steps[-1] if self._steps else Step("")
        has_more = last.move is None and bool(self.state.rest or self.state.agenda)
        if has_more:
            self._say("offer", last.act)
        elif last.move is None and last.act != "unknown" and ends_on_farewell(move.reading.heard):
            self._say("goodbye", "goodbye")
            last = Step("goodbye", move="end")
        make_move(self, "line", last.move or ("offer" if has_more else "listen"))

    def _say(self, reply: str, act: str, **values: object) -> None:
        self._steps.append(Step(act, self.domain.say(reply, values)))

    def _ask_again(self, act: str) -> None:
        if self.state.pending:
            self._steps.append(Step(act, self.state.pending.question))

    # Requests and answers

    def take_requests(self, move: Move) -> None:
        state, heard = self.state, move.reading.heard
        pending = state.pending
        is_new = not any(goal.elliptical for goal in move.goals)
        if state.phase == "confirming" and opens_with_consent(heard) and is_new:
            self.go_ahead(move)  # "oui, et allume le salon"
            state.agenda += move.goals
            return
        if pending and move.value is not None and move.goals[0].intent == pending.goal.intent:
            self.take_value(move)
            asked = [(goal.intent, goal.slots.get("aspect")) for goal in state.agenda]
            told = self.domain.facts_in(move.goals[0])
            state.agenda[0].slots |= told
            state.agenda += [
                g
                for g in move.goals
                if (g.intent, g.slots.get("aspect")) not in asked or self.domain.facts_in(g) != told
            ]
            return
        amends = state.last and move.goals[0].intent == state.last.intent
        has_verb = any(mention.concept in self.domain.verbs for mention in heard.mentions)
        is_fragment = move.goals[0].elliptical and not has_verb
        if heard.corrects and not pending and (amends or is_fragment):
            retargets = any(
                m.concept in self.domain.spec.referents and not m.negated for m in heard.mentions
            )
            if self._take_back() and retargets:
                self._say("undone", "done")
        left_open = any(goal.intent == move.goals[0].intent for goal in state.interrupted)
        if ("back" in heard.acts or left_open) and self._only_names_topic(move):
            self._return_to(move.goals[0].intent)
            return
        self.agenda.add(move.goals, replacing=heard.corrects)

    def exempt(self, move: Move) -> None:
        """Take the last orders back, and give them again without what was set aside."""
        has_undone = self._take_back()
        if move.goals:
            self.agenda.add(move.goals, replacing=True)
        else:
            self._say(*(("undone", "done") if has_undone else ("noted", "cancel")))

    def act_now(self, _: Move) -> None:
        assert self.state.last and self.state.last.then
        order = self.state.last.then
        self._take_back()
        self.agenda.add([order])

    def relay_follow_up(self, move: Move) -> None:
        assert move.outcome is not None
        self.agenda.clear()
        self._steps.append(self.agenda.relay(move.outcome))

    def take_choice(self, move: Move) -> None:
        state = self.state
        offer = state.pending or state.passed_over
        assert offer is not None
        if state.pending is None and "no" in move.reading.heard.acts and self._take_back():
            self._say("undone", "done")
        elif state.pending is None:  # "et l'autre": from now on "les" is both
            state.together = max(state.together, 1) + len(move.choices)
        others = [choice for choice in offer.choices if choice not in move.choices]
        state.pending, state.passed_over = None, replace(offer, choices=others)
        state.agenda[:0] = apply_choices(offer.goal, move.choices, self.domain.spec.concepts)

    def take_value(self, move: Move) -> None:
        slot = self.state.pending.slot if self.state.pending else None
        goal = self.agenda.release()
        answer = Choice(str(move.value), {slot or "": move.value} | move.measured)
        self.state.agenda[:0] = apply_choices(goal, [answer], self.domain.spec.concepts)

    def go_ahead(self, _: Move) -> None:
        goal = self.agenda.release()
        # Having been understood is not yet consent to a risky action, which asks for itself.
        goal.confirmed, goal.confidence = not goal.is_doubtful, 1.0
        self.state.agenda.insert(0, goal)

    def hold_back(self, _: Move) -> None:
        goal = self.agenda.release()
        self._say(*(("rephrase", "ask") if goal.is_doubtful else ("refrain", "cancel")))

    def deny_assumption(self, _: Move) -> None:
        goal, slot = self.state.last, self.state.deniable
        assert goal and slot
        if "aspect" in goal.slots:
            Facts(self.domain, self.state, goal.intent).deny(slot)
        else:
            self._take_back()
        slots = {name: value for name, value in goal.slots.items() if name != slot}
        self.agenda.add([replace(goal, slots=slots, denied=[slot], confirmed=False)])

    def tell_rest(self, _: Move) -> None:
        state = self.state
        if state.agenda and state.pending is None:
            return  # questions that were put off for length come first
        now, state.rest = first_breath(state.rest)
        if now:
            self._steps.append(Step("inform", " ".join(now)))
        elif state.pending:
            state.agenda.insert(0, self.agenda.release())
        elif state.last and state.last.intent in self.domain.spec.frames:  # "plus fort", "encore"
            self.agenda.add([replace(state.last, confirmed=False)])
        else:
            self._say("nothing_more", "inform")

    def tell_offered(self, _: Move) -> None:
        last = self.state.last
        assert last is not None
        self.agenda.add([Goal(last.intent, {"aspect": name}) for name in self.state.offered])

    def go_back(self, move: Move) -> None:
        state = self.state
        earlier = state.history[0 if state.delegated else 1 :]
        if move.value:
            self._return_to(move.value)
        elif state.interrupted or earlier:
            self._return_to((state.interrupted or earlier)[0].intent)
        elif state.pending:
            state.agenda.insert(0, self.agenda.release())
        elif state.history:
            self._return_to(state.history[0].intent)
        else:
            self._say("nothing_before", "inform")

    def _only_names_topic(self, move: Move) -> bool:
        named = {mention.concept for mention in move.reading.heard.mentions} - {ACT}
        known = [goal.intent for goal in self.state.history]
        return named == {"topic"} and move.goals[0].intent in known

    def _return_to(self, intent: str) -> None:
        """Take up an earlier topic: at its unanswered question if it has one."""
        state = self.state
        waiting = [state.pending.goal] if state.pending else []
        unfinished = [goal for goal in waiting + state.interrupted if goal.intent == intent]
        self.agenda.clear()
        state.interrupted = unfinished
        if not unfinished:
            goal = next(goal for goal in state.history if goal.intent == intent)
            Informer(self.understander, state, goal).enter()
            self._steps.append(Step("inform", self.agenda.back_to(goal)))
            self._say("go_on", "ask")

    # Giving up

    def start_over(self, _: Move) -> None:
        self.agenda.clear()
        self._say("rephrase", "ask")

    def give_up(self, _: Move) -> None:
        self.agenda.clear()
        self.state.failures = 0
        self._say("needed", "unknown")

    def cancel(self, move: Move) -> None:
        busy = self.state.pending is not None or (self.has_planned(move) and self._take_back())
        self.agenda.clear()
        self._say("cancelled" if busy else "noted", "cancel")

    def refrain(self, _: Move) -> None:
        self.state.last = None  # "et la cuisine" must not fall back on an earlier order
        self.agenda.clear()
        self._say("refrain", "cancel")

    def undo(self, move: Move) -> None:
        if self.state.phase == "confirming" and "non" in word_keys(move.reading.heard.turn.text):
            self.hold_back(move)  # "non, finalement" answers the question
            self.agenda.clear()
        elif self.state.pending or not self.state.undo or self.has_planned(move):
            self.cancel(move)
        else:
            self._say(*(("undone", "done") if self._take_back() else ("cannot_undo", "unknown")))

    def _take_back(self) -> bool:
        world, records = self.understander.world, self.state.undo
        self.state.undo = []
        return bool(world and records and all(world.undo(record) for record in reversed(records)))

    def fail(self, move: Move) -> None:
        state = self.state
        topic = self.domain.spec.topics.get(state.last.intent) if state.last else None
        if topic and topic.prompt and not (state.pending or state.delegated):
            self._steps.append(Step("unknown", fill(topic.prompt, {})))
            return
        if move.reading.heard.turn.asks and (move.reading.unexplained or topic):
            self._say("unknown", "unknown")
        elif self.state.pending or self.state.failures == 2:
            self._say("not_an_answer", "unknown")
        else:
            self._say("not_understood", "unknown")
        if self.state.failures == 2 and not self.state.pending:
            self._say("help", "unknown")
        self._ask_again("unknown")

    # Courtesies and steering

    def greet(self, _: Move) -> None:
        self._say("hello", "greet")

    def invite(self, _: Move) -> None:
        self.agenda.clear()
        if self.state.last and "aspect" in self.state.last.slots:  # the question is closed
            self.state.last = Goal(self.state.last.intent, {"aspect": self.domain.default_aspect})
        self._say("go_on", "ask")

    def offer_help(self, move: Move) -> None:
        self.agenda.clear()
        if move.name == "thanks":
            self._say("welcome", "anything_else")
        self._say("anything_else", "anything_else")

    def take_leave(self, _: Move) -> None:
        self.agenda.clear()
        self._say("goodbye", "goodbye")

    def prompt(self, _: Move) -> None:
        self._say("silence" if self.state.pending else "go_on", "ask")
        self._ask_again("ask")

    def help(self, _: Move) -> None:
        self._say("help", "help")
        if self.state.pending:
            self._ask_again("help")
        else:
            self._say("help_moves", "help")

    def take_note(self, _: Move) -> None:
        self._say("noted" if self.state.pending else "fact_noted", "inform")
        self._ask_again("ask")

    def wait(self, _: Move) -> None:
        self._say("take_your_time", "repeat")

    def admit_being_a_machine(self, _: Move) -> None:
        self._say("no_human", "help")
        if self.state.pending:
            self._ask_again("help")
        else:
            self._say("help", "help")

    def repeat(self, _: Move) -> None:
        self._steps.append(Step("repeat", self.state.said or self.domain.say("greeting")))

    def slow_down(self, move: Move) -> None:
        self.state.rate = max(_RATES[0], round(self.state.rate - _RATE_STEP, 1))
        self.repeat(move)

    def speed_up(self, _: Move) -> None:
        self.state.rate = min(_RATES[1], round(self.state.rate + _RATE_STEP, 1))
        self._say("faster", "repeat")
        self._ask_again("repeat")
