"""Words to search terms: one term for a lemma and its derivations, whatever the accents."""

from __future__ import annotations

import re
import sys
import unicodedata
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from dialog.config import load_config
from dialog.lexicon.lookup import fold, lookup, lookup_blind

_WORD = re.compile(r"[^\W_]{1,40}")
_SHORTEST_STEM = 4
# Titles and questions name things more than they conjugate: "permis" is seldom a verb.
_NOUN_PREFERENCE = 4


class Word(NamedTuple):
    term: str  # empty for a word that says nothing about the subject
    lemma: str  # without accents, and the same for "piquer" and "piqué"
    frequency: float  # per million words of everyday French


_EMPTY = Word("", "", 0.0)


class _Tables(NamedTuple):
    empty: frozenset[str]
    families: dict[str, str]
    suffixes: list[str]


def words_of(text: str) -> list[str]:
    return _WORD.findall(unicodedata.normalize("NFC", text).lower().replace("\xad", ""))


def terms_of(text: str) -> list[str]:
    """The terms of a text, in order.

    >>> terms_of("j'ai déménagé") == terms_of("le demenagement")
    True
    """
    return [term for word in words_of(text) if (term := analyse(word).term)]


def pairs_of(terms: list[str]) -> list[str]:
    """Neighbours, in either order: "vol du permis" and "permis volé" share a pair."""
    return [f"{a} {b}" if a < b else f"{b} {a}" for a, b in pairwise(terms) if a != b]


@lru_cache(maxsize=50_000)
def analyse(word: str) -> Word:
    tables = _tables()
    if word in tables.empty:
        return _EMPTY
    readings = lookup(word) or lookup_blind(word)
    lemma, frequency = word.removesuffix("s") if len(word) > 4 else word, 0.0
    if readings:
        best = max(
            readings,
            key=lambda entry: entry.frequency * (_NOUN_PREFERENCE if entry.pos == "NOUN" else 1),
        )
        lemma = best.lemma.lower()
        # The infinitive or the singular stands for the whole paradigm.
        frequency = sum(entry.frequency for entry in lookup(lemma) if entry.lemma == best.lemma)
    plain = fold(lemma)
    term = tables.families.get(fold(word))
    if term is None and lemma in tables.empty:
        return _EMPTY
    term = term or tables.families.get(plain) or sys.intern(_stem(plain))
    return Word(term, plain[:-1] if plain.endswith("er") else plain, frequency)


def _stem(lemma: str) -> str:
    for suffix in _tables().suffixes:
        if lemma.endswith(suffix) and len(lemma) - len(suffix) >= _SHORTEST_STEM:
            lemma = lemma.removesuffix(suffix)
            break
    else:
        lemma = lemma[:-1] if lemma.endswith("er") else lemma  # "voter" and "vote"
    # "renouvellement" and "renouveler", "réception" and "réceptionner"
    return lemma[:-1] if len(lemma) > _SHORTEST_STEM and lemma[-1] == lemma[-2] else lemma


@cache
def _tables() -> _Tables:
    config = load_config("guide/terms")
    families = {word: word.upper() for word in fold(config["apart"]).split()}
    for family in config["families"]:
        words = fold(family).split()
        families |= dict.fromkeys(words, words[0].upper())
    suffixes = sorted(config["suffixes"].split(), key=len, reverse=True)
    return _Tables(frozenset(config["empty"].split()), families, suffixes)
