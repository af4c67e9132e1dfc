"""Thermostats."""

from __future__ import annotations

from dialog.conversation.generation import with_article
from dialog.conversation.goals import Mention
from dialog.conversation.home.devices import done, out_of_range, stepped
from dialog.conversation.home.house import House
from dialog.conversation.home.implied import implied
from dialog.conversation.home.layout import Device
from dialog.conversation.home.targets import name_of, on_devices
from dialog.conversation.hooks import Order, Outcome
from dialog.conversation.steps import MAX_SPOKEN_CHOICES

_DEGREES = (5, 35)


@on_devices("climate")
def set_temperature(order: Order, devices: list[Device]) -> Outcome:
    degrees = order.slots["temperature"]
    if refusal := out_of_range(degrees, _DEGREES):
        return refusal
    undo = order.world.change(devices, state="on", temperature=degrees)
    return done(order, devices, "heating_to", undo, degrees=degrees)


@on_devices("climate")
def step_temperature(order: Order, devices: list[Device]) -> Outcome:
    house: House = order.world
    step = order.slots.get("amount", 1) * (1 if order.slots["step"] == "up" else -1)
    changes = stepped(house, devices, "temperature", step, _DEGREES)
    groups: dict[float, list[Device]] = {}
    for device, attributes in changes.items():
        groups.setdefault(attributes["temperature"], []).append(device)
    parts = [done(order, group, "heating_to", None, degrees=d) for d, group in groups.items()]
    return Outcome(parts=parts, undo=house.change_each(changes))


@on_devices("climate")
def tell_temperature(order: Order, devices: list[Device]) -> Outcome:
    house: House = order.world
    if any(mention.concept == "set" for mention in order.goal.mentions):  # "réglé sur combien ?"
        settings = [
            done(order, [device], "heating_to", None, degrees=house.state_of(device)["temperature"])
            for device in devices[:MAX_SPOKEN_CHOICES]
        ]
        return Outcome(parts=settings, act="inform")
    measuring = [device for device in devices if "current_temperature" in house.state_of(device)]
    parts = []
    for device in measuring[:MAX_SPOKEN_CHOICES] or devices[:1]:
        state = house.state_of(device)
        values = {
            "degrees": state.get("current_temperature", state["temperature"]),
            "things": name_of(order, [device]),
            "place": with_article(device.area) if device.area else "",
        }
        reply = "temperature_in" if device.area else "temperature_at"
        parts.append(Outcome(reply=reply if measuring else "no_reading", values=values))
    if all(mention.concept not in ("heat", "device") for mention in order.goal.mentions):
        order.goal.mentions.append(implied(Mention("heat")))  # for "baisse un peu"
    return Outcome(parts=parts, act="inform")
