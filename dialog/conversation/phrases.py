"""A domain's phrases, and where they occur in a turn."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from dialog.conversation.words import Word, language, word_keys

MAX_EXPANSIONS = 5000
MAX_BRACKET_DEPTH = 50

_Meaning = TypeVar("_Meaning")
_MARKS = re.compile(r"([()\[\]|])")
_CLOSING = {"(": ")", "[": "]"}


def expand(phrase: str) -> list[list[str]]:
    """Each part of a phrase, with all its wordings. Raises ValueError when it is ill-formed.

    >>> expand("(carte|pièce) [nationale] + perdre")
    [['carte nationale', 'carte', 'pièce nationale', 'pièce'], ['perdre']]
    """
    parts = []
    for part in phrase.split("+"):
        marks = [mark for mark in reversed(_MARKS.split(part)) if mark]
        wordings = [" ".join(wording.split()) for wording in _alternatives(marks, None)]
        if not all(map(word_keys, wordings)):
            raise ValueError("it can be empty")
        parts.append(wordings)
    return parts


def _alternatives(marks: list[str], closing: str | None, depth: int = 0) -> list[str]:
    if depth > MAX_BRACKET_DEPTH:
        raise ValueError(f"it is nested more than {MAX_BRACKET_DEPTH} deep")
    finished: list[str] = []
    current = [""]
    while marks:
        mark = marks.pop()
        if mark == closing:
            return finished + current
        if mark in _CLOSING.values():
            raise ValueError(f"unexpected {mark!r}")
        if mark == "|":
            finished, current = finished + current, [""]
            continue
        endings = _alternatives(marks, _CLOSING[mark], depth + 1) if mark in _CLOSING else [mark]
        endings += [""] if mark == "[" else []
        if len(finished) + len(current) * len(endings) > MAX_EXPANSIONS:
            raise ValueError(f"it has more than {MAX_EXPANSIONS} wordings")
        current = [start + ending for start in current for ending in endings]
    if closing:
        raise ValueError(f"missing {closing!r}")
    return finished + current


@dataclass(slots=True)
class _Node:
    following: dict[str, _Node] = field(default_factory=dict)
    ends: list[tuple[int, int]] = field(default_factory=list)  # (phrase, part)


@dataclass(frozen=True, slots=True)
class Match(Generic[_Meaning]):
    """`words` are indexes; a `scattered` match joins parts from anywhere in the turn."""

    meaning: _Meaning
    words: tuple[int, ...]
    scattered: bool = False


class PhraseBook(Generic[_Meaning]):
    """A tree of phrases, walked with every form and lemma of each word."""

    def __init__(self) -> None:
        self._root = _Node()
        self._phrases: list[tuple[_Meaning, int]] = []
        self.spellings: set[str] = set()

    def add(self, phrase: str, meaning: _Meaning) -> None:
        self.add_wordings(expand(phrase), meaning)

    def add_wordings(self, parts: Sequence[Sequence[str]], meaning: _Meaning) -> None:
        for number, wordings in enumerate(parts):
            for wording in wordings:
                self.spellings.update(wording.replace("'", "' ").split())
                node = self._root
                for key in word_keys(wording):
                    node = node.following.setdefault(key, _Node())
                node.ends.append((len(self._phrases), number))
        self._phrases.append((meaning, len(parts)))

    def find(self, words: Sequence[Word]) -> list[Match[_Meaning]]:
        """Every occurrence of every phrase, overlapping or not."""
        found: dict[int, dict[int, set[tuple[int, ...]]]] = {}
        for start in range(len(words)):
            for (phrase, part), end in self._walk(self._root, words, start, inside=False):
                found.setdefault(phrase, {}).setdefault(part, set()).add(tuple(range(start, end)))
        matches = []
        for phrase, parts in sorted(found.items()):
            meaning, size = self._phrases[phrase]
            if size == 1:
                matches += [Match(meaning, span) for span in sorted(parts[0])]
            elif len(parts) == size and (joined := _join([parts[n] for n in range(size)])):
                matches.append(Match(meaning, joined, scattered=True))
        return matches

    def _walk(
        self, node: _Node, words: Sequence[Word], at: int, *, inside: bool
    ) -> Iterator[tuple[tuple[int, int], int]]:
        if at == len(words):
            return
        for key in words[at].keys:
            if child := node.following.get(key):
                yield from ((end, at + 1) for end in child.ends)
                yield from self._walk(child, words, at + 1, inside=True)
        if inside and node.following and words[at].key in language().skipped:
            yield from self._walk(node, words, at + 1, inside=True)


def _join(parts: list[set[tuple[int, ...]]]) -> tuple[int, ...]:
    """The longest occurrence of each part, such that no word serves twice."""
    taken: set[int] = set()
    for spans in parts:
        free = [span for span in sorted(spans) if taken.isdisjoint(span)]
        if not free:
            return ()
        longest = max(free, key=len)
        taken.update(longest)
    return tuple(sorted(taken))
