"""Suggestions for the word being typed, and for its next letter."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection

import numpy as np

from dialog.aac.language.completion import Scores, completions, further_words, matches
from dialog.aac.language.learned import Learned, learned_shares, ngrams_to_learn
from dialog.aac.language.message import Typing, read_typing
from dialog.aac.language.next_word import vocabulary
from dialog.aac.language.vocabulary import ENCODING, LONGEST_WORD, as_typed
from dialog.config import load_config
from dialog.lexicon.lookup import fold

__all__ = ["ngrams_to_learn", "predict_letters", "predict_words"]

OFFERED = 5


class _Suggester:
    """The shipped model and the user's own, for one message."""

    def __init__(self, message: str, learned: Learned | None, gender: str | None) -> None:
        self.typing = read_typing(message)._replace(gender=gender)
        self.shipped_share, self._own = learned_shares(learned or {}, self.typing.history)

    def own_words(self, prefix: str) -> Scores:
        start = fold(prefix)
        return {word: share for word, share in self._own.items() if fold(word).startswith(start)}

    def _ranked(self, prefix: str, shipped: Scores) -> list[str]:
        merged = {word.lower(): (p * self.shipped_share, word) for word, p in shipped.items()}
        for word, share in self.own_words(prefix).items():
            score, spelling = merged.get(word.lower(), (0.0, word))
            merged[word.lower()] = (score + share, word if share > score else spelling)
        if typed := merged.get(prefix.lower()):
            factor = load_config("aac/prediction")["already_typed"]
            merged[prefix.lower()] = (typed[0] * factor, typed[1])
        return [word for _, word in sorted(merged.values(), reverse=True)]

    def words(self, count: int) -> list[str]:
        exact = completions(self.typing)
        scores = further_words(self.typing, count - len(exact)) | exact
        offered = self._ranked(self.typing.prefix, scores)
        if len(offered) < count:  # a list of constant length keeps the scanning rhythm
            offered += self._ranked("", completions(self.typing._replace(prefix="")))
        return list(dict.fromkeys(offered))[:count]


def predict_words(
    message: str, learned: Learned | None = None, count: int = OFFERED, gender: str | None = None
) -> list[str]:
    """Whole words for the end of the message, the likeliest first. `gender` is the writer's.

    >>> predict_words("Merci beauc")[0]
    'beaucoup'
    """
    suggester = _Suggester(message, learned, gender)
    words, prefix = suggester.words(count), suggester.typing.prefix
    if len(prefix) > 1 and prefix.isupper():
        return [word.upper() for word in words]
    return [word[0].upper() + word[1:] for word in words] if prefix[:1].isupper() else words


def _letter_weights(typing: Typing, offered: Collection[str]) -> dict[str, float]:
    words = vocabulary()
    place = len(as_typed(typing.prefix))
    numbers, weights = matches(typing)
    if place >= LONGEST_WORD or not len(numbers):
        return {}
    taken = np.isin(numbers, [words.number(word) for word in offered])
    weights[taken] *= load_config("aac/prediction")["already_offered"]
    totals = np.bincount(words.letters[numbers, place], weights)
    return {
        bytes([code or ord(" ")]).decode(ENCODING): float(totals[code])
        for code in np.flatnonzero(totals).tolist()
    }


def predict_letters(
    message: str, learned: Learned | None = None, offered: Collection[str] | None = None
) -> list[tuple[str, float]]:
    """Every next character with its probability, given that no `offered` word was the one."""
    suggester = _Suggester(message, learned, None)
    typing = suggester.typing
    offered = suggester.words(OFFERED) if offered is None else offered
    weights: dict[str, float] = defaultdict(float)
    for letter, weight in _letter_weights(typing, offered).items():
        weights[letter] += weight * suggester.shipped_share
    for word, share in suggester.own_words(typing.prefix).items():
        if word not in offered:
            weights[word.lower()[len(typing.prefix) :][:1] or " "] += share
    floor = 0.01 * sum(weights.values()) or 1.0
    order = load_config("aac/prediction")["letter_order"]
    for rank, letter in enumerate(order if typing.prefix else order.strip(), 1):
        weights[letter] += floor / (rank + 3)
    total = sum(weights.values())
    ranked = sorted(weights.items(), key=lambda item: -item[1])
    return [(letter, weight / total) for letter, weight in ranked]
