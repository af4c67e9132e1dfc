"""The case of a phrase, from its function, its preposition, its head and its verb."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import cast

from dialog.config import load_config
from dialog.grammar.dependencies import Node
from dialog.lexicon.valency import valency
from dialog.meaning.frames import Case, Function

CONFIG = load_config("meaning/cases")


def listed(words: str) -> frozenset[str]:
    return frozenset(word.replace("_", " ") for word in words.split())


def _by_word(table: Mapping[str, str]) -> dict[str, Case]:
    return {word: cast(Case, case) for case, words in table.items() for word in listed(words)}


ADVERBS = _by_word(CONFIG["adverbs"])
_SUBJECTS, _OBJECTS = _by_word(CONFIG["subjects"]), _by_word(CONFIG["objects"])
_PREPOSITIONS = _by_word(CONFIG["prepositions"])
_BY_VERB: dict[tuple[str, str], Case] = {
    (verb, preposition): case
    for verb_class in CONFIG["verb_classes"]
    for verb in listed(verb_class["verbs"])
    for preposition, case in verb_class["prepositions"].items()
}
_TIME_NOUNS, _TIME_PREPOSITIONS = listed(CONFIG["time_nouns"]), listed(CONFIG["time_prepositions"])
_VEHICLES = listed(CONFIG["vehicles"])
_NOT_PREDICATES = listed(CONFIG["not_predicates"])
_YEAR_OR_CLOCK = re.compile(r"(?:1\d|20)\d\d|\d\d?(?:h\d*|:\d\d)|\d\d?/\d\d?/\d+")


def preposition_of(node: Node) -> str | None:
    """The preposition or subordinator that brings in a phrase, whole: "à partir de"."""
    words = []
    for child in node.children:
        if child.label in ("case", "mark") and child.word != "est":  # not "est-ce que"
            parts = [child, *(part for part in child.children if part.label == "fixed")]
            words += [part.word for part in parts[:-1]]
            words.append(parts[-1].lemma if parts[-1].pos in ("ADP", "SCONJ") else parts[-1].word)
    return " ".join(words).replace("' ", "'") or None


def is_time(node: Node) -> bool:
    if node.lemma in _TIME_NOUNS or _YEAR_OR_CLOCK.fullmatch(node.word):
        return True
    return node.pos == "NUM" and any(child.lemma in _TIME_NOUNS for child in node.children)


def case_of(verb: str, node: Node, function: Function, preposition: str | None) -> Case:
    if function == "subject":
        return _SUBJECTS.get(verb, "agent")
    if function == "object":
        return _OBJECTS.get(verb, "object")
    if function == "indirect":
        return "dative"
    if node.label in ("xcomp", "ccomp", "csubj"):
        return "object" if node.label != "xcomp" or is_clause(node) else "factitive"
    if preposition is None:
        if is_time(node):
            return "time"
        if ADVERBS.get(node.lemma) == "place" and is_motion(verb):
            return "goal"
        return ADVERBS.get(node.lemma, "manner" if node.label == "advcl" else "measure")
    if preposition in _TIME_PREPOSITIONS and (is_time(node) or ADVERBS.get(node.lemma) == "time"):
        return "time"
    if preposition in ("en", "à") and node.lemma in _VEHICLES and not node.child("det"):
        return "instrument"
    if preposition == "en" and node.pos == "VERB":
        return "manner"
    return _BY_VERB.get((verb, preposition)) or _PREPOSITIONS.get(preposition, "manner")


def is_motion(verb: str) -> bool:
    return _BY_VERB.get((verb, "à")) == "goal"


def is_clause(node: Node) -> bool:
    return node.pos in ("VERB", "AUX") or node.child("cop") is not None


@lru_cache(maxsize=4096)
def verb_of_noun(noun: str) -> str | None:
    """The verb whose action a noun names.

    >>> verb_of_noun("renouvellement"), verb_of_noun("perte"), verb_of_noun("passeport")
    ('renouveler', 'perdre', None)
    """
    if noun in CONFIG["noun_verbs"]:
        return str(CONFIG["noun_verbs"][noun])
    if noun not in _NOT_PREDICATES:
        for suffix, ending in CONFIG["noun_suffixes"]:
            stem = noun.removesuffix(suffix)
            if stem != noun and len(stem) > 1:
                for verb in (stem + ending, *(stem.replace("è", e) + ending for e in "eé")):
                    if valency(verb).known:
                        return str(verb)
    return None
