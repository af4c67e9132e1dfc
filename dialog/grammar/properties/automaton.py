"""The deterministic parser compiled from a layer of phrases.

Each phrase's left corners, members and right corners follow from its properties. The parser opens
phrases at a left corner, takes members while no property forbids it, and keeps the longest phrase
that ends at a right corner. Its states are built on first use and then only looked up.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from dialog.grammar.properties.constituents import Category, Constituent, Member, phrase_of
from dialog.grammar.properties.kinds import Linearity, Obligation, Property, Requirement, Term
from dialog.utterance import Features

MAX_MEMBERS = 16  # bounds the look-ahead, and so keeps the time linear
_MAX_REMEMBERED_WORDS = 4096


@dataclass(frozen=True, eq=False)
class PhraseType:
    """A phrase of the grammar.

    `features` replace those that it would take from its head. It `adopts` the categories that mean
    nothing outside a phrase, so that a stranded one is better read as a fault.
    """

    name: str
    properties: tuple[Property, ...]
    features: Features = field(default_factory=dict)
    adopts: Term = frozenset()

    @cached_property
    def strict(self) -> list[Property]:
        return [rule for rule in self.properties if not rule.lenient]

    @cached_property
    def heads(self) -> Term:
        return next(rule.terms[0] for rule in self.properties if isinstance(rule, Obligation))

    @cached_property
    def members(self) -> Term:
        return frozenset(name for rule in self.properties for term in rule.terms for name in term)

    @cached_property
    def left_corners(self) -> Term:
        """Members that need nothing which must come before them."""
        return self._corners(self._orders)

    @cached_property
    def right_corners(self) -> Term:
        return self._corners({(second, first) for first, second in self._orders})

    @cached_property
    def _orders(self) -> set[tuple[str, str]]:
        orders = (rule.terms for rule in self.strict if isinstance(rule, Linearity))
        return {(a, b) for firsts, seconds in orders for a in firsts for b in seconds}

    def _corners(self, outside: set[tuple[str, str]]) -> Term:
        requirements = [rule.terms for rule in self.strict if isinstance(rule, Requirement)]

        def is_corner(name: str) -> bool:
            needs = [self.heads, *(needed for needy, needed in requirements if name in needy)]
            return not any(all((other, name) in outside for other in need) for need in needs)

        return frozenset(filter(is_corner, self.members))

    def build(self, members: Sequence[Member]) -> Constituent:
        return phrase_of(self.name, members, self.heads, self.features)


class _Attempt(NamedTuple):
    """A phrase being read: its members so far, and the attempt of the previous state."""

    phrase: PhraseType
    seen: frozenset[str]
    last: str
    previous: int

    def may_end(self) -> bool:
        return self.last in self.phrase.right_corners and all(
            rule.allows_end(self.seen) for rule in self.phrase.strict
        )


class _State:
    """Every attempt still alive, in the grammar's order of preference."""

    def __init__(self, attempts: tuple[_Attempt, ...]) -> None:
        self.attempts = attempts
        self.winner = next((n for n, attempt in enumerate(attempts) if attempt.may_end()), None)
        self.next: dict[tuple[str, ...], _State] = {}


class Layer:
    """Phrases that compete for the same constituents; the first listed wins a tie."""

    def __init__(self, phrases: Sequence[PhraseType], categories: Sequence[Category]) -> None:
        self.phrases = {phrase.name: phrase for phrase in phrases}
        used = {name for phrase in phrases for name in phrase.members}
        self._categories = [category for category in categories if category.name in used]
        self._tested = sorted({name for category in self._categories for name in category.features})
        self._words: dict[tuple[str | None, ...], tuple[str, ...]] = {}
        self._start = _State(tuple(_Attempt(phrase, frozenset(), "", 0) for phrase in phrases))
        self._states: dict[tuple[_Attempt, ...], _State] = {}

    def categories_of(self, constituent: Constituent) -> tuple[str, ...]:
        if constituent.members:
            return self._covering(constituent)
        features = map(constituent.features.get, self._tested)
        key = (constituent.label, constituent.form, constituent.head.lemma, *features)
        if (known := self._words.get(key)) is None:
            if len(self._words) >= _MAX_REMEMBERED_WORDS:
                self._words.clear()
            known = self._words[key] = self._covering(constituent)
        return known

    def _covering(self, constituent: Constituent) -> tuple[str, ...]:
        names = (category.name for category in self._categories if category.covers(constituent))
        return tuple(dict.fromkeys(names))

    def parse(self, constituents: Sequence[Constituent]) -> Iterator[Constituent]:
        """The same constituents, with those that make a phrase replaced by it."""
        categories = [self.categories_of(constituent) for constituent in constituents]
        start = 0
        while start < len(constituents):
            if states := self._longest_run(categories[start : start + MAX_MEMBERS]):
                yield self._read_back(states, constituents[start : start + len(states)])
            else:
                yield constituents[start]
            start += len(states) or 1

    def _longest_run(self, categories: Sequence[tuple[str, ...]]) -> list[_State]:
        state, states = self._start, []
        for choice in categories:
            state = state.next.get(choice) or self._add_transition(state, choice)
            if not state.attempts:
                break
            states.append(state)
        while states and states[-1].winner is None:
            states.pop()
        return states

    def _add_transition(self, state: _State, choice: tuple[str, ...]) -> _State:
        found: dict[tuple[PhraseType, frozenset[str], str], _Attempt] = {}
        for index, (phrase, seen, _, _) in enumerate(state.attempts):
            allowed = phrase.members if seen else phrase.left_corners
            for name in choice:
                if name in allowed and all(rule.admits(seen, name) for rule in phrase.strict):
                    attempt = _Attempt(phrase, seen | {name}, name, index)
                    found.setdefault(attempt[:3], attempt)
        attempts = tuple(found.values())
        if attempts not in self._states:
            self._states[attempts] = _State(attempts)
        state.next[choice] = self._states[attempts]
        return state.next[choice]

    @staticmethod
    def _read_back(states: list[_State], constituents: Sequence[Constituent]) -> Constituent:
        index = states[-1].winner or 0
        members = []
        for state, constituent in zip(reversed(states), reversed(constituents), strict=True):
            attempt = state.attempts[index]
            members.append(Member(attempt.last, constituent))
            index = attempt.previous
        return attempt.phrase.build(members[::-1])
