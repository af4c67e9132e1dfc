"""Flat groups, as in the EASY campaign, found in one pass over the tagged words."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from dialog.grammar.properties.constituents import Constituent, words_of
from dialog.grammar.properties.grammar import PropertyGrammar, french
from dialog.utterance import Token


class ShallowGroup(NamedTuple):
    """A verb kernel (NV), a noun, prepositional, adjective or adverb group (GN, GP, GA, GR), or
    a preposition with its verb (PV). The head of a GP or PV is its noun or verb.
    """

    category: str
    tokens: tuple[Token, ...]
    head: Token
    preposition: str | None = None

    @property
    def start(self) -> int:
        return self.tokens[0].start

    @property
    def end(self) -> int:
        return self.tokens[-1].end


def shallow_groups(
    tokens: Sequence[Token], grammar: PropertyGrammar | None = None
) -> list[ShallowGroup]:
    """The groups of a tagged sentence. Conjunctions, fillers and punctuation are in none."""
    grammar = grammar or french()
    found = grammar.layers[0].parse(words_of(tokens, grammar.compounds))
    return [
        ShallowGroup(group.label, group.tokens, group.head, _preposition(group))
        for group in found
        if group.members
    ]


def _preposition(group: Constituent) -> str | None:
    word = group.members[0].constituent
    if word.label != "ADP":
        return None
    if len(word.tokens) == 1:
        return word.head.lemma
    return " ".join([*word.form.split()[:-1], word.tokens[-1].lemma])
