"""Pairs each letter of a word with the phones, if any, that it stands for."""

from __future__ import annotations

import unicodedata
from functools import cache

from dialog.config import load_config
from dialog.lexicon.entry import fold
from dialog.lexicon.sounds import pack, parse_ipa


@cache
def letter_sounds() -> dict[str, list[str]]:
    table = load_config("phonetics/letters")["sounds"]
    sounds = {
        letter: [pack(parse_ipa(ipa)) for ipa in text.split()] for letter, text in table.items()
    }
    return sounds | {"-": [], "'": []}


def plain_letters(word: str) -> str:
    """The word in lower case and in the letters of French; other signs are left out."""
    known = letter_sounds()
    letters = (c if c in known else fold(c) for c in unicodedata.normalize("NFC", word.lower()))
    return "".join(letter for letter in letters if letter in known)


def align(letters: str, packed: str) -> list[str] | None:
    """One string of packed phones for each letter, or None if the spelling cannot sound so.

    >>> align("taxe", "taks")
    ['t', 'a', 'ks', '']
    """
    sounds = letter_sounds()
    dead_ends: set[tuple[int, int]] = set()

    def search(at: int, said: int) -> list[str] | None:
        if at == len(letters):
            return [] if said == len(packed) else None
        if (at, said) in dead_ends:
            return None
        for sound in (*sounds[letters[at]], ""):
            # In "fille" the yod belongs to the l; "ij" is for "plier".
            if sound == "ij" and letters[at + 1 : at + 2] == "l":
                continue
            if (
                packed.startswith(sound, said)
                and (rest := search(at + 1, said + len(sound))) is not None
            ):
                return [sound, *rest]
        dead_ends.add((at, said))
        return None

    return search(0, 0)
