"""YAML without its traps: `on`, `no`, `12:30`, `012` and dates all stay text."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from dialog.decoding import read_text
from dialog.errors import CausetteError
from dialog.files import CONFIGS

MAX_YAML_BYTES = 2_000_000
MAX_YAML_DEPTH = 30
MAX_YAML_NODES = 500_000  # counted with aliases expanded, which can multiply a small file

# Word processors slip these in, and YAML would take them for part of a key or a name.
_TYPOGRAPHY = {0xA0: " ", 0x202F: " ", 0xAD: None, 0x200B: None}
_SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Loader(_SafeLoader):  # type: ignore[misc]
    """The safe loader, with only JSON's spellings of booleans, numbers and null."""

    yaml_implicit_resolvers: dict[str, Any] = {}  # noqa: RUF012


for _tag, _pattern, _first in (
    ("bool", r"true|false", "tf"),
    ("null", r"null|~|", ["n", "~", ""]),
    ("int", r"-?(?:0|[1-9][0-9]*)", "-0123456789"),
    ("float", r"-?[0-9]+\.[0-9]+", "-0123456789"),
    ("merge", r"<<", "<"),
):
    Loader.add_implicit_resolver(
        f"tag:yaml.org,2002:{_tag}", re.compile(f"^(?:{_pattern})$"), list(_first)
    )


def read_yaml_text(path: Path) -> str:
    """The text of a user's YAML file."""
    return read_text(path, MAX_YAML_BYTES).translate(_TYPOGRAPHY)


def parse_yaml(text: str, name: str | Path | None = None) -> Any:
    """A user's YAML, which is checked against the limits before anything is built."""
    with _explained(name):
        _check_size(text, name)
        return yaml.load(text, Loader)


def read_yaml(path: Path) -> Any:
    """A shipped file. Start-up does not pay for checking its size."""
    with _explained(path):
        return yaml.load(read_text(path), Loader)


@cache
def load_config(name: str) -> Any:
    """A shipped file, such as ``load_config("prosody/melody")``. Shared: do not modify it."""
    return read_yaml(CONFIGS / f"{name}.yaml")


@contextmanager
def _explained(name: str | Path | None) -> Iterator[None]:
    try:
        yield
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise CausetteError(f"invalid YAML: {error.problem}", file=name, line=line) from error
    except yaml.YAMLError as error:
        raise CausetteError(f"invalid YAML: {str(error).splitlines()[0]}", file=name) from error
    except (ValueError, LookupError, AttributeError) as error:  # PyYAML's, as on `!!int deux`
        raise CausetteError("invalid YAML: a value does not fit its type", file=name) from error


def _check_size(text: str, name: str | Path | None) -> None:
    """On events, since building the tree recurses in C and would overflow the stack."""
    nodes = 0
    opened: list[tuple[str | None, int]] = []  # each collection's anchor, and the nodes before it
    deepest = [0]  # the depth reached inside each of them
    anchored: dict[str | None, tuple[int, int]] = {}  # the nodes and the depth that an alias adds
    for event in yaml.parse(text, Loader):
        if isinstance(event, yaml.CollectionEndEvent):
            (anchor, before), depth = opened.pop(), deepest.pop()
            anchored[anchor] = nodes - before, depth - len(opened)
            deepest[-1] = max(deepest[-1], depth)
        elif isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, nodes))
            anchored[event.anchor] = MAX_YAML_NODES, 0  # an alias inside it would never end
            deepest.append(len(opened))
            nodes += 1
        elif isinstance(event, yaml.AliasEvent):
            size, depth = anchored.get(event.anchor, (1, 0))
            deepest[-1] = max(deepest[-1], len(opened) + depth)
            nodes += size
        else:
            nodes += isinstance(event, yaml.ScalarEvent)
        if deepest[-1] > MAX_YAML_DEPTH:
            cause = f"nested more than {MAX_YAML_DEPTH} deep"
        elif nodes > MAX_YAML_NODES:
            cause = f"too large: over {MAX_YAML_NODES:,} values once its aliases are expanded"
        else:
            continue
        line = event.start_mark.line + 1 if event.start_mark else None
        raise CausetteError(cause, file=name, line=line)
