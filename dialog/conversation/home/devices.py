"""Switching, dimming, opening and locking."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from dialog.config import load_config
from dialog.conversation.home.house import House
from dialog.conversation.home.layout import Device
from dialog.conversation.home.targets import listed, name_of, on_devices
from dialog.conversation.hooks import Order, Outcome
from dialog.conversation.words import WHERE, word_keys

PERCENT = (0, 100)
_KELVINS = (1000, 10000)
_BRIGHTNESS_STEP = 20
_STEP = 25  # of a cover or a fan
# What "à combien ?" asks of a device in a given state, and the reply that tells it.
_LEVELS = {
    ("light", "on"): ("brightness", "at_percent"),
    ("fan", "on"): ("percentage", "at_percent"),
    ("cover", "open"): ("position", "open_to"),
    ("media_player", "on"): ("volume_level", "volume_at"),
}


def out_of_range(value: float, limits: tuple[int, int]) -> Outcome | None:
    if limits[0] <= value <= limits[1]:
        return None
    return Outcome(
        reply="out_of_range", values={"low": limits[0], "high": limits[1]}, act="unknown"
    )


def done(order: Order, devices: list[Device], reply: str, undo: Any, **values: Any) -> Outcome:
    """`keys` lets a delayed order keep to the devices that its rehearsal found."""
    values |= {"things": name_of(order, devices), "keys": [device.key for device in devices]}
    return Outcome(reply=reply, values=values, undo=undo)


def stepped(
    house: House, devices: list[Device], attribute: str, step: float, limits: tuple[int, int]
) -> dict[Device, dict[str, Any]]:
    """Each device's attribute, moved by a step but kept within its limits."""
    moved = {device: house.state_of(device)[attribute] + step for device in devices}
    return {d: {attribute: min(limits[1], max(limits[0], value))} for d, value in moved.items()}


def step_size(order: Order, usual: int, level: float) -> int:
    """How far to go from a level. "De moitié" is a share of it."""
    amount = float(order.slots.get("amount", usual))
    return round(amount * level if 0 < amount < 1 else amount)


def _switch(order: Order, devices: list[Device], *, on: bool) -> Outcome:
    house: House = order.world
    domain = devices[0].domain
    if domain == "lock" and order.slots.get("domain") == "cover":
        on = not on  # to open a door is to turn its lock off
    state = load_config("home/devices")["domains"][domain]["states"][on]
    before = {_plain_state(house.state_of(device)) for device in devices}
    partly_open = any(0 < house.state_of(device).get("position", 0) < 100 for device in devices)
    if before == {state} and state != "started" and not partly_open:
        return done(order, devices, f"state_{state}", None, already=order.phrase("already"))
    if state == "unlocked" and not order.goal.confirmed:
        return Outcome(
            reply="confirm_unlock", values={"things": name_of(order, devices)}, confirm=True
        )
    attributes = {"position": 100 * on} if domain in ("cover", "valve") else {}
    return done(order, devices, f"state_{state}", house.change(devices, state=state, **attributes))


def _plain_state(attributes: dict[str, Any]) -> str:
    return "on" if attributes["state"] in ("playing", "paused") else str(attributes["state"])


@on_devices()
def turn_on(order: Order, devices: list[Device]) -> Outcome:
    return _switch(order, devices, on=True)


@on_devices(prefer=["on", "playing"])
def turn_off(order: Order, devices: list[Device]) -> Outcome:
    return _switch(order, devices, on=False)


@on_devices("light", prefer=["on"])
def set_light(order: Order, devices: list[Device]) -> Outcome:
    slots = order.slots
    attributes: dict[str, Any] = {"state": "off" if slots.get("brightness") == 0 else "on"}
    replies = []
    if "color" in slots:
        attributes["color"] = slots["color"]
        replies.append("in_color")
    for slot, limits, reply in (
        ("temperature", _KELVINS, "at_kelvins"),
        ("brightness", PERCENT, "at_percent"),
    ):
        if slot in slots:
            if refusal := out_of_range(slots[slot], limits):
                return refusal
            attributes |= {slot: slots[slot]} if slots[slot] else {}
            replies.append(reply)
    values = {
        "color": order.domain.value_name("color", slots.get("color")),
        "percent": slots.get("brightness"),
        "kelvins": slots.get("temperature"),
    }
    reply = "in_color_at_percent" if replies == ["in_color", "at_percent"] else replies[-1]
    return done(order, devices, reply, order.world.change(devices, **attributes), **values)


