"""Timers, and the orders that wait for one."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from functools import wraps
from typing import Any

from dialog.config import load_config
from dialog.conversation.generation import Noun, agree, enumerate_with
from dialog.conversation.goals import Mention
from dialog.conversation.home.clock import say_time
from dialog.conversation.home.house import House, exclusively
from dialog.conversation.home.implied import implied
from dialog.conversation.home.memory import Timer
from dialog.conversation.hooks import Choice, Order, Outcome
from dialog.conversation.quantities import TOMORROW, UNITS
from dialog.conversation.steps import MAX_SPOKEN_CHOICES
from dialog.conversation.words import word_keys
from dialog.meaning.values import Moment

MAX_TIMERS = 50
MAX_DAYS = 30
_DAY = 86400


def seconds_in(slots: Mapping[str, Any], prefix: str = "") -> int:
    return sum(int(slots.get(prefix + unit, 0)) * size for unit, size in UNITS.items())


def say_duration(seconds: float) -> str:
    """
    >>> say_duration(3690)
    '1 heure, 1 minute et 30 secondes'
    """
    left, parts = max(1, math.ceil(seconds)), []
    for unit, size in UNITS.items():
        count, left = divmod(left, size)
        if count:
            word = load_config("home/devices")["units"][unit]
            parts.append(f"{count} {agree(word, Noun(word, 'Fem', plural=count > 1))}")
    return enumerate_with("et", parts)


def _left(timer: Timer) -> float:
    return timer.left if timer.due is None else timer.due - time.time()


def _moment(written: str) -> tuple[int, int, bool]:
    """The hour, the minute, and whether it is tomorrow's."""
    hour, minute = map(int, written.removesuffix(TOMORROW).split(":"))
    return hour, minute, written.endswith(TOMORROW)


def _length(order: Order) -> int:
    if "time" in order.slots:
        hour, minute, is_tomorrow = _moment(order.slots["time"])
        days = 1 if is_tomorrow else None
        due = Moment(days_ahead=days, hour=hour % 24, minute=minute).resolve(datetime.now())
        return math.ceil(due.timestamp() - time.time())
    numbers = [mention.value for mention in order.goal.mentions if mention.concept == "number"]
    return seconds_in(order.slots) or round(sum(numbers[:1]) * UNITS["minutes"])  # "minuteur cinq"


def refusal_of(order: Order, length: int) -> Outcome | None:
    """Why a timer of this length cannot be started, if it cannot."""
    if not 0 < length <= MAX_DAYS * _DAY:
        return Outcome(reply="bad_duration", values={"days": MAX_DAYS}, act="unknown")
    if len(order.world.memory.read().timers) >= MAX_TIMERS:
        return Outcome(reply="too_many_timers", values={"count": MAX_TIMERS}, act="unknown")
    return None


def add_timer(
    order: Order, label: str, length: int, delayed: tuple[str, dict[str, Any]] | None
) -> int:
    """Start a timer, and return its number."""
    with order.world.memory.changing() as state:
        state.timers_made += 1
        timer = Timer(
            number=state.timers_made, label=label, length=length, due=time.time() + length
        )
        timer.name, timer.area = order.slots.get("name"), order.slots.get("area")
        timer.order = delayed
        state.timers.append(timer)
    return timer.number


@exclusively
def start(order: Order) -> Outcome:
    slots, length = order.slots, _length(order)
    if not length and not any(mention.concept == "duration" for mention in order.goal.mentions):
        return Outcome(ask="duration")
    if refusal := refusal_of(order, length):
        return refusal
    delayed, reply = None, "timer_started_named" if "name" in slots else "timer_started"
    label = order.phrase("timer_of", duration=say_duration(length))
    clock = ""
    if "time" in slots:
        hour, minute, is_tomorrow = _moment(slots["time"])
        clock, reply = say_time(hour, minute), "alarm_set"
        clock = order.phrase("tomorrow", time=clock) if is_tomorrow else clock
        label = order.phrase("timer_at", time=clock)
    if "name" in slots:
        label = order.phrase("timer_named", name=slots["name"])
    if order.goal.then:
        planned = _plan(order)
        if isinstance(planned, Outcome):
            return planned
        delayed, reply = planned, "order_planned_at" if clock else "order_planned"
        label = order.phrase("timer_order", order=slots["conversation_command"])
    number = add_timer(order, label, length, delayed)
    if not delayed and all(mention.concept != "timer" for mention in order.goal.mentions):
        order.goal.mentions.append(implied(Mention("timer")))  # for "annule-le"
    values = {"duration": say_duration(length), "timer": label, "time": clock}
    return Outcome(reply=reply, values=values, undo={"changed": [number]})


def _plan(order: Order) -> tuple[str, dict[str, Any]] | Outcome:
    """Rehearse the order now, so that its questions are put while the caller is there."""
    assert order.goal.then is not None
    house: House = order.world
    picked = {"devices": order.slots["devices"]} if "devices" in order.slots else {}
    goal = replace(
        order.goal.then, slots=order.goal.then.slots | picked, confirmed=order.goal.confirmed
    )
    frame = order.domain.spec.frames[goal.intent]
    if frame.action is None or not goal.slots.keys() >= set(frame.requires):
        return Outcome(reply="cannot_delay", act="unknown")
    rehearsal = house.rehearsal()
    # Whatever the locks are now, they may be locked by then, and so the caller must confirm.
    rehearsal.change((d for d in house.layout.devices if d.domain == "lock"), state="locked")
    outcome: Outcome = order.domain.call(frame.action, replace(order, goal=goal, world=rehearsal))
    if outcome.choices or outcome.confirm or outcome.act == "unknown":
        return outcome
    return goal.intent, goal.slots | (
        {"devices": outcome.values["keys"]} if "keys" in outcome.values else {}
    )


