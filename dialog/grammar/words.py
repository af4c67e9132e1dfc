"""From tagged words to the signs that a grammar's word classes give them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import lru_cache

from dialog.grammar.edges import Leaf
from dialog.grammar.lattice import Arc
from dialog.grammar.rules import Grammar, WordClass, terminal
from dialog.grammar.states import Sign, Tables
from dialog.grammar.structures import EMPTY, FeatureStructure
from dialog.grammar.verbs import valency_features
from dialog.utterance import Reading

UNKNOWN = "Unknown"  # the category of a word that the grammar does not know
_LEAST_PROBABILITY = 1e-6


def tagger_costs(readings: list[Reading]) -> list[tuple[Reading, float]]:
    """How much less likely each reading is than the best, as a positive logarithm."""
    best = max([_LEAST_PROBABILITY, *(reading.probability for reading in readings)])
    return [(r, math.log(best / max(r.probability, _LEAST_PROBABILITY))) for r in readings]


def leaves_of(
    tables: Tables, number: int, arc: Arc, readings: Iterable[tuple[Reading, float]] | None = None
) -> list[Leaf]:
    """Each category that the word can have, at the cost of its cheapest reading."""
    token = arc.token
    found: dict[Sign, Leaf] = {}
    if tables.grammar.word_classes:
        if readings is None:
            readings = tagger_costs(token.readings or [Reading(token.form, token.form, "X", {})])
        for reading, cost in readings:
            for sign, class_cost in _signs(tables, reading):
                if sign not in found or cost + class_cost < found[sign].cost:
                    found[sign] = Leaf(number, arc, reading, sign, cost + class_cost)
    leaves = list(found.values())
    first = token.readings[0] if token.readings else None
    for form in (token.form, token.form.lower()):
        if terminal(form) in tables.grammar.uses:
            return [*leaves, Leaf(number, arc, first, tables.sign(terminal(form), EMPTY))]
    return leaves or [Leaf(number, arc, first, tables.sign(UNKNOWN, EMPTY))]


class _Index:
    """A grammar's word classes, by what they are for."""

    def __init__(self, grammar: Grammar) -> None:
        self.by_form: dict[str, list[WordClass]] = {}
        self.by_lemma: dict[str, list[WordClass]] = {}
        self.general: list[WordClass] = []
        for word_class in grammar.word_classes:
            for form in word_class.forms:
                self.by_form.setdefault(form, []).append(word_class)
            for lemma in word_class.lemmas:
                self.by_lemma.setdefault(lemma, []).append(word_class)
            if not word_class.forms and not word_class.lemmas:
                self.general.append(word_class)


_index = lru_cache(maxsize=8)(_Index)


def _signs(tables: Tables, reading: Reading) -> tuple[tuple[Sign, float], ...]:
    index = _index(tables.grammar)
    form = reading.form.lower()
    features = dict(reading.features)
    if reading.pos in ("VERB", "AUX"):
        features |= valency_features(reading.lemma)
    # Words that no class names share one entry, which keeps the table small and warm.
    named = form if form in index.by_form else "", reading.lemma * (reading.lemma in index.by_lemma)
    key = named, reading.pos, *features.items()
    signs = tables.words.get(key)
    if signs is None:
        listed = [*index.by_form.get(form, ()), *index.by_lemma.get(reading.lemma, ())]
        classes = [each for each in listed if _fits(each, reading.pos, features)]
        if not any(each.tags for each in classes):
            classes += [each for each in index.general if _fits(each, reading.pos, features)]
        signs = tuple((_sign(tables, each, features), -each.weight) for each in classes)
        tables.words[key] = signs
        tables.size += 1
    return signs


def _fits(word_class: WordClass, pos: str, features: dict[str, str]) -> bool:
    return (not word_class.tags or pos in word_class.tags) and all(
        not values.isdisjoint(features.get(name, "").split(","))
        for name, values in word_class.tests.items()
    )


def _sign(tables: Tables, word_class: WordClass, features: dict[str, str]) -> Sign:
    """The class's own features, and the reading's for the rest of those its category bears."""
    stated = word_class.structure.features
    borne = tables.grammar.features.get(word_class.category, features)
    taken = {name: features[name] for name in borne if name in features and name not in stated}
    structure = word_class.structure.unify(FeatureStructure.flat(taken))
    return tables.sign(word_class.category, structure or word_class.structure)
