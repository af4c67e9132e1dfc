"""A phone's length from its context: a sum of fitted weights, in log milliseconds."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from math import exp
from typing import NamedTuple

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


def features(context: Context) -> list[str]:
    phone, before, after, place, stress, role, edge, syllable_size, word_size = context
    kind, kind_before, kind_after = (phone_classes().get(p, "") for p in (phone, before, after))
    return [
        "bias",
        f"phone {phone}",
        f"class {kind}",
        f"phone-place {phone} {place}",
        f"place-stress {place} {stress}",
        f"class-place-stress {kind} {place} {stress}",
        f"phone-stress {phone} {stress}",
        f"before {kind} {kind_before}",
        f"after {kind} {kind_after}",
        f"phone-before {phone} {kind_before}",
        f"phone-after {phone} {kind_after}",
        f"previous {place} {before}",
        f"next {place} {after}",
        f"between {place} {kind_before} {kind_after}",
        f"stress-after {place} {stress} {kind_after}",
        f"role {place} {role}",
        f"edge {kind} {edge} {role}",
        f"syllable {place} {syllable_size}",
        f"word {place} {word_size}",
    ]


@cache
def _weights() -> dict[str, float]:
    weights: dict[str, float] = json.loads(MODEL_FILE.read_bytes())["weights"]
    return weights


@lru_cache(maxsize=1 << 15)
def predict_ms(context: Context) -> float:
    weights = _weights()
    return exp(sum(weights.get(feature, 0.0) for feature in features(context)))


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
