"""Names the move that a turn makes, given what the caller was last asked."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from dialog.conversation.choosing import pick, pick_other
from dialog.conversation.enquiries import situation_in
from dialog.conversation.exceptions import exempted, without
from dialog.conversation.goals import UNNAMED, Goal
from dialog.conversation.heard import Heard
from dialog.conversation.hooks import Choice, Outcome
from dialog.conversation.life_events import goal_for_event, in_the_light_of_events
from dialog.conversation.state import Pending, State
from dialog.conversation.understanding import Interpretation, Understander
from dialog.conversation.vocabulary import ACT
from dialog.conversation.words import language, word_keys

# These leave the last real reply in place, for the caller to hear again.
PASSING = ("silence", "repeat", "slower", "faster", "wait")
_COURTESIES = ("thanks", "goodbye", "yes")
_ASIDE = 3  # unknown words that a courtesy may come with: "merci pour votre patience"


@dataclass(slots=True)
class Move:
    name: str
    reading: Interpretation
    goals: list[Goal] = field(default_factory=list)
    choices: list[Choice] = field(default_factory=list)
    value: Any = None  # for the slot that was asked for
    measured: dict[str, str] = field(default_factory=dict)  # what else that figure tells
    outcome: Outcome | None = None  # the fall-back's answer to a follow-up


def name_move(understander: Understander, state: State, reading: Interpretation) -> Move:
    heard, pending, acts = reading.heard, state.pending, reading.heard.acts
    if not heard.turn.words:
        return Move("silence", reading)
    if choices := _picked(heard, state):
        return Move("pick", reading, choices=choices)
    if reading.steering:
        return Move(reading.steering, reading)
    if "back" in acts and not reading.goals and (topic := _earlier_topic(heard, state)):
        return Move("back", reading, value=topic)
    if state.last and not pending and (aside := exempted(heard)):
        amended = without(state.asked, aside, understander.domain)
        return Move("other", reading) if amended is None else Move("exempt", reading, amended)
    if _only_acknowledges(reading):
        reading.goals = []
    courteous = not reading.goals and not {"thanks", "goodbye"}.isdisjoint(acts)
    is_ours = courteous or (state.phase == "closing" and bool(acts) and not reading.unexplained)
    may_follow_up = state.delegated and (
        state.phase == "consulting" or reading.goals or not is_ours
    )
    if may_follow_up and (outcome := _follow_up(understander, state, reading)):
        return Move("consult", reading, outcome=outcome)
    value = _slot_value(understander, pending, reading) if pending and pending.slot else None
    if value is not None and (not reading.goals or _echoes_question(reading)):
        return Move("fill", reading, value=value, measured=_measured(heard, pending))
    if courteous and reading.unexplained <= _ASIDE and not heard.turn.asks:
        return Move(_strongest(acts, state), reading)
    if pending and any(goal.elliptical and pending.slot in goal.slots for goal in reading.goals):
        return Move("request", reading, reading.goals, value=value)  # an answer, however wordy
    return _open_move(understander, state, reading, value)


def _open_move(
    understander: Understander, state: State, reading: Interpretation, value: Any
) -> Move:
    """The move of a turn that is no plain answer to a question."""
    heard, acts = reading.heard, reading.heard.acts
    goals = _requests(understander, state, reading)
    if not any(goal.intent for goal in goals) and _gives_a_reason(heard, state):
        return Move("explain", reading)
    if goals:
        return Move("request", reading, goals, value=value)
    if reading.forbidden:
        return Move("refrain", reading)
    if acts and _may_be_taken(acts[0], state, reading):
        return Move(_strongest(acts, state), reading)
    return Move("other", reading)


def _requests(understander: Understander, state: State, reading: Interpretation) -> list[Goal]:
    """An event that is only told leads to its topics. In a question, it is the last resort."""
    heard = reading.heard
    reading.goals = [in_the_light_of_events(goal, heard, state) for goal in reading.goals]
    named = [goal for goal in reading.goals if not goal.elliptical and not goal.is_doubtful]
    event = None if any(goal.intent != UNNAMED for goal in named) else goal_for_event(heard, state)
    is_story = event and state.last and state.last.intent == event.intent and not heard.turn.asks
    if is_story:
        return understander.arbitrate(reading, state) if situation_in(heard) else []
    if event and not heard.turn.asks:
        return [event]
    # The fall-back knows nothing of events, and may have gone back to the topic as it was named.
    goals = understander.arbitrate(reading, state)
    goals = [in_the_light_of_events(goal, heard, state) for goal in goals]
    is_open = all(goal.intent in ("", UNNAMED) or goal.elliptical for goal in goals)
    return [event] if event and is_open else goals


def _gives_a_reason(heard: Heard, state: State) -> bool:
    """Whether the turn only says why the caller asks: "c'est pour mon employeur"."""
    has_topic = state.last is not None and state.last.intent in heard.domain.spec.topics
    if not has_topic or state.delegated or heard.turn.asks:
        return False
    return 0 in heard.turn.marked("reason") or goal_for_event(heard, state) is not None


def _measured(heard: Heard, pending: Pending | None) -> dict[str, str]:
    """A bare "seize" fills every slot that has the measure of the one asked for."""
    concepts = heard.domain.spec.concepts
    asked = concepts.get(pending.slot or "") if pending else None
    number = next((m.value for m in heard.mentions if m.concept == "number"), None)
    if asked is None or asked.measure is None or number is None:
        return {}
    slots = (slot for slot, concept in concepts.items() if concept.measure == asked.measure)
    return {slot: value for slot in slots if (value := heard.domain.value_for(slot, number))}


def ends_on_farewell(heard: Heard) -> bool:
    """As in "c'est combien ? Merci, au revoir"."""
    last = heard.mentions[-1] if heard.mentions else None
    if last is None or (last.concept, last.value) != (ACT, "goodbye"):
        return False
    return word_keys(last.said)[-1] in language().farewells


def only_nods(heard: Heard) -> bool:
    """Whether a "d'accord" takes note of an answer, where "oui" would ask for more."""
    agreeing = [m for m in heard.mentions if m.concept == ACT and m.value == "yes"]
    return bool(agreeing) and all(word_keys(m.said)[-1] in language().nods for m in agreeing)


def _picked(heard: Heard, state: State) -> list[Choice]:
    if state.pending:
        picked = pick(heard.turn, state.pending.choices)
        asked = [m.value for m in heard.mentions if m.concept == "aspect" and not m.vague]
        if not asked or state.pending.goal.intent != UNNAMED:
            return picked
        # "C'est combien pour la carte grise ?" picks a topic, and asks something else of it.
        aspects = (heard.domain.aspect_of(c.slots["intent"], asked[0]) for c in picked)
        return [
            replace(choice, slots=choice.slots | {"aspect": aspect})
            for choice, aspect in zip(picked, aspects, strict=True)
        ]
    return pick_other(heard.turn, state.passed_over.choices) if state.passed_over else []


def _earlier_topic(heard: Heard, state: State) -> str | None:
    """By a part of its name: "revenons à la vente"."""
    said = [heard.turn.words[index].keys for index in heard.unexplained()]
    topics = heard.domain.spec.topics
    for goal in state.history if said else ():
        name = set(word_keys(topics[goal.intent].name)) if goal.intent in topics else set()
        if all(keys & name for keys in said):
            return goal.intent
    return None


def _echoes_question(reading: Interpretation) -> bool:
    """As in "mineur ? non": the answer comes last, after the question's own words."""
    last = reading.heard.mentions[-1] if reading.heard.mentions else None
    before = reading.heard.turn.words[last.words[0] - 1].after if last and last.words[0] else ""
    return bool(last and last.value in ("yes", "no") and "?" in before)


