"""One reading of a written word, and the spelling under which it is indexed."""

from __future__ import annotations

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from dialog.utterance import Features

_FOLDING: dict[int, str | None] = {
    **dict.fromkeys(range(0x300, 0x370)),
    **str.maketrans({"œ": "oe", "æ": "ae", "’": "'", "ʼ": "'", "‐": "-", "‑": "-"}),
}


class Entry(NamedTuple):
    """`pos` and `features` are UD's; an absent feature means any. `frequency` is per million."""

    form: str
    lemma: str
    pos: str
    features: Features
    phones: tuple[str, ...]
    frequency: float


def fold(text: str) -> str:
    """Remove case, accents and ligatures.

    >>> fold("Œil d’Été")
    "oeil d'ete"
    """
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFD", text.lower()).translate(_FOLDING)


def shared_length(first: str, second: str) -> int:
    """How many characters two strings have in common at their start."""
    for at, (one, other) in enumerate(zip(first, second, strict=False)):
        if one != other:
            return at
    return min(len(first), len(second))


@lru_cache(maxsize=1024)
def parse_features(text: str) -> Features:
    """Read "Gender=Fem|Number=Sing". The result is shared, so do not modify it."""
    return dict(pair.split("=") for pair in text.split("|") if pair)


def format_features(features: Features) -> str:
    return "|".join(f"{name}={value}" for name, value in sorted(features.items()))


def allows(features: Features, wanted: Features) -> bool:
    """Whether no feature contradicts the wanted ones.

    >>> allows({"Person": "1,3"}, {"Person": "3", "Gender": "Fem"})
    True
    """
    for name, value in wanted.items():
        own = features.get(name, value)
        if own != value and set(own.split(",")).isdisjoint(value.split(",")):
            return False
    return True
