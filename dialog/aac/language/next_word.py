"""How likely each word is to come next: word n-grams of three registers over category n-grams."""

from __future__ import annotations

from functools import cache, lru_cache

import numpy as np

from dialog.aac.language.agreement import ANY, wanted_agreement
from dialog.aac.language.message import split_sentences
from dialog.aac.language.ngrams import NGrams, Vector
from dialog.aac.language.vocabulary import RESERVED, UNKNOWN, Vocabulary
from dialog.arrays import load_arrays
from dialog.config import load_config
from dialog.files import MODELS

FOLDER = MODELS / "prediction"
_CONTEXT_WORDS = 4


@cache
def vocabulary() -> Vocabulary:
    return Vocabulary(load_arrays(FOLDER / "vocabulary.bin"))


@cache
def _model(name: str) -> NGrams:
    return NGrams(load_arrays(FOLDER / f"{name}.bin"))


@lru_cache(maxsize=256)
def _next_category(context: tuple[int, ...]) -> Vector:
    words = vocabulary()
    categories = words.categories[list(context)].tolist()
    return _model("categories").distribution(categories, words.category_shares)


@lru_cache(maxsize=256)
def _fit(context: tuple[int, ...], word: int) -> list[float]:
    """How well each model foresaw this word."""
    words = vocabulary()
    base = float(_next_category(context)[words.categories[word]] * words.share_of_category[word])
    names = load_config("aac/prediction")["models"]
    return [_model(name).probability(context, word, base) for name in names]


def log_probability(text: str) -> float:
    """How usual the wording is."""
    shares = [model["share"] for model in load_config("aac/prediction")["models"].values()]
    total = 0.0
    for sentence in split_sentences(text):
        numbers = [vocabulary().number(word) for word in sentence]
        for at, word in enumerate(numbers):
            context = tuple(numbers[max(0, at - _CONTEXT_WORDS) : at])
            total += float(np.log(np.dot(shares, _fit(context, word))))
    return total


def _model_shares(history: list[int]) -> dict[str, float]:
    settings = load_config("aac/prediction")
    models = settings["models"]
    shares = np.array([model["share"] for model in models.values()])
    for at, word in enumerate(history):
        if word != UNKNOWN:
            context = tuple(history[max(0, at - _CONTEXT_WORDS) : at])
            shares *= np.power(_fit(context, word), settings["adaptation"]) + 1e-12
            shares /= shares.sum()
    least = np.array([model["least"] for model in models.values()])
    return dict(zip(models, (least + shares * (1 - least.sum())).tolist(), strict=True))


@lru_cache(maxsize=16)
def next_word(history: tuple[str, ...], after_hyphen: bool, gender: str | None) -> Vector:
    """A probability for each word of the vocabulary. Shared: do not modify it."""
    settings = load_config("aac/prediction")
    words = vocabulary()
    numbers = [words.number(word) for word in history]
    context = tuple(numbers[-_CONTEXT_WORDS:])
    categories = _next_category(context)
    base = categories[words.categories] * words.share_of_category
    mixture = np.zeros_like(base)
    for name, share in _model_shares(numbers).items():
        mixture += np.float32(share) * _model(name).distribution(context, base)
    mixture *= ((categories / words.category_shares) ** settings["agreement"])[words.categories]
    if numbers:
        mixture[numbers] += settings["repetition"] / len(numbers)
    if (wanted := wanted_agreement(history, gender)) != ANY:
        mixture[words.agreement & wanted == 0] *= settings["disagreement"]
    if after_hyphen:
        mixture *= words.after_hyphen
    elif history and history[-1] in settings["elided"]:
        mixture[~words.elides] *= settings["broken_elision"]
    elif history and history[-1] in settings["eliding"]:
        # "Fais-le avant" is rarer than a wrong "le arbre": only what the corpus saw survives.
        mixture -= np.minimum(mixture, base) * words.elides * (1 - settings["broken_elision"])
    mixture[:RESERVED] = 0
    mixture /= mixture.sum()
    return mixture
