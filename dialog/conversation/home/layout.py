"""A house file: its floors, rooms and devices. It is only ever read."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError

from dialog.config import load_config, parse_yaml, read_yaml_text
from dialog.conversation.domain.checking import report_shape
from dialog.conversation.domain.schema import Text, Texts
from dialog.conversation.domain.source import DomainSource, locate
from dialog.conversation.words import word_keys
from dialog.errors import CausetteError

VERSION = 1


class _Named(BaseModel):
    # Other keys are ignored, so that a list exported from Home Assistant can be used as it is.
    model_config = ConfigDict(coerce_numbers_to_str=True)
    name: Text
    id: Text | None = None
    aliases: Texts = []


class _Area(_Named):
    floor: Text | None = None


class _Entity(_Named):
    domain: Text | None = None
    area: Text | None = None
    device_class: Text | None = None
    state: Any = None
    attributes: dict[str, Any] = {}


class _File(BaseModel):
    version: int = VERSION
    here: Text | None = None
    floors: list[_Named] | None = None
    areas: list[_Area] | None = None
    entities: list[_Entity]


@dataclass(frozen=True, slots=True)
class Place:
    name: str
    aliases: tuple[str, ...] = ()
    floor: str | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Device:
    key: str  # under which its state is kept
    name: str
    aliases: tuple[str, ...]
    domain: str
    device_class: str | None
    area: str | None
    floor: str | None
    start: dict[str, Any]


@dataclass(frozen=True, slots=True)
class Layout:
    floors: list[Place]
    areas: list[Place]
    devices: list[Device]
    here: str | None  # the room that the caller speaks from


def read_layout(path: Path) -> Layout:
    text = read_yaml_text(path)
    content = parse_yaml(text, path)
    source = DomainSource(path)
    source.places = {k: (path, line) for k, line in locate(text, path, source.mistakes).items()}
    if not isinstance(content, dict):
        raise CausetteError("a house needs a list of 'entities'", file=path, line=1)
    if isinstance(content.get("version"), int) and content["version"] > VERSION:
        raise CausetteError("this house needs a newer Causette", file=path)
    try:
        layout = _layout(_File.model_validate(content), source)
    except ValidationError as failure:
        report_shape(source, failure)
    if source.mistakes:
        raise source.mistakes[0]
    return layout


def _layout(file: _File, source: DomainSource) -> Layout:
    def find(places: list[Any] | None, name: str | None, key: tuple[str | int, ...]) -> str | None:
        for place in places or ():
            if name and (name == place.id or word_keys(name) == word_keys(place.name)):
                return str(place.name)
        if name:
            source.complain(key, f"{name!r} is not among the house's {key[-1]}s")
        return None

    for section in ("floors", "areas", "entities"):
        for number, named in enumerate(getattr(file, section) or ()):
            if not all(word_keys(name) for name in (named.name, *named.aliases)):
                source.complain((section, number), "a name needs at least one word")
    floors = [Place(f.name, tuple(f.aliases)) for f in file.floors or ()]
    areas = []
    for number, area in enumerate(file.areas or ()):
        floor = find(file.floors, area.floor, ("areas", number, "floor"))
        areas.append(Place(area.name, tuple(area.aliases), floor))
    devices: dict[str, Device] = {}
    for number, entity in enumerate(file.entities):
        domain = entity.domain or (entity.id or "").rpartition(".")[0]
        if not domain:
            source.complain(("entities", number), "'domain' is missing")
        elif domain in load_config("home/devices")["domains"]:
            room = find(file.areas, entity.area, ("entities", number, "area"))
            device = _device(entity, domain, room, areas)
            if devices.setdefault(device.key, device) is not device:
                source.complain(("entities", number), f"{device.name!r} is there twice")
    return Layout(
        floors, areas, list(devices.values()), find(file.areas, file.here, ("here", "area"))
    )


def _device(entity: _Entity, domain: str, room: str | None, areas: list[Place]) -> Device:
    config = load_config("home/devices")
    name = entity.name
    keys = word_keys(name)
    if room is None:  # "lampe du bureau" is in the office
        named = (a.name for a in areas if keys[-len(word_keys(a.name)) :] == word_keys(a.name))
        room = next(named, None)
    device_class = entity.device_class or entity.attributes.get("device_class")
    if device_class is None and domain == "cover":
        starts = {kind: word_keys(words) for kind, words in config["classes"].items()}
        singular = tuple(key.rstrip("sx") for key in keys)
        device_class = next((k for k, s in starts.items() if singular[: len(s)] == s), None)
    start = dict(config["domains"][domain]["start"])
    start |= {k: v for k, v in entity.attributes.items() if isinstance(v, int | float)}
    if entity.state in (*config["domains"][domain]["states"], "playing", "paused"):
        start["state"] = entity.state
    floor = next((area.floor for area in areas if area.name == room), None)
    key = f"{domain}/{room or ''}/{name}"
    aliases = tuple(entity.aliases)
    kind = "blind" if device_class == "shade" else device_class
    return Device(key, name, aliases, domain, kind, room, floor, start)
