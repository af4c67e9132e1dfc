"""When each word is heard."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from dialog.utterance import Utterance


class Timing(NamedTuple):
    """A spoken word, its span in the source text, and its start and end in seconds."""

    text: str
    start: int
    end: int
    start_time: float
    end_time: float


def word_timings(utterance: Utterance) -> list[Timing]:
    """Counted from the start of the sentence. Words with no sound have none."""
    onsets = accumulate((phone.ms for phone in utterance.phones), initial=0)
    onset_of = dict(zip(utterance.phones, onsets, strict=False))
    return [
        Timing(
            word.text,
            word.start,
            word.end,
            onset_of[word.phones[0]] / 1000,
            (onset_of[word.phones[-1]] + word.phones[-1].ms) / 1000,
        )
        for word in utterance.words
        if word.phones
    ]


def delayed(timings: Iterable[Timing], seconds: float) -> list[Timing]:
    return [
        Timing(text, start, end, round(first + seconds, 3), round(last + seconds, 3))
        for text, start, end, first, last in timings
    ]
