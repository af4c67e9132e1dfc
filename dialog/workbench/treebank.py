"""Dependency trees over written words, from a CoNLL-U file or from spaCy."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from dialog.decoding import read_text
from dialog.errors import CausetteError
from dialog.utterance import Features

if TYPE_CHECKING:
    from spacy.tokens import Doc

# A text is often typeset where its words are not.
_TYPOGRAPHY = str.maketrans("’‘“”\xa0\u202f‑–", "''\"\"  --")


class Node(NamedTuple):
    """A word. `head` is an index, -1 for the root. Both halves of "du" have its whole span."""

    form: str
    lemma: str
    pos: str
    features: Features
    head: int
    relation: str
    start: int
    end: int


@dataclass(frozen=True)
class Tree:
    text: str
    nodes: tuple[Node, ...]


def read_trees(path: Path) -> Iterator[Tree]:
    text, rows, first_line = None, [], 1
    if not (content := read_text(path)).strip():
        raise CausetteError("there is no sentence in this file", file=path)
    for number, line in enumerate([*content.split("\n"), ""], 1):
        if line.startswith("#"):
            name, _, value = line[1:].partition("=")
            text = value.strip() if name.strip() == "text" else text
        elif line.strip():
            rows.append(line.split("\t"))
            if len(rows[-1]) < 8:
                raise CausetteError("not CoNLL-U: expected ten columns", file=path, line=number)
        else:
            if rows:
                try:
                    yield tree_from_rows(text, rows)
                except CausetteError as error:
                    raise CausetteError(error.cause, file=path, line=first_line) from error
            text, rows, first_line = None, [], number + 1


def tree_from_rows(text: str | None, rows: Sequence[Sequence[str]]) -> Tree:
    """Align CoNLL-U rows on their text; without one, the words are joined by spaces."""
    words = [row for row in rows if row[0].isdecimal()]
    written = list(_written_words(rows))
    if text is None:
        text = " ".join(form for form, _ in written)
    spans: list[tuple[int, int]] = []
    plain, end = text.translate(_TYPOGRAPHY), 0
    for form, count in written:
        start = plain.find(form.translate(_TYPOGRAPHY), end)
        if start < 0:
            raise CausetteError(f"the word '{form}' is not in this sentence's text")
        end = start + len(form)
        spans += [(start, end)] * count
    if len(spans) != len(words):
        raise CausetteError("a range of this sentence covers words that are not there")
    nodes = []
    for row, span in zip(words, spans, strict=True):
        if not row[6].isdecimal() or int(row[6]) > len(words):
            raise CausetteError(f"the word '{row[1]}' has no head in this sentence")
        features = dict(pair.partition("=")[::2] for pair in row[5].split("|") if "=" in pair)
        nodes.append(Node(row[1], row[2], row[3], features, int(row[6]) - 1, row[7], *span))
    return Tree(text, tuple(nodes))


def _written_words(rows: Sequence[Sequence[str]]) -> Iterator[tuple[str, int]]:
    covered = 0
    for row in rows:
        first, _, last = row[0].partition("-")
        if first.isdecimal() and last.isdecimal():
            covered = int(last)
            yield row[1], min(covered - int(first) + 1, len(rows))
        elif row[0].isdecimal() and int(row[0]) > covered:
            yield row[1], 1


def tree_from_spacy(doc: Doc) -> Tree:
    nodes = (
        Node(
            token.text,
            token.lemma_,
            token.pos_,
            token.morph.to_dict(),
            -1 if token.head == token else token.head.i,
            token.dep_,
            token.idx,
            token.idx + len(token),
        )
        for token in doc
    )
    return Tree(doc.text, tuple(nodes))
