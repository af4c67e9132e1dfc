"""What the builder knows about each phone before it has heard the speaker."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from dialog.config import load_config


class Articulation(NamedTuple):
    manner: str
    place: float
    opening: float
    round: bool = False
    nasal: bool = False
    voiceless: bool = False


@cache
def articulations() -> dict[str, Articulation]:
    """Every phone of a built voice."""
    table = load_config("synthesis/articulation")
    return {name: Articulation(**facts) for name, facts in table.items()}


@cache
def unlikeness(first: str, second: str) -> float:
    """0 for the same phone, about 1 for near ones such as t and d, 10 or more for far ones."""
    one, other = articulations()[first], articulations()[second]
    return (
        1.5 * (one.place - other.place) ** 2
        + (one.opening - other.opening) ** 2
        + 0.7 * (one.round != other.round)
        + 1.0 * (one.nasal != other.nasal)
        + 1.5 * (one.voiceless != other.voiceless)
        + 0.3 * (one.manner != other.manner)
    )
