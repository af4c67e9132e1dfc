"""Writes boards as an `.obz`, with their pictures, sounds and tile positions."""

from __future__ import annotations

import io
import json
import math
import zipfile
from collections.abc import Mapping
from typing import IO, Any

import soundfile
from PIL import Image

from dialog.aac.boards import Board, Tile, linked_boards
from dialog.aac.library import class_colours, shipped_pictures
from dialog.aac.media import PICTURE_SIDE, SVG, Media
from dialog.aac.obf import FORMAT
from dialog.aac.obf.colours import format_colour
from dialog.aac.store import Store
from dialog.errors import CausetteError

_PICTOGRAM_LICENCE = {
    "type": "CC BY-SA 4.0",
    "copyright_notice_url": "https://creativecommons.org/licenses/by-sa/4.0/",
    "author_name": "OpenMoji and Causette",
    "author_url": "https://openmoji.org",
}


def export_boards(store: Store, profile: int, root: str, file: IO[bytes]) -> None:
    boards = linked_boards(store.boards(profile), root)
    if not boards:
        raise CausetteError("ce tableau n'existe plus")
    paths: dict[str, dict[str, str]] = {"boards": {}, "images": {}, "sounds": {}}
    resources: dict[str, dict[str, Any]] = {}
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for key in sorted({key for board in boards.values() for key in board.media()}):
            if media := store.media(key):
                resources[key] = _resource(key, media)
                path = resources[key]["path"]
                paths[path.partition("/")[0]][key] = path
                archive.writestr(path, media.data)
        for key, board in boards.items():
            paths["boards"][key] = _board_path(key)
            document = _document(board, boards, resources)
            archive.writestr(_board_path(key), json.dumps(document, ensure_ascii=False, indent=1))
        manifest = {"format": FORMAT, "root": _board_path(root), "paths": paths}
        archive.writestr("manifest.json", json.dumps(manifest, indent=1))


def _board_path(key: str) -> str:
    return f"boards/{key}.obf"


def _resource(key: str, media: Media) -> dict[str, Any]:
    resource: dict[str, Any] = {"id": key, "content_type": media.type}
    if media.type.startswith("audio/"):
        return resource | {"path": f"sounds/{key}.{media.suffix}", "duration": _seconds(media)}
    square = (PICTURE_SIDE, PICTURE_SIDE)
    width, height = square if media.type == SVG else Image.open(io.BytesIO(media.data)).size
    resource |= {"path": f"images/{key}.{media.suffix}", "width": width, "height": height}
    if key in shipped_pictures():
        resource |= {"license": _PICTOGRAM_LICENCE, "ext_causette_picture": key}
    return resource


def _seconds(sound: Media) -> int:
    """Whole seconds, as the format's reference validator wants them."""
    try:
        return math.ceil(float(soundfile.info(io.BytesIO(sound.data)).duration))
    except soundfile.LibsndfileError:
        return 1  # The format requires a duration, and libsndfile reads neither MP4 nor WebM.


def _document(
    board: Board, boards: Mapping[str, Board], resources: Mapping[str, dict[str, Any]]
) -> dict[str, Any]:
    buttons, order = [], []
    for y, row in enumerate(board.rows):
        keys = [f"{y}-{x}" if tile else None for x, tile in enumerate(row)]
        order.append(keys)
        for key, tile in zip(keys, row, strict=True):
            if tile:
                buttons.append({"id": key, **_button(tile, boards, resources)})
    used = [resources[key] for key in sorted(board.media()) if key in resources]
    return {
        "format": FORMAT,
        "id": board.id,
        "locale": board.locale,
        "name": board.name,
        "buttons": buttons,
        "grid": {"rows": len(order), "columns": len(order[0]), "order": order},
        "images": [item for item in used if "width" in item],
        "sounds": [item for item in used if "duration" in item],
        "ext_causette_image_id": board.picture or "",
    }


def _button(
    tile: Tile, boards: Mapping[str, Board], resources: Mapping[str, Any]
) -> dict[str, Any]:
    link = None
    if tile.board and tile.board in boards:
        link = {"id": tile.board, "name": boards[tile.board].name, "path": _board_path(tile.board)}
    optional = {
        "vocalization": tile.text,
        "image_id": tile.picture if tile.picture in resources else None,
        "sound_id": tile.sound if tile.sound in resources else None,
        "load_board": link,
        "action": tile.actions[0] if tile.actions else None,
        "actions": tile.actions if len(tile.actions) > 1 else None,
        "border_color": format_colour(tile.border) if tile.border else None,
        "hidden": tile.hidden,
    }
    return {
        "label": tile.label,
        "background_color": format_colour(tile.background or class_colours()[tile.word_class]),
        "ext_causette_kind": tile.kind,
        "ext_causette_word_class": tile.word_class,
        **{name: value for name, value in optional.items() if value},
    }
