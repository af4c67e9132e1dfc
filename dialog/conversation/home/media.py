"""Televisions and loudspeakers. With no name, an order goes to the one that is playing."""

from __future__ import annotations

from dialog.conversation.home.devices import PERCENT, done, out_of_range, step_size, stepped
from dialog.conversation.home.house import House
from dialog.conversation.home.layout import Device
from dialog.conversation.home.targets import on_devices
from dialog.conversation.hooks import Order, Outcome

_VOLUME_STEP = 10
_TRACKS = (1, 9999)
_on_player = on_devices("media_player", prefer=["playing", "on", "paused"])


@_on_player
def pause(order: Order, devices: list[Device]) -> Outcome:
    house: House = order.world
    running = [device for device in devices if house.state_of(device)["state"] != "off"]
    if not running:
        return done(order, devices, "state_off", None, already=order.phrase("already"))
    return done(order, running, "state_paused", house.change(running, state="paused"))


@on_devices("media_player", prefer=["paused", "playing", "on"])
def resume(order: Order, devices: list[Device]) -> Outcome:
    return done(order, devices, "state_playing", order.world.change(devices, state="playing"))


def _skip(order: Order, devices: list[Device], step: int, reply: str) -> Outcome:
    changes = stepped(order.world, devices, "track", step, _TRACKS)
    playing = {device: {**attributes, "state": "playing"} for device, attributes in changes.items()}
    return done(order, devices, reply, order.world.change_each(playing))


@_on_player
def next_track(order: Order, devices: list[Device]) -> Outcome:
    return _skip(order, devices, 1, "next_track")


@_on_player
def previous_track(order: Order, devices: list[Device]) -> Outcome:
    return _skip(order, devices, -1, "previous_track")


@_on_player
def set_volume(order: Order, devices: list[Device]) -> Outcome:
    percent = order.slots["volume_level"]
    if refusal := out_of_range(percent, PERCENT):
        return refusal
    undo = order.world.change(devices, volume_level=percent, muted=False)
    return done(order, devices, "volume_at", undo, percent=percent)


@_on_player
def step_volume(order: Order, devices: list[Device]) -> Outcome:
    sign = 1 if order.slots["volume_step"] == "up" else -1
    step = sign * step_size(order, _VOLUME_STEP, order.world.state_of(devices[0])["volume_level"])
    changes = stepped(order.world, devices, "volume_level", step, PERCENT)
    percent = changes[devices[0]]["volume_level"]
    return done(order, devices, "volume_at", order.world.change_each(changes), percent=percent)


@_on_player
def mute(order: Order, devices: list[Device]) -> Outcome:
    return done(order, devices, "muted", order.world.change(devices, muted=True))


@_on_player
def unmute(order: Order, devices: list[Device]) -> Outcome:
    return done(order, devices, "unmuted", order.world.change(devices, muted=False))
