"""Puts the module where the user's Speech Dispatcher finds it by itself."""

from __future__ import annotations

import os
import shlex
import sys
from pathlib import Path

from dialog.errors import CausetteError
from dialog.files import replacing, user_home


def _data_home() -> Path:
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")


def module_path() -> Path:
    return _data_home().resolve().parent / "libexec" / "speech-dispatcher-modules" / "sd_causette"


def install() -> Path:
    """No configuration is written: one AddModule line would hide every other synthesizer."""
    if os.name != "posix":
        raise CausetteError("Speech Dispatcher does not run on this system")
    path = module_path()
    for folder in (_data_home(), path.parent):  # it reaches the second by way of the first
        folder.mkdir(parents=True, exist_ok=True)
    home = shlex.quote(str(user_home().resolve()))
    with replacing(path) as scratch:
        scratch.write_text(
            "#!/bin/sh\n"
            f"export CAUSETTE_HOME={home} OPENBLAS_NUM_THREADS=1\n"
            f"exec {shlex.quote(sys.executable)} -P -m {__package__}\n",
            encoding="utf-8",
        )
        scratch.chmod(0o755)
    return path
