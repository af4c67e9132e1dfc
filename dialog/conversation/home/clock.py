"""The time and the date."""

from __future__ import annotations

from datetime import datetime

from dialog.config import load_config
from dialog.conversation.generation import say_date
from dialog.conversation.hooks import Order, Outcome


def say_time(hour: int, minute: int) -> str:
    return f"{hour} h {minute:02}" if minute else f"{hour} h"


def tell_time(_: Order) -> Outcome:
    now = datetime.now()
    values = {"time": say_time(now.hour, now.minute)}
    return Outcome(reply="time", values=values, act="inform")


def tell_date(_: Order) -> Outcome:
    today = datetime.now().date()
    weekday = load_config("conversation/wording")["weekdays"][today.weekday()]
    return Outcome(reply="date", values={"weekday": weekday, "date": say_date(today)}, act="inform")


def admit_no_weather(_: Order) -> Outcome:
    return Outcome(reply="no_weather", act="unknown")
