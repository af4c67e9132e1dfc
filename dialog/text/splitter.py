"""Where sentences end, decided on a stream.

Each decision depends on the text alone, never on how it arrived: one that needs characters
still to come is put off until they are there.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from dialog.config import load_config
from dialog.text.abbreviations import could_abbreviate, find_abbreviation, is_initials
from dialog.text.cleaning import clean

MAX_SENTENCE = 1000
"""A sentence longer than this many characters is cut at a comma, a conjunction or a space."""

SENTENCE_END = "\x1e"
PARAGRAPH_END = "\u2029"
STAND_IN = "\ufffc"  # for a word that is neither to be split nor read by rule

_LOOKAHEAD = 200
_NARROWEST_WRAP, _WIDEST_WRAP = 28, 132
_SLICE = 4096

_CONFIG = load_config("text/tokens")
_JOINING = frozenset(_CONFIG["joining"])
_CANDIDATE = re.compile(f"[.!?…。\n\f{SENTENCE_END}{PARAGRAPH_END}]")
_VISIBLE = re.compile(r"[^\s\ufeff]")
_ENDING = re.compile(r"""[.!?…。]+[)\]»”"’'*_]*""")
_CLOSER = re.compile(r"""[^\S\x1e\u2029]*[»”)\]]+[.!?…]*""")
_LAST_WORD = re.compile(r"""[^\s'’(\[«"“*_/]*$""")
_ITEM = re.compile(r"[ \t]*(?:[-*+•‣◦▪–—][ \t\xa0]|\d{1,2}[.)°][ \t]|[a-z]\)[ \t]|#{1,6} |\||```)")
_RULE = re.compile(r"[ \t]*[-=*_]{3,}\s*$")
_ITEM_NUMBER = re.compile(r"[#*\s]*(?:\d{1,2}(?:\.\d{1,2})*|[IVX]+|[a-z])")
_SOFT_CUTS = (
    re.compile(r"[;:]\s"),
    re.compile(r",\s"),
    re.compile(rf"\s(?=(?:{'|'.join(_CONFIG['openers'])})\s)"),
    re.compile(r"\s"),
)


class Span(NamedTuple):
    """A sentence. It leaves before a blank line can follow it, so the next one tells of that."""

    text: str
    start: int
    ends_paragraph: bool
    after_blank_line: bool


class _NeedMore(Exception):
    """The decision depends on text that has not arrived."""


def split_sentences(chunks: Iterable[str]) -> Iterator[Span]:
    """Sentences, each as soon as its end is certain.

    >>> [span.text for span in split_sentences(["M. Roux dort. Et t", "oi ?"])]
    ['M. Roux dort.', 'Et toi ?']
    """
    splitter = _Splitter()
    for chunk in chunks:
        for start in range(0, len(chunk), _SLICE):
            yield from splitter.feed(chunk[start : start + _SLICE])
    yield from splitter.feed("", last=True)


