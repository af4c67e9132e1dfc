"""A sentence as the network reads it, with what is known of each word kept for next time."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from dialog.lexicon.lookup import revision
from dialog.text.tagging.candidates import Accents, accent_habit, candidates
from dialog.text.tagging.clues import identity_clue, sentence_clues, word_clues
from dialog.text.tagging.network import Matrix, network
from dialog.text.tagging.options import Options, word_options


class Encoded(NamedTuple):
    states: Matrix
    options: list[Options]


@lru_cache(maxsize=4096)
def _word(form: str, accents: Accents, _revision: int) -> tuple[Matrix, Options]:
    model = network()
    found = candidates(form, accents)
    options = word_options(form, found, accents, model.attested_tags(identity_clue(form)))
    return model.embed(word_clues(form, found)), options


@lru_cache(maxsize=16)
def _typing(clues: tuple[str, ...]) -> Matrix:
    return network().embed(clues)


def encode_together(sentences: Sequence[Sequence[str]]) -> Encoded:
    """The words of several sentences, end to end: the network reads them faster in one go."""
    current = revision()
    words: list[tuple[Matrix, Options]] = []
    typing: list[Matrix] = []
    for forms in sentences:
        accents = accent_habit(forms)
        words += [_word(form, accents, current) for form in forms]
        typing += [_typing(tuple(sentence_clues(forms, accents)))] * len(forms)
    vectors = np.array([vector for vector, _ in words]) + np.array(typing)
    states = network().encode(vectors, [len(forms) for forms in sentences])
    return Encoded(states, [options for _, options in words])


# The parser asks about the sentence that was just tagged.
@lru_cache(maxsize=4)
def _encode(forms: tuple[str, ...], _revision: int) -> Encoded:
    return encode_together([forms])


def encode(forms: tuple[str, ...]) -> Encoded:
    return _encode(forms, revision())
