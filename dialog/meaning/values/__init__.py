"""Numbers, amounts, ages, dates, times and durations, in digits or in words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dialog.meaning.values.atoms import CONFIG, SCALE_WORDS, SMALL_NUMBERS, Atoms, grouped, listed
from dialog.meaning.values.model import Kind, Moment, Value
from dialog.meaning.values.moments import (
    MONTHS,
    RELATIVE_DAYS,
    WEEKDAYS,
    is_article,
    read_clock,
    read_date,
)
from dialog.meaning.values.numbers import Number, read_rank, tidy
from dialog.meaning.values.quantities import Quantity, read_quantity
from dialog.utterance import Token

__all__ = ["Kind", "Moment", "Value", "find_values"]

_Read = tuple[Value, int]

_SIGNS = ("moins", "-", "−")
_FIRST_WORDS = frozenset(
    [
        *SMALL_NUMBERS, *SCALE_WORDS, *MONTHS, *WEEKDAYS, *RELATIVE_DAYS.firsts, *_SIGNS,
        *CONFIG["first_ranks"], *CONFIG["fractions"], *CONFIG["named_hours"],
        "cent", "€", "$", "£",
    ]
)  # fmt: skip
_RELATIONS = grouped(CONFIG["relations"])
_BEFORE_TIME, _NOT_BEFORE_TIME = listed("before_time"), listed("not_before_time")
_BEFORE_DURATION, _BEFORE_ONE = listed("before_duration"), listed("before_one")
_RANGE_LINKS = {"entre": "et", "de": "a", "d'": "a", "du": "au"}
_YEAR = CONFIG["seconds"]["years"]


def find_values(tokens: Sequence[Token]) -> list[Value]:
    """The values in these tokens, tagged or not, in order and never overlapping.

    >>> from dialog.text.tokens import tokenize
    >>> [(v.kind, v.value, v.unit) for v in find_values(tokenize("12 000 euros en une demi-heure"))]
    [('amount', 12000, 'EUR'), ('duration', 1800, 's')]
    """
    atoms = Atoms(tokens)
    values, at = [], 0
    while at < len(atoms.words):
        if read := _read_value(atoms, at):
            value, end = _read_range(atoms, at, read) or read
            if relation := atoms.ending(at, _RELATIONS):
                other = value.alternative and replace(value.alternative, relation=relation)
                value = replace(value, relation=relation, alternative=other)
            values.append(value)
            at = end
        else:
            at += 1
    return values


def _read_value(atoms: Atoms, at: int) -> _Read | None:
    word = atoms[at]
    if not (
        word in _FIRST_WORDS or word[:1].isnumeric() or "ieme" in word or atoms[at + 1] == "siecle"
    ):
        return None
    if word in _SIGNS:
        return _read_negative(atoms, at)
    if day := read_date(atoms, at):
        return Value("date", day.moment, None, atoms.span(at, day.end)), day.end
    if rank := read_rank(atoms, at):
        return Value("ordinal", rank.value, None, atoms.span(at, rank.end)), rank.end
    quantity = read_quantity(atoms, at)
    counted = _from_quantity(atoms, at, quantity) if quantity else None
    clock = read_clock(atoms, at)
    if clock is None or (quantity and quantity.end > clock.end):
        return (counted, quantity.end) if counted and quantity else None
    time = Value("time", clock.moment, None, atoms.span(at, clock.end))
    if clock.certain or not counted or counted.kind != "duration":
        return _with_day(atoms, at, time, clock.end)
    if _is_time_of_day(atoms, at, clock.end):
        return _with_day(atoms, at, replace(time, alternative=counted), clock.end)
    return replace(counted, alternative=time), clock.end


def _read_negative(atoms: Atoms, at: int) -> _Read | None:
    quantity = read_quantity(atoms, at + 1)
    if (
        not quantity
        or quantity.kind == "duration"
        or (atoms[at - 1] in ("au", "du", "en", "de") and quantity.kind != "temperature")
    ):
        return None
    if atoms[at] == "moins" and (
        atoms[at - 1] == "au" or _from_quantity(atoms, at + 1, quantity) is None
    ):
        return None
    if atoms[at] != "moins" and (atoms.touches_previous(at) or not atoms.touches_previous(at + 1)):
        return None
    if atoms[at - 1][:1].isdigit() or atoms[at - 1] in SMALL_NUMBERS:
        return None
    return Value(
        quantity.kind, -quantity.value, quantity.unit, atoms.span(at, quantity.end)
    ), quantity.end


def _from_quantity(atoms: Atoms, at: int, quantity: Quantity) -> Value | None:
    kind, amount, unit, end, parts = quantity
    value = Value(kind, amount, unit, atoms.span(at, end), parts)
    if kind == "number" and end == at + 1:
        if is_article(atoms, at, Number(amount, end)) and not (
            atoms.ending(at, _BEFORE_ONE) and atoms[at - 1] not in ("a", "sur")
        ):
            return None
        if atoms[at - 1] in ("l'", "quelqu'") or (atoms[at] == "neuf" and _is_new(atoms, at)):
            return None
    if atoms.words[at:end] == ["un", "jour"] and not atoms.ending(at, _BEFORE_DURATION):
        return None
    if not parts or not set(parts) <= {"years", "months"}:
        return value
    age = Value("age", tidy(amount / _YEAR), "years", value.span, parts)
    lasts = atoms.ending(at, _BEFORE_DURATION) or atoms.ending(at, _RELATIONS) in ("in", "ago")
    has_age = atoms[at - 1] in ("a", "ai", "as", "ont") or atoms[at - 2] in (
        "bebe",
        "enfant",
        "age",
        "agee",
    )
    if not lasts and ("years" in parts or has_age):
        return replace(age, alternative=value)
    return replace(value, alternative=age)


def _is_new(atoms: Atoms, at: int) -> bool:
    """ "un passeport neuf", "quoi de neuf"."""
    after_noun = atoms[at - 2] in ("un", "du", "mon", "son", "ton") or atoms[at - 1] == "tout"
    return (
        atoms.tokens[at].pos == "ADJ"
        or after_noun
        or atoms.words[max(0, at - 2) : at] in (["quoi", "de"], ["rien", "de"])
    )


def _is_time_of_day(atoms: Atoms, at: int, end: int) -> bool:
    while atoms[at - 1] in CONFIG["hedges"]:
        at -= 1
    if atoms.ending(at, _NOT_BEFORE_TIME):
        return False
    if atoms.ending(at, _RELATIONS) in ("in", "ago", "for") or atoms[end - 1].startswith(
        ("min", "mn")
    ):
        return False
    if atoms[at - 1] == "pour":
        return not any(word.startswith("minute") for word in atoms.words[max(0, at - 8) : at])
    stands_alone = at == 0 and atoms[at + 1] == "h" and atoms[at + 2].isdigit()
    return bool(
        atoms.ending(at, _BEFORE_TIME)
        or stands_alone
        or read_date(atoms, end + (atoms[end] == "le"))
    )


def _with_day(atoms: Atoms, at: int, time: Value, end: int) -> _Read:
    """ "midi demain", "8 h le 3 mars"."""
    day = read_date(atoms, end + (atoms[end] == "le"))
    if not day or day.moment.hour is not None or not isinstance(time.value, Moment):
        return time, end
    moment = replace(day.moment, hour=time.value.hour, minute=time.value.minute)
    return Value("date", moment, None, atoms.span(at, day.end)), day.end


def _read_range(atoms: Atoms, at: int, first: _Read) -> _Read | None:
    """ "entre 20 et 30 euros", "de 9 h à midi", "du 3 au 5 mai", "10-15 ans"."""
    low, link = first
    opened = _RANGE_LINKS.get(atoms[at - 1]) == atoms[link]
    if not opened and not (atoms[link] in ("-", "–") and atoms.touches_previous(link)):
        return None
    second = _read_value(atoms, link + 1)
    if second is None:
        return None
    high = second[0]
    if low.kind == "number" and not atoms.ending(at - opened, _BEFORE_DURATION):
        high = high.read_as("time") or high
    ends = _same_kind(low, high)
    if ends is None:
        return None
    return Value("range", ends, ends[1].unit, atoms.span(at - opened, second[1])), second[1]


def _same_kind(low: Value, high: Value) -> tuple[Value, Value] | None:
    """The two ends of a range; a bare first end takes the unit or the month of the second."""
    if same := low.read_as(high.kind):
        return same, high
    if same := high.read_as(low.kind):
        return low, same
    if low.kind not in ("number", "ordinal") or not isinstance(low.value, int | float):
        return None
    if isinstance(high.value, Moment):
        whole = int(low.value)
        if high.kind == "time" and 0 <= whole < 24:
            return replace(
                high, value=Moment(hour=whole, minute=0), span=low.span, alternative=None
            ), high
        if 0 < whole < (high.value.day or 0):
            return replace(
                high, value=replace(high.value, day=whole, weekday=None), span=low.span
            ), high
        return None
    parts = dict.fromkeys(list(high.parts)[:1], low.value)
    scale = CONFIG["seconds"][next(iter(parts))] if high.kind == "duration" else 1
    return Value(high.kind, low.value * scale, high.unit, low.span, parts), high
