"""Bytes to text: the one place where users' files are decoded."""

from __future__ import annotations

import unicodedata
from pathlib import Path

from dialog.errors import CausetteError


def decode(data: bytes, name: str | Path | None = None) -> str:
    """Decode a whole file to composed (NFC) text with Unix line ends."""
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise CausetteError("not UTF-8 text", file=name) from error
    return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path) -> str:
    try:
        return decode(path.read_bytes(), path)
    except OSError as error:
        raise CausetteError(f"cannot read: {error.strerror}", file=path) from error
