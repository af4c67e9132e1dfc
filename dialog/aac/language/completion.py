"""The words that a typed start may be, through missing accents, apostrophes and one typo."""

from __future__ import annotations

from string import ascii_lowercase

import numpy as np
from numpy.typing import NDArray

from dialog.aac.language.message import Typing
from dialog.aac.language.next_word import next_word, vocabulary
from dialog.aac.language.ngrams import Vector
from dialog.aac.language.vocabulary import LONGEST_WORD, as_typed
from dialog.config import load_config
from dialog.lexicon.lookup import fold, with_prefix
from dialog.lexicon.user import user_lexicon

Scores = dict[str, float]
_KEPT = 20
_PER_MILLION = 1e-6
_RARE_WORD = 1e-9


def _expected(typing: Typing) -> Vector:
    return next_word(typing.history, typing.after_hyphen, typing.gender)


def matches(typing: Typing) -> tuple[NDArray[np.intp], Vector]:
    """The vocabulary's words that start this way, accents aside, with their probabilities."""
    settings = load_config("aac/prediction")
    words = vocabulary()
    numbers = words.starting_with([fold(typing.prefix)])
    weights = _expected(typing)[numbers]
    if typed := as_typed(typing.prefix)[:LONGEST_WORD]:
        same = (words.letters[numbers, : len(typed)] == np.frombuffer(typed, np.uint8)).all(axis=1)
        weights[~same] *= settings["missing_accent" if typed.isascii() else "typo"]
    else:
        weights[words.is_name[numbers]] *= settings["name_unasked"]
    return numbers, weights


def _best(numbers: NDArray[np.intp], weights: Vector, most: int = _KEPT) -> Scores:
    if len(numbers) > most:
        top = np.argpartition(weights, -most)[-most:]
        numbers, weights = numbers[top], weights[top]
    return dict(zip(map(vocabulary().spelling, numbers), weights.tolist(), strict=True))


def completions(typing: Typing) -> Scores:
    return _best(*matches(typing))


def _one_edit_away(typed: str) -> list[str]:
    edits = set()
    for at in range(len(typed)):
        left, right = typed[:at], typed[at:]
        edits |= {left + right[1:], left + right[1:2] + right[0] + right[2:]}
        edits |= {left + letter + rest for letter in ascii_lowercase for rest in (right, right[1:])}
    return list(edits - {typed})


def _without_apostrophe(typing: Typing) -> Scores:
    settings = load_config("aac/prediction")
    found: Scores = {}
    for elided in settings["elided"]:
        rest = typing.prefix.lower().removeprefix(elided[:-1])
        if 2 <= len(rest) < len(typing.prefix) and fold(rest)[0] in "aeiouyh":
            first = _expected(typing)[vocabulary().number(elided)]
            factor = float(first) * settings["missing_apostrophe"]
            following = _best(*matches(Typing((*typing.history, elided), rest, False)), most=3)
            found |= {elided + word: factor * score for word, score in following.items()}
    return found


def further_words(typing: Typing, wanted: int) -> Scores:
    """Words that the vocabulary's exact matches leave out; `wanted` more are needed."""
    settings = load_config("aac/prediction")
    typed = fold(typing.prefix)
    if not 0 < len(typed) <= 2 * LONGEST_WORD:
        return {}
    found: Scores = {}
    if len(typed) >= settings["shortest_typo"]:
        numbers = np.unique(vocabulary().starting_with(_one_edit_away(typed)))
        weights = _expected(typing)[numbers]
        found |= _best(numbers, weights * settings["typo"], most=10)
    found |= _without_apostrophe(typing)
    if wanted > 0 or any(key.startswith(typed) for key in user_lexicon().by_fold):
        for entry in with_prefix(typing.prefix, blind=True, limit=10):
            if entry.form.isalpha():
                found[entry.form] = entry.frequency * _PER_MILLION + _RARE_WORD
    return found
