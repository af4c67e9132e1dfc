"""Finds the sentence of a topic's answers that holds a caller's words: "il doit venir aussi ?"."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache

from dialog.conversation.domain.schema import Item, every_case
from dialog.conversation.heard import Heard
from dialog.conversation.words import language, split_words
from dialog.text.tokens import tokenize

SENTENCE_END = re.compile(r"(?<=[.!?]) (?=[^a-zà-ÿ])")
_TELLING_VERBS = frozenset(["venir"])  # light elsewhere, but here the very thing that is asked


def detail_asked(heard: Heard, slots: Collection[str]) -> list[list[str]]:
    """The words that are unknown, or fill none of the topic's `slots`, each with its lemmas."""
    if language().presence.search(heard.turn.text):
        return [sorted(_TELLING_VERBS)]
    idle = heard.domain.spec.concepts.keys() - set(slots)
    unknown = set(heard.unexplained(unused=[m for m in heard.mentions if m.concept in idle]))
    if not unknown and not heard.mentions:  # then even a neutral word counts: "c'est obligatoire ?"
        unknown = {index for index, word in enumerate(heard.turn.words) if word.is_content}
    return [
        sorted(word.keys)
        for index, word in enumerate(heard.turn.words)
        if index in unknown
        or (word.keys & _TELLING_VERBS and word.key not in language().auxiliaries)
    ]


def aspect_with(topic: Item, detail: Sequence[Sequence[str]], current: str = "") -> str | None:
    """The first aspect whose answer may speak of this detail, starting with the `current` one."""
    for aspect, answer in sorted(topic.answers.items(), key=lambda pair: pair[0] != current):
        texts = (text for case in every_case(answer) for text in (case.say, *case.more))
        if sentence_with(texts, detail):
            return aspect
    return None


def sentence_with(texts: Iterable[str], detail: Sequence[Sequence[str]]) -> str | None:
    for sentence in (part for text in texts for part in SENTENCE_END.split(text)):
        if detail and all(not keys_of(sentence).isdisjoint(word) for word in detail):
            return sentence
    return None


@lru_cache(maxsize=1024)
def keys_of(sentence: str) -> frozenset[str]:
    return frozenset(key for word in split_words(tokenize(sentence)) for key in word.keys)
