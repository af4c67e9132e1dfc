"""A stream of text or SSML, cut into utterances that have their tokens."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from dialog.text.splitter import split_sentences
from dialog.text.tokens import tokenize
from dialog.utterance import Utterance


def read_sentences(chunks: Iterable[str]) -> Iterator[Utterance]:
    """Utterances as soon as they are complete, with offsets into the whole text."""
    for text, start, ends_paragraph in split_sentences(chunks):
        yield Utterance(text, start, tokenize(text, start), ends_paragraph=ends_paragraph)
