"""The sentences to record, offered so that each adds the most to what is already there."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from functools import cache, lru_cache
from itertools import pairwise

from dialog.decoding import read_text
from dialog.files import CONFIGS
from dialog.synthesis.building.transcripts import usual_phones
from dialog.synthesis.voice_file import Pair

_REPEAT_WORTH = 0.25  # each further example of a diphone is worth this much of the one before


@cache
def prompts() -> tuple[str, ...]:
    lines = read_text(CONFIGS / "synthesis" / "prompts.txt").splitlines()
    return tuple(line for line in lines if line and not line.startswith("#"))


@lru_cache(maxsize=1024)
def diphones_of(text: str) -> tuple[Pair, ...]:
    return tuple(pairwise(usual_phones(text)))


@cache
def running_speech() -> Counter[Pair]:
    """How often each diphone comes in all the prompts. Shared: do not modify it."""
    return Counter(pair for text in prompts() for pair in diphones_of(text))


def covered_share(recorded: Collection[str]) -> float:
    heard = {pair for text in recorded for pair in diphones_of(text)}
    return sum(running_speech()[pair] for pair in heard) / running_speech().total()


def best_first(recorded: Collection[str] = ()) -> Iterator[str]:
    """The prompts still to record. Someone who tires early has then said the most useful ones."""
    worth = {pair: count**0.5 for pair, count in running_speech().items()}

    def note(text: str) -> None:
        for pair in diphones_of(text):
            worth[pair] = worth.get(pair, 0.0) * _REPEAT_WORTH

    def gain(text: str) -> float:
        pairs = diphones_of(text)
        return sum(worth[pair] for pair in dict.fromkeys(pairs)) / (len(pairs) + 15)

    for text in recorded:
        note(text)
    left = [text for text in prompts() if text not in recorded]
    while left:
        best = max(left, key=gain)
        left.remove(best)
        note(best)
        yield best
