"""What the person who starts a server chooses."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from dialog.settings import DEFAULTS, Settings


@dataclass(frozen=True, slots=True, kw_only=True)
class ServerOptions:
    """`domain` is the default one, by name or by file; the shipped ones are served as well."""

    token: str | None = field(default=None, repr=False)
    domain: str = "admin"
    world: Path | None = None
    redis: str | None = field(default=None, repr=False)
    voice: Settings = DEFAULTS
    log_turns: bool = False
    forward_intents: bool = False
