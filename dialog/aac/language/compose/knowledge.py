"""The tables of configs/aac/compose, made quick to ask."""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

from dialog.config import load_config

_STYLES = ("definite", "indefinite", "some", "generic", "own", "usual", "bare", "where")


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


def is_a(word: str, *class_names: str) -> bool:
    """Whether the word is in any of these classes."""
    return any(word in members(f"@{name}") for name in class_names)


class Pronoun(NamedTuple):
    """A personal pronoun in each of its functions."""

    subject: str
    person: str
    direct: str
    indirect: str
    reflexive: str
    stressed: str
    own: str
    gender: str = "Masc"
    plural: bool = False


@cache
def pronouns() -> dict[str, Pronoun]:
    return {subject: Pronoun(subject, **row) for subject, row in forms()["pronouns"].items()}


def determiner_name(form: str) -> str:
    """The name of a determiner's row in the tables, "mon" for "mes"; "" for another word."""
    rows = forms()["determiners"].items()
    return next((name for name, row in rows if form == name or form in row), "")


class Pattern(NamedTuple):
    """How a noun is introduced: "à definite plural". `is_guess` when no row named the noun."""

    preposition: str
    style: str
    marks: tuple[str, ...] = ()
    is_guess: bool = False


BARE = Pattern("", "bare")
USUAL = Pattern("", "usual")


@cache
def _rows(table: str) -> list[tuple[str, str, Pattern]]:
    rows = []
    for row in load_config("aac/compose/complements")[table]:
        governors, nouns, cell = (cell.strip() for cell in row.split("|"))
        words = cell.split()
        at = next(index for index, word in enumerate(words) if word in _STYLES)
        pattern = Pattern(" ".join(words[:at]), words[at], tuple(words[at + 1 :]), nouns == "*")
        rows.append((governors, nouns, pattern))
    return rows


def _fits(listing: str, *words: str) -> bool:
    return listing == "*" or not members(listing).isdisjoint(words)


def find_pattern(table: str, governor: str, noun_keys: tuple[str, ...]) -> Pattern | None:
    """The first row of a table in complements.yaml that fits."""
    for governors, nouns, pattern in _rows(table):
        if _fits(governors, governor) and _fits(nouns, *noun_keys):
            is_place = pattern.style == "where"
            return find_pattern("where", governor, noun_keys) if is_place else pattern
    return None
