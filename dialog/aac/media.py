"""Users' pictures and sounds. What a file is comes from its bytes, never from its name."""

from __future__ import annotations

import hashlib
import io
import re
from typing import NamedTuple

from PIL import Image, ImageOps

from dialog.aac.svg import MAX_SVG_BYTES, clean_svg
from dialog.decoding import decode
from dialog.errors import CausetteError

MAX_MEDIA_BYTES = 30_000_000
MAX_PIXELS = 25_000_000  # as decoded: a large JPEG is read already shrunk
PICTURE_SIDE = 512
SVG = "image/svg+xml"

_PICTURE_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF")
_SOUND_SIGNATURES = {
    "audio/wav": rb"RIFF....WAVE",
    "audio/ogg": rb"OggS",
    "audio/flac": rb"fLaC",
    "audio/mpeg": rb"ID3|\xff[\xe0-\xff]",
    "audio/mp4": rb"....ftyp",
    "audio/webm": rb"\x1a\x45\xdf\xa3",
}
_SUFFIXES = {SVG: "svg", "image/jpeg": "jpg", "audio/mpeg": "mp3", "audio/mp4": "m4a"}


class Media(NamedTuple):
    type: str
    data: bytes

    @property
    def key(self) -> str:
        return hashlib.sha256(self.data).hexdigest()[:32]

    @property
    def suffix(self) -> str:
        return _SUFFIXES.get(self.type, self.type.partition("/")[2])


def _check_size(data: bytes) -> None:
    if len(data) > MAX_MEDIA_BYTES:
        raise CausetteError(f"une image ou un son ne peut dépasser {MAX_MEDIA_BYTES // 10**6} Mo")


def read_picture(data: bytes) -> Media:
    """A tile's picture: upright, small, and without the place and date that photos carry."""
    _check_size(data)
    if b"<svg" in data[:20_000].replace(b"\0", b""):
        return Media(SVG, clean_svg(decode(data[: MAX_SVG_BYTES * 4])))
    try:
        return _shrink(data)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        raise CausetteError("image illisible : choisissez un JPEG, un PNG ou un SVG") from error


def _shrink(data: bytes) -> Media:
    with Image.open(io.BytesIO(data), formats=_PICTURE_FORMATS) as image:
        is_small = max(image.size) <= PICTURE_SIDE
        image.draft(None, (2 * PICTURE_SIDE, 2 * PICTURE_SIDE))
        if image.width * image.height > MAX_PIXELS:
            raise CausetteError(f"cette image dépasse {MAX_PIXELS // 10**6} millions de pixels")
        image.thumbnail((PICTURE_SIDE, PICTURE_SIDE))
        image.load()
        if is_small and image.format in ("PNG", "JPEG") and not image.getexif():
            return Media(f"image/{image.format.lower()}", data)
        kind, mode = ("png", "RGBA") if image.has_transparency_data else ("jpeg", "RGB")
        upright = ImageOps.exif_transpose(image).convert(mode)
    upright.info.clear()
    output = io.BytesIO()
    upright.save(output, kind, quality=88)
    return Media(f"image/{kind}", output.getvalue())


def read_sound(data: bytes) -> Media:
    _check_size(data)
    for media_type, signature in _SOUND_SIGNATURES.items():
        if re.match(signature, data, re.DOTALL):
            return Media(media_type, data)
    raise CausetteError("son illisible : choisissez un MP3, un WAV ou un Ogg")
