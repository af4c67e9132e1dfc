"""Chink/chunk: a function word after a content word starts a new group."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Literal

from dialog.config import load_config
from dialog.utterance import Word

Role = Literal["chink", "chunk", "neutral"]


@cache
def _chink_words() -> frozenset[tuple[str, str]]:
    table = load_config("prosody/phrasing")["chink_words"]
    return frozenset((pos, word) for pos, words in table.items() for word in words)


def roles(words: Sequence[Word]) -> list[Role]:
    rules = load_config("prosody/phrasing")
    chink_words = _chink_words()
    found: list[Role] = []
    previous_pos = ""
    for word in words:
        text = word.lemma if word.pos == "VERB" else word.text.lower()
        stressed = previous_pos == "ADP" and text in rules["stressed_pronouns"]
        if word.spelled or stressed:
            found.append("chunk")
        elif word.pos in rules["chinks"] or (word.pos, text) in chink_words:
            found.append("chink")
        else:
            found.append("neutral" if word.pos in rules["neutral"] else "chunk")
        previous_pos = word.pos
    return found


def marks_between(word: Word, following: Word | None) -> str:
    """The punctuation between two words that the voice must mark; quotation marks are not."""
    rules = load_config("prosody/phrasing")
    marks = word.after + (following.before if following else "")
    if not marks:
        return ""
    heard = rules["closing_marks"] + rules["continuing_marks"]
    return "".join(mark for mark in marks.replace("...", "…") if mark in heard)


def _spelled_out(words: Sequence[Word], at: int) -> bool:
    """Whether a chink is only part of how a sign is read, as "pour" is in "12 %"."""
    start = words[at].start
    goes_on = at + 1 < len(words) and words[at + 1].start == start
    return words[at - 1].start == start or (goes_on and words[at].pos == "ADP")


def chink_chunk(words: Sequence[Word], word_roles: Sequence[Role]) -> list[range]:
    """The groups, as ranges of word indexes."""
    groups = []
    start = 0
    has_chunk = False
    for index, word in enumerate(words):
        has_chunk = has_chunk or word_roles[index] != "chink"
        is_last = index + 1 == len(words)
        if (
            is_last
            or marks_between(word, words[index + 1])
            or (
                has_chunk
                and word_roles[index + 1] == "chink"
                and not _spelled_out(words, index + 1)
            )
        ):
            groups.append(range(start, index + 1))
            start, has_chunk = index + 1, False
    return groups
