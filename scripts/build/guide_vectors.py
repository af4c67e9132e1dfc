"""Train models/guide_vectors.npz. The whole guide must be imported.

Each term starts from spaCy's French word vectors. Training then draws the sum of a question's
vectors towards that of its sheet's title and summary.
"""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Mapping
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import numpy as np
import srsly
from scipy import sparse
from scipy.special import softmax
from spacy.strings import hash_string

from dialog.conversation.guide.bridge import read_question
from dialog.conversation.guide.features import summary_bag
from dialog.conversation.guide.sheet import walk
from dialog.conversation.guide.situations import read_wordings
from dialog.conversation.guide.store import Guide, open_guide
from dialog.conversation.guide.terms import analyse, words_of
from dialog.conversation.guide.vectors import VECTORS, Matrix, bag_of, unit
from dialog.files import replacing
from scripts.measure.admin_sets import SETS, labelled_questions
from scripts.measure.common import data_parser, sentences

DIMENSIONS = 160
STEPS = 1000
FROM_CALLERS, FROM_SHEETS = 192, 320  # examples in a step
SHARPNESS = 14.0
LEARNING_RATE = 0.005
DROPOUT = 0.25
PASSAGES_PER_SHEET = 25

Bag = Mapping[str, float]


def passages_of(guide: Guide) -> list[tuple[str, int]]:
    chance = random.Random(0)
    found = []
    for sheet in filter(None, map(guide.sheet, guide.numbers)):
        texts = sorted({block.text for block in walk(sheet.blocks) if len(block.text) > 25})
        chance.shuffle(texts)
        found += [(text, guide.numbers[sheet.id]) for text in texts[:PASSAGES_PER_SHEET]]
    return found


def callers_questions(guide: Guide) -> list[tuple[str, int]]:
    found = [(text, sheet) for sheet, texts in read_wordings().items() for text in texts]
    for text, sheets in labelled_questions(SETS / "admin_training.tsv"):
        found += [(text, sheet) for sheet in sorted(sheets)]
    return [(text, guide.numbers[sheet]) for text, sheet in found if sheet in guide.numbers]


def starting_vectors(words: Counter[str]) -> tuple[list[str], Matrix]:
    """A term starts as the mean of its words, on the axes that matter most."""
    package = Path(str(distribution("fr-core-news-md").locate_file("fr_core_news_md")))
    folder = next(package.glob("fr_core_news_md-*/vocab"))
    table, rows = np.load(folder / "vectors"), srsly.read_msgpack(folder / "key2row")
    table = unit(table - table[:8000].mean(axis=0))
    sums: dict[str, Matrix] = defaultdict(lambda: np.zeros(table.shape[1], np.float32))
    chance = np.random.default_rng(0)
    for word, count in sorted(words.items()):
        row = rows.get(hash_string(word))
        if (term := analyse(word).term) and row is not None:
            sums[term] += table[row] * count**0.5
        elif term and count > 2:
            sums[term] += chance.normal(0, 0.01, table.shape[1]).astype(np.float32)
    terms = sorted(sums)
    vectors = unit(np.array([sums[term] for term in terms]))
    axes = np.linalg.eigh(vectors.T @ vectors)[1][:, -DIMENSIONS:]
    return terms, unit(vectors @ axes)


def as_matrix(bags: list[Bag], numbers: dict[str, int]) -> sparse.csr_matrix:
    cells = [
        (w, r, numbers[t]) for r, bag in enumerate(bags) for t, w in bag.items() if t in numbers
    ]
    weights, rows, columns = zip(*cells, strict=True)
    return sparse.csr_matrix((weights, (rows, columns)), (len(bags), len(numbers)), np.float32)


def through_unit(vectors: Matrix, gradient: Matrix) -> Matrix:
    """The gradient with respect to vectors, given that with respect to their directions."""
    directions = unit(vectors)
    across = gradient - directions * (gradient * directions).sum(axis=1, keepdims=True)
    return across / (np.linalg.norm(vectors, axis=1, keepdims=True) + 0.05)


def train(
    vectors: Matrix,
    questions: sparse.csr_matrix,
    answers: np.ndarray,
    callers: int,
    sheets: sparse.csr_matrix,
) -> Matrix:
    """Adam on a softmax over all the sheets. The first `callers` questions are drawn oftener."""
    chance = np.random.default_rng(0)
    used = np.union1d(questions.indices, sheets.indices)
    questions, sheets, trained = questions[:, used], sheets[:, used], vectors[used]
    mean, square = np.zeros_like(trained), np.zeros_like(trained)
    for step in range(1, STEPS + 1):
        drawn = np.concatenate(
            [
                chance.integers(0, callers, FROM_CALLERS),
                chance.integers(callers, len(answers), FROM_SHEETS),
            ]
        )
        batch = questions[drawn]
        batch.data *= chance.random(batch.nnz) > DROPOUT
        asked, told = batch @ trained, sheets @ trained
        errors = softmax(SHARPNESS * unit(asked) @ unit(told).T, axis=1)
        errors[np.arange(len(drawn)), answers[drawn]] -= 1
        gradient = batch.T @ through_unit(asked, errors @ unit(told))
        gradient += sheets.T @ through_unit(told, errors.T @ unit(asked))
        mean += 0.1 * (gradient - mean)
        square += 0.01 * (gradient**2 - square)
        # The large floor keeps rare terms near their start, and so near the untrained ones.
        spread = np.sqrt(square / (1 - 0.99**step)) + 0.003
        trained -= LEARNING_RATE * (1 - step / STEPS) * mean / spread
    vectors[used] = trained
    return vectors


def save(terms: list[str], vectors: Matrix) -> None:
    scales = (np.abs(vectors).max(axis=1) / 127).astype(np.float32)
    rows = np.round(vectors / scales[:, None]).astype(np.int8)
    listed = np.frombuffer(" ".join(terms).encode(), dtype=np.uint8)
    with replacing(VECTORS) as scratch:
        np.savez(scratch, terms=listed, rows=rows, scales=scales)


def prepare(data: Path, guide: Guide) -> tuple[list[str], Matrix, tuple[Any, ...]]:
    asked = callers_questions(guide)
    examples = asked + passages_of(guide)
    texts = [text for text, _ in examples] + [heading.title for heading in guide.headings]
    texts += sentences(data, "tatoeba", "train")  # for everyday words that the guide lacks
    terms, vectors = starting_vectors(Counter(words_of(" ".join(texts))))
    numbers = {term: number for number, term in enumerate(terms)}
    questions = as_matrix([bag_of(read_question(text)) for text, _ in examples], numbers)
    sheets = as_matrix([summary_bag(heading) for heading in guide.headings], numbers)
    # A term that many sheets use starts short, as it would weigh little in BM25.
    spread = np.bincount(sheets.indices, minlength=len(terms))
    vectors *= np.minimum(np.log(len(guide.headings) / (spread + 1)) / 5, 1)[:, None]
    answers = np.array([sheet for _, sheet in examples])
    return terms, vectors, (questions, answers, len(asked), sheets)


def main() -> None:
    data = data_parser(__doc__).parse_args().data
    guide = open_guide()
    if guide is None:
        raise SystemExit("Import the guide first, with `causette domain import`.")
    terms, vectors, examples = prepare(data, guide)
    save(terms, train(vectors, *examples))


if __name__ == "__main__":
    main()
