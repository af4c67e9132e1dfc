"""Arguments that several commands share: a text, and the flags of `Settings`."""

from __future__ import annotations

import io
import os
import re
from collections.abc import Callable
from typing import Any, TypeVar

import click

from dialog.decoding import stream_lines
from dialog.settings import CHOICES, DEFAULTS, ENGINES, RANGES

_Command = TypeVar("_Command", bound=Callable[..., Any])

_HELP = {
    "voice": "A voice's name (see `voice list`) or file.",
    "engine": "The synthesizer; by default, the one that can play the voice.",
    "rate": "Speed, from 0.5 to 3.",
    "pitch": "Factor on the voice's pitch, from 0.5 to 2.",
    "volume": "Loudness, from 0 to 2.",
    "style": "Tone of voice.",
    "liaison": "How many optional liaisons are made.",
    "numbers": "Whose words for 70, 80 and 90.",
    "tagger": "The part-of-speech tagger.",
    "depth": "The analysis that phrasing draws on.",
}


def typed_text(argument: str) -> str:
    """An argument that is not in the locale's encoding reaches us with its bytes escaped."""
    if not re.search(r"[\ud800-\udfff]", argument):
        return argument
    data = os.fsencode(argument)
    return "\n".join(stream_lines(io.BytesIO(data), None, len(data)))


def _flag_type(name: str) -> Any:
    if name in RANGES:
        return float
    choices = {**CHOICES, "engine": ENGINES}.get(name)
    return click.Choice(choices) if choices else str


def settings_options(*names: str) -> Callable[[_Command], _Command]:
    """Add the flags of the named settings, or of all; the command takes them as keywords."""

    def decorate(command: _Command) -> _Command:
        for name in reversed(names or tuple(_HELP)):
            command = click.option(
                f"--{name}",
                type=_flag_type(name),
                default=getattr(DEFAULTS, name),
                show_default=True,
                help=_HELP[name],
            )(command)
        return command

    return decorate
