"""Colours as boards write them, and as tiles keep them (`#rrggbb`)."""

from __future__ import annotations

import re

from PIL import ImageColor

_FUNCTION = re.compile(r"rgba?\((\d{1,3}),(\d{1,3}),(\d{1,3})(?:,(\d*\.?\d+))?\)")


def parse_colour(text: str) -> str | None:
    """The colour as it looks on white, or None if it is not one.

    >>> parse_colour("rgba(0, 255, 0, 0.5)"), parse_colour("#444"), parse_colour("url(x)")
    ('#80ff80', '#444444', None)
    """
    if match := _FUNCTION.fullmatch("".join(text.lower().split())):
        opacity = min(float(match[4] or 1), 1.0)
        channels = [round(255 + (int(value) - 255) * opacity) for value in match.groups()[:3]]
    else:
        try:
            channels = list(ImageColor.getrgb(text.strip())[:3])
        except ValueError:
            return None
    return "#" + "".join(f"{min(channel, 255):02x}" for channel in channels)


def format_colour(colour: str) -> str:
    return "rgb({}, {}, {})".format(*bytes.fromhex(colour[1:]))
