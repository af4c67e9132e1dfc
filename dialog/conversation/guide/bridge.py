"""From a caller's words to the guide's: the rules of configs/guide/bridge.yaml."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from dialog.config import load_config
from dialog.conversation.guide.terms import analyse, pairs_of, terms_of, words_of
from dialog.lexicon.lookup import fold

MAX_QUESTION_WORDS = 200  # the rest of a longer turn is not searched for

# A word said this often, per million, counts half: "mettre" tells less than "pacs".
_COMMONPLACE = 900.0
_WEAK = 0.4

Phrase = tuple[str, ...]


class Evoked(NamedTuple):
    """Official terms, and the caller's terms that brought them to mind."""

    terms: Phrase
    by: Phrase


@dataclass(frozen=True)
class Question:
    words: list[str]
    said: dict[str, float]  # term -> how much its word tells, from 0 to 1
    pairs: list[str]
    evoked: list[Evoked]

    def evoked_terms(self) -> list[str]:
        terms = (term for evoked in self.evoked for term in evoked.terms)
        return [term for term in dict.fromkeys(terms) if term not in self.said]


class _Rule(NamedTuple):
    needs: list[str]  # runs of terms, or of words as they are written
    evoked: Evoked


def read_question(text: str) -> Question:
    words = words_of(text)[:MAX_QUESTION_WORDS]
    standard = list(_without_slang(words))
    terms = [analyse(word).term for word in standard]
    said = {term: _telling(word) for term, word in zip(terms, standard, strict=True)}
    heard = f"{_run(terms)}|{_written(words)}"
    evoked = [
        rule.evoked
        for term in said
        for rule in _evocations().get(term, ())
        if all(run in heard for run in rule.needs)
    ]
    return Question(words, said, list(dict.fromkeys(pairs_of(terms))), evoked)


def _telling(word: str) -> float:
    term, _, frequency = analyse(word)
    share = 1 / (1 + frequency / _COMMONPLACE)
    return min(share, _WEAK) if term.isdigit() or term in _weak_terms() else share


@cache
def _weak_terms() -> frozenset[str]:
    return frozenset(terms_of(load_config("guide/bridge")["weak"]))


def _run(items: Iterable[str]) -> str:
    return f" {' '.join(items)} "


def _written(words: list[str]) -> str:
    return fold(_run(words))


def _content(words: list[str]) -> list[str]:
    return [word for word in words if analyse(word).term]


def _without_slang(words: list[str]) -> Iterator[str]:
    """The content words, with the standard wording in place of slang."""
    words = _content(words)
    lemmas = [analyse(word).lemma for word in words]
    at = 0
    while at < len(words):
        slang = _slang().get(lemmas[at], ())
        way, wording = next(
            (found for found in slang if lemmas[at : at + len(found[0])] == found[0]),
            (lemmas[at : at + 1], words[at : at + 1]),
        )
        yield from wording
        at += len(way)


def _ways(section: str) -> Iterator[tuple[str, str]]:
    for wording, ways in load_config("guide/bridge")[section].items():
        yield from ((way, wording) for way in ways.split(","))


@cache
def _slang() -> dict[str, list[tuple[list[str], list[str]]]]:
    """By first lemma, the longest way first. Lemmas, since slang has no derivations."""
    slang = defaultdict(list)
    for way, wording in sorted(_ways("same"), key=lambda rule: -len(rule[0].split())):
        lemmas = [analyse(word).lemma for word in _content(words_of(way))]
        slang[lemmas[0]].append((lemmas, _content(words_of(wording))))
    return dict(slang)


@cache
def _evocations() -> dict[str, list[_Rule]]:
    """By first term."""
    rules = defaultdict(list)
    for way, wording in _ways("evokes"):
        needs, by = [], []
        for words in map(words_of, way.split("+")):
            terms = [analyse(word).term for word in _without_slang(words)]
            # "à la rue" says more than "rue", so there the small words count.
            needs.append(
                _written(words) if len(_content(words)) < min(2, len(words)) else _run(terms)
            )
            by += terms
        rules[by[0]].append(_Rule(needs, Evoked(tuple(terms_of(wording)), tuple(by))))
    return dict(rules)
