"""A sentence as the network reads it, with what is known of each word kept for next time."""

from __future__ import annotations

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


@lru_cache(maxsize=6000)
def _word(form: str, accents: Accents, _revision: int) -> tuple[Matrix, Options]:
    model = network()
    found = candidates(form, accents)
    options = word_options(form, found, accents, model.attested_tags(identity_clue(form)))
    return model.embed(word_clues(form, found)), options


@lru_cache(maxsize=16)
def _typing(clues: tuple[str, ...]) -> Matrix:
    return network().embed(clues)


# The parser asks about the sentence that was just tagged.
@lru_cache(maxsize=4)
def _encode(forms: tuple[str, ...], lexicon_revision: int) -> Encoded:
    accents = accent_habit(forms)
    words = [_word(form, accents, lexicon_revision) for form in forms]
    vectors = np.array([vector for vector, _ in words])
    vectors += _typing(tuple(sentence_clues(forms, accents)))
    return Encoded(network().encode(vectors), [options for _, options in words])


def encode(forms: tuple[str, ...]) -> Encoded:
    return _encode(forms, revision())
