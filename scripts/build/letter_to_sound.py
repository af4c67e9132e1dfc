"""Trains the letter-to-sound network on WikiPron and Lexique.

The SIGMORPHON development and test words are left out, so that they can measure it.
"""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from dialog.files import replacing
from dialog.phonetics.alignment import align, letter_sounds, plain_letters
from dialog.phonetics.network import (
    AFTER,
    BEFORE,
    HISTORY,
    KINDS,
    MODEL_FILE,
    Floats,
    Integers,
    Network,
)
from scripts.build.lexicon.sources import read_lexique, read_pronunciations
from scripts.measure.common import data_parser

_EMBEDDING, _FIRST, _SECOND = 20, 384, 256
_BATCH, _RATE, _DECAY, _DROPOUT = 512, 0.003, 0.05, 0.05
_KIND_HIDDEN = 0.5  # how often the kind is withheld, as it is for a word out of context
_LEXIQUE_VERBS, _LEXIQUE_OTHERS = 0.25, 0.6  # the shares kept: inflections repeat themselves


def _words(data: Path) -> Iterator[tuple[str, str, str]]:
    """Spelling, packed phones and kind."""
    lexique = list(read_lexique())
    wikipron = read_pronunciations(data / "words" / "wikipron-fra.tsv.gz")
    kinds = defaultdict(set)
    for reading, _, _ in lexique:
        kinds[reading.form].add("verb" if reading.pos in ("VERB", "AUX") else "other")
    for form, variants in wikipron.items():
        own = {"name"} if form[0].isupper() else kinds[form]
        if not form.isupper() and len(variants) <= 2:
            for packed in variants:
                yield form, packed, min(own) if len(own) == 1 else "unknown"
    chance = random.Random(0)
    for form, packed, is_verb in sorted({(r.form, p, r.pos == "VERB") for r, p, _ in lexique}):
        is_new = form not in wikipron and form.removesuffix("s") not in wikipron
        if is_new and chance.random() < (_LEXIQUE_VERBS if is_verb else _LEXIQUE_OTHERS):
            yield form, packed, "lexique verb" if is_verb else "lexique other"


def _examples(data: Path, model: Network) -> Integers:
    held_out = {
        plain_letters(form)
        for split in ("dev", "test")
        for form in read_pronunciations(data / "words" / f"sigmorphon2021-fre_{split}.tsv")
    }
    rows = []
    for form, packed, kind in _words(data):
        letters = plain_letters(form)
        if (
            packed
            and len(letters) > 1
            and letters not in held_out
            and (sounds := align(letters, packed))
        ):
            rows.append(np.array(model.examples(letters, sounds, kind), np.int16))
    return np.concatenate(rows).astype(np.int64)


def _untrained(generator: np.random.Generator) -> Network:
    letters = "".join(letter_sounds())
    sounds = sorted({"", *(sound for own in letter_sounds().values() for sound in own)})
    symbols = 1 + len(letters) + len(sounds) + len(KINDS)
    sizes = ((BEFORE + 1 + AFTER + HISTORY + 1) * _EMBEDDING, _FIRST, _SECOND, len(sounds))
    weights = {"embeddings": generator.normal(0, 0.5, (symbols, _EMBEDDING))}
    for layer in (1, 2, 3):
        shape = sizes[layer - 1 : layer + 1]
        weights[f"w{layer}"] = generator.normal(0, shape[0] ** -0.5, shape)
        weights[f"b{layer}"] = np.zeros(shape[1])
    return Network(letters, sounds, {k: v.astype(np.float32) for k, v in weights.items()})


def _gradients(
    model: Network, inputs: Integers, outputs: Integers
) -> tuple[dict[str, Floats], float]:
    weights, rows = model.weights, np.arange(len(inputs))
    embedded, first, second, scores = model.layers(inputs)
    error = np.exp(np.maximum(scores, -30))  # smaller values would be slow subnormal numbers
    error[rows, outputs] -= 1
    gradients = {}
    for layer, below in ((3, second), (2, first), (1, embedded)):
        gradients[f"w{layer}"], gradients[f"b{layer}"] = below.T @ error, error.sum(axis=0)
        error = error @ weights[f"w{layer}"].T
        if layer > 1:
            error *= below > 0
    cells = (inputs[:, :, None] * _EMBEDDING + np.arange(_EMBEDDING)).ravel()
    table = np.bincount(cells, error.ravel(), weights["embeddings"].size)
    gradients["embeddings"] = table.reshape(-1, _EMBEDDING).astype(np.float32)
    return gradients, -float(scores[rows, outputs].mean())


def train(data: Path, epochs: int) -> Network:
    """AdamW, with a rate that falls to zero."""
    generator = np.random.default_rng(0)
    model = _untrained(generator)
    examples = _examples(data, model)
    unknown_kind = len(model.weights["embeddings"]) - len(KINDS)
    means = {name: np.zeros_like(array) for name, array in model.weights.items()}
    squares = {name: np.full_like(array, 1e-3) for name, array in model.weights.items()}
    batches = len(examples) // _BATCH
    for epoch in range(epochs):
        order, loss = generator.permutation(len(examples)), 0.0
        for batch in range(batches):
            rows = examples[order[batch * _BATCH : (batch + 1) * _BATCH]]
            inputs, outputs = rows[:, :-1], rows[:, -1]
            is_wikipron = inputs[:, -1] < unknown_kind + KINDS.index("lexique verb")
            inputs[is_wikipron & (generator.random(_BATCH) < _KIND_HIDDEN), -1] = unknown_kind
            # Now and then the farthest letters are hidden, so that the near ones must suffice.
            inputs[generator.random(_BATCH) < _DROPOUT, :2] = 0
            gradients, batch_loss = _gradients(model, inputs, outputs)
            loss += batch_loss / batches
            step = epoch * batches + batch
            rate = _RATE * min((step + 1) / 200, 1 - step / (epochs * batches))
            for name, gradient in gradients.items():
                means[name] += 0.1 * (gradient - means[name] + 1e-12)
                squares[name] += 0.01 * (gradient * gradient - squares[name] + 1e-12)
                model.weights[name] *= 1 - rate * _DECAY
                model.weights[name] -= rate * means[name] / np.sqrt(squares[name] + 1e-8)
        print(f"epoch {epoch + 1}: {len(examples)} letters, loss {loss:.4f}", flush=True)
    return model


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--epochs", type=int, default=7)
    arguments = parser.parse_args()
    model = train(arguments.data, arguments.epochs)
    with replacing(MODEL_FILE) as scratch:
        model.save(scratch)


if __name__ == "__main__":
    main()
