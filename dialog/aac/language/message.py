"""A message as prediction sees it: `c'`, `est`, `peut` and `être` are words."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from dialog.config import load_config
from dialog.text.cleaning import clean

# Only the end of a long message matters, and reading no more keeps every key quick.
MAX_CONTEXT_CHARACTERS = 300
_SENTENCE_END = re.compile(r"[.!?…\n]+")


class Typing(NamedTuple):
    """The sentence's finished words in lower case, and the start of the one being typed."""

    history: tuple[str, ...]
    prefix: str
    after_hyphen: bool
    gender: str | None = None  # the writer's


@cache
def _word_pattern() -> re.Pattern[str]:
    whole = load_config("aac/prediction")["unsplit"]
    starts = [word[:end] for word in whole for end in range(len(word), word.index("'"), -1)]
    return re.compile("|".join([*map(re.escape, starts), r"[^\W_]+'?"]), re.IGNORECASE)


def split_sentences(text: str) -> list[list[str]]:
    sentences = (_word_pattern().findall(part) for part in _SENTENCE_END.split(clean(text).text))
    return [words for words in sentences if words]


def read_typing(message: str) -> Typing:
    sentence = _SENTENCE_END.split(clean(message[-MAX_CONTEXT_CHARACTERS:]).text)[-1]
    words = _word_pattern().findall(sentence)
    prefix = ""
    if words and sentence.endswith(words[-1]):
        unsplit = load_config("aac/prediction")["unsplit"]
        if not words[-1].endswith("'") or any(w.startswith(words[-1].lower()) for w in unsplit):
            prefix = words.pop()
    before = sentence.removesuffix(prefix)
    after_hyphen = before.endswith("-") and before[-2:-1].isalpha()
    return Typing(tuple(word.lower() for word in words), prefix, after_hyphen)
