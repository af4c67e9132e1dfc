"""Cuts the phones between two pauses into syllables, across words."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from dialog.lexicon.sounds import GLIDES, LIQUIDS, VOWELS
from dialog.utterance import Phone, Syllable, Word

_BEFORE_LIQUIDS = {"ʁ": frozenset("ptkbdɡfv"), "l": frozenset("pkbɡf")}


class Slot(NamedTuple):
    """A phone, its word, and whether a syllable must start at it."""

    phone: Phone
    word: Word
    starts_syllable: bool


def onset_length(cluster: Sequence[str]) -> int:
    """How many of the consonants between two vowels go with the second.

    >>> onset_length("kstʁ"), onset_length("ʁl"), onset_length("pʁw")
    (2, 1, 3)
    """
    at = len(cluster)
    if at and cluster[at - 1] in GLIDES:
        at -= 1
    if at and cluster[at - 1] not in GLIDES:
        at -= 1
        if at and cluster[at] in LIQUIDS and cluster[at - 1] in _BEFORE_LIQUIDS[cluster[at]]:
            at -= 1
    return len(cluster) - at


def syllabify(slots: list[Slot]) -> list[Syllable]:
    if not slots:
        return []
    # A stretch with no vowel ("pff") is still one syllable, around its last phone.
    nuclei = [at for at, slot in enumerate(slots) if slot.phone.ipa in VOWELS] or [len(slots) - 1]
    cuts = [0]
    for left, right in pairwise(nuclei):
        forced = (at for at in range(left + 1, right + 1) if slots[at].starts_syllable)
        cluster = [slot.phone.ipa for slot in slots[left + 1 : right]]
        cuts.append(next(forced, right - onset_length(cluster)))
    return [
        Syllable([slot.phone for slot in slots[start:end]], slots[at].phone, slots[at].word)
        for at, (start, end) in zip(nuclei, pairwise([*cuts, len(slots)]), strict=True)
    ]
