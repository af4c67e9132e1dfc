"""Where values enter a grammar: its word classes, fed by the lexicon."""

from __future__ import annotations

import json
from collections.abc import Mapping
from functools import cache
from pathlib import PurePath

from dialog.files import MODELS
from dialog.grammar.rules import Grammar, WordClass
from dialog.grammar.symbols import ANY, atoms
from dialog.grammar.verbs import valency_features
from dialog.lexicon.entry import parse_features
from dialog.workbench.flow_values import Shape, Source, Value, shape_of

UD_TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"


@cache
def lexicon_values() -> Mapping[str, Mapping[str, set[str]]]:
    """For each tag, the features that its readings may bear, with their values."""
    header = json.loads((MODELS / "lexicon" / "header.json").read_text(encoding="utf-8"))
    found: dict[str, dict[str, set[str]]] = {tag: {} for tag in UD_TAGS.split()}
    for tag, features in header["tags"]:
        for feature, values in parse_features(features).items():
            found.setdefault(tag, {}).setdefault(feature, set()).update(values.split(","))
    for tag in ("VERB", "AUX"):
        found[tag] |= {feature: {"+", "-"} for feature in valency_features("faire")}
    return found


def offered_to(word: WordClass) -> dict[str, set[str]]:
    """The lexicon's features and values for the tags of a word class."""
    offered: dict[str, set[str]] = {}
    for tag in word.tags or lexicon_values():
        for feature, values in lexicon_values().get(tag, {}).items():
            offered.setdefault(feature, set()).update(values)
    return offered


def word_name(word: WordClass) -> str:
    return f"word {word.category} at {PurePath(word.file).name}:{word.line}"


def word_shape(word: WordClass, grammar: Grammar) -> Shape:
    shape = shape_of(word.structure, word_name(word))
    offered = offered_to(word)
    for feature in grammar.features.get(word.category, offered):
        if feature in offered and feature not in word.structure.features:
            # An unknown word may lack any feature, unless the class tests for it.
            values = word.tests.get(feature) or offered[feature]
            mask = atoms(values) if feature in word.tests else ANY
            shape[(feature,)] = Value(mask, frozenset(Source(v, "the lexicon") for v in values))
    return shape
