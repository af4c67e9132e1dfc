"""The places where a row can be read in more than one way."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import Any, TypeVar

_Option = TypeVar("_Option", bound=Hashable)
Decisions = Mapping[Hashable, Any]

# What it costs to leave the first option, against the n-gram model's opinion.
GUESSED = 1.5  # the tables do not know the word: let usage decide
UNUSUAL = 8.0
ANOTHER_MEANING = 14.0  # such as another tense: offered, but never first


class Chooser:
    """Takes the first option everywhere but where `decisions` says, and notes what it passed."""

    def __init__(self, decisions: Decisions) -> None:
        self._decisions = decisions
        self.offered: dict[Hashable, Mapping[Any, float]] = {}

    def pick(self, place: Hashable, first: _Option, others: Mapping[_Option, float]) -> _Option:
        self.offered[place] = {option: cost for option, cost in others.items() if option != first}
        decided: _Option = self._decisions.get(place, first)
        return decided
