"""The words that can be predicted, sorted so that those with one start are neighbours."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from dialog.arrays import Arrays
from dialog.lexicon.lookup import fold

ENCODING = "cp1252"  # one byte a letter, so that a column of bytes is a place in the word
LONGEST_WORD = 20
UNKNOWN = 1
RESERVED = 2  # the start of a sentence, and the unknown word


def encode(text: str) -> bytes:
    return text.encode(ENCODING, errors="replace")


def as_typed(word: str) -> bytes:
    """In lower case and with ligatures undone, so that it lines up with its folded form."""
    return encode(word.lower().replace("œ", "oe").replace("æ", "ae"))


class Vocabulary:
    def __init__(self, arrays: Arrays) -> None:
        self._folded = arrays["folded"]
        self._typed = arrays["typed"]
        self._spellings = arrays["spellings"]
        self.letters = self._typed.view(np.uint8).reshape(len(self._typed), -1)
        self.categories = arrays["categories"].astype(np.intp)
        self.share_of_category = arrays["share_of_category"]
        self.category_shares = arrays["category_shares"]
        self.after_hyphen = arrays["after_hyphen"]
        self.elides = arrays["elides"]
        self.agreement = arrays["agreement"]
        self.is_name = arrays["is_name"]

    def spelling(self, number: int) -> str:
        return bytes(self._spellings[number]).decode(ENCODING)

    def number(self, word: str) -> int:
        """A word typed without its accents counts as the accented one."""
        key = encode(fold(word))
        if not 0 < len(key) <= LONGEST_WORD:
            return UNKNOWN
        first, end = self._folded.searchsorted(key), self._folded.searchsorted(key, "right")
        alike = self._typed[first:end].tolist()
        typed = as_typed(word)
        return int(first + (alike.index(typed) if typed in alike else 0)) if alike else UNKNOWN

    def starting_with(self, folded_prefixes: Sequence[str]) -> NDArray[np.intp]:
        keys = [encode(prefix) for prefix in folded_prefixes if len(prefix) < LONGEST_WORD]
        kind = self._folded.dtype
        firsts = self._folded.searchsorted(np.array(keys, kind)).tolist()
        ends = self._folded.searchsorted(np.array([key + b"\xff" for key in keys], kind)).tolist()
        spans = [np.arange(max(a, RESERVED), b) for a, b in zip(firsts, ends, strict=True) if b > a]
        return np.concatenate(spans) if spans else np.arange(0)
