"""Each pass sees the sentences changed, towards what users say and type and treebanks lack."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from itertools import pairwise, product
from random import Random

from dialog.lexicon.entry import Entry
from dialog.lexicon.inflection import inflect
from dialog.lexicon.lookup import fold, lookup
from dialog.text.tagging.labels import CHOICES, label_values
from scripts.measure.written_words import GoldWord, as_speech, without

OPEN_TAGS = ("NOUN", "VERB", "ADJ", "ADV")
_NO_IMPERATIVE = {"pouvoir", "devoir", "vouloir", "falloir", "avoir", "être", "savoir", "sembler"}
_OPENINGS = (
    [("euh", "INTJ")],
    [("bon", "INTJ")],
    [("alors", "ADV")],
    [("et", "CCONJ")],
    [("ben", "INTJ"), ("euh", "INTJ")],
    [("bonjour", "INTJ")],
)
_Kind = tuple[str, tuple[tuple[str, str], ...]]


def _kinds(entry: Entry) -> list[_Kind]:
    """Each fully specified word that this entry can be."""
    labels = label_values(entry.features)
    if entry.pos in ("NOUN", "ADJ"):
        labels = {name: labels.get(name, CHOICES[name]) for name in ("Number", "Gender")}
    return [(entry.pos, tuple(zip(labels, v, strict=True))) for v in product(*labels.values())]


@cache
def _entries(form: str, pos: str) -> list[Entry]:
    return [entry for entry in lookup(form) if entry.pos == pos]


def _kind_of(word: GoldWord) -> _Kind | None:
    """The word's kind, if its labels and the lexicon leave only one."""
    known = label_values(word.features)
    kinds = {
        kind
        for entry in _entries(word.form.lower(), word.pos)
        for kind in _kinds(entry)
        if all(value in known.get(name, [value]) for name, value in kind[1])
    }
    return kinds.pop() if len(kinds) == 1 else None


class Variation:
    def __init__(self, vocabulary: Iterable[str], random: Random) -> None:
        self.random = random
        # Ambiguous words, by each kind of word that they can be. Put in the place of a word of
        # that kind, they teach that context outweighs frequency ("les poules couvent").
        self.ambiguous: dict[_Kind, list[tuple[str, Entry]]] = defaultdict(list)
        for form in sorted(vocabulary):
            entries = lookup(form)
            tags = {entry.pos for entry in entries}
            invariable = any(e.pos == "NOUN" and len(_kinds(e)) > 1 for e in entries)
            if not tags <= set(OPEN_TAGS) or (len(tags) < 2 and not invariable):
                continue
            sounds = len({entry.phones for entry in entries})
            for entry in entries:
                if entry.features.get("VerbForm") != "Part" and entry.frequency > 0:
                    copies = min(1 + int(entry.frequency**0.5), 6) * (5 if sounds > 1 else 1)
                    for kind in _kinds(entry):
                        self.ambiguous[kind] += [(form, entry)] * copies

    def _chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def vary(self, words: list[GoldWord], *, swap_rate: float) -> list[GoldWord]:
        words = [replace(word) for word in words]
        if self._chance(0.3):
            words = self._as_order(words) or words
        if self._chance(0.25):
            self._address_with_tu(words)
        for word in words:
            if word.pos in OPEN_TAGS and self._chance(swap_rate):
                self._swap(word)
        if self._chance(0.25) and (spoken := as_speech(words)):
            words = self._hesitant(spoken) if self._chance(0.25) else spoken
        elif words[-1].pos == "PUNCT" and len(words) > 1 and self._chance(0.1):
            words = without(words, {len(words) - 1})
        if self._chance(0.1):
            for word in words:
                plain = fold(word.form)
                word.form = plain.capitalize() if word.form[:1].isupper() else plain
        elif self._chance(0.012):
            for word in words:
                word.form = word.form.upper()
        return words

    def _swap(self, word: GoldWord) -> None:
        kind = _kind_of(word)
        if kind in self.ambiguous and word.lemma not in _NO_IMPERATIVE:
            form, entry = self.random.choice(self.ambiguous[kind])
            word.form = form.capitalize() if word.form[:1].isupper() else form
            word.is_stand_in = True
            word.features = {**entry.features, **dict(kind[1])}

    def _as_order(self, words: list[GoldWord]) -> list[GoldWord] | None:
        """From "On ferme la porte", make "Ferme la porte", tree and all."""
        if len(words) < 4 or words[0].form.lower() not in ("je", "j'", "tu", "on", "vous", "nous"):
            return None
        verb = words[1]
        if verb.pos != "VERB" or verb.head != 0 or verb.lemma in _NO_IMPERATIVE:
            return None
        number = self.random.choice(("Sing", "Sing", "Plur"))
        features = {"Mood": "Imp", "Person": "2", "Number": number}
        if not (form := inflect(verb.lemma, "VERB", **features)):
            return None
        verb.form = form.capitalize() if words[0].form[0].isupper() else form
        verb.features = features
        return without(words, {0})

    def _address_with_tu(self, words: list[GoldWord]) -> None:
        for subject, verb in pairwise(words):
            if subject.form.lower() in ("je", "j'", "on") and "Mood" in verb.features:
                tense = {n: verb.features[n] for n in ("Mood", "Tense") if n in verb.features}
                features = {**tense, "Person": "2", "Number": "Sing"}
                if form := inflect(verb.lemma, verb.pos, **features):
                    subject.form = "Tu" if subject.form[0].isupper() else "tu"
                    subject.features = {"Person": "2", "Number": "Sing"}
                    verb.form, verb.features = form, features

    def _hesitant(self, words: list[GoldWord]) -> list[GoldWord]:
        at = self.random.choice((0, self.random.randrange(len(words))))
        fillers = self.random.choice(_OPENINGS) if at == 0 else _OPENINGS[0]
        if words[at].form.startswith("-") or (at and words[at - 1].form.endswith("'")):
            return words
        for word in words:
            if word.head and word.head > at:
                word.head += len(fillers)
        return [*words[:at], *(GoldWord(form, form, pos) for form, pos in fillers), *words[at:]]
