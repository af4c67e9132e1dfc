"""What properties talk about: words and phrases, and the categories that they fall in."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from dialog.utterance import Features, Token

Compounds = Mapping[str, Sequence[tuple[tuple[str, ...], str]]]
"""First word -> (all the words, their joint tag), longest first."""


class Constituent(NamedTuple):
    """A word, labelled with its UD tag, or a phrase, which takes its head's form and features."""

    label: str
    tokens: tuple[Token, ...]
    head: Token
    form: str
    features: Features
    members: tuple[Member, ...] = ()

    @property
    def start(self) -> int:
        return self.tokens[0].start

    @property
    def end(self) -> int:
        return self.tokens[-1].end

    @property
    def text(self) -> str:
        pieces = [self.tokens[0].text]
        for before, token in zip(self.tokens, self.tokens[1:], strict=False):
            pieces.append(token.text if token.start == before.end else f" {token.text}")
        return "".join(pieces)


class Member(NamedTuple):
    """A constituent of a phrase, with the category that it has there."""

    category: str
    constituent: Constituent


@dataclass(frozen=True, slots=True)
class Category:
    """A name for the constituents that meet every condition given. An empty one always holds."""

    name: str
    label: frozenset[str] = frozenset()
    form: frozenset[str] = frozenset()
    lemma: frozenset[str] = frozenset()
    except_form: frozenset[str] = frozenset()
    has: frozenset[str] = frozenset()
    lacks: frozenset[str] = frozenset()
    features: Mapping[str, frozenset[str]] = field(default_factory=dict)

    def covers(self, constituent: Constituent) -> bool:
        if self.label and constituent.label not in self.label:
            return False
        if constituent.form in self.except_form:
            return False
        if self.form and constituent.form not in self.form:
            return False
        if self.lemma and constituent.head.lemma.lower() not in self.lemma:
            return False
        if self.has or self.lacks:
            inside = {member.category for member in constituent.members}
            if inside & self.lacks or (self.has and not inside & self.has):
                return False
        return all(
            not allowed.isdisjoint(constituent.features.get(name, "").split(","))
            for name, allowed in self.features.items()
        )


def words_of(tokens: Sequence[Token], compounds: Compounds) -> list[Constituent]:
    """One constituent a word; a compound such as "à partir de" counts as one word."""
    forms = [_plain_form(token) for token in tokens]
    words = []
    index = 0
    while index < len(tokens):
        token = tokens[index]
        word = Constituent(_tag(token), (token,), token, forms[index], token.features)
        for parts, tag in compounds.get(forms[index], ()):
            if tuple(forms[index : index + len(parts)]) == parts:
                covered = tuple(tokens[index : index + len(parts)])
                word = Constituent(tag, covered, token, " ".join(parts), {})
                break
        words.append(word)
        index += len(word.tokens)
    return words


def phrase_of(
    label: str, members: Iterable[Member], heads: frozenset[str], features: Features
) -> Constituent:
    """Build a phrase; `features` replace those of its head."""
    members = tuple(members)
    head = next((part for name, part in members if name in heads), members[0].constituent)
    tokens = tuple(token for member in members for token in member.constituent.tokens)
    merged = {**head.features, **features} if features else head.features
    return Constituent(label, tokens, head.head, head.form, merged, members)


def possible_values(constituent: Constituent, feature: str) -> frozenset[str] | None:
    """The values that a feature could take, or None for any.

    A tagger must choose between "un livre" and "une livre"; agreement should hold with either.
    """
    chosen = constituent.features.get(feature)
    if chosen is None:
        return None
    values = set(chosen.split(","))
    for reading in constituent.head.readings[1:]:
        if reading.pos == constituent.head.pos:
            values.update(reading.features.get(feature, chosen).split(","))
    return frozenset(values)


def _plain_form(token: Token) -> str:
    return (token.readings[0].form if token.readings else token.form).lower()


def _tag(token: Token) -> str:
    return "PUNCT" if token.kind == "punctuation" else token.pos
