"""Which devices an order is about, and how a reply names them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import wraps

from dialog.config import load_config
from dialog.conversation.generation import Noun, agree, describe, enumerate_with, with_article
from dialog.conversation.goals import Mention
from dialog.conversation.home.house import House, exclusively
from dialog.conversation.home.implied import implied
from dialog.conversation.home.layout import Device
from dialog.conversation.hooks import Choice, Order, Outcome
from dialog.conversation.steps import MAX_SPOKEN_CHOICES
from dialog.conversation.words import language, word_keys

_NAMED_ONE_BY_ONE = 2

DeviceAction = Callable[[Order, list[Device]], Outcome]


def on_devices(
    domain: str | None = None, prefer: Sequence[str] = ()
) -> Callable[[DeviceAction], Callable[[Order], Outcome]]:
    """Run the action on the devices meant, or ask which. A state in `prefer` singles one out."""

    def decorate(action: DeviceAction) -> Callable[[Order], Outcome]:
        @wraps(action)
        @exclusively
        def run(order: Order) -> Outcome:
            if (domain or order.slots.get("domain")) == "light":
                _stay_in_the_room(order)
            found = find_devices(order, domain or order.slots.get("domain", "light"), prefer)
            if isinstance(found, Outcome):
                return found
            if _said(order, "other"):
                found = _spoken_of_before(order, found) or found
            if len(found) == 1 and _said(order, "other"):  # from now on it has a name
                _remember_name(order, found[0])
            if _said(order, "volume") and not _said(order, "device"):  # for "éteins"
                player = implied(Mention("device", found[0].domain))
                order.goal.mentions = [*order.goal.mentions, player]
            keys = [device.key for device in found]
            if keys != order.memory.get("last"):
                order.memory["before"], order.memory["last"] = order.memory.get("last", []), keys
            order.memory["last_intent"] = order.goal.intent
            return action(order, found)

        return run

    return decorate


def _stay_in_the_room(order: Order) -> None:
    """In "ouvre le garage et allume la lumière", the light is the garage's."""
    layout = order.world.layout
    if "et" not in word_keys(order.text) or layout.here or "devices" in order.slots:
        return
    if not (_is_collective(order) and _means_one(order, "light")):
        return
    rooms = {d.area for d in layout.devices if d.key in order.memory.get("last", ())}
    if len(rooms) == 1 and (room := rooms.pop()) and not _said(order, "name", "here"):
        order.slots["area"] = room
        order.goal.mentions = [*order.goal.mentions, implied(Mention("area", room, said=room))]


def _spoken_of_before(order: Order, found: list[Device]) -> list[Device]:
    """When a room has no other lamp, "l'autre" is the one that was named before."""
    if [device.key for device in found] != order.memory.get("last"):
        return []
    before = order.memory.get("before", ())
    earlier = [d for d in order.world.layout.devices if d.key in before and d not in found]
    if not earlier or earlier[0].domain != found[0].domain:
        return []
    for slot in ("name", "area", "floor"):
        order.slots.pop(slot, None)
    order.goal.mentions = [m for m in order.goal.mentions if m.concept not in ("area", "floor")]
    return earlier


def _remember_name(order: Order, device: Device) -> None:
    noun = describe(device.name)
    kept = [m for m in order.goal.mentions if m.concept not in ("other", "name")]
    named = implied(Mention("name", device.name, said=device.name, gender=noun.gender))
    order.goal.mentions = [*kept, named]


def find_devices(order: Order, domain: str, prefer: Sequence[str] = ()) -> list[Device] | Outcome:
    house: House = order.world
    slots = order.slots
    if "devices" in slots:  # already picked
        return [d for d in house.layout.devices if d.key in slots["devices"]] or _none(
            order, domain
        )
    places = [place.name for place in house.layout.areas + house.layout.floors]
    if unknown := [slots[s] for s in ("area", "floor") if slots.get(s) not in (None, *places)]:
        return Outcome(
            reply="no_such_place", values={"place": with_article(unknown[0])}, act="unknown"
        )
    devices = [device for device in house.layout.devices if _fits(order, device, domain)]
    if not devices and slots.get("device_class") == "door":  # a door may have a lock and no motor
        doors = (d for d in house.layout.devices if d.domain == "lock" and _is_in_place(order, d))
        devices = [device for device in doors if _has_label(order, device)]
    if not devices and (near := _of_a_near_kind(order)):
        if not order.goal.confirmed:
            values = {"kind": kind_of(order, domain), "place": with_article(slots["area"])}
            values["things"] = listed(order, near)
            return Outcome(reply="near_kind", values=values, confirm=True)
        slots["device_class"] = kind = near[0].device_class
        order.goal.mentions = [
            replace(m, value=kind) if m.concept == "device_class" else m
            for m in order.goal.mentions
        ]
        return near
    if not devices:
        return _none(order, domain)
    devices = _narrow(order, devices, prefer)
    if len(devices) > 1 and _means_one(order, domain):
        return _ask_which(order, devices)
    return devices


