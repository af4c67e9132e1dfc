"""Blocks of samples to WAV, FLAC, Ogg, Opus, MP3 or raw sound, in a file or down a pipe."""

from __future__ import annotations

import io
import struct
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray

from dialog.errors import CausetteError
from dialog.files import replacing

Samples = NDArray[np.int16]
Blocks = Iterable[Samples]

_CODECS = {
    "flac": ("FLAC", "PCM_16"),
    "ogg": ("OGG", "VORBIS"),
    "opus": ("OGG", "OPUS"),
    "mp3": ("MP3", "MPEG_LAYER_III"),
}
FORMATS = ("wav", *_CODECS, "raw")
MAX_WAV_BYTES = 0xFFFF_FF00  # 37 hours at 16 kHz

_SUFFIXES = {"": "wav", "oga": "ogg", "pcm": "raw"}
_UNKNOWN_BYTES = 0x7FFF_F000  # what players and sox take for "until the end"
_ENCODED_SAMPLES = 16_000  # at a time: the Vorbis encoder keeps each write on the stack


def format_of(path: Path) -> str:
    suffix = path.suffix.lower().removeprefix(".")
    format_ = _SUFFIXES.get(suffix, suffix)
    if format_ not in FORMATS:
        raise CausetteError(f"unknown sound format: use .{', .'.join(FORMATS)}", file=path)
    return format_


def wav_header(sample_rate: int, samples: int | None = None) -> bytes:
    """For 16-bit mono; without `samples`, for a stream whose length is not known yet."""
    size = _UNKNOWN_BYTES if samples is None else 2 * samples
    layout = struct.pack("<IHHIIHH", 16, 1, 1, sample_rate, 2 * sample_rate, 2, 16)
    return b"RIFF%bWAVEfmt %bdata%b" % (
        struct.pack("<I", 36 + size),
        layout,
        struct.pack("<I", size),
    )


@contextmanager
def writing(path: Path) -> Iterator[BinaryIO]:
    """A file that appears only when it is whole; a device or a named pipe is written as it is."""
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            with path.open("wb") as device:
                yield device
        else:
            with replacing(path) as scratch, scratch.open("wb") as file:
                yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        raise CausetteError(f"cannot write: {error.strerror}", file=path) from error


def save_audio(path: Path, blocks: Blocks, sample_rate: int, format_: str | None = None) -> None:
    format_ = format_ or format_of(path)
    with writing(path) as file:
        write_audio(file, blocks, sample_rate, format_)


def encode_audio(blocks: Blocks, sample_rate: int, format_: str = "wav") -> bytes:
    file = io.BytesIO()
    write_audio(file, blocks, sample_rate, format_)
    return file.getvalue()


def write_audio(file: BinaryIO, blocks: Blocks, sample_rate: int, format_: str = "wav") -> None:
    """WAV, raw, Ogg and Opus leave block by block. A list of blocks gives WAV its true length."""
    if format_ == "wav":
        _write_wav(file, blocks, sample_rate)
    elif format_ == "raw":
        for block in blocks:
            _write_samples(file, block)
    else:
        _write_encoded(file, blocks, sample_rate, *_CODECS[format_])
    file.flush()


def _write_samples(file: BinaryIO, block: Samples) -> None:
    file.write(np.ascontiguousarray(block, "<i2").data)
    file.flush()


def _write_wav(file: BinaryIO, blocks: Blocks, sample_rate: int) -> None:
    known = sum(map(len, blocks)) if isinstance(blocks, list) else None
    start = file.tell() if file.seekable() else None
    file.write(wav_header(sample_rate, known))
    samples = 0
    for block in blocks:
        samples += len(block)
        if start is not None and 2 * samples > MAX_WAV_BYTES:
            raise CausetteError("too long for a WAV file, which holds 4 GB: use FLAC or Ogg")
        _write_samples(file, block)
    if start is not None and known is None:
        end = file.tell()
        file.seek(start)
        file.write(wav_header(sample_rate, samples))
        file.seek(end)


def _write_encoded(
    file: BinaryIO, blocks: Blocks, sample_rate: int, container: str, codec: str
) -> None:
    import shutil
    import tempfile

    import soundfile

    # The encoder seeks, which a pipe cannot, so it writes to a spool. Ogg pages are final.
    with tempfile.TemporaryDirectory(prefix="causette-") as folder:
        spool = Path(folder, "sound")
        spool.touch()
        try:
            with spool.open("rb", buffering=0) as encoded:
                with soundfile.SoundFile(
                    spool, "w", sample_rate, 1, codec, format=container
                ) as out:
                    for block in blocks:
                        for start in range(0, len(block), _ENCODED_SAMPLES):
                            out.write(block[start : start + _ENCODED_SAMPLES])
                        if container == "OGG":
                            shutil.copyfileobj(encoded, file)
                            file.flush()
                shutil.copyfileobj(encoded, file)
        except soundfile.LibsndfileError as error:
            raise CausetteError(f"cannot encode as {container}: {error.error_string}") from error
