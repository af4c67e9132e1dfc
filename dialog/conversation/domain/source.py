"""The YAML files of a domain, merged, with the file and line of everything in them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from dialog.config import Loader, parse_yaml, read_yaml_text
from dialog.errors import CausetteError

Key = tuple[str | int, ...]
MERGED_SECTIONS = (
    "concepts",
    "questions",
    "aspects",
    "events",
    "topics",
    "items",
    "frames",
    "replies",
)


@dataclass
class DomainSource:
    """`data` is the merged content; `places` maps a path of keys to its file and line."""

    main: Path
    data: dict[str, Any] = field(default_factory=dict)
    places: dict[Key, tuple[Path, int]] = field(default_factory=dict)
    mistakes: list[CausetteError] = field(default_factory=list)

    def complain(self, key: Sequence[str | int], cause: str) -> None:
        """Record a mistake at the nearest place that exists on the way to `key`."""
        file, line = self.main, 1
        found: Key = ()
        for step in key:
            if (*found, step) in self.places:
                found = (*found, step)
                file, line = self.places[found]
        self.mistakes.append(CausetteError(cause, file=file, line=line))

    def add(self, path: Path) -> None:
        text = read_yaml_text(path)
        content = parse_yaml(text, path)
        places = locate(text, path, self.mistakes)
        if not isinstance(content, dict):
            raise CausetteError("a domain file must be a mapping of keys", file=path, line=1)
        for key, value in content.items():
            known = self.data.get(key)
            if key in MERGED_SECTIONS and isinstance(known, dict) and isinstance(value, dict):
                for name in value.keys() & known.keys():
                    self._twice((key, str(name)), path, places)
                known.update(value)
            elif key in self.data:
                self._twice((str(key),), path, places)
            else:
                self.data[key] = value
        self.places.update({key: (path, line) for key, line in places.items()})

    def _twice(self, key: Key, path: Path, places: dict[Key, int]) -> None:
        file, line = self.places[key]
        cause = f"{key[-1]!r} is already defined at {file.name}:{line}"
        self.mistakes.append(CausetteError(cause, file=path, line=places[key]))


def locate(text: str, path: Path, mistakes: list[CausetteError]) -> dict[Key, int]:
    """The line of every key and list item, in a text that `parse_yaml` has accepted.

    A repeated key, which YAML drops, is a mistake.
    """
    root = yaml.compose(text, Loader)
    lines: dict[Key, int] = {}
    waiting: list[tuple[Key, Any]] = [((), root)]
    while waiting:
        key, node = waiting.pop()
        for step, marked, child in _children(node):
            line = marked.start_mark.line + 1
            if (*key, step) in lines:
                mistakes.append(CausetteError(f"{step!r} is given twice", file=path, line=line))
                continue
            lines[(*key, step)] = line
            waiting.append(((*key, step), child))
    return lines


def _children(node: Any) -> list[tuple[str | int, Any, Any]]:
    if isinstance(node, yaml.MappingNode):
        return [(str(name.value), name, child) for name, child in node.value]
    if isinstance(node, yaml.SequenceNode):
        return [(index, child, child) for index, child in enumerate(node.value)]
    return []


def read_source(path: Path) -> DomainSource:
    """Read one file, or every YAML file of a folder."""
    files = [path]
    if path.is_dir():
        found = (file for file in path.glob("[!.]*") if file.suffix in (".yaml", ".yml"))
        files = sorted(found, key=lambda file: (file.stem != "domain", file.name))
        if not files:
            raise CausetteError("no YAML file in this folder", file=path)
    source = DomainSource(files[0])
    for file in files:
        try:
            source.add(file)
        except CausetteError as error:
            source.mistakes.append(error)
    return source
