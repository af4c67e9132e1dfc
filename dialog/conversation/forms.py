"""Fits the mentions of a clause to the forms of a domain's frames."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import Any

from dialog.conversation.domain import schema
from dialog.conversation.goals import Mention
from dialog.conversation.quantities import UNITS, in_seconds
from dialog.conversation.selectors import Selector, parse_selectors
from dialog.conversation.vocabulary import Vocabulary

_IMPLIED = -100  # the place of a mention that no word makes
_MOST_COMBINATIONS = 16  # of the senses of ambiguous words, tried on one form


@dataclass(frozen=True, slots=True)
class Pattern:
    """One form of a frame, with its selectors parsed."""

    intent: str
    form: schema.Form
    embeds: str | None
    needs: tuple[tuple[Selector, ...], ...]
    slots: Mapping[str, tuple[Selector, ...]]
    allows: tuple[Selector, ...]
    accepted: tuple[Selector, ...]


@dataclass(frozen=True, slots=True)
class Fit:
    pattern: Pattern
    slots: dict[str, Any]
    mentions: list[Mention]
    verb: Mention | None


def compile_patterns(domain: schema.DomainFile) -> list[Pattern]:
    patterns = []
    for intent, frame in domain.frames.items():
        for form in frame.forms:
            texts = form.slots | {k: v for k, v in frame.slots.items() if k not in form.slots}
            slots = {slot: parse_selectors(text) for slot, text in texts.items()}
            needs = tuple(map(parse_selectors, form.needs))
            allowed = domain.allows + frame.allows + form.allows
            allows = tuple(s for text in allowed for s in parse_selectors(text))
            accepted = allows + tuple(s for group in (*needs, *slots.values()) for s in group)
            patterns.append(Pattern(intent, form, form.embeds, needs, slots, allows, accepted))
    return patterns


def fits(
    patterns: Sequence[Pattern], mentions: Sequence[Mention], vocabulary: Vocabulary
) -> Iterator[Fit]:
    """Each form that takes all these mentions, bar free text that it has no slot for."""
    phrases: dict[tuple[int, ...], dict[int, list[Mention]]] = {}
    for mention in mentions:
        phrases.setdefault(mention.words, {}).setdefault(mention.sense, []).append(mention)
    present = {mention.concept for mention in mentions}
    for pattern in patterns:
        if "none" not in pattern.form.verb and present.isdisjoint(pattern.form.verb):
            continue
        if not all(any(s.concept in present for s in need) for need in pattern.needs):
            continue
        options = []
        for senses in phrases.values():
            usable = [sense for sense in senses.values() if all(_takes(pattern, m) for m in sense)]
            # "Sauf le lampadaire" needs a place for the name, and none for its kind.
            usable += [
                sense[:1]
                for sense in senses.values()
                if sense[0].preposition == "sauf" and len(sense) > 1 and _takes(pattern, sense[0])
            ]
            optional = all(
                vocabulary.is_free(sense[0].concept) or _is_set_aside(sense[0])
                for sense in senses.values()
            )
            options.append(usable or ([[]] if optional else []))
        for senses_chosen in islice(product(*options), _MOST_COMBINATIONS):
            if fit := _fit(pattern, [mention for sense in senses_chosen for mention in sense]):
                yield fit
                break


def implied_mentions(fit: Fit) -> list[Mention]:
    """What the form fixes, as if it had been said: "allume le salon" is about lights."""
    present = {mention.concept for mention in fit.mentions}
    return [
        Mention(selectors[0].concept, fit.pattern.form.sets[slot], (_IMPLIED,), sense=_IMPLIED)
        for slot, selectors in fit.pattern.slots.items()
        if slot in fit.pattern.form.sets and selectors[0].concept not in present
    ]


def _is_set_aside(mention: Mention) -> bool:
    # "Pas la cuisine" can be ignored, but "sauf la cuisine" narrows the order.
    return mention.negated and mention.preposition != "sauf"


def _takes(pattern: Pattern, mention: Mention) -> bool:
    return mention.concept in pattern.form.verb or _accepts(pattern.accepted, mention)


def _accepts(selectors: Sequence[Selector], mention: Mention) -> bool:
    return any(selector.accepts(mention) for selector in selectors)


def _fit(pattern: Pattern, mentions: list[Mention]) -> Fit | None:
    verb = next((mention for mention in mentions if mention.concept in pattern.form.verb), None)
    if verb is None and "none" not in pattern.form.verb:
        return None
    if not all(any(_accepts(need, mention) for mention in mentions) for need in pattern.needs):
        return None
    slots: dict[str, Any] = {}
    free = list(mentions)
    bound: list[Mention] = []
    for slot, selectors in pattern.slots.items():
        chosen = next((m for s in selectors for m in free if s.accepts(m)), None)
        if chosen is not None:
            free.remove(chosen)
            bound.append(chosen)
            slots |= _slot_values(slot, chosen)
            listed = [m for m in free if m.preposition == "sauf" and _accepts(selectors, m)]
            if listed and chosen.preposition == "sauf":
                free = [mention for mention in free if mention not in listed]
                slots[slot] = [mention.value for mention in (chosen, *listed)]
        elif slot in pattern.form.slots:
            return None
    # A second room or a second amount would be dropped in silence.
    filled = [(mention.concept, mention.value) for mention in bound]
    for mention in free:
        rival = any(mention.concept == other.concept for other in bound)
        repeated = (mention.concept, mention.value) in filled
        if rival and not repeated and not _accepts(pattern.allows, mention):
            return None
    if any(slots.get(slot, value) != value for slot, value in pattern.form.sets.items()):
        return None
    return Fit(pattern, slots | pattern.form.sets, mentions, verb)


def _slot_values(slot: str, mention: Mention) -> dict[str, Any]:
    value = mention.value
    if mention.concept == "duration" and "*" in slot:
        return {slot.replace("*", unit): n for unit, n in zip(UNITS, value, strict=True) if n}
    if mention.concept == "duration":
        return {slot: in_seconds(value)}
    if isinstance(value, str) and value.isascii() and value.isdigit():
        return {slot: int(value)}
    return {slot: True if value is None else value}
