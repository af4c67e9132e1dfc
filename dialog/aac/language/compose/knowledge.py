"""The tables of configs/aac/compose, made quick to ask."""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

from dialog.config import load_config


def forms() -> Any:
    return load_config("aac/compose/forms")


@cache
def members(listing: str) -> frozenset[str]:
    """The words of a listing such as "@drink pain pomme_de_terre"."""
    found: set[str] = set()
    for name in listing.split():
        if name.startswith("@"):
            found |= members(load_config("aac/compose/classes")[name[1:]])
        else:
            found.add(name.replace("_", " "))
    return frozenset(found)


def is_a(word: str, class_name: str) -> bool:
    return word in members(f"@{class_name}")


class Pattern(NamedTuple):
    """How a noun is introduced: "à definite plural". `is_guess` when no row named the noun."""

    preposition: str
    determiner: str
    marks: tuple[str, ...] = ()
    is_guess: bool = False


_DETERMINERS = ("definite", "indefinite", "some", "generic", "own", "usual", "bare", "where")


@cache
def _rows(table: str) -> list[tuple[str, str, Pattern]]:
    rows = []
    for row in load_config("aac/compose/complements")[table]:
        governors, nouns, pattern = (cell.strip() for cell in row.split("|"))
        words = pattern.split()
        at = next(index for index, word in enumerate(words) if word in _DETERMINERS)
        found = Pattern(" ".join(words[:at]), words[at], tuple(words[at + 1 :]), nouns == "*")
        rows.append((governors, nouns, found))
    return rows


def find_pattern(table: str, governor: str, noun_keys: tuple[str, ...]) -> Pattern | None:
    for governors, nouns, pattern in _rows(table):
        if (governors == "*" or governor in members(governors)) and (
            nouns == "*" or not members(nouns).isdisjoint(noun_keys)
        ):
            if pattern.determiner == "where":
                return find_pattern("where", governor, noun_keys)
            return pattern
    return None
