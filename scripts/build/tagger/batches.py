"""Labelled sentences to tensors."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from random import Random

import numpy as np
import torch

from dialog.config import load_config
from dialog.lexicon.lookup import lookup
from dialog.text.tagging.candidates import Accents, accent_habit, candidates
from dialog.text.tagging.clues import identity_clue, sentence_clues, word_clues
from dialog.text.tagging.labels import COLUMNS, RELATIONS, SPANS, TAGS, label_values
from dialog.text.tagging.network import clue_key
from scripts.build.tagger.corpus import Example
from scripts.build.tagger.model import UNLABELLED, Batch
from scripts.measure.written_words import GoldWord

WORDS_PER_BATCH = 450
LEAST_COUNT = 3


@cache
def _clues(form: str, accents: Accents, *, known: bool = True) -> list[str]:
    return word_clues(form, candidates(form, accents) if known else [])


def _shared_clues(example: Example) -> tuple[Accents, list[str]]:
    forms = [word.form for word in example.words]
    accents = accent_habit(forms)
    dialect = [f"dialect {example.dialect}"] if example.dialect else []
    return accents, sentence_clues(forms, accents) + dialect


@cache
def _allowed(form: str, pos: str, features: tuple[tuple[str, str], ...]) -> np.ndarray:
    """The labels that a word may take. The lexicon fills in what a treebank leaves out."""
    values = label_values(dict(features))
    listed = [label_values(entry.features) for entry in lookup(form.lower()) if entry.pos == pos]
    for name in SPANS:
        if name not in values and listed and all(name in entry for entry in listed):
            values[name] = [value for entry in listed for value in entry[name]]
    if pos in TAGS:
        values["Tag"] = [pos]
    allowed = np.ones(len(COLUMNS), bool)
    for name, possible in values.items():
        allowed[SPANS[name]] = False
        allowed[[COLUMNS[name, value] for value in possible]] = True
    return allowed


def _relation(name: str) -> int:
    known = next(n for n in (name, name.partition(":")[0], "dep") if n in RELATIONS)
    return RELATIONS.index(known) if name else UNLABELLED


class Vocabulary:
    """The clues that are seen often enough to be given a vector."""

    def __init__(self, examples: Iterable[Example]) -> None:
        self.counts: Counter[str] = Counter()
        for example in examples:
            accents, shared = _shared_clues(example)
            self.counts.update(shared)
            for word in example.words:
                self.counts.update(() if word.is_stand_in else _clues(word.form, accents))
        frequent = [clue for clue, count in self.counts.items() if count >= LEAST_COUNT]
        self.keys = sorted({clue_key(clue) for clue in frequent})
        row_of = {key: row for row, key in enumerate(self.keys)}
        self.rows = {clue: row_of[clue_key(clue)] for clue in frequent}

    def attested(self, examples: Iterable[Example]) -> np.ndarray:
        """For each word's own clue, a bit for each tag that the treebanks give the word."""
        seen: dict[str, Counter[str]] = defaultdict(Counter)
        for example in examples:
            for word in example.words:
                if word.pos in TAGS and not (word.pos == "PROPN" and word.form[0].isupper()):
                    seen[identity_clue(word.form)][word.pos] += 1
        bits = np.zeros(len(self.keys), np.uint16)
        trusted = load_config("text/tagging")["trusted_count"]
        for clue, tags in seen.items():
            for tag, count in tags.items():
                if clue in self.rows and count >= max(trusted, tags.total() / 300):
                    bits[self.rows[clue]] |= 1 << TAGS.index(tag)
        return bits

    def _word_rows(self, word: GoldWord, accents: Accents, random: Random | None) -> list[int]:
        form = word.form
        clues = _clues(form, accents)
        # Rare words are often hidden, so that the network learns to do without them.
        hidden = 2.5 / (2.5 + self.counts[identity_clue(form)])
        # So are stand-ins, or it would learn from them how often "fier" is a verb.
        if random and (word.is_stand_in or random.random() < hidden):
            clues = _clues(form, accents, known=random.random() > 0.06)
            clues = [clue for clue in clues if not clue.startswith("word ")]
        return [self.rows[clue] for clue in clues if clue in self.rows]

    def _batch(self, examples: Sequence[Example], random: Random | None) -> Batch:
        rows: list[int] = []
        offsets = []
        for example in examples:
            accents, clues = _shared_clues(example)
            shared = [self.rows[clue] for clue in clues if clue in self.rows]
            for word in example.words:
                offsets.append(len(rows))
                rows += self._word_rows(word, accents, random) + shared
        words = [word for example in examples for word in example.words]
        allowed = np.array([_allowed(w.form, w.pos, tuple(w.features.items())) for w in words])
        heads = [UNLABELLED if word.head is None else word.head for word in words]
        relations = [_relation("" if word.head is None else word.relation) for word in words]
        return Batch(
            torch.from_numpy(np.array(rows)),
            torch.tensor(offsets),
            torch.from_numpy(allowed).view(len(examples), -1, len(COLUMNS)),
            torch.tensor(heads).view(len(examples), -1),
            torch.tensor(relations).view(len(examples), -1),
        )

    def batches(self, examples: Iterable[Example], random: Random | None) -> Iterator[Batch]:
        """Shuffled, and with rare words hidden, when `random` is given."""
        by_length = defaultdict(list)
        for example in examples:
            by_length[len(example.words)].append(example)
        groups = []
        for length, alike in by_length.items():
            if random:
                random.shuffle(alike)
            parts = -(-length * len(alike) // WORDS_PER_BATCH)
            groups += [alike[part::parts] for part in range(parts)]
        if random:
            random.shuffle(groups)
        return (self._batch(group, random) for group in groups if group)