def _matching(order: Order) -> list[Timer]:
    slots = order.slots

    def fits(timer: Timer) -> bool:
        return (
            slots.get("timer") in (None, timer.number)
            and set(word_keys(str(slots.get("name", "")))) <= set(word_keys(timer.label))
            and seconds_in(slots, "start_") in (0, timer.length)
            and slots.get("area") in (None, timer.area)
        )

    return [timer for timer in order.world.memory.read().timers if fits(timer)]


def _none(order: Order) -> Outcome:
    labels = [timer.label for timer in order.world.memory.read().timers][:MAX_SPOKEN_CHOICES]
    reply = "no_such_timer" if labels else "no_timer"
    return Outcome(reply=reply, values={"timer": labels}, act="unknown")


def _on_timer(action: Callable[[Order, Timer], Outcome]) -> Callable[[Order], Outcome]:
    @wraps(action)
    @exclusively
    def run(order: Order) -> Outcome:
        timers = _matching(order)
        recalled = {m.concept for m in order.goal.mentions if m.words[0] < 0}
        if not timers and {"timer_name", "timer"} <= recalled:  # the one just spoken of is gone
            timers = order.world.memory.read().timers
        if order.goal.intent in ("HassPauseTimer", "HassUnpauseTimer"):
            running = order.goal.intent == "HassPauseTimer"
            timers = [timer for timer in timers if (timer.due is not None) == running] or timers
        ranks = [
            int(m.value) for m in order.goal.mentions if m.concept == "rank" and m.words[0] >= 0
        ]
        if ranks and ranks[0] <= len(timers):
            timers = [timers[ranks[0] - 1]] if ranks[0] > 0 else timers[-1:]
        if len(timers) > 1:
            choices = [Choice(timer.label, {"timer": timer.number}) for timer in timers]
            return Outcome(choices=choices)
        return action(order, timers[0]) if timers else _none(order)

    return run


def _swap(order: Order, old: Sequence[Timer], new: Sequence[Timer]) -> Any:
    """Put timers in the place of others, and return what `undo` needs."""
    numbers = [timer.number for timer in old]
    with order.world.memory.changing() as state:
        timers = [timer for timer in state.timers if timer.number not in numbers] + list(new)
        state.timers = sorted(timers, key=lambda timer: timer.number)
    return {"changed": numbers, "timers": [timer.model_dump(mode="json") for timer in old]}


def _reset(order: Order, timer: Timer, reply: str, left: float, *, running: bool) -> Outcome:
    changed = timer.model_copy(
        update={"left": left, "due": time.time() + left if running else None}
    )
    values = {"timer": timer.label, "duration": say_duration(left)}
    return Outcome(reply=reply, values=values, undo=_swap(order, [timer], [changed]))


@_on_timer
def cancel(order: Order, timer: Timer) -> Outcome:
    undo = _swap(order, [timer], [])
    return Outcome(reply="timer_cancelled", values={"timer": timer.label}, undo=undo)


@exclusively
def cancel_all(order: Order) -> Outcome:
    timers = _matching(order)
    if not timers:
        return _none(order)
    label = timers[0].label if len(timers) == 1 else order.phrase("timers", count=len(timers))
    return Outcome(reply="timer_cancelled", values={"timer": label}, undo=_swap(order, timers, []))


@_on_timer
def pause(order: Order, timer: Timer) -> Outcome:
    return _reset(order, timer, "timer_paused", _left(timer), running=False)


@_on_timer
def resume(order: Order, timer: Timer) -> Outcome:
    return _reset(order, timer, "timer_resumed", _left(timer), running=True)


@_on_timer
def lengthen(order: Order, timer: Timer) -> Outcome:
    left = min(MAX_DAYS * _DAY, _left(timer) + seconds_in(order.slots))
    return _reset(order, timer, "timer_left", left, running=timer.due is not None)


@_on_timer
def shorten(order: Order, timer: Timer) -> Outcome:
    left = _left(timer) - seconds_in(order.slots)
    if left <= 0:
        return replace(_status(timer), reply="timer_too_short", act="unknown")
    return _reset(order, timer, "timer_left", left, running=timer.due is not None)


def _status(timer: Timer) -> Outcome:
    reply = "timer_left_paused" if timer.due is None else "timer_left"
    return Outcome(
        reply=reply, values={"timer": timer.label, "duration": say_duration(_left(timer))}
    )


def tell_status(order: Order) -> Outcome:
    timers = sorted(_matching(order), key=_left)[:MAX_SPOKEN_CHOICES]
    if timers and all(m.concept not in ("timer", "timer_name") for m in order.goal.mentions):
        order.goal.mentions.append(implied(Mention("timer")))  # for "annule-le"
    return (
        Outcome(parts=[_status(timer) for timer in timers], act="inform")
        if timers
        else _none(order)
    )