def _may_be_taken(act: str, state: State, reading: Interpretation) -> bool:
    """A refusal is taken however it is worded, but consent must be plain."""
    if act in ("no", "unsure") and state.phase != "listening":
        return True
    if act == "yes" and state.phase == "confirming":
        return (
            not reading.unexplained
            and not _has_reserve(reading.heard)
            and not reading.heard.turn.asks
        )
    return reading.unexplained <= (act == "yes" and state.phase != "listening")


def opens_with_consent(heard: Heard) -> bool:
    if heard.acts[:1] != ["yes"]:
        return False
    is_yes = heard.mentions[0].value == "yes" and heard.mentions[0].said.lower() != "si"
    return is_yes and not _has_reserve(heard)


def _has_reserve(heard: Heard) -> bool:
    reserves = language().negations | {"mais", "attends", "attendez"}
    return any(word.key in reserves for word in heard.turn.words)


def _strongest(acts: list[str], state: State) -> str:
    if (
        acts[0] == "yes"
        and "thanks" in acts
        and state.phase in ("listening", "closing", "choosing")
    ):
        return "thanks"  # "d'accord, merci"
    if acts[0] == "yes" and "another" in acts and state.pending is None:
        return "another"
    return acts[0]


def _only_acknowledges(reading: Interpretation) -> bool:
    """Whether a courtesy merely echoes the answer: "merci, j'irai à la mairie"."""
    heard = reading.heard
    if not reading.goals or set(_COURTESIES).isdisjoint(heard.acts) or heard.turn.asks:
        return False
    if any(not goal.elliptical or "aspect" not in goal.slots for goal in reading.goals):
        return False
    tells = any(heard.domain.facts_in(goal) for goal in reading.goals)
    goes_on = any(word.key == "et" for word in heard.turn.words)
    is_vague = all(
        mention.vague or mention.value == heard.domain.default_aspect or "yes" not in heard.acts
        for mention in heard.mentions
        if mention.concept == "aspect"
    )
    return "goodbye" in heard.acts or (is_vague and not tells and not goes_on)


def _follow_up(understander: Understander, state: State, reading: Interpretation) -> Outcome | None:
    fallback = understander.domain.spec.fallback
    if fallback is None or fallback.follow_up is None:
        return None
    named = next((goal for goal in reading.goals if not goal.elliptical), None)
    call = understander.call_for(named, reading.heard.turn.text, state)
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
    if not {"unsure", "goodbye"}.isdisjoint(heard.acts):
        return None
    keys = [word.key for word in heard.turn.words]
    negations = language().negations | language().negations_after_ne
    denies = not heard.mentions and not reading.unexplained and not negations.isdisjoint(keys)
    if "no" in heard.acts or denies:  # "je ne le suis plus"
        return question.no
    if "yes" in heard.acts and ("si" not in keys or len(keys) <= 2):
        return question.yes
    if understander.vocabulary.is_free(slot) and not heard.acts and not reading.goals:
        return heard.turn.quote(heard.unexplained()) or None
    return None
