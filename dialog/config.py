"""YAML without its traps: `on`, `no`, `12:30`, `012` and dates all stay text."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from dialog.decoding import read_text
from dialog.errors import CausetteError
from dialog.files import CONFIGS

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


def parse_yaml(text: str, name: str | Path | None = None) -> Any:
    try:
        return yaml.load(text, Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise CausetteError(f"invalid YAML: {error.problem}", file=name, line=line) from error
    except yaml.YAMLError as error:
        raise CausetteError(f"invalid YAML: {str(error).splitlines()[0]}", file=name) from error


def read_yaml(path: Path) -> Any:
    return parse_yaml(read_text(path), path)


@cache
def load_config(name: str) -> Any:
    """A shipped file, such as ``load_config("prosody/melody")``. Shared: do not modify it."""
    return read_yaml(CONFIGS / f"{name}.yaml")
