"""Names the move that a turn makes, given what the caller was last asked."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from dialog.conversation.choosing import pick
from dialog.conversation.goals import Goal
from dialog.conversation.hooks import Call, Choice, Outcome
from dialog.conversation.state import Pending, State
from dialog.conversation.understanding import Interpretation, Understander
from dialog.conversation.words import language

_COURTESIES = ("thanks", "goodbye", "yes")
_ASIDE = 3  # unknown words that a courtesy may come with: "merci pour votre patience"


@dataclass(slots=True)
class Move:
    name: str
    reading: Interpretation
    goals: list[Goal] = field(default_factory=list)
    choices: list[Choice] = field(default_factory=list)
    value: Any = None  # for the slot that was asked for
    outcome: Outcome | None = None  # the fall-back's answer to a follow-up


def name_move(understander: Understander, state: State, reading: Interpretation) -> Move:
    heard, pending = reading.heard, state.pending
    acts = heard.acts
    if not heard.turn.words:
        return Move("silence", reading)
    if _only_acknowledges(reading):
        reading.goals = []
    value = _slot_value(understander, pending, reading) if pending and pending.slot else None
    if pending and (choices := pick(heard.turn, pending.choices)):
        return Move("pick", reading, choices=choices)
    plain = bool(acts) and not reading.unexplained
    if reading.steering:
        return Move(reading.steering, reading)
    courteous = not reading.goals and not {"thanks", "goodbye"}.isdisjoint(acts)
    if state.delegated and not (courteous and state.phase != "consulting"):
        if outcome := _follow_up(understander, state, reading):
            return Move("consult", reading, outcome=outcome)
    if (
        courteous
        and reading.unexplained <= _ASIDE
        and not heard.turn.is_question(range(len(heard.turn.words)))
    ):
        return Move(_strongest(acts, state), reading, value=value)
    if value is not None and not reading.goals:
        return Move("fill", reading, value=value)
    if goals := understander.arbitrate(reading, state):
        return Move("request", reading, goals, value=value)
    if reading.forbidden:
        return Move("refrain", reading)
    if plain or (acts and acts[0] in ("no", "unsure") and pending):
        return Move(_strongest(acts, state), reading)
    return Move("other", reading)


def _strongest(acts: list[str], state: State) -> str:
    if acts[0] == "yes" and "thanks" in acts and state.phase in ("listening", "closing"):
        return "thanks"  # "d'accord, merci"
    return acts[0]


def _only_acknowledges(reading: Interpretation) -> bool:
    """Whether a courtesy merely echoes the answer: "merci, j'irai à la mairie"."""
    heard = reading.heard
    if not reading.goals or set(_COURTESIES).isdisjoint(heard.acts):
        return False
    asks = heard.turn.is_question(range(len(heard.turn.words)))
    tells = any(heard.domain.facts_in(goal) for goal in reading.goals)
    vague = all(
        m.vague or m.value == heard.domain.default_aspect or "yes" not in heard.acts
        for m in heard.mentions
        if m.concept == "aspect"
    )
    echoes = all(goal.elliptical and "aspect" in goal.slots for goal in reading.goals)
    goes_on = any(word.key == "et" for word in heard.turn.words)
    return echoes and vague and not (asks or tells or goes_on)


def _follow_up(understander: Understander, state: State, reading: Interpretation) -> Outcome | None:
    fallback = understander.domain.spec.fallback
    if fallback is None or fallback.follow_up is None:
        return None
    named = next((goal for goal in reading.goals if not goal.elliptical), None)
    call = Call(text=reading.heard.turn.text, goal=named, memory=state.memory)
    call.world = understander.world
    outcome: Outcome | None = understander.domain.call(fallback.follow_up, call)
    return outcome


def _slot_value(understander: Understander, pending: Pending, reading: Interpretation) -> Any:
    """A short answer to the question asked: "oui", "douze", or a name of the caller's own."""
    domain, heard, slot = understander.domain, reading.heard, pending.slot or ""
    question = domain.question(slot, pending.goal.intent)
    concept = domain.spec.concepts.get(slot)
    numbers = [mention.value for mention in heard.mentions if mention.concept == "number"]
    if concept and concept.measure and numbers:
        return domain.value_for(slot, numbers[0])
    keys = {word.key for word in heard.turn.words}
    if "unsure" in heard.acts:
        return None
    if "no" in heard.acts or (
        not heard.mentions and not keys.isdisjoint(language().negations) and not reading.unexplained
    ):
        return question.no
    if ("yes" in heard.acts and heard.turn.words[0].key != "si") or keys == {"si"}:
        return question.yes
    if understander.vocabulary.is_free(slot) and not heard.acts:
        named = next((m.value for m in heard.mentions if m.concept == slot), None)
        return named or (None if reading.goals else heard.turn.quote(heard.unexplained()) or None)
    return None