@on_devices("light", prefer=["on"])
def step_brightness(order: Order, devices: list[Device]) -> Outcome:
    house: House = order.world
    lit = [device for device in devices if house.state_of(device)["state"] == "on"]
    if not lit:
        return _switch(order, devices, on=order.slots["step"] == "up")
    size = step_size(order, _BRIGHTNESS_STEP, house.state_of(lit[0])["brightness"])
    step = size if order.slots["step"] == "up" else -size
    changes = stepped(house, lit, "brightness", step, (1, 100))
    percent = changes[lit[0]]["brightness"]
    return done(order, lit, "at_percent", house.change_each(changes), percent=percent)


def _step_percent(slot: str, reply: str) -> Callable[[Order, list[Device]], Outcome]:
    def action(order: Order, devices: list[Device]) -> Outcome:
        house: House = order.world
        if devices[0].domain == "lock":
            return _no_motor(order)
        off, on = load_config("home/devices")["domains"][devices[0].domain]["states"]
        sign = 1 if order.slots["step"] == "up" else -1
        groups: dict[int, list[Device]] = {}
        for device in devices:
            state = house.state_of(device)
            level = 0 if state["state"] == off else state.get(slot, PERCENT[1])
            step = sign * step_size(order, _STEP, level)
            groups.setdefault(min(PERCENT[1], max(0, level + step)), []).append(device)
        changes = {
            device: {"state": on, slot: level} if level else {"state": off}
            for level, group in groups.items()
            for device in group
        }
        parts = [
            done(order, group, reply if level else f"state_{off}", None, percent=level)
            for level, group in groups.items()
        ]
        keys = [device.key for device in devices]
        return Outcome(parts=parts, values={"keys": keys}, undo=house.change_each(changes))

    return action


def _no_motor(order: Order) -> Outcome:
    return Outcome(reply="no_device", values={"kind": order.phrase("motor_door")}, act="unknown")


def _set_percent(slot: str, reply: str) -> Callable[[Order, list[Device]], Outcome]:
    def action(order: Order, devices: list[Device]) -> Outcome:
        percent = order.slots[slot]
        if devices[0].domain == "lock":
            return _no_motor(order)
        state = load_config("home/devices")["domains"][devices[0].domain]["states"][percent > 0]
        return out_of_range(percent, PERCENT) or done(
            order,
            devices,
            reply if percent else f"state_{state}",
            order.world.change(devices, state=state, **{slot: percent}),
            percent=percent,
        )

    return action


set_position = on_devices()(_set_percent("position", "open_to"))
step_position = on_devices()(_step_percent("position", "open_to"))
step_speed = on_devices("fan", prefer=["on"])(_step_percent("percentage", "at_percent"))
set_speed = on_devices("fan")(_set_percent("percentage", "at_percent"))


@on_devices()
def tell_state(order: Order, devices: list[Device]) -> Outcome:
    house: House = order.world
    asked = order.slots.get("state")
    if devices[0].domain == "lock":
        asked = {"open": "unlocked", "closed": "locked"}.get(str(asked), asked)
    groups: dict[str, list[Device]] = {}
    for device in devices:
        groups.setdefault(_plain_state(house.state_of(device)), []).append(device)
    verdict = [Outcome(reply="yes" if asked in groups else "no")] if asked else []
    asks_which = any(mention.concept == "what" for mention in order.goal.mentions)
    if asks_which or not {"quel", WHERE}.isdisjoint(word_keys(order.text)):
        verdict = []
    if len(groups) > 1:  # it is enough to name those that were asked about
        state = asked if asked in groups else min(groups, key=lambda state: len(groups[state]))
        things = listed(order, groups[state])
        return Outcome(reply=f"state_{state}", values={"things": things}, act="inform")
    state = next(iter(groups))
    answer = Outcome(
        reply=f"state_{state}", values={"things": name_of(order, devices)}, act="inform"
    )
    attribute, reply = _LEVELS.get((devices[0].domain, state), ("", ""))
    levels = {house.state_of(device).get(attribute) for device in devices}
    if not asked and len(levels) == 1 and None not in levels:
        answer = done(order, devices, reply, None, percent=levels.pop())
    return Outcome(parts=[*verdict, answer], act="inform")
