"""Tokens cut into the smallest pieces that values are made of, blind to case and accents."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Generic, TypeVar

from dialog.config import load_config
from dialog.lexicon.entry import fold
from dialog.text.numerals import SCALES
from dialog.utterance import Token

_T = TypeVar("_T")

CONFIG = load_config("meaning/values")
_NUMBERS = load_config("text/numbers")
SMALL_NUMBERS: dict[str, int] = {
    **{fold(word): number for number, word in enumerate(_NUMBERS["small"][:17])},
    **{word: number for number, word in _NUMBERS["tens"]["switzerland"].items()},
    **CONFIG["other_numbers"],
}
SCALE_WORDS: dict[str, int] = {
    "mille": 1000,
    "mil": 1000,
    **{word + s: 1000 ** (rank + 2) for rank, word in enumerate(SCALES) for s in ("", "s")},
}
_COMPOUND_HEADS = frozenset([*SMALL_NUMBERS, *SCALE_WORDS, "cent", "cents", "demi", "demie"])
_COMPOUND_PARTS = _COMPOUND_HEADS | {"et", "quart", "quarts"}
_CLOCK = re.compile(r"([0-9]+)([h:])([0-9]{2})(?::([0-9]{2}))?")


class Phrases(Generic[_T]):
    """Phrases with their meanings, for longest-first matching on atoms."""

    def __init__(self, meanings: Iterable[tuple[str, _T]]) -> None:
        self.meanings = {tuple(phrase.split()): meaning for phrase, meaning in meanings}
        self.firsts = {phrase[0] for phrase in self.meanings}
        self.longest = max(map(len, self.meanings))


def grouped(groups: Mapping[str, Iterable[str]]) -> Phrases[str]:
    return Phrases((phrase, name) for name, phrases in groups.items() for phrase in phrases)


def listed(name: str) -> Phrases[str]:
    return grouped({name: CONFIG[name]})


class Atoms:
    """ "Vingt-deux" is two atoms and "1h20" three; an index past either end gives ""."""

    def __init__(self, tokens: Sequence[Token]) -> None:
        self.words: list[str] = []
        self.tokens: list[Token] = []
        for token in tokens:
            pieces = _cut(fold(token.form))
            self.words += pieces
            self.tokens += [token] * len(pieces)

    def __getitem__(self, index: int) -> str:
        return self.words[index] if 0 <= index < len(self.words) else ""

    def span(self, start: int, end: int) -> tuple[int, int]:
        return self.tokens[start].start, self.tokens[end - 1].end

    def touches_previous(self, index: int) -> bool:
        return (
            0 < index < len(self.words) and self.tokens[index].start <= self.tokens[index - 1].end
        )

    def starting(self, index: int, phrases: Phrases[_T]) -> tuple[_T, int] | None:
        """The meaning of the longest phrase that starts here, and the index after it."""
        if self[index] in phrases.firsts:
            for end in range(min(index + phrases.longest, len(self.words)), index, -1):
                if (phrase := tuple(self.words[index:end])) in phrases.meanings:
                    return phrases.meanings[phrase], end
        return None

    def ending(self, index: int, phrases: Phrases[_T]) -> _T | None:
        """The meaning of the longest phrase that stops just before this index."""
        for start in range(max(0, index - phrases.longest), index):
            if (phrase := tuple(self.words[start:index])) in phrases.meanings:
                return phrases.meanings[phrase]
        return None


def _cut(form: str) -> list[str]:
    if form[:1].isdigit():
        clock = _CLOCK.fullmatch(form)
        return [piece for piece in clock.groups() if piece] if clock else [form]
    parts = form.split("-")
    if len(parts) > 1 and all(parts):
        numeric = all(part in _COMPOUND_PARTS or part.endswith("ieme") for part in parts)
        if numeric or parts[0] in ("demi", "demie"):
            return parts
    return [form.removesuffix(".") or form]
