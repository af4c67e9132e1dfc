"""The figures of a turn, as mentions of the concepts that every domain has."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from dialog.conversation.goals import Mention
from dialog.conversation.phrases import Match
from dialog.conversation.turn import Turn
from dialog.meaning.values import Moment, Value, find_values

UNITS = {"hours": 3600, "minutes": 60, "seconds": 1}
TOMORROW = "+1"  # after a time of day, as in "07:00+1"
_CONCEPTS = {
    "number": "number",
    "measure": "number",
    "percentage": "percent",
    "temperature": "degrees",
}


def find_quantities(turn: Turn) -> list[Match[tuple[Mention, ...]]]:
    matches: list[Match[tuple[Mention, ...]]] = []
    for value in find_values(turn.tokens):
        start, end = value.span
        words = tuple(i for i, word in enumerate(turn.words) if start <= word.start < end)
        if value.kind == "measure":  # its unit is left for the domain to know
            words = tuple(i for i in words if turn.words[i].token.kind == "number") or words[:-1]
        if value.kind == "number" and len(words) > 1 and turn.words[words[-1]].key == "k":
            assert isinstance(value.value, int | float)  # kelvins, which were read as thousands
            value, words = replace(value, value=round(value.value / 1000)), words[:-1]
        if words and (year := _birth_year(turn, value, words[0])):
            age = Mention("years", date.today().year - year)
            matches.append(Match((age,), tuple(range(words[0] - 2, words[-1] + 1))))
        elif words and _is_age_without_unit(turn, value, words):
            matches.append(Match((Mention("years", value.value),), words))
        elif words:
            matches += [Match((mention,), words) for mention in _mentions(value)]
    return matches


def _is_age_without_unit(turn: Turn, value: Value, words: Sequence[int]) -> bool:
    """As in "et ma fille qui en a vingt", or "dix et seize ans"."""
    after = [word.plain for word in turn.words[words[-1] + 1 : words[-1] + 5]]
    if value.kind == "number" and after[:1] == ["et"] and "ans" in after[2:]:
        return turn.words[words[-1]].token.pos != "DET"
    before = [word.plain for word in turn.words[max(0, words[0] - 2) : words[0]]]
    return value.kind == "number" and before in (["en", "a"], ["en", "ai"])


def _birth_year(turn: Turn, value: Value, first: int) -> int | None:
    year = value.value.year if isinstance(value.value, Moment) else value.value
    before = turn.words[max(0, first - 2) : first]
    is_born = (
        len(before) == 2 and before[0].plain in ("ne", "nee") and before[1].key in ("en", "le")
    )
    return (
        int(year)
        if is_born and isinstance(year, int) and 1900 < year <= date.today().year
        else None
    )


def _mentions(value: Value) -> Iterator[Mention]:
    for reading in filter(None, (value, value.alternative)):
        amount = reading.value
        if isinstance(amount, Moment):
            clock = f"{amount.hour or 0:02}:{amount.minute or 0:02}"
            if reading.kind == "time":
                yield Mention("time", clock)
            elif amount.hour is not None and amount.weekday is None and amount.days_ahead in (0, 1):
                # "Demain à sept heures" holds its own preposition.
                yield Mention("time", clock + TOMORROW * amount.days_ahead, preposition="a")
        elif isinstance(amount, tuple):
            continue
        elif reading.kind in _CONCEPTS:
            yield Mention(_CONCEPTS[reading.kind], amount)
        elif reading.kind == "age" and reading is value:
            is_bound = reading.relation == "below"
            yield Mention("years", amount - is_bound, vague=is_bound)
        elif reading.kind == "duration":
            yield Mention("duration", _as_said(amount, reading))


def _as_said(seconds: float, value: Value) -> tuple[int, ...]:
    """Hours, minutes and seconds, from the largest unit said: 90 minutes stay 90 minutes."""
    largest = next((size for unit, size in UNITS.items() if unit in value.parts), UNITS["hours"])
    left, parts = round(seconds), []
    for size in UNITS.values():
        count = left // size if size <= largest else 0
        parts.append(count)
        left -= count * size
    return tuple(parts)


def in_seconds(duration: Sequence[int]) -> int:
    return sum(count * size for count, size in zip(duration, UNITS.values(), strict=True))
