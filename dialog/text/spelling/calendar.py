"""Dates and times."""

from __future__ import annotations

import re

from dialog.config import load_config
from dialog.text.numerals import cardinal, digit_group
from dialog.text.spelling.line import Line

_CONFIG = load_config("text/calendar")
_MONTHS: list[str] = _CONFIG["months"]
_SHORT_MONTHS: dict[str, int] = _CONFIG["short_months"]
_DATE_OPENERS = frozenset(
    ["le", "du", "au", *_CONFIG["days"], *(f"{d[:3]}." for d in _CONFIG["days"])]
)

_DAY, _MONTH = r"(?P<day>0?[1-9]|[12][0-9]|3[01])", r"(?P<month>0?[1-9]|1[0-2])"
_FULL_DATES = (
    re.compile(
        rf"{_DAY}[-/.]{_MONTH}[-/.](?P<year>[0-9]{{4}}|(?<=[-/.][0-9]{{2}}.)[0-9]{{2}}|(?<=/)[0-9]{{2}})"
    ),
    re.compile(rf"(?P<year>[12][0-9]{{3}})[-/.]{_MONTH}[-/.]{_DAY}"),
    re.compile(r"(?P<month>0[1-9]|1[0-2])/(?P<year>(?:19|20)[0-9]{2})"),
    re.compile(rf"{_MONTH}/{_DAY}/(?P<year>[0-9]{{4}})"),
)
_SPACED_DATE = re.compile(rf"{_DAY} [-/] {_MONTH} [-/] (?P<year>[12][0-9]{{3}})(?![0-9])")
_DAY_AND_MONTH = re.compile(rf"{_DAY}[/.](?P<month>0[1-9]|1[0-2])")
_NAMED_MONTH = re.compile(
    rf"{_DAY}(?:er)?(?P<link> (?:au|et) (?:le )?[0-9]{{1,2}})? "
    rf"(?P<month>{'|'.join([*_MONTHS, *_SHORT_MONTHS])}|aout|fevrier|decembre)\b",
    re.IGNORECASE,
)
_CLOCK = re.compile(
    r"(?P<hours>[0-9]{1,3})(?:"
    r"(?P<mark> ?[hH])(?: ?(?P<minutes>[0-5][0-9])(?P<unit> ?(?:min|mn))?)?"
    r"(?(unit)(?![^\W\d])|(?![\w']|[,.][0-9]| ?[%€]))"
    r"|:(?P<colon_minutes>[0-5][0-9])(?::(?P<seconds>[0-5][0-9]))?(?: ?h\b)?(?![0-9:]))"
)
_PRIMES = re.compile(
    r"(?=[0-9]{1,2}['′\"″])(?:(?P<minutes>[0-9]{1,2})['′](?!'))? ?"
    r"(?:(?P<seconds>[0-9]{1,2})(?:''|[\"″]))?"
)
_SPELLED_HOURS = re.compile(r"[0-9]{1,2} heures? (?P<minutes>[0-5][0-9])(?![0-9]|[,.][0-9]| min)")


def read_date(line: Line, index: int) -> int | None:
    """A date in digits: "01/03/1980", "1980-03-01", "03/1980", and "le 14/07"."""
    if spaced := line.match(_SPACED_DATE, index):
        for name, part in spaced.groupdict().items():
            say_date(line, line.index_at(spaced.start(name)), {name: part})
        return spaced.end()
    form = line.form(index)
    date = next(filter(None, (pattern.fullmatch(form) for pattern in _FULL_DATES)), None)
    if not date and (date := _DAY_AND_MONTH.fullmatch(form)):
        announced = "".join(line.previous(index)) in _DATE_OPENERS
        if not announced and not ("/0" in form or (form[0] == "0" and "/" in form)):
            return None
        if line.form(index + 1) in ("de", "des", "du", "d'") and form[-2] != "0":
            return None
    if not date:
        return None
    end = say_date(line, index, date.groupdict())
    is_timestamp = line.form(index + 1) == "T" and ":" in line.form(index + 2)
    return line.say_token("à", index + 1) if is_timestamp else end


