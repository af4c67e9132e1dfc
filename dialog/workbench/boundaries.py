"""Where each parser cuts a sentence into groups."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from dialog.decoding import read_text
from dialog.errors import CausetteError
from dialog.grammar.deep import parse_deep
from dialog.grammar.properties.shallow import shallow_groups
from dialog.pipeline import Pipeline
from dialog.text.sentences import read_sentences
from dialog.text.tokens import tokenize
from dialog.utterance import Token, Utterance
from dialog.workbench.subject import MAX_SENTENCE_WORDS, tagged_words
from dialog.workbench.tree_groups import groups_of_tree
from dialog.workbench.treebank import Node, Tree, read_trees, tree_from_spacy

Spans = Iterable[tuple[int, int]]


@dataclass
class Sample:
    text: str
    gold: Tree | None = None

    @property
    def too_long(self) -> bool:
        return len(tokenize(self.text)) > MAX_SENTENCE_WORDS

    @cached_property
    def tokens(self) -> list[Token]:
        return tagged_words(self.text)

    @cached_property
    def words(self) -> list[Token]:
        return [token for token in self.tokens if token.kind != "punctuation"]


def read_samples(text: str | None, file: Path | None, gold: Path | None) -> Iterator[Sample]:
    if gold:
        return (Sample(tree.text, tree) for tree in read_trees(gold))
    sentences = read_sentences([read_text(file) if file else text or ""])
    return (Sample(sentence.text) for sentence in sentences if sentence.tokens)


def _chunk(sample: Sample) -> Spans:
    utterance = Utterance(sample.text, tokens=tokenize(sample.text))
    return Pipeline(until="phrase").process(utterance).chunks


def _shallow(sample: Sample) -> Spans:
    return [(group.start, group.end) for group in shallow_groups(sample.tokens)]


def _tree_spans(tree: Tree) -> Spans:
    return [(group.start, group.end) for group in groups_of_tree(tree)]


def _deep(sample: Sample) -> Spans:
    parsed = parse_deep(sample.tokens).nodes
    by_token = {node.token: node for node in parsed}
    places = {token: index for index, token in enumerate(sample.tokens)}
    nodes = []
    for token in sample.tokens:
        node = by_token.get(token)
        word = node or token
        head = places[node.head.token] if node and node.head else -1
        relation = node.label.replace("_", ":") if node else "punct"
        span = token.start, token.end
        nodes.append(Node(token.form, word.lemma, word.pos, word.features, head, relation, *span))
    return _tree_spans(Tree(sample.text, tuple(nodes)))


def _spacy(sample: Sample) -> Spans:
    from dialog.text.tagging.spacy_tagger import spacy_doc

    pairs = zip(tree_from_spacy(spacy_doc(sample.tokens)).nodes, sample.tokens, strict=True)
    nodes = (node._replace(start=token.start, end=token.end) for node, token in pairs)
    return _tree_spans(Tree(sample.text, tuple(nodes)))


def _gold(sample: Sample) -> Spans:
    if sample.gold is None:
        raise CausetteError("gold needs a CoNLL-U file: give --gold")
    return _tree_spans(sample.gold)


PARSERS: dict[str, Callable[[Sample], Spans]] = {
    "chunk": _chunk,
    "shallow": _shallow,
    "deep": _deep,
    "spacy": _spacy,
    "gold": _gold,
}


def boundaries(sample: Sample, parser: str) -> frozenset[int]:
    """The indexes of the words that do not share a group with the word before them."""
    return _cuts(sample.words, PARSERS[parser](sample)) if sample.words else frozenset()


def _cuts(words: Sequence[Token], spans: Spans) -> frozenset[int]:
    spans = list(spans)
    return frozenset(
        index
        for index in range(1, len(words))
        if not any(a < words[index - 1].end and words[index].start < b for a, b in spans)
    )
