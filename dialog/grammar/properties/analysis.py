"""A sentence characterised, layer by layer, keeping the phrases that are dense enough.

The compiled parser proposes each layer's phrases. Such a phrase may then take in a word that was
left stranded beside it, at the price of a violation: "le le chat" is one faulty noun group.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from dialog.errors import CausetteError
from dialog.grammar.properties.automaton import MAX_MEMBERS, Layer
from dialog.grammar.properties.characterisation import Characterisation, Violation, characterise
from dialog.grammar.properties.constituents import Member, words_of
from dialog.grammar.properties.grammar import PropertyGrammar, french
from dialog.utterance import Token

LOWERING_STEP = 0.1


@dataclass(frozen=True, slots=True)
class Thresholds:
    """The least densities that a phrase may have. At 1, only faultless phrases are built."""

    local: float = 0.5
    propagated: float = 0.5

    def __post_init__(self) -> None:
        if not (0 <= self.local <= 1 and 0 <= self.propagated <= 1):
            raise CausetteError("a density threshold must be between 0 and 1")

    def passes(self, phrase: Characterisation) -> bool:
        return phrase.local >= self.local and phrase.propagated >= self.propagated - 1e-9

    def lowered(self) -> Thresholds:
        local, propagated = (
            max(0.0, round(value - LOWERING_STEP, 6)) for value in (self.local, self.propagated)
        )
        return Thresholds(local, propagated)


@dataclass(frozen=True)
class Analysis:
    """The largest phrases kept and the words between them, the phrases refused as too faulty,
    and the thresholds that were finally used.
    """

    phrases: tuple[Characterisation, ...]
    refused: tuple[Characterisation, ...]
    thresholds: Thresholds

    @property
    def violations(self) -> list[Violation]:
        kept = [part for phrase in self.phrases for part in phrase.walk()]
        return [violation for part in (*kept, *self.refused) for violation in part.violated]

    def as_json(self) -> dict[str, Any]:
        return {
            "phrases": [phrase.as_json() for phrase in self.phrases],
            "refused": [phrase.as_json() for phrase in self.refused],
            "violations": [violation._asdict() for violation in self.violations],
            "local": self.thresholds.local,
            "propagated": self.thresholds.propagated,
        }


def analyse(
    tokens: Sequence[Token],
    thresholds: Thresholds | None = None,
    grammar: PropertyGrammar | None = None,
) -> Analysis:
    """Characterise a tagged sentence. The thresholds are lowered while no phrase passes."""
    grammar = grammar or french()
    thresholds = thresholds or Thresholds()
    words = [Characterisation(word) for word in words_of(tokens, grammar.compounds)]
    while True:
        builder = _Builder(grammar, thresholds)
        found = words
        for layer in grammar.layers:
            found = builder.take_in_strays(list(builder.group(found, layer)), layer)
        if not builder.refused or any(phrase.parts for phrase in found):
            return Analysis(tuple(found), tuple(builder.refused), thresholds)
        thresholds = thresholds.lowered()


class _Builder:
    def __init__(self, grammar: PropertyGrammar, thresholds: Thresholds) -> None:
        self.grammar = grammar
        self.thresholds = thresholds
        self.refused: list[Characterisation] = []

    def group(self, below: list[Characterisation], layer: Layer) -> Iterator[Characterisation]:
        remaining = iter(below)
        for constituent in layer.parse([part.constituent for part in below]):
            if constituent.label not in layer.phrases or not constituent.members:
                yield next(remaining)
                continue
            parts = list(islice(remaining, len(constituent.members)))
            phrase = characterise(constituent, parts, self.grammar)
            if self.thresholds.passes(phrase):
                yield phrase
            else:
                self.refused.append(phrase)
                yield from parts

    def take_in_strays(self, found: list[Characterisation], layer: Layer) -> list[Characterisation]:
        """Give each stranded word to the phrase after it, or else to the phrase before it."""
        for direction in (-1, 1):
            merged: list[Characterisation] = []
            for item in found[::direction]:
                if merged and (wider := self._widened(merged[-1], item, layer)):
                    merged[-1] = wider
                else:
                    merged.append(item)
            found = merged[::direction]
        return found

    def _widened(
        self, phrase: Characterisation, word: Characterisation, layer: Layer
    ) -> Characterisation | None:
        phrase_type = layer.phrases.get(phrase.constituent.label)
        if word.parts or phrase_type is None or not 0 < len(phrase.parts) < MAX_MEMBERS:
            return None
        before = word.constituent.start < phrase.constituent.start
        parts = (word, *phrase.parts) if before else (*phrase.parts, word)
        rivals = []
        for category in layer.categories_of(word.constituent):
            if category in phrase_type.adopts:
                stray, members = Member(category, word.constituent), phrase.constituent.members
                wider = phrase_type.build((stray, *members) if before else (*members, stray))
                rivals.append(characterise(wider, parts, self.grammar))
        passing = filter(self.thresholds.passes, rivals)
        return max(passing, key=lambda rival: rival.local, default=None)
