"""Fit configs/guide/weights.yaml on the tuning questions. The whole guide must be imported."""

from __future__ import annotations

import numpy as np
import yaml
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import softmax
from sklearn.linear_model import LogisticRegression

from dialog.conversation.guide.search import Evidence, gather
from dialog.conversation.guide.store import open_guide
from dialog.files import CONFIGS
from scripts.measure.admin_sets import SETS, labelled_questions, off_topic
from scripts.measure.common import data_parser

HEADER = (
    "# Written by scripts/build/guide_weights.py. A score is the sum of weight times feature.\n"
)
# The whole guide has a sheet near almost any sentence, so it must be surer before it answers.
THRESHOLDS = {"sure": {"wordings": 0.6, "guide": 0.85}, "plausible": 0.05}
CANDIDATES = 150
TITLES_APART = 100  # every so many titles also stands for a caller's question
SHRINKAGE = 0.03
OFF_TOPIC_SENTENCES = 2200
# Matching a word never makes a sheet less likely, whatever the sample suggests.
MAY_BE_NEGATIVE = {"signpost", "asks", "other_audience", "has_wordings"}
# Whatever the sample suggests, a word that has no vector must still find its sheet.
AT_LEAST = dict.fromkeys(["said_in_title", "said_in_body", "pair_in_title", "title_covered"], 0.6)

Matrix = NDArray[np.float64]


def candidates(evidence: Evidence, right: set[str]) -> tuple[Matrix, Matrix]:
    """The features of the likeliest sheets and of the right ones, and which those are."""
    features = np.array(list(evidence.features.values())).T
    is_right = np.array([sheet in right for sheet in evidence.sheets], dtype=float)
    matching = [name not in MAY_BE_NEGATIVE for name in evidence.features]
    kept = np.argsort(-features[:, matching].sum(axis=1) - 100 * is_right)[:CANDIDATES]
    return features[kept], is_right[kept]


def fit_ranking(names: list[str], examples: list[tuple[Matrix, Matrix]]) -> dict[str, float]:
    """Maximise the probability that a softmax over the sheets gives to the right ones."""
    features, right = map(np.array, zip(*(e for e in examples if e[1].any()), strict=True))

    def loss(weights: Matrix) -> tuple[float, Matrix]:
        shares = softmax(features @ weights, axis=1)
        on_right = (shares * right).sum(axis=1, keepdims=True)
        gradient = np.einsum("qs,qsf->f", shares - shares * right / on_right, features)
        penalty = SHRINKAGE * weights @ weights
        return penalty - np.log(on_right).sum(), gradient + 2 * SHRINKAGE * weights

    bounds = [(None if name in MAY_BE_NEGATIVE else AT_LEAST.get(name, 0), None) for name in names]
    weights = minimize(loss, np.ones(len(names)), jac=True, bounds=bounds).x
    return _rounded(names, weights)


def fit_confidence(signs: list[dict[str, float]], wanted: list[bool]) -> dict[str, float]:
    names = list(signs[0])
    model = LogisticRegression(C=3, fit_intercept=False, max_iter=2000)
    model.fit([[row[name] for name in names] for row in signs], wanted)
    return _rounded(names, model.coef_[0])


def _rounded(names: list[str], weights: Matrix) -> dict[str, float]:
    rounded = (round(float(weight), 2) for weight in weights)
    return {name: weight for name, weight in zip(names, rounded, strict=True) if weight}


def main() -> None:
    data = data_parser(__doc__).parse_args().data
    guide = open_guide()
    if guide is None:
        raise SystemExit("Import the guide first, with `causette domain import`.")
    questions = labelled_questions(SETS / "admin_tuning.tsv")
    questions += [(h.title, {h.id}) for h in guide.headings[::TITLES_APART] if not h.signpost]
    examples: dict[str, list[tuple[Matrix, Matrix]]] = {}
    names = {}
    for text, right in questions:
        for evidence in gather(text, guide):
            examples.setdefault(evidence.model, []).append(candidates(evidence, right))
            names[evidence.model] = list(evidence.features)
    rankings = {model: fit_ranking(names[model], examples[model]) for model in names}

    asked = [text for text, _ in questions + labelled_questions(SETS / "admin_mended.tsv")]
    asked += (data / "admin" / "questions.txt").read_text("utf-8").splitlines()[::2]
    others = off_topic(data, "dev")[:OFF_TOPIC_SENTENCES]
    signs: dict[str, list[dict[str, float]]] = {model: [] for model in names}
    wanted = []
    for number, text in enumerate(asked + others):
        if found := gather(text, guide):
            wanted.append(number < len(asked))
        for evidence in found:
            signs[evidence.model].append(evidence.signs(evidence.scores(rankings[evidence.model])))
    models = {
        model: {"ranking": rankings[model], "confidence": fit_confidence(signs[model], wanted)}
        for model in names
    }
    text = HEADER + yaml.safe_dump(THRESHOLDS | models, sort_keys=False)
    (CONFIGS / "guide" / "weights.yaml").write_text(text, "utf-8")


if __name__ == "__main__":
    main()
