"""A folder whose files the page offers as buttons, since a switch cannot work a file dialog."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Literal

from dialog.aac.database import default_path
from dialog.errors import CausetteError

FileKind = Literal["picture", "sound", "boards", "backup"]

_SUFFIXES: dict[FileKind, tuple[str, ...]] = {
    "picture": (".jpg", ".jpeg", ".png", ".gif", ".webp", ".bmp", ".tif", ".tiff", ".svg"),
    "sound": (".mp3", ".wav", ".ogg", ".flac", ".m4a", ".webm"),
    "boards": (".obf", ".obz"),
    "backup": (".zip",),
}


def exchange_folder() -> Path:
    folder = default_path().with_name("echange")
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder


def exchange_names(kind: FileKind) -> list[str]:
    paths = exchange_folder().glob("[!.]*")
    return sorted(p.name for p in paths if p.suffix.lower() in _SUFFIXES[kind] and p.is_file())


def exchange_file(name: str) -> Path:
    if not any(name in exchange_names(kind) for kind in _SUFFIXES):
        raise CausetteError("ce fichier n'est plus dans le dossier d'échange")
    return exchange_folder() / name
