"""SSML to utterances: its plain text is split like any other, then traced back to the source."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from dialog.config import load_config
from dialog.text.cleaning import clean
from dialog.text.splitter import PARAGRAPH_END, SENTENCE_END, STAND_IN, Span, split_sentences
from dialog.text.ssml.attributes import apply_element, break_ms
from dialog.text.ssml.scanner import Scanner, Tag, Text
from dialog.text.tokens import tokenize
from dialog.utterance import PLAIN, Markup, Token, Utterance

MAX_DEPTH = 64
MAX_MARKED_TEXT = 2000
"""The most characters in one `say-as`, `sub` or `phoneme`."""
MAX_SENTENCE_SOURCE = 200_000
"""The most characters of SSML, tags included, that one sentence may take up."""

_UNSPOKEN = frozenset(load_config("text/ssml")["unspoken"])
_READ_WHOLE = frozenset(["say-as", "sub", "phoneme"])
_GAPS = ("", " ", SENTENCE_END, PARAGRAPH_END)  # each outranks those before it
_GAP_AT = {"break": " ", "s": SENTENCE_END, "p": PARAGRAPH_END, "speak": PARAGRAPH_END}
_RUN = re.compile(rf"(?P<space>(?:[^\S\xa0\u202f]|{STAND_IN})+)|(?:[^\s{STAND_IN}]|[\xa0\u202f])+")


class _Run(NamedTuple):
    """Plain text from `position`, and its place in the source. `form` is a stand-in's text."""

    position: int
    length: int
    start: int
    end: int
    markup: Markup
    form: str | None = None


class _Event(NamedTuple):
    """A break's length or a mark's name, at a position in the plain text."""

    position: int
    offset: int
    value: int | str


def read_ssml(chunks: Iterable[str]) -> Iterator[Utterance]:
    reader = _Reader()
    for span in split_sentences(reader.plain_text(chunks)):
        yield reader.utterance(span)
    if reader.events:
        yield reader.with_events(Utterance("", reader.events[0].offset), reader.length)


class _Reader:
    def __init__(self) -> None:
        self.scanner = Scanner()
        self.open: list[tuple[str, Markup]] = []
        self.runs: list[_Run] = []
        self.events: list[_Event] = []
        self.length = 0
        # Held until more text comes, so that a sentence leaves with the breaks that follow it.
        self.gap = ""
        self.marked: list[Text] = []

    def plain_text(self, chunks: Iterable[str]) -> Iterator[str]:
        for item in self.scanner.scan(chunks):
            if self.scanner.kept > MAX_SENTENCE_SOURCE:
                raise self.scanner.error(
                    f"one sentence takes over {MAX_SENTENCE_SOURCE} characters"
                )
            try:
                text = self._tag(item) if isinstance(item, Tag) else self._text(item)
            except ValueError as error:
                raise self.scanner.error(str(error)) from error
            if text:
                yield text
        if self.open:
            raise self.scanner.error(f"<{self.open[-1][0]}> is never closed")

    @property
    def markup(self) -> Markup:
        return self.open[-1][1] if self.open else PLAIN

    def _inside(self, names: frozenset[str]) -> bool:
        return any(name in names for name, _ in self.open)

    def _text(self, item: Text) -> str:
        if self._inside(_UNSPOKEN):
            return ""
        if self._inside(_READ_WHOLE):
            self.marked.append(item)
            if item.end - self.marked[0].start > MAX_MARKED_TEXT:
                raise ValueError(f"<{self.open[-1][0]}> holds over {MAX_MARKED_TEXT} characters")
            return ""
        pieces = []
        verbatim = len(item.text) == item.end - item.start
        for run in _RUN.finditer(item.text):
            if run["space"]:
                self._widen_gap(" ")
            elif verbatim:
                pieces.append(self._emit(run[0], item.start + run.start(), item.start + run.end()))
            else:
                pieces.append(self._emit(run[0], item.start, item.end))
        return "".join(pieces)

    def _tag(self, tag: Tag) -> str:
        text = ""
        self._widen_gap(_GAP_AT.get(tag.name, ""))
        if tag.opens:
            if len(self.open) == MAX_DEPTH:
                raise ValueError(f"elements are nested more than {MAX_DEPTH} deep")
            if tag.name == "break":
                self.events.append(_Event(self.length, tag.start, break_ms(tag.attributes)))
            elif tag.name == "mark":
                self.events.append(_Event(self.length, tag.start, tag.attributes.get("name", "")))
            self.open.append((tag.name, apply_element(self.markup, tag.name, tag.attributes)))
        if tag.closes:
            if not self.open or self.open[-1][0] != tag.name:
                expected = f"</{self.open[-1][0]}>" if self.open else "no closing tag"
                raise ValueError(f"found </{tag.name}> where {expected} was due")
            if tag.name in _READ_WHOLE and sum(name in _READ_WHOLE for name, _ in self.open) == 1:
                text = self._emit_marked(tag)
            self.open.pop()
            if not self.open:
                text, self.gap = text + self.gap, ""
                self.length += text.endswith(_GAPS[1:])
        return text

    def _widen_gap(self, gap: str) -> None:
        self.gap = max(self.gap, gap, key=_GAPS.index)

    def _emit(self, text: str, start: int, end: int, form: str | None = None) -> str:
        gap, self.gap = self.gap, ""
        self.runs.append(_Run(self.length + len(gap), len(text), start, end, self.markup, form))
        self.length += len(gap) + len(text)
        return gap + text

    def _emit_marked(self, closing: Tag) -> str:
        items, self.marked = self.marked, []
        form = " ".join(clean("".join(item.text for item in items)).text.split())
        if form:
            return self._emit(STAND_IN, items[0].start, items[-1].end, form)
        spoken = self.markup.alias or self.markup.ipa
        return self._emit(STAND_IN, closing.start, closing.end, spoken) if spoken else ""

    def utterance(self, span: Span) -> Utterance:
        tokens = [self._traced(token) for token in tokenize(span.text, span.start)]
        end = span.start + len(span.text)
        start = tokens[0].start if tokens else self.scanner.position
        text = self.scanner.source(start, tokens[-1].end) if tokens else ""
        del self.runs[: max(0, self._run_index(end))]
        if tokens:
            self.scanner.forget(tokens[-1].start)
        return self.with_events(
            Utterance(text, start, tokens, ends_paragraph=span.ends_paragraph), end
        )

    def with_events(self, utterance: Utterance, end: int) -> Utterance:
        count = bisect_right(self.events, end, key=lambda event: event.position)
        for _, offset, value in self.events[:count]:
            if isinstance(value, str):
                utterance.marks.append((offset, value))
            else:
                utterance.breaks[offset] = value
        del self.events[:count]
        return utterance

    def _run_index(self, position: int) -> int:
        return bisect_right(self.runs, position, key=lambda run: run.position) - 1

    def _traced(self, token: Token) -> Token:
        first, last = (self.runs[self._run_index(at)] for at in (token.start, token.end - 1))
        start, end = first.start, last.end
        if first.length == first.end - first.start:
            start += token.start - first.position
        if last.length == last.end - last.start:
            end = last.start + token.end - last.position
        if first.form is not None:
            token.form, token.kind = first.form, "number" if first.form[0].isdigit() else "word"
        return Token(
            self.scanner.source(start, end), start, end, token.form, token.kind, [], first.markup
        )
