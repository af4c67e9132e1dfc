"""Dates and times of day."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from dialog.config import load_config
from dialog.lexicon.entry import fold
from dialog.meaning.values.atoms import CONFIG, Atoms, Phrases, grouped, listed
from dialog.meaning.values.model import Moment
from dialog.meaning.values.numbers import Number, read_group, read_number, read_rank

_CALENDAR = load_config("text/calendar")
MONTHS = {fold(name): number for number, name in enumerate(_CALENDAR["months"], 1)}
_SHORT_MONTHS = {fold(name): number for name, number in _CALENDAR["short_months"].items()}
WEEKDAYS = {name: number for number, name in enumerate(_CALENDAR["days"])}
RELATIVE_DAYS: Phrases[int] = Phrases(CONFIG["relative_days"].items())
_DAY_PARTS = grouped(CONFIG["day_parts"])
_BEFORE_YEAR = listed("before_year")
_HOUR_WORDS = frozenset([*CONFIG["units"]["duration"]["hours"], ":"])
_IN_DIGITS = (
    re.compile(r"(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.](?P<year>\d{4}|\d\d)"),
    re.compile(r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)"),
    re.compile(r"(?P<day>\d\d?)/(?P<month>\d\d)"),
    re.compile(r"(?P<month>\d\d)/(?P<year>\d{4})"),
)
_LEAP_YEAR = 2000
_LAST_SHORT_YEAR = 39  # "39" is 2039, and "40" is 1940
_COUNTED = frozenset(
    word.split()[0]
    for units in CONFIG["units"].values()
    for words in units.values()
    for word in words
)


class Found(NamedTuple):
    """A moment, the index after it, and whether the words could be nothing else."""

    moment: Moment
    end: int
    certain: bool = True


def read_clock(atoms: Atoms, at: int) -> Found | None:
    """ "01h20", "midi moins le quart", "huit heures et demie du soir"."""
    certain = atoms[at] in CONFIG["named_hours"]
    if certain and atoms[at - 1] not in ("apres", "du"):
        hour, end = CONFIG["named_hours"][atoms[at]], at + 1
    elif (count := read_group(atoms, at)) and atoms[count.end] in _HOUR_WORDS and count.value <= 24:
        hour, end, certain = count.value, count.end + 1, False
        if atoms[count.end] == ":" and not atoms.touches_previous(end):
            return None
    else:
        return None
    minutes = _read_minutes(atoms, end)
    certain = certain or minutes.value < 0
    end = minutes.end + (atoms[minutes.end] in ("pile", "precises"))
    if part := atoms.starting(end, _DAY_PARTS):
        hour, end, certain = _in_day_part(hour, part[0]), part[1], True
    hour, minute = divmod(int(hour * 60 + minutes.value) % 1440, 60)
    return Found(Moment(hour=hour, minute=minute), end, certain)


def _read_minutes(atoms: Atoms, at: int) -> Number:
    for words, minutes in (
        (["et", "quart"], 15),
        (["un", "quart"], 15),
        (["et", "demie"], 30),
        (["et", "demi"], 30),
        (["trois", "quarts"], 45),
        (["moins", "le", "quart"], -15),
        (["moins", "quart"], -15),
    ):
        if atoms.words[at : at + len(words)] == words:
            return Number(minutes, at + len(words))
    sign = -1 if atoms[at] == "moins" else 1
    count = read_group(atoms, at + (atoms[at] in ("moins", "zero")))
    if (
        not count
        or count.value >= 60
        or atoms[count.end] in MONTHS
        or is_article(atoms, count.end - 1, count)
    ):
        return Number(0, at)
    if atoms[count.end] in CONFIG["units"]["duration"]["minutes"]:
        return Number(sign * count.value, count.end + 1)
    return Number(0, at) if atoms[count.end] in _COUNTED else Number(sign * count.value, count.end)


def is_article(atoms: Atoms, at: int, number: Number) -> bool:
    """Whether "un" or "une" begins a noun phrase, as in "à midi un taxi"."""
    following = atoms[at + 1]
    lone = number.value == 1 and number.end == at + 1 and atoms[at] in ("un", "une")
    return lone and following[:1].isalpha() and following not in ("du", "et", "ou")


def _in_day_part(hour: float, part: str | None) -> float:
    if part == "evening" and hour == 12:
        return 0
    return hour + 12 if part in ("afternoon", "evening") and 0 < hour < 12 else hour


def read_date(atoms: Atoms, at: int) -> Found | None:
    """ "01/03/1980", "mardi 3 mars", "demain soir à huit heures", "en 2020"."""
    found = _read_day(atoms, at)
    if found is None:
        return None
    end = found.end
    part = atoms.starting(end, _DAY_PARTS)
    day_part = part[0] if part else atoms.ending(end, _DAY_PARTS)
    end = part[1] if part else end
    clock = read_clock(atoms, end + (atoms[end] in ("a", "vers")))
    if clock is None or (found.moment.year and not found.moment.day):
        return Found(found.moment, end)
    hour = clock.moment.hour or 0
    hour = hour if clock.certain else int(_in_day_part(hour, day_part))
    return Found(replace(found.moment, hour=hour, minute=clock.moment.minute), clock.end)


def _read_day(atoms: Atoms, at: int) -> Found | None:
    if relative := atoms.starting(at, RELATIVE_DAYS):
        return Found(Moment(days_ahead=relative[0]), relative[1])
    if (weekday := WEEKDAYS.get(atoms[at])) is None:
        return _read_digits(atoms, at) or _read_calendar_day(atoms, at)
    if side := CONFIG["weekday_sides"].get(atoms[at + 1]):
        return Found(Moment(weekday=weekday, days_ahead=side), at + 2)
    day = _read_digits(atoms, at + 1) or _read_calendar_day(atoms, at + 1)
    return Found(
        replace(day.moment if day else Moment(), weekday=weekday), day.end if day else at + 1
    )


def _read_digits(atoms: Atoms, at: int) -> Found | None:
    written = next(filter(None, (pattern.fullmatch(atoms[at]) for pattern in _IN_DIGITS)), None)
    if written is None:
        return None
    fields = {name: int(digits) for name, digits in written.groupdict().items()}
    if "year" in fields and len(written["year"]) == 2:
        fields["year"] += 2000 if fields["year"] <= _LAST_SHORT_YEAR else 1900
    return _checked(Moment(**fields), at + 1)


def _read_calendar_day(atoms: Atoms, at: int) -> Found | None:
    day = read_rank(atoms, at) if atoms[at] in ("premier", "1er") else read_group(atoms, at)
    end = day.end if day else at
    month = MONTHS.get(atoms[end]) or (
        _SHORT_MONTHS.get(atoms[end]) if atoms[at][:1].isdigit() else None
    )
    if month is None:
        if (
            day
            and atoms[at - 1] in WEEKDAYS
            and atoms[end] not in _COUNTED
            and not is_article(atoms, at, day)
            and atoms[end] != ":"
        ):
            return _checked(Moment(day=int(day.value)), end)
        year = _read_year(atoms, at) if atoms.ending(at, _BEFORE_YEAR) else None
        return Found(Moment(year=int(year.value)), year.end) if year else None
    year = _read_year(atoms, end + 1)
    if not day and not year and atoms[at - 1] not in ("en", "de", "d'", "depuis", "fin", "debut"):
        return None
    moment = Moment(int(year.value) if year else None, month, int(day.value) if day else None)
    return _checked(moment, year.end if year else end + 1)


def _read_year(atoms: Atoms, at: int) -> Number | None:
    year = read_number(atoms, at)
    is_year = year and year.value in range(1000, 2200) and atoms[year.end] not in _COUNTED
    return year if is_year else None


def _checked(moment: Moment, end: int) -> Found | None:
    year, month, day = (
        usual if said is None else said
        for said, usual in ((moment.year, _LEAP_YEAR), (moment.month, 1), (moment.day, 1))
    )
    try:
        date(year, month, day)
    except ValueError:
        return None
    return Found(moment, end)
