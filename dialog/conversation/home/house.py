"""The house as the dialogue sees it: names to recognise, states to change, and events."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, wraps
from pathlib import Path
from typing import Any

from dialog.config import load_config
from dialog.conversation.goals import Goal, Mention
from dialog.conversation.home.layout import Device, Layout, read_layout
from dialog.conversation.home.memory import Memory, Timer
from dialog.conversation.hooks import Order, Outcome
from dialog.conversation.words import word_keys
from dialog.files import CONFIGS

# An order that came due while nothing was running is dropped once it is this late.
LATEST_ORDER_SECONDS = 60
_FORGOTTEN_SECONDS = 600  # a timer that ended this long ago is no news
_EMBEDDED = CONFIGS / "home" / "house.yaml"

_Name = tuple[str, Sequence[Mention]]


class House:
    def __init__(self, layout: Layout, memory: Memory) -> None:
        self.layout = layout
        self.memory = memory

    def rehearsal(self) -> House:
        """A copy on which an order can be tried."""
        return House(self.layout, Memory(None, self.memory.read()))

    def state_of(self, device: Device) -> dict[str, Any]:
        return device.start | self.memory.read().devices.get(device.key, {})

    def change(self, devices: Iterable[Device], **attributes: Any) -> Any:
        """Set attributes, and return what `undo` needs."""
        return self.change_each(dict.fromkeys(devices, attributes))

    def change_each(self, changes: dict[Device, dict[str, Any]]) -> Any:
        with self.memory.changing() as state:
            before = {device.key: state.devices.get(device.key, {}) for device in changes}
            for device, attributes in changes.items():
                state.devices[device.key] = before[device.key] | attributes
        return {"devices": before}

    def undo(self, record: Any) -> bool:
        before = record.get("devices", {})
        locks = [d for d in self.layout.devices if d.domain == "lock" and d.key in before]
        if any((lock.start | before[lock.key])["state"] != "locked" for lock in locks):
            return False  # nothing unlocks without being confirmed
        with self.memory.changing() as state:
            state.devices |= before
            kept = [
                timer for timer in state.timers if timer.number not in record.get("changed", ())
            ]
            state.timers = kept + [
                Timer.model_validate(timer) for timer in record.get("timers", ())
            ]
        return True

    def events(self) -> list[Outcome | Goal]:
        now = time.time()
        if not any(timer.due and timer.due <= now for timer in self.memory.read().timers):
            return []
        with self.memory.changing() as state:
            due = [timer for timer in state.timers if timer.due and timer.due <= now]
            state.timers = [timer for timer in state.timers if timer not in due]
        due = [timer for timer in due if timer.order or now - (timer.due or 0) < _FORGOTTEN_SECONDS]
        return [_event(timer, now) for timer in sorted(due, key=lambda timer: timer.due or 0)]

    def vocabulary(self) -> list[_Name]:
        """Exact names come first, so that they win over another name's synonym."""
        exact: list[_Name] = []
        loose: list[_Name] = []
        for concept, places in (("area", self.layout.areas), ("floor", self.layout.floors)):
            for place in places:
                names = (place.name, *place.aliases)
                loose += [(name, [Mention(concept, place.name)]) for name in names]
        for device in self.layout.devices:
            sense = [Mention("name", device.name), Mention("device", device.domain)]
            for name in (device.name, *device.aliases):
                if _is_named_after_room(device, name):
                    exact += [*_plural_as_room(device, name), (name, sense)]
                else:
                    loose.append((name, sense))
        return exact + loose + [(other, sense) for name, sense in loose for other in reworded(name)]


def _is_named_after_room(device: Device, name: str) -> bool:
    """Such a lamp takes no synonym, since "la lumière du bureau" is the whole room's."""
    return device.domain == "light" and word_keys(name)[1:] == ("de", *word_keys(device.area or ""))


def _plural_as_room(device: Device, name: str) -> list[_Name]:
    head, *rest = word_keys(name)
    sense = [Mention("device", device.domain), Mention("area", device.area)]
    return [] if head.endswith("s") else [(" ".join([f"{head}s", *rest]), sense)]


def reworded(name: str) -> Iterator[str]:
    """The name with one word replaced by a synonym.

    >>> list(reworded("Valve principale"))
    ['vanne principale']
    """
    padded = f" {' '.join(word_keys(name))} "
    for synonyms in load_config("home/devices")["synonyms"]:
        keys = {word: f" {' '.join(word_keys(word))} " for word in synonyms}
        found = max((key for key in keys.values() if key in padded), key=len, default=None)
        if found:
            yield from (padded.replace(found, f" {w} ").strip() for w in keys if keys[w] != found)


def _event(timer: Timer, now: float) -> Outcome | Goal:
    if timer.order and now - (timer.due or now) <= LATEST_ORDER_SECONDS:
        intent, slots = timer.order
        return Goal(intent, slots, confirmed=True)
    reply = "order_missed" if timer.order else "timer_rang"
    return Outcome(reply=reply, values={"timer": timer.label}, act="announce")


def exclusively(action: Callable[[Order], Outcome]) -> Callable[[Order], Outcome]:
    """No other thread or process changes the house between the action's reading and its writing."""

    @wraps(action)
    def run(order: Order) -> Outcome:
        with order.world.memory.locked():
            return action(order)

    return run


def open_house(path: Path | None) -> House:
    path = (path or _EMBEDDED).expanduser().resolve()
    return _open(path, path.stat().st_mtime_ns if path.exists() else 0)


@lru_cache(maxsize=8)
def _open(path: Path, _modified: int) -> House:
    return House(read_layout(path), Memory("embedded" if path == _EMBEDDED else str(path)))
