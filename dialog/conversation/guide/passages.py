"""The way through a sheet: its sentences in order, its branches, the chapter asked for."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from dialog.conversation.guide.sheet import Block
from dialog.conversation.guide.terms import terms_of
from dialog.conversation.guide.wording import fits, say, telling

# Indexes from the sheet down to a block. Paths sort in reading order.
Path = tuple[int, ...]
Chosen = Mapping[str, int]  # the key of a set of branches -> the case that holds

_LONG_SENTENCE = 35  # words, past which asides in brackets are left out
_CLEAR_CHAPTER = 0.55  # about one telling word in a short title
_SENTENCE_END = re.compile(r"(?<=[a-zà-ÿ\d€)][.!?]) (?=[A-ZÀ-Ý])")
_FOR_THE_EYE = re.compile(r"\((?:e|s|se|ne|es|le|ve|trice)\)|\(?https?://\S+|\[\d+\]| \(\d\)")
_ASIDE = re.compile(r" ?\([^()]*\)")


class Line(NamedTuple):
    """A sentence to say, or a set of branches to settle before going on."""

    path: Path
    text: str
    branches: Block | None = None

    @property
    def announces(self) -> bool:
        return self.text.endswith(":")


class Place(NamedTuple):
    path: Path
    block: Block
    unsettled: Block | None  # the first branches on the way to it that have no answer yet


def key_of(branches: Block) -> str:
    """Sheets ask the same thing in several chapters; one answer serves them all."""
    return " | ".join(case.text for case in branches.children)


def spoken(text: str) -> str:
    """
    >>> spoken("Le salarié(e) remplit le cerfa 14011*02")
    'Le salarié remplit le cerfa 14011 02'
    """
    text = _FOR_THE_EYE.sub("", text).replace("*", " ")
    if len(text.split()) > _LONG_SENTENCE:
        text = _ASIDE.sub("", text)
    return " ".join(text.split())


def lines(blocks: tuple[Block, ...], chosen: Chosen, above: Path = ()) -> Iterator[Line]:
    """All that applies to the caller, in reading order."""
    for number, block in enumerate(blocks):
        path = (*above, number)
        if block.kind == "branches":
            case = chosen.get(key_of(block))
            if case is None:
                yield Line(path, "", branches=block)
            else:
                yield from lines(block.children[case].children, chosen, (*path, case))
        elif block.kind in ("list", "table"):
            yield from _items(block, path)
        elif block.kind in ("place", "service"):
            yield Line(path, say(block.kind, name=spoken(block.text).rstrip(".")))
        elif block.kind == "text":
            yield from _sentences(block.text, path)
        else:
            if block.text:
                yield Line(path, _heading(block))
            yield from lines(block.children, chosen, path)


def _heading(block: Block) -> str:
    return f"{spoken(block.text).rstrip(' ?:.')} :"


def _closed(text: str) -> str:
    return text if text.endswith((".", "?", "!", ":", "…")) else text.rstrip(" ,;") + "."


def _items(block: Block, path: Path) -> Iterator[Line]:
    if block.text:
        yield Line(path, _heading(block))
    for number, item in enumerate(block.children):
        yield from _sentences(item.text, (*path, number))


def _sentences(text: str, path: Path) -> Iterator[Line]:
    for part, sentence in enumerate(_SENTENCE_END.split(text)):
        if sentence := spoken(sentence).strip(" ,;-"):
            yield Line((*path, part), _closed(sentence[0].upper() + sentence[1:]))


def places(
    blocks: tuple[Block, ...], chosen: Chosen, above: Path = (), unsettled: Block | None = None
) -> Iterator[Place]:
    """Every block that may apply to the caller, in branches not yet settled too."""
    for number, block in enumerate(blocks):
        path = (*above, number)
        if block.kind != "branches":
            yield Place(path, block, unsettled)
            yield from places(block.children, chosen, path, unsettled)
            continue
        settled = chosen.get(key_of(block))
        for rank, case in enumerate(block.children):
            if settled in (None, rank):
                first = unsettled or (block if settled is None else None)
                yield from places(case.children, chosen, (*path, rank), first)


def extent(place: Place | None, everywhere: list[Place]) -> tuple[Path, Path]:
    """Where to start telling a place, and the part of the sheet within which to go on."""
    if place is None:
        return (), ()
    if place.block.kind != "text":
        return place.path, place.path
    blocks = {other.path: other.block for other in everywhere}
    start = place.path
    if (parent := blocks.get(start[:-1])) and parent.kind in ("list", "table"):
        # An item is told with the rest of its list, from the words that bring it in.
        start = start[:-1]
        before = (*start[:-1], start[-1] - 1)
        if before in blocks and blocks[before].text.endswith(":"):
            start = before
    return start, start[:-1]


def chapter_on(aspect: str, candidates: list[Place]) -> Place | None:
    """The shallowest chapter whose title is on that aspect."""
    pattern = telling()["aspects"][aspect]["heading"]
    found = [p for p in candidates if p.block.kind == "chapter" and fits(pattern, p.block.text)]
    return min(found, key=lambda place: len(place.path), default=None)


def passage_on(aspect: str, candidates: list[Place]) -> Place | None:
    """The first paragraph on that aspect, for a sheet that has no chapter on it."""
    pattern = telling()["aspects"][aspect]["passage"]
    tests: list[Callable[[Block], bool]] = [
        lambda block: aspect == "where" and block.kind == "place",
        lambda block: block.kind == "text" and fits(pattern, block.text),
        lambda block: aspect == "where" and block.kind == "service",
    ]
    return next((place for test in tests for place in candidates if test(place.block)), None)


def passage_about(terms: set[str], candidates: list[Place]) -> Place | None:
    """The first paragraph with the most of these terms, if it has over half of them."""

    def fit(place: Place) -> tuple[int, bool]:
        return len(terms.intersection(terms_of(place.block.text))), place.unsettled is None

    best = max((p for p in candidates if p.block.kind == "text"), key=fit, default=None)
    return best if best and 2 * fit(best)[0] > len(terms) else None


def chapter_about(
    terms: Mapping[str, float], subject: set[str], candidates: list[Place]
) -> Place | None:
    """The chapter whose title has the most of the caller's terms, if it has enough of them."""

    def fit(place: Place) -> float:
        title = set(terms_of(place.block.text)) - subject  # the sheet's own terms pick nothing
        return sum(terms.get(term, 0) for term in title) / (1 + 0.15 * len(title))

    best = max((p for p in candidates if p.block.kind == "chapter"), key=fit, default=None)
    return best if best and fit(best) >= _CLEAR_CHAPTER else None
