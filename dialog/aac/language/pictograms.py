"""The next pictogram, from what the word model expects after the row's sentence."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import Any

from dialog.aac.language.compose import compose
from dialog.aac.language.compose.row import read_labels
from dialog.aac.language.message import read_typing
from dialog.aac.language.next_word import next_word, vocabulary
from dialog.aac.language.ngrams import Vector
from dialog.config import load_config
from dialog.lexicon.inflection import paradigm
from dialog.lexicon.lookup import lookup

_LOOK_AHEAD = (4, 2)  # how many small words are followed, at each depth


def _tables() -> Any:
    return load_config("aac/next_pictograms")


def _through_small_words(history: tuple[str, ...], breadths: Sequence[int]) -> Vector:
    """The next word that has a pictogram, whatever article or preposition comes first."""
    small = {word: vocabulary().number(word) for word in _tables()["supplied"]}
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
    own.update(form for form, label in _tables()["elided_labels"].items() if label == word)
    return list({vocabulary().number(form) for form in own})


def _next_word_weights(labels: Sequence[str]) -> Vector:
    has_verb = any(label.kind == "verb" for label in read_labels(labels))
    said = "".join(compose(labels, count=1)) if has_verb else " ".join(labels)
    history = read_typing(said.rstrip(".?! ") + " ").history
    weights = _through_small_words(history, _LOOK_AHEAD)
    if history[-1:] == ("je",):
        weights = weights + _through_small_words((*history[:-1], "j'"), _LOOK_AHEAD)
    return weights


def predict_pictograms(
    labels: Sequence[str], available: Collection[str], count: int = 5
) -> list[str]:
    """The likeliest of the available labels to come after this row."""
    last = labels[-1] if labels else ""
    weights = _next_word_weights(labels)
    scores = {label: float(weights[_word_numbers(label)].sum()) for label in sorted(available)}
    likely = sorted(filter(scores.__getitem__, scores), key=scores.__getitem__, reverse=True)
    needs = [label for label in _tables()["everyday_needs"].get(last, []) if label in available]
    return [label for label in dict.fromkeys([*needs, *likely]) if label != last][:count]
