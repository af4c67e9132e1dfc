"""The places where a row can be read in more than one way."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import Any, TypeVar

_Option = TypeVar("_Option", bound=Hashable)
Decisions = Mapping[Hashable, Any]

# What it costs to leave the first option, against the n-gram model's opinion.
GUESSED = 1.5  # the tables do not know the word: let usage decide
UNLISTED = 3.5  # the tables would probably have listed it
UNUSUAL = 8.0  # from here up, an option is offered but never comes first
ANOTHER_WORDING = 11.0
ANOTHER_MEANING = 14.0


class Chooser:
    """Takes the first option everywhere but where `decisions` says, and notes what it passed."""

    def __init__(self, decisions: Decisions | None = None) -> None:
        self._decisions = decisions or {}
        self._passed: dict[Hashable, Mapping[Any, float]] = {}

    def pick(self, place: Hashable, first: _Option, others: Mapping[_Option, float]) -> _Option:
        self._passed[place] = {option: cost for option, cost in others.items() if option != first}
        decided: _Option = self._decisions.get(place, first)
        return decided

    def passed_over(self) -> list[tuple[float, Decisions]]:
        """Each option that was not taken, with its cost, the cheapest first."""
        found: list[tuple[float, Decisions]] = [
            (cost, {place: option})
            for place, options in self._passed.items()
            for option, cost in options.items()
        ]
        return sorted(found, key=lambda passed: passed[0])
