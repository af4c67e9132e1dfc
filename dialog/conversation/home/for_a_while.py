"""An order that lasts for a time: it is carried out now, and a timer gives the opposite one."""

from __future__ import annotations

from dataclasses import replace

from dialog.config import load_config
from dialog.conversation.home.house import House, exclusively
from dialog.conversation.home.timers import add_timer, refusal_of, say_duration, seconds_in
from dialog.conversation.hooks import Order, Outcome


@exclusively
def run(order: Order) -> Outcome:
    house: House = order.world
    inner, length = order.goal.then, seconds_in(order.slots)
    assert inner is not None
    opposite = load_config("home/devices")["opposites"].get(inner.intent)
    action = order.domain.spec.frames[inner.intent].action
    if opposite is None or action is None:
        return Outcome(reply="cannot_delay", act="unknown")
    if refusal := refusal_of(order, length):
        return refusal
    picked = {"devices": order.slots["devices"]} if "devices" in order.slots else {}
    goal = replace(inner, slots=inner.slots | picked, confirmed=order.goal.confirmed)
    tried: Outcome = order.domain.call(action, replace(order, goal=goal, world=house.rehearsal()))
    if tried.choices or tried.confirm or tried.act == "unknown":
        return tried
    devices = [device for device in house.layout.devices if device.key in tried.values["keys"]]
    if opposite == "HassTurnOff" and devices[0].domain in ("lock", "scene"):
        return Outcome(reply="cannot_delay", act="unknown")  # no door unlocks by itself
    if devices[0].domain == "lock" and inner.slots.get("domain") == "cover":
        return Outcome(reply="cannot_delay", act="unknown")
    before = {device: house.state_of(device) for device in devices}
    outcome: Outcome = order.domain.call(action, replace(order, goal=goal))
    if opposite != "HassTurnOff":  # what was off already must not come on afterwards
        devices = [device for device in devices if house.state_of(device) != before[device]]
    if not devices:
        return outcome
    slots = {"domain": devices[0].domain, "devices": [device.key for device in devices]}
    label = order.phrase("timer_until", order=order.slots["conversation_command"])
    number = add_timer(order, label, length, (opposite, slots))
    lasting = Outcome(reply="order_lasts", values={"duration": say_duration(length)})
    return Outcome(parts=[outcome, lasting], undo={**(outcome.undo or {}), "changed": [number]})