def _of_a_near_kind(order: Order) -> list[Device]:
    """The blind of a room that has no shutter."""
    kinds, slots = load_config("home/devices")["kindred"], order.slots
    if slots.get("device_class") not in kinds or "area" not in slots:
        return []
    if not slots.keys().isdisjoint(("name", "label", "except")):
        return []
    devices = order.world.layout.devices
    near = [d for d in devices if d.device_class in kinds and _is_in_place(order, d)]
    return [device for device in near if device.device_class == near[0].device_class]


def _fits(order: Order, device: Device, domain: str) -> bool:
    slots = order.slots
    aside = slots.get("except", [])
    if {device.name, device.area, device.floor} & {
        *(aside if isinstance(aside, list) else [aside])
    }:
        return False
    if "name" in slots:
        return device.name == slots["name"] and _is_in_place(order, device)
    same_class = slots.get("device_class") in (None, device.device_class)
    return (
        device.domain == domain
        and same_class
        and _is_in_place(order, device)
        and _has_label(order, device)
    )


def _is_in_place(order: Order, device: Device) -> bool:
    """A device that is named is taken to be where the caller says, if the house does not know."""
    unplaced = (None,) if "name" in order.slots else ()
    return all(
        slot not in order.slots or place in (order.slots[slot], *unplaced)
        for slot, place in (("area", device.area), ("floor", device.floor))
    )


def _has_label(order: Order, device: Device) -> bool:
    wanted = set(word_keys(order.slots.get("label", ""))) - language().function_words
    known = {key for name in (device.name, *device.aliases) for key in word_keys(name)}
    return {key.rstrip("es") for key in wanted} <= {key.rstrip("es") for key in known}


def _said(order: Order, *concepts: str) -> bool:
    return any(mention.concept in concepts for mention in order.goal.mentions)


def _noun_said(order: Order) -> str:
    """The word that the caller used for the device, in the singular."""
    said = next((m.said for m in order.goal.mentions if m.concept == "device"), "")
    return "".join(word_keys(said)[:1]).rstrip("sx")


def _is_collective(order: Order) -> bool:
    words = load_config("home/devices")["collective"]
    return _noun_said(order) in ("", *(word_keys(word)[0] for word in words))


def _narrow(order: Order, devices: list[Device], prefer: Sequence[str]) -> list[Device]:
    house: House = order.world
    last = [d for d in house.layout.devices if d.key in order.memory.get("last", ())]
    if last and _said(order, "other"):
        devices = _others(order, devices, last, prefer)
    is_generic = _noun_said(order) == "lampe" and not _means_one(order, "light")  # "les lampes"
    if not _is_collective(order) and not is_generic:  # "le plafonnier" is not any light
        noun = _noun_said(order)
        devices = [d for d in devices if word_keys(d.name)[0].rstrip("sx") == noun] or devices
    if not _said(order, "area", "floor", "name", "everywhere") and house.layout.here:
        devices = [device for device in devices if device.area == house.layout.here] or devices
    follows = order.goal.elliptical and _means_one(order, devices[0].domain)
    if last and follows and not _said(order, "area", "floor"):  # "le plafonnier aussi"
        devices = [device for device in devices if device.area == last[-1].area] or devices
    known = [device for device in devices if device in last]
    goes_back = order.memory.get("last_intent") != order.goal.intent and not _is_collective(order)
    if len(known) == 1 and goes_back and _means_one(order, known[0].domain):
        return known  # "rouvre le volet" is the one that has just been closed
    for state in prefer if _means_one(order, devices[0].domain) else ():
        if found := [device for device in devices if house.state_of(device)["state"] == state]:
            return found
    if devices[0].domain == "media_player" and _means_one(order, "media_player"):
        return [device for device in devices if device in last] or devices
    return devices


def _others(
    order: Order, devices: list[Device], last: list[Device], prefer: Sequence[str]
) -> list[Device]:
    """What "l'autre" may be: of the same kind, and for "baisse l'autre" one that is lit."""
    devices = [device for device in devices if device not in last] or devices
    devices = [d for d in devices if d.device_class == last[-1].device_class] or devices
    if not _means_one(order, devices[0].domain):
        return devices
    return [d for d in devices if order.world.state_of(d)["state"] in prefer] or devices


