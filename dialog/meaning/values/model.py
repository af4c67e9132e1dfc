"""What a value is."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from typing import Literal

Kind = Literal[
    "number",
    "ordinal",
    "amount",
    "percentage",
    "temperature",
    "measure",
    "age",
    "duration",
    "date",
    "time",
    "range",
]


@dataclass(frozen=True, slots=True)
class Moment:
    """As much of a date and time as was said. Monday is weekday 0.

    `days_ahead` counts from today; with a weekday, its sign tells "prochain" from "dernier".
    """

    year: int | None = None
    month: int | None = None
    day: int | None = None
    weekday: int | None = None
    days_ahead: int | None = None
    hour: int | None = None
    minute: int | None = None

    def resolve(self, now: datetime) -> datetime:
        """The first such moment from `now` on, unless it was said to be past.

        >>> Moment(weekday=1, hour=12, minute=0).resolve(datetime(2026, 1, 1))
        datetime.datetime(2026, 1, 6, 12, 0)
        """
        clock = time(self.hour or 0, self.minute or 0)
        if self.year is not None:
            return datetime(
                self.year,
                self.month or 1,
                self.day or 1,
                clock.hour,
                clock.minute,
                tzinfo=now.tzinfo,
            )
        step = timedelta(days=-1 if (self.days_ahead or 0) < 0 else 1)
        day = now.date() + timedelta(days=self.days_ahead or 0)
        if self.days_ahead is None and self.hour is not None and clock < now.time():
            day += step
        while not self._falls_on(day):
            day += step
        return datetime.combine(day, clock, now.tzinfo)

    def _falls_on(self, day: date) -> bool:
        if self.day is None and self.month is None:
            return self.weekday in (None, day.weekday())
        return self.month in (None, day.month) and day.day == (self.day or 1)


@dataclass(frozen=True, slots=True)
class Value:
    """A quantity or a moment, with its span in the text.

    A duration is in seconds, and keeps in `parts` the units that it was said in. An age is in
    years. A range holds its two ends. `relation` is what the words before it say: below, above,
    about, in, ago, since or for. `alternative` is the less likely reading of the same words.
    """

    kind: Kind
    value: float | Moment | tuple[Value, Value]
    unit: str | None
    span: tuple[int, int]
    parts: Mapping[str, float] = field(default_factory=dict, hash=False)
    relation: str | None = None
    alternative: Value | None = None

    def read_as(self, kind: Kind) -> Value | None:
        """This value or its alternative, whichever is of the kind that the caller expects."""
        return next((v for v in (self, self.alternative) if v and v.kind == kind), None)
