"""The Python functions that a domain names."""

from __future__ import annotations

import importlib
import importlib.util
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, cast

from dialog.errors import CausetteError


@cache
def _module_from(path: Path) -> ModuleType:
    name = f"causette_domain_{abs(hash(path))}"
    spec = importlib.util.spec_from_file_location(name, path)
    assert spec and spec.loader  # the path ends in .py
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def find_function(target: str, folder: Path) -> Callable[..., Any]:
    """Load `package.module:function`, or `file.py:function` from the domain's folder."""
    place, _, name = target.rpartition(":")
    if not place:
        raise CausetteError(f"{target!r} should be module:function or file.py:function")
    try:
        in_file = place.endswith(".py")
        module = _module_from(folder / place) if in_file else importlib.import_module(place)
    except Exception as error:  # the domain's own code can raise anything
        raise CausetteError(f"cannot load {place}: {type(error).__name__}: {error}") from error
    if not callable(function := getattr(module, name, None)):
        raise CausetteError(f"{place} has no function {name!r}")
    return cast(Callable[..., Any], function)
