"""Says any one word: from the lexicon if it can, and otherwise by the best means at hand."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from dialog.config import load_config
from dialog.lexicon.entry import Entry, fold
from dialog.lexicon.lookup import lookup, lookup_blind, revision
from dialog.lexicon.sounds import VOWELS, pack, parse_ipa, unpack
from dialog.phonetics.alignment import plain_letters
from dialog.phonetics.foreign import say_foreign
from dialog.phonetics.morphology import say_derived

LONGEST_WORD = 40
"""A longer run of letters is said in pieces of this size."""

_PIECES = re.compile(r"\d|[A-ZÀ-Þ]{2,}(?![a-zß-ÿ])|[^\W\d_][^\W\d_A-ZÀ-Þ]*'?")
_STRETCHED = re.compile(r"(.)\1{2,}")
_KINDS = {"VERB": "verb", "AUX": "verb", "PROPN": "name", "": "unknown", "X": "unknown"}


def pronounce(form: str, pos: str | None = None) -> tuple[str, ...]:
    """The phones of a word on its own. There are none if it has no letter or digit.

    >>> "".join(pronounce("couvent", "VERB")), "".join(pronounce("déconfinable"))
    ('kuv', 'dekɔ̃finabl')
    """
    if entries := entries_for(form):
        return next((entry for entry in entries if entry.pos == pos), entries[0]).phones
    return unpack(guess(form, pos or "")[0])


def _adds_only_accents(written: str, spelling: str) -> bool:
    if len(written) != len(spelling):
        return written == fold(written)
    return all(own in (other, fold(other)) for own, other in zip(written, spelling, strict=True))


def entries_for(form: str) -> tuple[Entry, ...]:
    """The readings of a word whose capitals may be accidental and whose accents may be missing."""
    lower = form.lower()
    exact = lookup(form) if lower == form else lookup(form) + lookup(lower)
    if exact:
        return exact
    return tuple(e for e in lookup_blind(form) if _adds_only_accents(lower, e.form.lower()))


def letter_name(letter: str) -> str:
    """The packed phones of a letter's or a digit's name, in French if it has one."""
    names = load_config("phonetics/letters")["names"]
    if name := names.get(letter.lower()) or names.get(fold(letter)):
        return pack(parse_ipa(name))
    foreign = say_foreign(letter)
    return foreign[0] if foreign else ""


def say_by_rule(word: str) -> str:
    """The packed phones that French spelling alone suggests."""
    from dialog.phonetics.network import Query, network

    letters = plain_letters(word)
    return network().say([Query(letters)])[0] if letters else ""


def guess(form: str, pos: str) -> tuple[str, str]:
    """Packed phones for a word that the lexicon lacks, and how they were found."""
    return _guess(unicodedata.normalize("NFKC", form), pos, revision())


@lru_cache(maxsize=2048)
def _guess(form: str, pos: str, _revision: int) -> tuple[str, str]:
    pieces = [
        piece[at : at + LONGEST_WORD]
        for piece in _PIECES.findall(_STRETCHED.sub(r"\1\1\1", form) if form.isalpha() else form)
        for at in range(0, len(piece), LONGEST_WORD)
    ]
    if len(form) == 1:
        return letter_name(form), "the letter's name"
    if len(form) <= LONGEST_WORD and (found := say_derived(form, pos) or say_foreign(form)):
        return found
    if pieces != [form]:
        return "".join(pack(pronounce(piece)) for piece in pieces), "said in pieces"
    if _STRETCHED.search(form) and not form.isupper():
        single, double = (_STRETCHED.sub(kept, form) for kept in (r"\1", r"\1\1"))
        plain = double if entries_for(double) and not entries_for(single) else single
        if len(plain) > 1:
            return pack(pronounce(plain, pos)), f"read as “{plain}”"
    return _say_french(form, pos)


def _say_french(form: str, pos: str) -> tuple[str, str]:
    from dialog.phonetics.analogy import say_by_analogy  # numpy is slow to import

    letters = plain_letters(form)
    if re.search("[aeiouy]", fold(letters)):
        packed, models = say_by_analogy(letters, _KINDS.get(pos, "other"))
        if not VOWELS.isdisjoint(unpack(packed)):
            return (
                packed,
                f"by analogy with {' and '.join(models)}" if models else "by its spelling",
            )
    return "".join(map(letter_name, form.rstrip("'"))), "spelled out"
