"""A sentence being spelled out: what the rules read from, and where they write their words."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache

from dialog.config import load_config
from dialog.lexicon.lookup import lookup
from dialog.text.splitter import STAND_IN
from dialog.utterance import Features, Markup, Token, Word

Rule = Callable[["Line", int], int | None]
"""Reads from a token if it can, and returns the position in `Line.text` where it stopped."""

_WORD = re.compile(r"(?:[dl]|qu|s)'|[^\s,]+|,")
_OPENING = frozenset("([{«“„‹¿¡")


def is_marked(markup: Markup) -> bool:
    """Whether SSML says how to read the text, in place of the rules."""
    return markup.alias is not None or bool(markup.say_as or markup.ipa)


class Line:
    """The tokens' forms as one string, so that a rule can be a regular expression."""

    def __init__(self, tokens: Sequence[Token], region: str) -> None:
        self.tokens = tokens
        self.region = region
        self.words: list[Word] = []
        self.starts: list[int] = []
        self.ends: list[int] = []
        self._opening = ""
        pieces, position = [], 0
        for index, token in enumerate(tokens):
            gap = " " if index and token.start > tokens[index - 1].end else ""
            pieces.append(gap + (STAND_IN if is_marked(token.markup) else token.form))
            self.starts.append(position + len(gap))
            position += len(pieces[-1])
            self.ends.append(position)
        self.text = "".join(pieces)

    def form(self, index: int) -> str:
        return self.tokens[index].form if 0 <= index < len(self.tokens) else ""

    def previous(self, index: int, count: int = 1) -> list[str]:
        """The forms of up to `count` tokens before this one, in lower case."""
        return [token.form.lower() for token in self.tokens[max(0, index - count) : index]]

    def touches_previous(self, index: int) -> bool:
        return 0 < index < len(self.tokens) and self.starts[index] == self.ends[index - 1]

    def index_at(self, position: int) -> int:
        """The first token that starts at `position` or later."""
        return bisect_left(self.starts, position)

    def match(self, pattern: re.Pattern[str], index: int) -> re.Match[str] | None:
        return pattern.match(self.text, self.starts[index])

    @cached_property
    def is_shouted(self) -> bool:
        """Capitals mean nothing in a sentence that has little else."""
        words = [token.form for token in self.tokens if token.kind == "word"]
        return len(words) > 1 and 3 * sum(map(str.isupper, words)) > 2 * len(words)

    def say(self, phrase: str, start: int, end: int, pos: str | None = None) -> int:
        """Add words for the text from `start` to `end`, and return `end`.

        A comma in the phrase is a short break, and a capital letter is said by its name.
        """
        first = self.tokens[bisect_right(self.starts, start) - 1]
        last = self.tokens[max(0, self.index_at(end) - 1)]
        for text in _WORD.findall(phrase):
            if text == ",":
                self.add_break()
                continue
            lemma, usual_pos, features = _describe(text)
            word = Word(
                text, first.start, max(first.end, last.end), lemma, pos or usual_pos, features
            )
            word.markup = first.markup
            if len(text) == 1 and text.isupper():
                word.spelled, word.pos = True, "NOUN"
            self.add(word)
        return end

    def say_token(self, phrase: str, index: int, pos: str | None = None) -> int:
        return self.say(phrase, self.starts[index], self.ends[index], pos)

    def add(self, word: Word) -> None:
        word.before, self._opening = self._opening, ""
        self.words.append(word)

    def add_break(self) -> None:
        if self.words and not self.words[-1].after:
            self.words[-1].after = ","

    def add_punctuation(self, index: int) -> None:
        mark = self.form(index)
        opens = (
            mark in "\"'" and not self.touches_previous(index) and self.touches_previous(index + 1)
        )
        if mark in _OPENING or opens:
            self._opening += mark
        elif self.words:
            self.words[-1].after += mark

    def counts_feminine(self, position: int, plural: bool) -> bool:
        """Whether the words from `position` on are a feminine noun that a number can count."""
        index = self.index_at(position)
        for token in self.tokens[index : index + 3]:
            if token.kind != "word" or token.pos in ("DET", "ADP", "PRON", "CCONJ", "AUX"):
                return False
            form = (token.readings[0].form if token.readings else token.form).lower()
            if token.form in load_config("text/numbers")["feminine_acronyms"]:
                return True
            entries = [entry for entry in lookup(form) if entry.pos in ("NOUN", "ADJ")]
            if not entries or (plural and not form.endswith(("s", "x"))):
                return False
            nouns = [entry for entry in entries if entry.pos == "NOUN"]
            best = nouns[0] if nouns and token.pos != "ADJ" else entries[0]
            if gender := best.features.get("Gender"):
                return gender == "Fem"
        return False


@lru_cache(maxsize=1024)
def _describe(text: str) -> tuple[str, str, Features]:
    """The lemma, tag and features of a word that a rule wrote."""
    for pos, words in load_config("text/tokens")["written_by_rules"].items():
        if text in words:
            return text, pos, {}
    entries = lookup(text)
    best = next(
        (entry for entry in entries if entry.pos == "NOUN"), entries[0] if entries else None
    )
    if best:
        return best.lemma, best.pos, best.features
    return text, "NOUN", {"Number": "Plur"} if text.endswith("s") else {}
