"""The context patterns in which the rules of configs/phonetics are written.

A pattern is a row of items, one for each word, and `_` marks the word being decided.
The notation is set out in docs/pronunciation.md.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from dialog.config import load_config
from dialog.lexicon.entry import Entry, allows, parse_features
from dialog.phonetics.sites import Site

_Test = Callable[[Site], bool]
_REACH = 14  # words that a repeated item may cover: keeps a sentence's cost linear


def _follows_a_plural(site: Site) -> bool:
    """Whether anything earlier, pauses aside, could make a plural subject."""
    before = site.previous
    for _ in range(2 * _REACH):
        if before is None:
            return False
        if before.features.get("Number") == "Plur" or before.key in word_class("makes_plural"):
            return True
        before = before.previous
    return True


_PROPERTIES: dict[str, _Test] = {
    "any": lambda site: True,
    "open": lambda site: site.is_open,
    "after_plural": _follows_a_plural,
    "letter": lambda site: site.word.spelled,
    "capital": lambda site: site.capital,
    "hyphenated": lambda site: site.hyphenated,
    "same_number": lambda site: site.next is not None and site.next.word.start == site.word.start,
}


class _Item(NamedTuple):
    test: _Test | None  # None stands for a pause, or for an end of the sentence
    least: int
    most: int


@cache
def word_class(name: str) -> frozenset[str]:
    return frozenset(load_config("phonetics/classes")[name].split())


def describes(description: str, entry: Entry) -> bool:
    """Whether the entry has the category and features of "VERB+Person=3"."""
    pos, _, features = description.partition("+")
    if entry.pos != pos:
        return False
    wanted = parse_features(features.replace("+", "|"))
    return wanted.keys() <= entry.features.keys() and allows(entry.features, wanted)


def _atom(text: str) -> _Test:
    sign, rest = text[0], text[1:]
    if sign == "!":
        negated = _atom(rest)
        return lambda site: not negated(site)
    if sign == "$":
        words = word_class(rest)
        return lambda site: site.key in words or f"@{site.lemma}" in words
    if sign == "@":
        return lambda site: site.lemma == rest
    if sign == "~":
        return lambda site: site.key.endswith(rest)
    if sign == ":":
        return _PROPERTIES[rest]
    if sign == "%":
        return lambda site: any(describes(rest, entry) for entry in site.entries)
    if "=" in text:
        name, value = text.split("=")
        return lambda site: value in site.features.get(name, "").split(",")
    if text.isupper():
        return lambda site: site.pos == text
    return lambda site: site.key == text


def _either(first: _Test, second: _Test) -> _Test:
    return lambda site: first(site) or second(site)


def _both(first: _Test, second: _Test) -> _Test:
    return lambda site: first(site) and second(site)


def _test(text: str) -> _Test:
    """`|` binds tighter than `&`: "est|sont&AUX" is an auxiliary with one of these forms."""
    if "&" in text:
        return _both(*map(_test, text.split("&", 1)))
    if "|" in text:
        return _either(*map(_test, text.split("|", 1)))
    return _atom(text)


def _item(text: str) -> _Item:
    if text == "#":
        return _Item(None, 1, 1)
    if text == "...":
        return _Item(_PROPERTIES["any"], 0, _REACH)
    if text[-1] in "*?":
        return _Item(_test(text[:-1]), 0, _REACH if text[-1] == "*" else 1)
    return _Item(_test(text), 1, 1)


def _step(site: Site, forward: bool) -> Site | None:
    if forward:
        return site.neighbour
    return None if site.previous is None or site.previous.pause_after else site.previous


def _matches(items: tuple[_Item, ...], site: Site, forward: bool) -> bool:
    """Whether the items fit the sites after (or before) `site`, nearest first."""
    if not items:
        return True
    (test, least, most), rest = items[0], items[1:]
    if test is None:
        return _step(site, forward) is None
    for count in range(most + 1):
        if count >= least and _matches(rest, site, forward):
            return True
        following = _step(site, forward)
        if following is None or count == most or not test(following):
            return False
        site = following
    return False


def nearby(site: Site) -> Iterator[tuple[int, Site]]:
    """The sites around this one with their distances, pauses aside."""
    before, after = site.previous, site.next
    for distance in range(1, _REACH + 1):
        if before:
            yield distance, before
            before = before.previous
        if after:
            yield distance, after
            after = after.next


class Pattern:
    """A compiled pattern, such as ``ils|elles $clitic* _&~ent``."""

    def __init__(self, text: str) -> None:
        items = text.split()
        at = next(index for index, item in enumerate(items) if item.startswith("_"))
        self._own = _test(items[at][2:] or ":any")
        self._before = tuple(map(_item, reversed(items[:at])))
        self._after = tuple(map(_item, items[at + 1 :]))

    def matches(self, site: Site) -> bool:
        return (
            self._own(site)
            and _matches(self._after, site, True)
            and _matches(self._before, site, False)
        )


compile_pattern = cache(Pattern)


def any_matches(patterns: list[str], site: Site) -> bool:
    return any(compile_pattern(text).matches(site) for text in patterns)
