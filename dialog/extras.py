"""Optional dependency groups, installed on first need when run from a checkout."""

from __future__ import annotations

import importlib
import os
from importlib.util import find_spec

from dialog.errors import CausetteError

_MODULES = {
    "listen": ("faster_whisper",),
    "voice": ("pyworld",),
    "plot": ("matplotlib",),
}


def has_extra(extra: str) -> bool:
    return all(find_spec(module) for module in _MODULES[extra])


def require_extra(extra: str) -> None:
    """Make the extra importable, or say how to install it."""
    if not has_extra(extra) and (setup := os.environ.get("CAUSETTE_SETUP")):
        import subprocess

        subprocess.call([setup, extra])
        importlib.invalidate_caches()
    if not has_extra(extra):
        raise CausetteError(
            f"this needs the '{extra}' extra: in Causette's source folder, "
            f"run pip install '.[{extra}]'"
        )
