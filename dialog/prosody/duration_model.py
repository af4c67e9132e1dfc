"""A phone's length from its context: a sum of fitted weights, in log milliseconds."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import repeat, starmap
from math import exp
from typing import Any, NamedTuple

from dialog.config import load_config
from dialog.files import MODELS
from dialog.prosody.accents import last_full_syllable
from dialog.prosody.chink_chunk import roles
from dialog.prosody.units import split_units
from dialog.utterance import SILENCE, Group, Phone

MODEL_FILE = MODELS / "durations.json"


class Context(NamedTuple):
    phone: str
    before: str
    after: str
    place: str  # in the syllable: onset, nucleus or coda
    stress: str  # the boundary that the syllable ends, or its lesser accent
    role: str  # the word's, in chink/chunk
    edge: str  # in the word: first, last, inner, or a liaison
    syllable_size: int
    word_size: int


@cache
def phone_classes() -> dict[str, str]:
    classes = load_config("prosody/timing")["classes"]
    return {SILENCE: "pause"} | {ipa: name for name, phones in classes.items() for ipa in phones}


def _from_the_left(phone: str, place: str, before: str) -> list[str]:
    kind, kind_before = _kind(phone), _kind(before)
    return [
        f"before {kind} {kind_before}",
        f"phone-before {phone} {kind_before}",
        f"previous {place} {before}",
    ]


def _from_the_right(phone: str, place: str, after: str) -> list[str]:
    kind, kind_after = _kind(phone), _kind(after)
    return [
        f"after {kind} {kind_after}",
        f"phone-after {phone} {kind_after}",
        f"next {place} {after}",
    ]


def _from_both_sides(place: str, stress: str, kind_before: str, kind_after: str) -> list[str]:
    return [
        f"between {place} {kind_before} {kind_after}",
        f"stress-after {place} {stress} {kind_after}",
    ]


def _from_the_syllable(phone: str, place: str, stress: str, size: int) -> list[str]:
    kind = _kind(phone)
    return [
        "bias",
        f"phone {phone}",
        f"class {kind}",
        f"phone-place {phone} {place}",
        f"place-stress {place} {stress}",
        f"class-place-stress {kind} {place} {stress}",
        f"phone-stress {phone} {stress}",
        f"syllable {place} {size}",
    ]


def _from_the_word(kind: str, place: str, role: str, edge: str, size: int) -> list[str]:
    return [f"role {place} {role}", f"edge {kind} {edge} {role}", f"word {place} {size}"]


def _kind(phone: str) -> str:
    return phone_classes().get(phone, "")


def _parts(context: Context) -> tuple[tuple[Any, ...], ...]:
    """Each family of features with what it looks at. Whole contexts rarely recur, but these do."""
    phone, before, after, place, stress, role, edge, syllable_size, word_size = context
    kind = phone_classes().get
    return (
        (_from_the_left, phone, place, before),
        (_from_the_right, phone, place, after),
        (_from_both_sides, place, stress, kind(before, ""), kind(after, "")),
        (_from_the_syllable, phone, place, stress, syllable_size),
        (_from_the_word, kind(phone, ""), place, role, edge, word_size),
    )


def features(context: Context) -> list[str]:
    return [feature for family, *seen in _parts(context) for feature in family(*seen)]


@cache
def _weights() -> dict[str, float]:
    weights: dict[str, float] = json.loads(MODEL_FILE.read_bytes())["weights"]
    return weights


@cache
def _weight_of(family: Callable[..., list[str]], *seen: object) -> float:
    return sum(map(_weights().get, family(*seen), repeat(0.0)))


def predict_ms(context: Context) -> float:
    return exp(sum(starmap(_weight_of, _parts(context))))


def contexts(groups: Sequence[Group]) -> Iterator[tuple[Phone, Context]]:
    """Every phone of the groups, in order, with what its length depends on."""
    for unit in split_units(groups):
        places = _places(unit)
        words = [word for group in unit for word in group.words]
        ipa = [SILENCE, *(phone.ipa for word in words for phone in word.phones), SILENCE]
        index = 0
        for word, role in zip(words, roles(words), strict=True):
            size = min(len(word.phones) // 2, 4)
            for phone in word.phones:
                if phone.liaison:
                    edge = "liaison"
                elif phone is word.phones[0]:
                    edge = "first"
                else:
                    edge = "last" if phone is word.phones[-1] else "inner"
                place, stress, syllable_size = places.get(phone, ("onset", "none", 1))
                around = (phone.ipa, ipa[index], ipa[index + 2])
                yield phone, Context(*around, place, stress, role, edge, syllable_size, size)
                index += 1


def _places(unit: Sequence[Group]) -> dict[Phone, tuple[str, str, int]]:
    places: dict[Phone, tuple[str, str, int]] = {}
    stress: str
    for group in unit:
        final = last_full_syllable(group.syllables) if group.syllables else None
        for index, syllable in enumerate(group.syllables):
            if syllable is final:
                stress = "continuation" if group.boundary == "list" else group.boundary
            elif syllable.accent != "none":
                stress = "initial"
            elif group.syllables[index + 1 : index + 2] == [final] and group.boundary != "minor":
                stress = "penultimate"
            else:
                stress = "none"
            place = "onset"
            size = min(len(syllable.phones), 4)
            for phone in syllable.phones:
                if phone is syllable.nucleus:
                    places[phone] = ("nucleus", stress, size)
                    place = "coda"
                else:
                    places[phone] = (place, stress, size)
    return places
