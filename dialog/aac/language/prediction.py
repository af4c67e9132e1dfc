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
    """Ranks the words for one message, replaying what was offered at each earlier letter."""

    def __init__(self, message: str, learned: Learned | None) -> None:
        self.typing = read_typing(message)
        self.shipped_share, own = learned_shares(learned or {}, self.typing.history)
        self._own = [(fold(word), word, share) for word, share in own.items()]

    def own_words(self, prefix: str) -> Scores:
        start = fold(prefix)
        return {word: share for key, word, share in self._own if key.startswith(start)}

    def _ranked(self, prefix: str, scores: Scores, passed_over: Collection[str]) -> list[str]:
        settings = load_config("aac/prediction")
        merged = {
            word.lower(): (score * self.shipped_share, word) for word, score in scores.items()
        }
        for word, share in self.own_words(prefix).items():
            score, spelling = merged.get(word.lower(), (0.0, word))
            merged[word.lower()] = (score + share, word if share > score else spelling)
        final = {
            word: score * (settings["already_typed"] if word == prefix.lower() else 1)
            for score, word in merged.values()
        }
        by_score = sorted(final, key=lambda word: (-final[word], word))
        kept = by_score[: settings["always_kept"]]
        for word in final.keys() & passed_over:
            final[word] *= settings["passed_over"]
        return kept + sorted(by_score[len(kept) :], key=lambda word: -final[word])

    def words(self, count: int) -> list[str]:
        prefix = self.typing.prefix
        passed_over: set[str] = set()
        for length in range(min(len(prefix), LONGEST_WORD)):
            earlier = completions(self.typing._replace(prefix=prefix[:length]))
            passed_over.update(self._ranked(prefix[:length], earlier, passed_over)[:count])
        exact = completions(self.typing)
        scores = further_words(self.typing, count - len(exact.keys() - passed_over)) | exact
        offered = self._ranked(prefix, scores, passed_over)[:count]
        if len(offered) < count:  # a list of constant length keeps the scanning rhythm
            anything = completions(self.typing._replace(prefix=""))
            offered = list(dict.fromkeys(offered + self._ranked("", anything, ())))[:count]
        return offered


def predict_words(message: str, learned: Learned | None = None, count: int = OFFERED) -> list[str]:
    """Whole words for the end of the message, the likeliest first.

    >>> predict_words("Merci beauc")[0]
    'beaucoup'
    """
    suggester = _Suggester(message, learned)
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
    weights[taken] *= load_config("aac/prediction")["passed_over"]
    totals = np.bincount(words.letters[numbers, place], weights)
    return {
        bytes([code or ord(" ")]).decode(ENCODING): float(totals[code])
        for code in np.flatnonzero(totals).tolist()
    }


def predict_letters(message: str, learned: Learned | None = None) -> list[tuple[str, float]]:
    """Every next character with its probability, given that no suggested word was the one."""
    suggester = _Suggester(message, learned)
    typing, offered = suggester.typing, suggester.words(OFFERED)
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
