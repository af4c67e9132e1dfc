"""Rewordings of a transcript with expected words that sound somewhat like its own.

The sound-alike lattice has only the text to go by, so it must be strict. These are far bolder,
since each is then tried against the sound itself.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dialog.config import load_config
from dialog.hearing.sound_index import slips
from dialog.hearing.vocabulary import Vocabulary, letters, readings, sound_of
from dialog.lexicon.elision import elides_before
from dialog.lexicon.sounds import loose
from dialog.text.numerals import cardinal
from dialog.text.tokens import tokenize
from dialog.utterance import Token

_LONGEST_STRETCH = 4  # words
_SHORTEST, _LONGEST = 3, 20  # phones of an expected word or phrase
_SLIPS_A_PHONE = 0.5
_GLUE = load_config("hearing/second_hearing")["glue"].split()
_INVERSION = re.compile(load_config("hearing/second_hearing")["inversion"])
_KEPT = 4  # for each stretch


class NearMiss(NamedTuple):
    """`distance` is the slips for each phone, less a little for what is longer or likelier."""

    distance: float
    text: str


class NearMisses:
    """Compares a stretch of words with the whole vocabulary at once, as arrays."""

    def __init__(self, vocabulary: Vocabulary, phrases: Iterable[str] = ()) -> None:
        """`phrases` are expected too, as wholes."""
        self._vocabulary = vocabulary
        known = (each for spellings in vocabulary.spellings.values() for each in spellings)
        weighed = [(vocabulary.cost(each), each.forms) for each in known]
        weighed += [(0.0, tuple(token.form for token in tokenize(each))) for each in phrases]
        by_sound: dict[str, tuple[float, tuple[str, ...]]] = {}
        for cost, forms in sorted(weighed, key=lambda each: each[0]):
            sound = loose("".join(map(sound_of, forms)))
            if _SHORTEST <= len(sound) <= _LONGEST:
                by_sound.setdefault(sound, (cost, forms))
        self._words = [forms for _cost, forms in by_sound.values()]
        self._costs = np.array([cost for cost, _forms in by_sound.values()])
        self._lengths = np.array([len(sound) for sound in by_sound], int)
        self._phones = sorted({phone for sound in by_sound for phone in sound})
        self._meant = np.zeros((_LONGEST, len(by_sound)), int)
        for column, sound in enumerate(by_sound):
            self._meant[: len(sound), column] = list(map(self._phones.index, sound))
        losses = np.array([slips("", phone) for phone in self._phones], np.float32)[self._meant]
        self._lost = np.vstack([np.zeros((1, len(by_sound)), np.float32), losses.cumsum(axis=0)])

    def of(self, text: str) -> list[NearMiss]:
        """The text with one stretch of words replaced, the nearest first."""
        tokens = [token for token in tokenize(text) if token.kind != "punctuation"]
        found: dict[str, float] = {}
        for first in range(len(tokens) if self._words else 0):
            stretch = tokens[first : first + _LONGEST_STRETCH]
            for glue in ("", *_glue_within(stretch[0])):
                for distance, reworded in self._from(text, stretch, glue):
                    found[reworded] = min(distance, found.get(reworded, distance))
        return sorted(NearMiss(distance, reworded) for reworded, distance in found.items())

    def _from(self, text: str, tokens: list[Token], glue: str) -> Iterator[NearMiss]:
        table, length = self._lost, 0
        for count, token in enumerate(tokens, 1):
            if not (sound := _sound(token)):
                return
            sound = sound.removeprefix(sound_of(glue)) if glue and count == 1 else sound
            for phone in sound:
                table = self._after(table, phone)
            length += len(sound)
            heard = [each.form for each in tokens[:count]]
            sizes = np.maximum(self._lengths, length)
            shares = table[self._lengths, np.arange(len(self._words))] / sizes
            distances = shares + self._costs / 5 - sizes / 100 + 0.1 * self._doubtless(heard)
            distances[shares > _SLIPS_A_PHONE] = np.inf
            for index in np.argsort(distances, kind="stable")[:_KEPT]:
                forms = (*filter(None, [glue]), *self._words[index])
                if glue and glue.endswith("'") != elides_before(forms[1]):
                    continue
                if distances[index] < np.inf and letters(forms) != letters(heard):
                    reworded = _replaced(text, tokens[0].start, token.end, forms)
                    yield NearMiss(float(distances[index]), reworded)

    def _after(self, table: NDArray[np.float32], phone: str) -> NDArray[np.float32]:
        """One more row of the edit distance, to each beginning of each expected sound."""
        swaps = np.array([slips(phone, other) for other in self._phones], np.float32)
        row = table + np.float32(slips(phone, ""))
        row[1:] = np.minimum(row[1:], table[:-1] + swaps[self._meant])
        lowest: NDArray[np.float32] = np.minimum.accumulate(row - self._lost) + self._lost
        return lowest

    def _doubtless(self, forms: list[str]) -> int:
        """Replacing a word that was expected counts against; one that does not exist, for."""
        expected = sum(map(self._vocabulary.is_topical, forms))
        return expected - any(form.isalpha() and not readings(form) for form in forms)


def slips_between(first: str, second: str) -> float:
    """How far apart two texts sound.

    >>> slips_between("la lumière durée de chaussée", "la lumière du rez-de-chaussée") < 1
    True
    """
    heard, meant = (loose("".join(map(_sound, tokenize(text)))) for text in (first, second))
    return slips(heard, meant)


def _glue_within(token: Token) -> list[str]:
    """The short words that may have been swallowed by this one: "du" in "durée de chaussée"."""
    sound = _sound(token)
    return [glue for glue in _GLUE if sound != sound_of(glue) and sound.startswith(sound_of(glue))]


def _sound(token: Token) -> str:
    if token.form.isascii() and token.form.isdecimal() and len(token.form) <= 3:
        return "".join(map(sound_of, cardinal(int(token.form)).split()))
    return sound_of(token.form)


def _replaced(text: str, start: int, end: int, forms: tuple[str, ...]) -> str:
    # Domains write "fait il" for short, but the sound is tried against the spelling too.
    phrase = _INVERSION.sub(lambda found: found[0].replace(" ", "-"), " ".join(forms))
    whole = " ".join([text[:start].strip(), phrase, text[end:].strip()]).strip()
    return whole.replace("' ", "'").replace(" -", "-").replace(" .", ".").replace(" ,", ",")