class _Splitter:
    def __init__(self) -> None:
        self.text = ""
        self.offset = 0  # of `text` in the stream
        self.start = 0  # of the sentence in `text`
        self.scanned = 0
        self.last = False
        self.line_ends: int | None = None  # since the previous sentence, if there is one

    def feed(self, chunk: str, last: bool = False) -> Iterator[Span]:
        # Two lines of what came before stay, to tell how wide the text is wrapped.
        drop = max(0, self.start - 2 * _LOOKAHEAD)
        self.text = self.text[drop:] + chunk
        self.offset += drop
        self.start -= drop
        self.scanned -= drop
        self.last = last
        while visible := _VISIBLE.search(self.text, self.start):
            self._skip_to(visible.start())
            try:
                end, ends_paragraph = self._find_end()
            except _NeedMore:
                return
            sentence = self.text[self.start : end].rstrip()
            yield Span(
                sentence, self.offset + self.start, ends_paragraph, (self.line_ends or 0) > 1
            )
            self.start = self.scanned = end
            self.line_ends = 0
        self._skip_to(len(self.text))

    def _skip_to(self, start: int) -> None:
        if self.line_ends is not None:
            self.line_ends += self.text.count("\n", self.start, start)
        self.start = start

    def _find_end(self) -> tuple[int, bool]:
        limit = self.start + MAX_SENTENCE
        self.scanned = max(self.scanned, self.start)
        while found := _CANDIDATE.search(self.text, self.scanned, limit):
            at = self.scanned = found.start()
            if found[0] in (SENTENCE_END, PARAGRAPH_END, "\f"):
                return at, found[0] != SENTENCE_END
            if found[0] == "\n":
                if self._line_ends_sentence(at):
                    return at, False
                self.scanned = at + 1
                continue
            end = self._past_marks(at)
            if self._marks_end_sentence(at, end):
                return end, self._ahead(end, 1) == PARAGRAPH_END
            self.scanned = end
        if len(self.text) > limit:
            return self._soft_cut(limit), False
        if self.last:
            return len(self.text), False
        self.scanned = max(self.scanned, len(self.text))
        raise _NeedMore

    def _soft_cut(self, limit: int) -> int:
        for pattern in _SOFT_CUTS:
            if cuts := list(pattern.finditer(self.text, limit - MAX_SENTENCE // 2, limit)):
                return cuts[-1].end()
        return limit

    def _ahead(self, at: int, count: int) -> str:
        if at + count > len(self.text) and not self.last:
            raise _NeedMore
        return self.text[at : at + count]

    def _ahead_until(self, at: int, pattern: str) -> str:
        """The text from `at` to the end of the pattern's first match, within the lookahead."""
        found = re.compile(pattern).search(self.text, at, at + _LOOKAHEAD)
        return self.text[at : found.end()] if found else self._ahead(at, _LOOKAHEAD)

    def _past_marks(self, at: int) -> int:
        """The end of the final marks, closing quotes and brackets included."""
        marks = _ENDING.match(self.text, at, at + _LOOKAHEAD)
        end = marks.end() if marks else at + 1
        self._ahead(end, 1)
        sentence = self.text[self.start : end]
        if sentence.count('"') % 2 and re.fullmatch(
            r'\s"\s?', self._ahead_until(end, r'[^\s"]|"\s')
        ):
            return end + 2
        if _is_open(sentence):
            closer = _CLOSER.match(self._ahead_until(end, r"[^\s»”)\].!?…]|[»”)\].!?…]\s"))
            end += closer.end() if closer else 0
        return end

    def _marks_end_sentence(self, at: int, end: int) -> bool:
        text = self.text
        marks, following = text[at:end], self._ahead(end, 1)
        if marks[0] == "。":
            return True
        if following and not following.isspace():
            return self._is_glued_start(at, end)
        sentence = text[self.start : end]
        if not any(map(str.isalnum, sentence)) and STAND_IN not in sentence:
            return False
        if marks == ".":
            return self._dot_ends_sentence(at)
        if marks.startswith("...)") or marks.startswith(("…)", "…]", "...]", "?)", "!)")):
            return sentence[0] == "("
        # "« Où ? » dit-il" and "il hésita… puis partit" go on.
        quoted = marks[-1] in '»”")' or sentence[0] in '—–-«"“' or _is_open(sentence)
        if quoted or "…" in marks or ".." in marks:
            upcoming = self._ahead_until(end, r"\S|\n\s*\n").strip()
            return not (upcoming.islower() or upcoming in (",", ";", ":", ".", "?", "!"))
        return True

    def _is_glued_start(self, at: int, end: int) -> bool:
        """A space forgotten between two sentences: "fini.Ensuite"."""
        before = _last_word(self.text, self.start, at)
        if not (len(before) > 3 and before.isalpha() and before.islower()):
            return False
        if not self.text[end].isupper() or could_abbreviate(f"{before}."):
            return False
        word = self._ahead_until(end, r"\s").strip().rstrip(",")
        return word.isalpha() and word.istitle()

    def _dot_ends_sentence(self, at: int) -> bool:
        text = self.text
        if at - self.start < 12 and _ITEM_NUMBER.fullmatch(text, self.start, at):
            return self._ahead(at + 1, 1) in "\r\n"
        written = _last_word(text, self.start, at)
        word = clean(written).text + "."
        if not (could_abbreviate(word) or is_initials(word)):
            return True
        after = clean(self._ahead_until(at + 1, r"\S\S\S\S|\S\s+\S|\n\s*\n")).text
        before = text[max(self.start, at - len(written) - 12) : at - len(written)]
        abbreviation = find_abbreviation(word, clean(before).text, after)
        if abbreviation and not abbreviation.may_end:
            return False
        upcoming = after.lstrip()
        if not abbreviation and is_initials(word):
            # "J. Martin" goes on, but not "la vitamine C. Elle…".
            return _starts_sentence(clean(self._ahead_until(at + 1, r"\w[^\w\xad]")).text)
        if abbreviation or len(word) <= 3:
            return upcoming[:1].isupper() or upcoming[:1] in ("«", "—")
        return True

    def _line_ends_sentence(self, at: int) -> bool:
        """Titles and list items end with their line; hard-wrapped lines go on."""
        earlier, _, line = self.text[max(0, at - 2 * _LOOKAHEAD) : at].rpartition("\n")
        line = clean(line).text.rstrip()
        if line.lstrip().startswith(("# ", "##", "|", "```")) or _RULE.match(line):
            return True
        opening = self._ahead_until(at + 1, r"\n|\S.{3}")
        last_word = line.rpartition(" ")[2]
        if not opening.strip() or _RULE.match(opening):
            return True
        first = opening.lstrip(' \t>*_«"“(\xa0')[:1]
        is_item = bool(_ITEM.match(opening))
        if is_item and (_ITEM.match(line) or line.endswith((":", ";"))):
            return True
        if not is_item and (last_word in _JOINING or line.endswith((",", "-", "'", "\xad"))):
            return False
        following = clean(self._ahead_until(at + 1, r"\n")).text.rstrip()
        if not is_item and not (first.isupper() or first.isdigit()):
            return line.isalpha() and following.isalpha()
        if is_initials(last_word) or could_abbreviate(last_word):
            return False
        # A wrapping program would have kept the next word on this line, had it fitted.
        width = max(len(earlier.rpartition("\n")[2]), len(following), _NARROWEST_WRAP)
        unbroken = self._ahead_until(at + 1, r"[^ \t\n][ \n]").strip()
        return len(line) > _WIDEST_WRAP or len(line) + 1 + len(unbroken) < 0.9 * width


def _last_word(text: str, start: int, end: int) -> str:
    found = _LAST_WORD.search(text, max(start, end - 24), end)
    return found[0] if found else ""


def _is_open(sentence: str) -> bool:
    return any(sentence.rfind(left) > sentence.rfind(right) for left, right in ("«»", "“”", "()"))


def _starts_sentence(text: str) -> bool:
    word = text.strip().rstrip(",'").strip()
    return word.istitle() and word.lower() in _CONFIG["sentence_starters"]