def say_date(line: Line, index: int, parts: dict[str, str]) -> int:
    if day := parts.get("day"):
        _say_day(line, index, int(day))
    if month := parts.get("month"):
        line.say_token(_MONTHS[int(month) - 1], index, "NOUN")
    if year := parts.get("year"):
        line.say_token(digit_group(year, line.region), index, "NUM")
    return line.ends[index]


def read_day(line: Line, index: int) -> int | None:
    """The day before a month's name: "1 mai", "05 déc"."""
    date = line.match(_NAMED_MONTH, index)
    if not date:
        return None
    end = _say_day(line, index, int(date["day"]))
    month = _SHORT_MONTHS.get(date["month"].lower())
    if month and not date["link"]:
        return line.say(_MONTHS[month - 1], *date.span("month"), "NOUN")
    return end


def _say_day(line: Line, index: int, day: int) -> int:
    if day == 1:
        return line.say_token("premier", index, "ADJ")
    return line.say_token(cardinal(day, line.region), index, "NUM")


def read_time(line: Line, index: int) -> int | None:
    """ "21h01", "8 h 30", "14:05", "1:02:03" and "9 heures 05"."""
    if spelled := line.match(_SPELLED_HOURS, index):
        _say_count(
            line, int(line.form(index)), "heure", (spelled.start(), line.ends[index]), index + 1
        )
        return _say_minutes(line, spelled["minutes"], spelled.span("minutes"))
    clock = line.match(_CLOCK, index)
    if not clock:
        return None
    hours = int(clock["hours"])
    mark = line.index_at(clock.start("mark")) if line.form(index).isdigit() else index
    if hours == 0 and not clock["seconds"] and not clock["unit"]:
        line.say("minuit", *clock.span("hours"))
    else:
        _say_count(line, hours, "heure", clock.span("hours"), mark)
    group = "minutes" if clock["mark"] else "colon_minutes"
    if clock["unit"] or int(clock["seconds"] or 0):
        unit = line.index_at(clock.start("unit")) if clock["unit"] else index
        _say_count(line, int(clock[group]), "minute", clock.span(group), unit)
        if clock["seconds"]:
            _say_count(line, int(clock["seconds"]), "seconde", clock.span("seconds"), index)
    elif clock[group]:
        _say_minutes(line, clock[group], clock.span(group))
    return clock.end()


def _say_count(line: Line, count: int, noun: str, span: tuple[int, int], noun_index: int) -> None:
    line.say(cardinal(count, line.region, feminine=True), *span, "NUM")
    line.say_token(noun + "s" * (count > 1), noun_index)


def _say_minutes(line: Line, digits: str, span: tuple[int, int]) -> int:
    spoken = cardinal(int(digits), line.region, feminine=True) if int(digits) else ""
    return line.say(spoken, *span, "NUM")


def read_primes(line: Line, index: int) -> int | None:
    """Minutes and seconds of time or of arc, and inches: 3'45'', 48° 51' N, 27"."""
    primes = line.match(_PRIMES, index)
    before = line.text[: line.starts[index]]
    if not primes or (not primes["minutes"] and before.count('"') % 2):
        return None
    if not primes["minutes"]:
        return line.say(f"{digit_group(primes['seconds'], line.region)} pouces", *primes.span())
    of_arc = line.form(index - 1) == "°"
    if not (of_arc or primes["seconds"] or line.form(index - 1) in ("de", "en", "dans", "pendant")):
        return None
    for group, noun in (("minutes", "minute"), ("seconds", "seconde")):
        if primes[group]:
            mark = line.index_at(primes.end(group))
            _say_count(line, int(primes[group]), noun, primes.span(group), mark)
    if of_arc and (
        side := _CONFIG["compass"].get(line.form(line.index_at(primes.end())).rstrip("."))
    ):
        return line.say_token(side, line.index_at(primes.end()))
    return primes.end()
