"""The words that a dialogue expects, inflected and indexed by sound."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from dialog.config import load_config
from dialog.hearing.sound_index import SoundIndex
from dialog.lexicon.entry import Entry, allows
from dialog.lexicon.inflection import paradigm
from dialog.lexicon.lookup import fold, lookup, lookup_blind, revision
from dialog.lexicon.sounds import loose, pack
from dialog.phonetics.words import pronounce
from dialog.text.tokens import tokenize

_CONFIG = load_config("hearing/soundalike")
_LONGEST_WORD = 40
_LEAST_WEIGHT = 1e-6
_UNFAVOURED = 0.3  # what is left of a word's weight when the turn expects other words
_INFLECTED = 0.8
# The forms of a verb that requests are made with.
_USUAL_VERB_FORMS = (
    {"VerbForm": "Inf"},
    {"VerbForm": "Part", "Tense": "Past"},
    {"VerbForm": "Fin", "Tense": "Pres", "Mood": "Ind,Imp", "Number": "Sing"},
    {"VerbForm": "Fin", "Tense": "Pres", "Mood": "Ind,Imp", "Person": "2"},
)
_YOU = {"Person": "2"}


class Expected(NamedTuple):
    """One way to write an expected word or phrase. `source` is its key in the vocabulary."""

    forms: tuple[str, ...]
    source: str
    factor: float = 1.0
    is_verb: bool = False


def readings(form: str) -> tuple[Entry, ...]:
    return lookup(form) or lookup(form.lower()) or lookup_blind(form)


def is_everywhere(entries: tuple[Entry, ...]) -> bool:
    """Function words, and others so common that no sentence is surprised by them."""
    total = sum(entry.frequency for entry in entries)
    return entries[0].pos in _CONFIG["function_words"] or total >= _CONFIG["everywhere"]


def sound_of(form: str) -> str:
    """A word's phones, packed, less what varies among speakers; "" if it has no letters."""
    return _sound_of(form, revision())


@lru_cache(maxsize=4096)
def _sound_of(form: str, _revision: int) -> str:
    if len(form) > _LONGEST_WORD or not any(map(str.isalpha, form)):
        return ""
    # A lone consonant is an elided word that lost its apostrophe.
    entries = (len(form) == 1 and lookup(f"{form.lower()}'")) or readings(form)
    return loose(pack(entries[0].phones if entries else pronounce(form.lower())))


class Vocabulary(Mapping[str, float]):
    """Words, lemmas and phrases, each with a weight from 0 to 1. Build it once and keep it."""

    def __init__(self, weights: Mapping[str, float]) -> None:
        self._weights = {word: weight for word, weight in weights.items() if weight > 0}
        self._favoured: frozenset[str] = frozenset()
        self.spellings: dict[str, list[Expected]] = {}
        self.sounds: SoundIndex[Expected] = SoundIndex()
        self.lemmas: dict[str, float] = {}
        for source in self._weights:
            self._add_source(source)

    def __getitem__(self, word: str) -> float:
        demoted = self._favoured and fold(word) not in self._favoured
        return self._weights[word] * (_UNFAVOURED if demoted else 1.0)

    def __iter__(self) -> Iterator[str]:
        return iter(self._weights)

    def __len__(self) -> int:
        return len(self._weights)

    def favouring(self, words: Iterable[str]) -> Vocabulary:
        """The same index, for a turn that expects some of its words above the others."""
        view = copy.copy(self)
        view._favoured = frozenset(map(fold, words))
        return view

    def cost(self, expected: Expected) -> float:
        weight = min(1.0, self[expected.source]) * expected.factor
        return -math.log(max(weight, _LEAST_WEIGHT)) / 2

    def is_topical(self, form: str) -> bool:
        """Whether a word says that the sentence is about what the dialogue is about."""
        if self._favoured and fold(form) in self._favoured:
            return True
        entries = readings(form)
        if not entries:
            return letters([form]) in self.spellings
        if is_everywhere(entries):
            return False
        likely = (entry for entry in entries if entry.frequency * 10 >= entries[0].frequency)
        return any(self.lemmas.get(entry.lemma, 0.0) >= _CONFIG["topical"] for entry in likely)

    def _add_source(self, source: str) -> None:
        forms = [token.form for token in tokenize(source) if token.kind == "word"]
        if len(forms) > 1:
            self._add(Expected(tuple(forms), source), "".join(map(sound_of, forms)))
        for form in forms:
            entries = readings(form)
            if entries and entries[0].pos in _CONFIG["function_words"] and len(forms) > 1:
                continue
            spelling = entries[0].form if entries else form
            is_verb = bool(entries) and entries[0].pos == "VERB"
            self._add(Expected((spelling,), source, 1.0, is_verb), sound_of(form))
            self._add_lemma(entries[0].lemma if entries else form, source)
            for entry in entries if len(forms) == 1 else ():
                if entry.lemma == spelling and entry.pos in ("VERB", "ADJ", "NOUN"):
                    self._add_inflections(entry, source)

    def _add_lemma(self, lemma: str, source: str) -> None:
        self.lemmas[lemma] = max(self._weights[source], self.lemmas.get(lemma, 0.0))

    def _add_inflections(self, lemma: Entry, source: str) -> None:
        is_verb = lemma.pos == "VERB"
        self._add_lemma(lemma.lemma, source)
        said = {sound_of(lemma.form)}
        for entry in paradigm(lemma.lemma, lemma.pos):
            if is_verb and not any(allows(entry.features, usual) for usual in _USUAL_VERB_FORMS):
                continue
            sound = loose(pack(entry.phones))
            factor = _INFLECTED ** (2 if sound in said else 1)
            if is_verb and "Imp" in entry.features.get("Mood", "") and allows(entry.features, _YOU):
                factor = 1.0
            self._add(Expected((entry.form,), source, factor, is_verb), sound)
            said.add(sound)

    def _add(self, expected: Expected, sound: str) -> None:
        rivals = self.spellings.setdefault(letters(expected.forms), [])
        if sound and expected not in rivals:
            rivals.append(expected)
            self.sounds.add(loose(sound), expected)


def letters(forms: Iterable[str]) -> str:
    """A spelling without accents, case, spaces, hyphens or apostrophes."""
    return fold("".join(forms)).replace("-", "").replace("'", "")
