"""Turns that are read in other words than those that were heard."""

from __future__ import annotations

from dialog.conversation.domain.loading import Domain
from dialog.conversation.domain.schema import QUANTITIES
from dialog.conversation.heard import Heard
from dialog.conversation.selectors import parse_selectors
from dialog.conversation.state import State
from dialog.conversation.words import language


def step_in_full(text: str, domain: Domain, state: State) -> str | None:
    """What a bare "un peu plus" or "moins" stands for after the last order."""
    found, last = language().bare_step.fullmatch(text), state.last
    if found is None or last is None or state.pending or last.intent not in domain.spec.frames:
        return None
    has_amount = any(mention.concept in QUANTITIES for mention in last.mentions)
    if found["again"] and not found["less"] and not has_amount:
        return None  # "encore plus" goes on in the same direction, whichever it was
    if (found["over"] or found["short"]) and not has_amount:
        return None  # after a step, "c'est trop" does not say which way
    for step in domain.spec.frames[last.intent].steps:
        needs = map(parse_selectors, step.after)
        if all(any(s.accepts(m) for s in need for m in last.mentions) for need in needs):
            return step.less if found["less"] else step.more
    return None


def with_time_in_full(text: str, state: State) -> str:
    """After an order for seven o'clock, "à la même heure" is "à 7 heures"."""
    said = state.last.mentions if state.last else []
    when = next((m for m in said if m.concept in ("time", "duration") and m.preposition), None)
    if when is None:
        return text
    words = f"{'à' if when.concept == 'time' else when.preposition} {when.said}"
    return str(language().same_time.sub(lambda _: words, text))


def without_stray_commas(heard: Heard) -> str | None:
    """The turn without the commas that a recogniser puts at a pause: "éteins, la lumière"."""
    turn, french = heard.turn, language()
    verbs = {m.words[-1] for m in heard.mentions if m.concept in heard.domain.verbs}
    things = {m.words[-1] for m in heard.mentions if m.concept in heard.domain.spec.referents}
    text = turn.text
    for index, word in reversed(list(enumerate(turn.words[:-1]))):
        if word.after != ",":
            continue
        following = turn.words[index + 1].key
        rest = turn.breath_of(index + 1)
        if any(i in verbs or turn.words[i].token.features.get("VerbForm") == "Fin" for i in rest):
            continue  # "arrête, la lumière est bien"
        is_stray = (
            (index in verbs and following in french.articles | french.prepositions | {"tout"})
            or (index in things and following == "de")
            or (word.key in french.articles | french.prepositions and word.token.pos != "PRON")
        )
        if is_stray:
            text = text[: word.end] + text[word.end :].replace(",", " ", 1)
    return " ".join(text.split()) if text != turn.text else None