def _means_one(order: Order, domain: str) -> bool:
    house: House = order.world
    mentions = order.goal.mentions
    if "name" in order.slots or (domain == "lock" and order.goal.intent == "HassTurnOff"):
        return True
    if _said(order, "here") and not house.layout.here and not _said(order, "area", "floor"):
        return True
    if _said(order, "everywhere", "what") or any(
        m.plural for m in mentions if m.concept == "device"
    ):
        return False
    placed = _said(order, "area", "floor") or house.layout.here is not None
    return not (_is_collective(order) and (placed or domain == "climate"))


def kind_of(order: Order, domain: str) -> str:
    config = load_config("home/devices")
    return str(
        config["classes"].get(order.slots.get("device_class")) or config["domains"][domain]["name"]
    )


def _none(order: Order, domain: str) -> Outcome:
    slots = order.slots
    values = {"kind": kind_of(order, domain), "label": slots.get("label")}
    place = slots.get("area") or slots.get("floor")
    if "name" in slots and place:
        reply = "not_there"
        values["things"] = with_article(slots["name"])
    elif "label" in slots:
        reply = "no_such_device"
    else:
        reply = "no_device_in" if "area" in slots else "no_device_on" if place else "no_device"
    values["place"] = with_article(place) if place else ""
    return Outcome(reply=reply, values=values, act="unknown")


def _ask_which(order: Order, devices: list[Device]) -> Outcome:
    rooms = list(dict.fromkeys(device.area for device in devices))
    if _is_collective(order) and len(rooms) > 1 and None not in rooms and "name" not in order.slots:
        choices = [
            Choice(
                with_article(str(room)).text,
                {"area": room, "devices": [d.key for d in devices if d.area == room]},
            )
            for room in rooms
        ]
        reply = "which_room" if len(rooms) > MAX_SPOKEN_CHOICES else "which_of_rooms"
    else:
        choices = [
            Choice(_full_name(order, d).text, {"name": d.name, "devices": [d.key]}) for d in devices
        ]
        reply = "which_of_many" if len(choices) > MAX_SPOKEN_CHOICES else "which_device"
    labels = [choice.label for choice in choices]
    listed = ", ".join(labels[:3]) if reply == "which_of_many" else enumerate_with("ou", labels)
    kind = describe(
        devices[0].name if not _is_collective(order) else kind_of(order, devices[0].domain)
    )
    values = {"kind": replace(kind, plural=False), "choices": listed, "count": len(choices)}
    return Outcome(reply=reply, values=values, choices=choices)


def _full_name(order: Order, device: Device) -> Noun:
    """With its room, when another device has the same name."""
    noun = with_article(device.name)
    twins = sum(other.name == device.name for other in order.world.layout.devices)
    return _within(order, noun, device.area) if twins > 1 and device.area else noun


def _within(order: Order, noun: Noun, place: str) -> Noun:
    return replace(noun, text=order.phrase("within", things=noun, place=with_article(place)))


def name_of(order: Order, devices: Sequence[Device]) -> Noun | list[Noun]:
    """As in "la lampe de chevet", "les lumières du salon" or "tous les volets"."""
    place = order.slots.get("area") or order.slots.get("floor")
    is_partial = not place or "except" in order.slots
    if len(devices) == 1 or (len(devices) <= _NAMED_ONE_BY_ONE and is_partial):
        return [replace(_full_name(order, device), new=order.goal.elliptical) for device in devices]
    things = plural_of(kind_of(order, devices[0].domain))
    if place:
        return replace(_within(order, things, place), new=order.goal.elliptical)
    same = [d for d in order.world.layout.devices if _fits(order, d, devices[0].domain)]
    is_all = len(same) == len(devices) and "except" not in order.slots
    return replace(
        things,
        text=order.phrase(
            "every" if is_all else "some",
            things=things,
            count=len(devices),
            kind=things.text.split(maxsplit=1)[1],
        ),
    )


def plural_of(kind: str) -> Noun:
    head, *rest = kind.split()
    noun = Noun(kind, describe(kind).gender, plural=True)
    return replace(noun, text=" ".join([agree("le", noun), agree(head, noun), *rest]))


def listed(order: Order, devices: Sequence[Device]) -> Noun | list[Noun]:
    """Each by its name, unless there are too many to hear."""
    if len(devices) <= MAX_SPOKEN_CHOICES:
        return [_full_name(order, device) for device in devices]
    things = plural_of(kind_of(order, devices[0].domain))
    return replace(things, text=f"{len(devices)} {things.text.split(maxsplit=1)[1]}")
