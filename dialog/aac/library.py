"""The shipped pictograms and boards, read from configs/boards."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Mapping
from functools import cache
from typing import Any, cast

from dialog.aac.boards import Board, Tile
from dialog.config import load_config
from dialog.files import CONFIGS

PICTURE_ARCHIVE = CONFIGS / "boards" / "pictograms.zip"


def picture_key(name: str) -> str:
    """The key of a shipped picture: its name, with all but plain letters as code points.

    >>> picture_key("🍎"), picture_key("ça")
    ('p-_1f34e_', 'p-_e7_a')
    """
    plain = name.replace("\N{VARIATION SELECTOR-16}", "")
    return "p-" + re.sub(r"[^0-9A-Za-z-]", lambda match: f"_{ord(match[0]):x}_", plain)


@cache
def shipped_words() -> Mapping[str, Tile]:
    """Each pictogram, by its label."""
    return {
        label: Tile(label=label, word_class=word_class, picture=picture_key(picture or label))
        for word_class, words in load_config("boards/words").items()
        for label, picture in words.items()
    }


@cache
def shipped_boards() -> Mapping[str, Board]:
    return {
        key: Board(
            id=key,
            name=board["name"],
            picture=picture_key(board["picture"]),
            rows=[[_tile(cell) if cell else None for cell in row] for row in board["rows"]],
        )
        for key, board in load_config("boards/boards").items()
    }


def _tile(cell: str | dict[str, Any]) -> Tile:
    if isinstance(cell, str):
        return shipped_words()[cell]
    if "open" in cell:
        target = load_config("boards/boards")[cell["open"]]
        picture = picture_key(target["picture"])
        return Tile(label=target["name"], kind="link", board=cell["open"], picture=picture)
    label, picture = cell["label"], picture_key(cell["picture"])
    if "say" in cell:
        text = cell["say"]
        return Tile(label=label, picture=picture, kind="phrase", text=text, word_class="social")
    if "order" in cell:
        return Tile(label=label, picture=picture, kind="order", text=cell["order"])
    return Tile(label=label, picture=picture, kind="action", actions=(cell["action"],))


@cache
def shipped_pictures() -> Mapping[str, bytes]:
    """Each picture as SVG, by its key."""
    with zipfile.ZipFile(PICTURE_ARCHIVE) as archive:
        return {name.removesuffix(".svg"): archive.read(name) for name in archive.namelist()}


def class_colours() -> Mapping[str, str]:
    """Each word class's colour, as `#rrggbb`."""
    return cast(Mapping[str, str], load_config("boards/colours"))
