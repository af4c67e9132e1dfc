"""The grammar on the bench, and how a sentence is put to it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from dialog.errors import CausetteError
from dialog.grammar.chart import Chart
from dialog.grammar.deep import open_deep_chart
from dialog.grammar.french import FRENCH_GRAMMAR
from dialog.grammar.notation import load_grammar
from dialog.grammar.parser import open_chart
from dialog.grammar.rules import Grammar
from dialog.text.tagging import tag_tokens
from dialog.text.tokens import tokenize
from dialog.utterance import Token

MAX_SENTENCE_WORDS = 150
_GUIDED_LABEL = "nsubj"


def tagged_words(text: str) -> list[Token]:
    tokens = check_length(tokenize(text))
    tag_tokens(tokens)
    return tokens


def check_length(tokens: list[Token]) -> list[Token]:
    if len(tokens) > MAX_SENTENCE_WORDS:
        raise CausetteError(f"the workbench takes sentences of up to {MAX_SENTENCE_WORDS} words")
    return tokens


@dataclass(frozen=True)
class Subject:
    """A `guided` grammar runs as the French one does, where the attachment scores allow."""

    grammar: Grammar
    guided: bool

    @classmethod
    def load(cls, path: Path | None = None, guided: bool | None = None) -> Subject:
        """By default a grammar is guided when its labels are those of Universal Dependencies."""
        grammar = load_grammar(path or FRENCH_GRAMMAR)
        if guided is None:
            places = (place for rule in grammar.rules for place in rule.constituents)
            guided = any(_GUIDED_LABEL in place.labels for place in places)
        return cls(grammar, guided)

    def words(self, text: str) -> list[Token]:
        """Tagged only if the grammar reads tags, and without punctuation that it never mentions."""
        if self.guided:
            return tagged_words(text)
        classes = self.grammar.word_classes
        reads_tags = any(word.tags or word.lemmas or word.tests for word in classes)
        tokens = tagged_words(text) if reads_tags else check_length(tokenize(text))
        if any("PUNCT" in word.tags for word in classes):
            return tokens
        named = {form for word in classes for form in word.forms}
        named.update(category[1:-1] for category in self.grammar.uses if category[0] == '"')
        return [token for token in tokens if token.kind != "punctuation" or token.form in named]

    def open(self, tokens: list[Token]) -> Chart:
        """A chart with the words on its agenda. Give it an observer to trace it."""
        if self.guided:
            return open_deep_chart(tokens, self.grammar)
        return open_chart(self.grammar, tokens)
