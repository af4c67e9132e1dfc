"""What has happened to the caller, such as a move: it leads to topics, and colours later ones."""

from __future__ import annotations

from dataclasses import replace

from dialog.conversation.enquiries import situation_in
from dialog.conversation.facts import Facts
from dialog.conversation.goals import UNNAMED, Goal
from dialog.conversation.heard import Heard
from dialog.conversation.phrases import Match
from dialog.conversation.state import State
from dialog.conversation.words import language


def event_in(heard: Heard) -> Match[str] | None:
    """The event that the turn tells of, unless it denies it."""
    turn = heard.turn
    found = max(heard.vocabulary.events.find(turn.words), key=lambda m: len(m.words), default=None)
    if found is None:
        return None
    around = (turn.words[i].key for i in turn.breath_of(found.words[0]) if i not in found.words)
    return found if language().negations.isdisjoint(around) else None


def _belongs(heard: Heard, event: Match[str], index: int) -> bool:
    """Whether a word is the event's, or only tells who or where: "ma compagne", "à Rennes"."""
    words = heard.turn.words
    before = words[index - 1].key if index else ""
    is_who = index < event.words[0] and before in language().own
    is_where = words[index].token.pos == "PROPN" and before in language().prepositions
    return index in event.words or is_who or is_where


def goal_for_event(heard: Heard, state: State) -> Goal | None:
    """The topic that an event calls for, or a choice of them, when nothing else is named."""
    event, domain = event_in(heard), heard.domain
    if event is None or not all(_belongs(heard, event, i) for i in heard.unexplained()):
        return None
    beside = [m for m in heard.mentions if set(m.words).isdisjoint(event.words)]
    if any(mention.concept in ("topic", "item") for mention in beside):
        return None
    aspects = (m.value for m in beside if m.concept == "aspect" and not m.vague)
    told = domain.spec.events[event.meaning]
    intent = told.topics[0] if len(told.topics) == 1 else UNNAMED
    current = state.last.intent if state.last and not state.delegated else UNNAMED
    if current in (*told.topics, *told.instead):
        intent = told.instead.get(current, current)
    elif current != UNNAMED and any(word.key == "si" for word in heard.turn.words):
        return None  # "et si j'ai déménagé ?" is a question on the current topic
    slots = {"aspect": domain.aspect_of(intent, next(aspects, domain.default_aspect))}
    choice = {"topics": list(told.topics)} if intent == UNNAMED else {}
    return Goal(intent, {**slots, **situation_in(heard), **choice}, gist=told.name)


def in_the_light_of_events(goal: Goal, heard: Heard, state: State) -> Goal:
    """After a move, "la carte grise" is its change of address, unless another reason is given."""
    domain = heard.domain
    events = (domain.spec.events[name] for name in state.events if name in domain.spec.events)
    latest = next((e for e in events if goal.intent in (*e.topics, *e.instead)), None)
    other = latest.instead.get(goal.intent) if latest else None
    if latest is None or other is None or goal.elliptical:
        return goal
    if not situation_in(heard).items() <= latest.despite.items():
        return goal
    has_reason = any(
        m.vague and m.concept in domain.slots_of(goal.intent) for m in heard.mentions
    ) or bool(Facts(domain, state, goal.intent).told())
    if has_reason:
        return goal
    aspect = domain.aspect_of(other, goal.slots["aspect"])
    return replace(goal, intent=other, slots=goal.slots | {"aspect": aspect}, contrasted=True)
