"""What SSML's attributes ask for. A value that makes no sense raises ValueError."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from dialog.config import load_config
from dialog.settings import RANGES
from dialog.utterance import Markup

MAX_BREAK_MS = 30_000
"""A longer break is cut to this."""

_CONFIG = load_config("text/ssml")
_MEASURE = re.compile(
    r"(?P<sign>[-+]?)(?P<number>[0-9]{1,6}(?:\.[0-9]*)?|\.[0-9]+) ?(?P<unit>[a-z%]*)"
)
_USUAL_HZ = 200.0
_USUAL_LEVEL = 100.0  # SSML 1.0 gives the volume from 0 to 100


def break_ms(attributes: Mapping[str, str]) -> int:
    if "time" not in attributes:
        return int(_level("break", attributes.get("strength", "medium")))
    time = _MEASURE.fullmatch(attributes["time"].strip().lower().replace(",", "."))
    if not time or time["sign"] == "-" or time["unit"] not in ("s", "ms", ""):
        raise ValueError(f"break time {attributes['time']!r} is not like '500ms' or '2s'")
    return min(MAX_BREAK_MS, round(float(time["number"]) * (1000 if time["unit"] == "s" else 1)))


def apply_element(markup: Markup, name: str, attributes: Mapping[str, str]) -> Markup:
    """The markup inside this element, given the markup around it."""
    if name == "prosody":
        rate, pitch, volume = (
            _setting(key, attributes.get(key), getattr(markup, key))
            for key in ("rate", "pitch", "volume")
        )
        return replace(markup, rate=rate, pitch=pitch, volume=volume)
    if name == "emphasis":
        return replace(markup, emphasis=_level(name, attributes.get("level", "moderate")))
    if name == "say-as":
        kind = _required(name, attributes, "interpret-as").lower() or "text"
        return replace(markup, say_as=kind, format=attributes.get("format"))
    if name == "sub":
        return replace(markup, alias=_required(name, attributes, "alias"))
    if name == "phoneme":
        return replace(
            markup, ipa=_ipa(_required(name, attributes, "ph"), attributes.get("alphabet", "ipa"))
        )
    return markup


def _required(name: str, attributes: Mapping[str, str], key: str) -> str:
    if key not in attributes:
        raise ValueError(f"<{name}> needs the attribute {key}")
    return attributes[key].strip()


def _level(name: str, level: str) -> float:
    if level not in _CONFIG[name]:
        raise ValueError(f"unknown {name} level {level!r}: choose from {', '.join(_CONFIG[name])}")
    return float(_CONFIG[name][level])


def _ipa(phones: str, alphabet: str) -> str:
    if alphabet.lower() == "ipa":
        return phones
    if alphabet.lower() in ("x-sampa", "sampa"):
        return re.sub(r".~|.", lambda sign: _CONFIG["x-sampa"].get(sign[0], sign[0]), phones)
    raise ValueError(f"unknown alphabet {alphabet!r}: choose ipa or x-sampa")


def _setting(key: str, written: str | None, current: float) -> float:
    if written is None:
        return current
    measure = _MEASURE.fullmatch(written.strip().lower())
    if not measure:
        return _level(key, written.strip().lower())
    number, relative = float(measure["sign"] + measure["number"]), bool(measure["sign"])
    match key, measure["unit"]:
        case _, "%":
            value = current * (1 + number / 100) if relative else number / 100
        case "pitch", "st":
            value = current * 2 ** (max(-48, min(48, number)) / 12)
        case "pitch", "hz":
            value = current * relative + number / _USUAL_HZ
        case "volume", "db":
            value = current * 10 ** (max(-120, min(120, number)) / 20)
        case "volume", "" if relative or number > 2:
            value = current * relative + number / _USUAL_LEVEL
        case _, "":
            value = current * relative + number
        case _:
            raise ValueError(f"unknown unit in {key} {written!r}")
    low, high = RANGES[key]
    return max(low, min(high, value))
