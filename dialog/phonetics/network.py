"""The letter-to-sound network. For each letter in turn it picks a sound, from the letters around
it, the sounds picked so far and the kind of word."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dialog.errors import CausetteError
from dialog.files import MODELS

VERSION = 1
MODEL_FILE = MODELS / "letter_to_sound.npz"
BEFORE, AFTER, HISTORY = 5, 7, 4
# "lexique" marks that source's conventions in training, and is never asked for afterwards.
KINDS = ("unknown", "verb", "name", "other", "lexique verb", "lexique other")

Floats = NDArray[np.float32]
Integers = NDArray[np.int64]


class Query(NamedTuple):
    """A word to say. `hints` gives some letters' likely sounds, each with a bonus in nats."""

    letters: str
    kind: str = "unknown"
    hints: Sequence[tuple[int, str, float]] = ()


class Network:
    """Letters, sounds and kinds share one table of embeddings, in that order, after padding."""

    def __init__(self, letters: str, sounds: Sequence[str], weights: Mapping[str, Floats]) -> None:
        self.letters, self.sounds, self.weights = letters, list(sounds), dict(weights)
        self._letter_ids = {letter: at for at, letter in enumerate(letters, 1)}
        self.sound_ids = {sound: at for at, sound in enumerate(sounds)}
        self._first_sound = 1 + len(letters)
        self._first_kind = self._first_sound + len(sounds)

    def _padded(self, words: Sequence[str]) -> Integers:
        rows = np.zeros((len(words), BEFORE + max(map(len, words)) + AFTER), np.int64)
        for row, word in zip(rows, words, strict=True):
            row[BEFORE : BEFORE + len(word)] = [self._letter_ids[letter] for letter in word]
        return rows

    def examples(self, letters: str, sounds: Sequence[str], kind: str) -> list[list[int]]:
        """For each letter of an aligned word, the network's inputs and then the right output."""
        ids = [0] * BEFORE + [self._letter_ids[letter] for letter in letters] + [0] * AFTER
        outputs = [self.sound_ids[sound] for sound in sounds]
        past = [0] * HISTORY + [self._first_sound + output for output in outputs]
        kind_id = self._first_kind + KINDS.index(kind)
        return [
            [*ids[at : at + BEFORE + 1 + AFTER], *past[at : at + HISTORY], kind_id, output]
            for at, output in enumerate(outputs)
        ]

    def layers(self, inputs: Integers) -> tuple[Floats, Floats, Floats, Floats]:
        """The embedded inputs, both hidden layers, and each sound's log probability."""
        weights = self.weights
        embedded = weights["embeddings"][inputs].reshape(len(inputs), -1)
        first = np.maximum(embedded @ weights["w1"] + weights["b1"], 0)
        second = np.maximum(first @ weights["w2"] + weights["b2"], 0)
        scores = second @ weights["w3"] + weights["b3"]
        scores -= scores.max(axis=1, keepdims=True)
        return embedded, first, second, scores - np.log(np.exp(scores).sum(axis=1, keepdims=True))

    def likelihood(self, letters: str, sounds: Sequence[str], kind: str) -> float:
        rows = np.array(self.examples(letters, sounds, kind))
        return float(self.layers(rows[:, :-1])[3][np.arange(len(rows)), rows[:, -1]].sum())

    def say(self, queries: Sequence[Query], beam: int = 1) -> list[str]:
        """The packed phones of words that all have the same number of letters."""
        count, length, choices = len(queries), len(queries[0].letters), len(self.sounds)
        letters = self._padded([query.letters for query in queries])
        kinds = np.array([[self._first_kind + KINDS.index(query.kind)] for query in queries])
        bonus = np.zeros((count, length, choices), np.float32)
        for row, query in enumerate(queries):
            for at, sound, strength in query.hints:
                if sound in self.sound_ids:
                    bonus[row, at, self.sound_ids[sound]] += strength

        paths = np.zeros((count, 1, HISTORY), np.int64)
        totals = np.zeros((count, 1), np.float32)
        rows = np.arange(count)[:, None]
        for at in range(length):
            width = paths.shape[1]
            window = np.repeat(letters[:, at : at + BEFORE + 1 + AFTER], width, axis=0)
            past = paths[:, :, -HISTORY:].reshape(-1, HISTORY)
            inputs = np.hstack([window, past, np.repeat(kinds, width, axis=0)])
            scores = self.layers(inputs)[3].reshape(count, width, choices) + bonus[:, at, None]
            scores = (scores + totals[:, :, None]).reshape(count, -1)
            best = np.argsort(-scores)[:, :beam] if beam > 1 else scores.argmax(axis=1)[:, None]
            totals = scores[rows, best]
            picked = self._first_sound + best % choices
            paths = np.concatenate([paths[rows, best // choices], picked[:, :, None]], axis=2)
        chosen = paths[:, 0, HISTORY:] - self._first_sound
        return ["".join(self.sounds[sound] for sound in row) for row in chosen.tolist()]

    def save(self, path: Path) -> None:
        halves = {name: array.astype(np.float16) for name, array in self.weights.items()}
        tables = {"version": VERSION, "letters": self.letters, "sounds": self.sounds}
        np.savez(path, allow_pickle=False, **tables, **halves)  # type: ignore[arg-type]


@cache
def network() -> Network:
    try:
        with np.load(MODEL_FILE) as stored:
            arrays = dict(stored)
    except (OSError, ValueError) as error:
        raise CausetteError("this model is missing or damaged", file=MODEL_FILE) from error
    if arrays.pop("version") > VERSION:
        raise CausetteError("this model needs a newer Causette", file=MODEL_FILE)
    letters, sounds = str(arrays.pop("letters")), arrays.pop("sounds").tolist()
    return Network(letters, sounds, {name: a.astype(np.float32) for name, a in arrays.items()})
