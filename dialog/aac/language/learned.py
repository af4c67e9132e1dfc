"""What one user has said before, as a small model of their own."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping

from dialog.aac.language.message import split_sentences
from dialog.config import load_config
from dialog.lexicon.lookup import lookup, lookup_blind

Learned = Mapping[tuple[str, ...], int]
_Followers = dict[tuple[str, ...], Counter[str]]
_LONGEST = 3

# The last counts asked about, kept with their index: the same ones come back at every key.
_latest: tuple[Learned, _Followers] = ({}, {})


def _usual_spelling(word: str, opens_sentence: bool) -> str:
    """A capital is kept for a name, and dropped where it only opens the sentence or shouts."""
    lower = word.lower()
    is_common = bool(lookup(lower)) or any(entry.form.islower() for entry in lookup_blind(lower))
    return lower if is_common and (opens_sentence or word.isupper()) else word


def ngrams_to_learn(message: str) -> list[tuple[str, ...]]:
    """Its runs of one to three words. Numbers are never learned: they may be secret codes."""
    runs = []
    for sentence in split_sentences(message):
        words = [_usual_spelling(word, at == 0) for at, word in enumerate(sentence)]
        for size in range(1, _LONGEST + 1):
            runs += [tuple(words[at : at + size]) for at in range(len(words) - size + 1)]
    return [run for run in runs if not any(map(str.isdigit, "".join(run)))]


def _followers(learned: Learned) -> _Followers:
    global _latest
    counts, index = _latest
    if counts is not learned:
        index = defaultdict(Counter)
        for (*context, word), count in learned.items():
            index[tuple(earlier.lower() for earlier in context)][word] += count
        _latest = (learned, index)
    return index


def learned_shares(learned: Learned, history: tuple[str, ...]) -> tuple[float, dict[str, float]]:
    """The share left to the shipped model, and the share of each of the user's own words."""
    settings = load_config("aac/prediction")
    index = _followers(learned)
    left = 1.0
    shares: dict[str, float] = defaultdict(float)
    for size in range(min(len(history), _LONGEST - 1), -1, -1):
        followers = index.get(history[len(history) - size :])
        if followers and (total := followers.total()):
            trust = total / (total + settings["learned_inertia"][size])
            trust = min(trust, settings["most_learned"][size])
            for word, count in followers.items():
                shares[word] += left * trust * count / total
            left *= 1 - trust
    return left, shares
