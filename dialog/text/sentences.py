"""A stream of text or SSML, cut into utterances that have their tokens."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from dialog.text.splitter import split_sentences
from dialog.text.tokens import tokenize
from dialog.utterance import Utterance

PARAGRAPH_BREAK_MS = 350
"""The silence added before a sentence that follows a blank line."""

_LONGEST_PROLOGUE = 4096
_PROLOGUE = re.compile(r"(?:[\s\ufeff]|<\?xml[^>]*>|<!--.*?-->)*+", re.DOTALL)
_ROOTS = ("<speak", "<!DOCTYPE speak")


def read_sentences(chunks: Iterable[str]) -> Iterator[Utterance]:
    """Utterances as soon as they are complete, with offsets into the whole text.

    >>> [(u.start, u.text) for u in read_sentences(["<speak><s>Oui</s> Non</speak>"])]
    [(10, 'Oui'), (18, 'Non')]
    """
    stream = iter(chunks)
    head, is_ssml = "", None
    while is_ssml is None and (chunk := next(stream, None)) is not None:
        head += chunk
        is_ssml = _starts_ssml(head[:_LONGEST_PROLOGUE])
    if is_ssml:
        from dialog.text.ssml.reader import read_ssml

        yield from read_ssml(chain([head], stream))
        return
    for text, start, ends_paragraph, after_blank_line in split_sentences(chain([head], stream)):
        if tokens := tokenize(text, start):
            breaks = {start: PARAGRAPH_BREAK_MS} if after_blank_line else {}
            yield Utterance(text, start, tokens, breaks, ends_paragraph=ends_paragraph)


def _starts_ssml(head: str) -> bool | None:
    """None while it is too early to tell."""
    rest = _PROLOGUE.sub("", head, count=1)
    if any(re.match(rf"{root}[\s>/]", rest) for root in _ROOTS):
        return True
    unfinished = any(start.startswith(rest) for start in (*_ROOTS, "<?xml", "<!--"))
    if len(head) < _LONGEST_PROLOGUE and (unfinished or rest.startswith(("<?xml", "<!--"))):
        return None
    return False
