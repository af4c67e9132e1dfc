"""The next pictogram, from what the word model expects after the row's sentence."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from functools import lru_cache

import numpy as np

from dialog.aac.language.compose import compose
from dialog.aac.language.compose.knowledge import forms
from dialog.aac.language.compose.row import read_labels
from dialog.aac.language.message import read_typing
from dialog.aac.language.next_word import next_word, vocabulary
from dialog.aac.language.ngrams import Vector
from dialog.lexicon.inflection import paradigm
from dialog.lexicon.lookup import lookup

_LOOK_AHEAD = (4, 2)  # how many small words are followed, at each depth


def _through_small_words(history: tuple[str, ...], breadths: Sequence[int]) -> Vector:
    """The next word that has a pictogram, whatever article or preposition comes first."""
    small = {word: vocabulary().number(word) for word in forms()["supplied"]}
    direct = next_word(history, False, None)
    total = direct.copy()
    total[list(small.values())] = 0
    likeliest = sorted(small, key=lambda word: -direct[small[word]])
    for word in likeliest[: breadths[0] if breadths else 0]:
        total += direct[small[word]] * _through_small_words((*history, word), breadths[1:])
    return total


@lru_cache(maxsize=4096)
def _word_numbers(label: str) -> list[int]:
    """The forms that stand for this label; none if its first word says too little of it."""
    word = re.sub(r"^(se |s')", "", label)
    main = next((entry for entry in lookup(word) if entry.lemma == word), None)
    own = {word}
    if main and main.pos in ("VERB", "AUX", "NOUN", "ADJ"):
        # "Été" is far more often the verb than the season.
        entries = paradigm(main.lemma, main.pos)
        own = {entry.form for entry in entries if lookup(entry.form)[0].lemma == entry.lemma}
    own.update(form for form, label in forms()["elided_labels"].items() if label == word)
    return list({vocabulary().number(form) for form in own})


def predict_pictograms(
    labels: Sequence[str], available: Collection[str], count: int = 5
) -> list[str]:
    """The likeliest of the available labels to come after this row."""
    has_verb = any(label.kind == "verb" for label in read_labels(labels))
    said = compose(labels, count=1) if has_verb else [" ".join(labels)]
    history = read_typing("".join(said).rstrip(".?! ") + " ").history
    weights = _through_small_words(history, _LOOK_AHEAD)
    if history[-1:] == ("je",):
        weights = weights + _through_small_words((*history[:-1], "j'"), _LOOK_AHEAD)
    fresh = sorted(set(available) - set(labels[-1:]))
    scores = [float(weights[_word_numbers(label)].sum()) for label in fresh]
    return [fresh[at] for at in np.argsort(scores, kind="stable")[::-1][:count] if scores[at] > 0]
