"""Words as phrases see them: blind to case, accents and hyphens, and carrying their lemmas."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from dialog.config import load_config
from dialog.lexicon.lookup import fold, lookup_blind
from dialog.utterance import Token

WHERE = "où"  # the one word whose accent is kept, or every "ou" would ask for a place
_PIECES = re.compile(r"\d+(?:[.,]\d+)?[^\W_]*|[^\W_]+|[%°€]")
_INFLECTED = ("NOUN", "VERB", "AUX", "ADJ")
_INVERTED = ("il", "elle", "on")


class Language:
    """The word classes of configs/conversation/language.yaml."""

    def __init__(self, config: Mapping[str, Any]) -> None:
        self.same: dict[str, str] = {
            form: key for key, forms in config["same"].items() for form in forms
        }
        self.definite = frozenset(config["definite"])
        self.articles = frozenset(config["articles"])
        self.plural_articles = frozenset(config["plural_articles"])
        self.asides = frozenset(config["asides"])
        self.skipped = self.articles | self.asides
        self.wanting = frozenset(config["wanting"])
        self.own = frozenset(config["own"])
        self.prepositions = frozenset(config["prepositions"])
        self.exceptions = frozenset(config["except"])
        self.connectors = frozenset(config["connectors"])
        self.negations = frozenset(config["negations"])
        self.negations_after_ne = frozenset(config["negations_after_ne"])
        self.subjects = frozenset(config["subjects"])
        self.auxiliaries = frozenset(config["auxiliaries"])
        self.question_words = frozenset(config["question_words"])
        self.subordinators = frozenset(config["subordinators"])
        self.postponing = self.subordinators | frozenset(config["postponing"])
        self.light_verbs = frozenset(config["light_verbs"])
        self.modals = frozenset(config["modals"])
        self.reporting = frozenset(config["reporting"])
        self.excepting = re.compile(config["excepting"], re.IGNORECASE)
        self.left_as = re.compile(config["left_as"], re.IGNORECASE)
        self.every_topic = re.compile(config["every_topic"], re.IGNORECASE)
        self.bare_step = re.compile(config["bare_step"], re.IGNORECASE)
        self.farewells = frozenset(config["farewells"])
        self.presence = re.compile(config["presence"], re.IGNORECASE)
        self.same_time = re.compile(config["same_time"], re.IGNORECASE)
        self.nods = frozenset(config["nods"])
        self.impersonal = frozenset(config["impersonal"])
        self.pronouns: Mapping[str, str] = config["pronouns"]
        self.demonstratives: Mapping[str, bool] = config["demonstratives"]
        self.function_words = frozenset(config["light"]).union(
            self.same,
            self.same.values(),
            self.articles,
            self.prepositions,
            self.exceptions,
            self.connectors,
            self.negations,
            self.subjects,
            self.auxiliaries,
            self.question_words,
            self.subordinators,
        )


@cache
def language() -> Language:
    return Language(load_config("conversation/language"))


@dataclass(frozen=True, slots=True)
class Word:
    """A token, or one part of a hyphenated one. `keys` holds `key` and the word's lemmas."""

    plain: str  # folded, but otherwise as written
    key: str
    keys: frozenset[str]
    start: int
    end: int
    token: Token
    after: str = ""  # the punctuation that follows

    @property
    def is_content(self) -> bool:
        french = language()
        return self.key not in french.function_words and self.keys.isdisjoint(french.light_verbs)


def _key(piece: str) -> str:
    if piece.lower() == WHERE:
        return WHERE
    plain = fold(piece)
    return language().same.get(plain, plain)


def _pieces(text: str) -> list[re.Match[str]]:
    """The words of a text, without the "t" of "a-t-il"."""
    found = list(_PIECES.finditer(text))
    following = [match[0].lower() for match in found[1:]]
    return [
        match
        for match, next_word in zip(found, [*following, ""], strict=False)
        if match[0].lower() != "t" or next_word not in _INVERTED
    ]


@lru_cache(maxsize=8192)
def word_keys(text: str) -> tuple[str, ...]:
    """How a phrase is looked up.

    >>> word_keys("Lampe de l'entrée")
    ('lampe', 'de', 'entree')
    """
    keys = [_key(match[0]) for match in _pieces(text)]
    inner = [key for key in keys[1:-1] if key not in language().definite]
    return tuple(keys if len(keys) < 3 else [keys[0], *inner, keys[-1]])


@lru_cache(maxsize=8192)
def _lemmas(plain: str) -> frozenset[str]:
    french = language()
    if plain in french.function_words and plain not in french.auxiliaries | {"a", "fait"}:
        return frozenset()
    lemmas = set()
    for entry in lookup_blind(plain):
        if entry.pos == "NOUN" and entry.features.get("Gender") == "Fem":
            lemmas.add(plain.removesuffix("s"))  # a "gamine" is no "gamin"
        elif entry.pos in _INFLECTED:
            lemmas.add(fold(entry.lemma))
    return frozenset(lemmas)


def _joins(before: Token | None, token: Token, after: Token | None) -> bool:
    """Whether "ou" is the conjunction, and not "où" typed without its accent."""
    if before is None or after is None or after.kind == "punctuation" or token.pos != "CCONJ":
        return False
    if before.form.lower().endswith("moi") and after.form.lower() in (
        "on",
        "je",
        "j'",
        "il",
        "ça",
        "c'",
    ):
        return False  # "dites-moi ou on le fait"
    return before.pos not in ("VERB", "AUX") or after.pos not in ("ADP", "DET")


def split_words(tokens: Sequence[Token]) -> list[Word]:
    words: list[Word] = []
    for index, token in enumerate(tokens):
        following = tokens[index + 1] if index + 1 < len(tokens) else None
        if token.form == "t" and following and following.form.lower() in _INVERTED:
            continue
        pieces = _pieces(token.form)
        mark = following.form if following and following.kind == "punctuation" else ""
        for piece in pieces:
            plain, key = fold(piece[0]), _key(piece[0])
            if key == "ou" and not _joins(words[-1].token if words else None, token, following):
                key = WHERE
            lemmas = frozenset() if piece[0] == "à" else _lemmas(plain)
            start, end = token.start, token.end
            if len(token.form) == end - start:
                start, end = token.start + piece.start(), token.start + piece.end()
            after = mark if piece is pieces[-1] else ""
            words.append(Word(plain, key, lemmas | {key}, start, end, token, after))
    return words
