"""MBROLA's voice file: an index of diphones, the type of each frame, the samples, then notes."""

from __future__ import annotations

import re
import struct
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dialog.errors import CausetteError
from dialog.files import replacing
from dialog.utterance import SILENCE

Pair = tuple[str, str]

TRANSIENT = 1
VOICED = 2
MAX_VOICE_BYTES = 200_000_000

_MAGIC = b"MBROLA"
_VERSION = b"2.060"
_OLDEST_VERSION = b"2.05"
_RAW_CODING = 1
_HEADER = struct.Struct("<6s5shHiihBB")
_SIZES = struct.Struct("<hBB")
_NAME = rb"([^\0]{1,32})\0"
_ENTRY = re.compile(_NAME * 2 + rb"(....)", re.DOTALL)
_ALIAS = re.compile(_NAME * 4)
_TYPE_SHIFTS = np.array([0, 2, 4, 6], np.uint8)
_MAX_NOTES_BYTES = 100_000


class Diphone(NamedTuple):
    """From the middle of a phone to the middle of the next; `boundary` is in samples.

    `samples` holds one period per frame of `types`, and one more after each unvoiced run.
    """

    boundary: int
    types: NDArray[np.uint8]
    samples: NDArray[np.int16]


@dataclass(frozen=True, eq=False)
class VoiceFile:
    """A voice. `index` gives a diphone's row in the arrays of diphones."""

    sample_rate: int
    period: int
    index: dict[Pair, int]
    notes: tuple[str, ...]
    boundaries: NDArray[np.intp]  # per diphone, in samples
    frame_counts: NDArray[np.intp]  # per diphone
    first_frames: NDArray[np.intp]  # per diphone
    types: NDArray[np.uint8]  # per frame
    rows: NDArray[np.intp]  # per frame: its row in `periods`
    periods: NDArray[np.int16]


def load_voice(path: Path) -> VoiceFile:
    data = _read(path)
    if data[: len(_MAGIC)] != _MAGIC:
        raise CausetteError("not an MBROLA voice file", file=path)
    try:
        return _parse(data, path)
    except (ValueError, struct.error) as error:
        raise CausetteError("the voice file is damaged or cut short", file=path) from error


def save_voice(
    path: Path,
    diphones: Mapping[Pair, Diphone],
    *,
    sample_rate: int,
    period: int,
    notes: Sequence[str] = (),
) -> None:
    pairs = sorted(diphones, key=lambda pair: pair == (SILENCE, SILENCE))
    ordered = [diphones[pair] for pair in pairs]
    index = b"".join(
        f"{left}\0{right}\0".encode("latin-1")
        + _SIZES.pack(diphone.boundary, len(diphone.types), len(diphone.samples) // period)
        for (left, right), diphone in zip(pairs, ordered, strict=True)
    )
    types = np.concatenate([diphone.types for diphone in ordered])
    packed = (np.pad(types, (0, -len(types) % 4)).reshape(-1, 4) << _TYPE_SHIFTS).sum(axis=1)
    samples = np.concatenate([diphone.samples for diphone in ordered]).astype("<i2").tobytes()
    header = _HEADER.pack(
        _MAGIC, _VERSION, len(pairs), 0, len(types), len(samples), sample_rate, period, _RAW_CODING
    )
    ending = "".join(f"{note}\0" for note in notes).encode()
    with replacing(path) as scratch:
        scratch.write_bytes(header + index + packed.astype(np.uint8).tobytes() + samples + ending)


def _read(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_VOICE_BYTES:
            raise CausetteError(f"a voice has at most {MAX_VOICE_BYTES:,} bytes", file=path)
        return path.read_bytes()
    except OSError as error:
        raise CausetteError(f"cannot read: {error.strerror}", file=path) from error


def _parse(data: bytes, path: Path) -> VoiceFile:
    _, version, count, short_total, long_total, sample_bytes, rate, period, coding = (
        _HEADER.unpack_from(data)
    )
    if not _OLDEST_VERSION <= version <= _VERSION or coding != _RAW_CODING:
        raise CausetteError(
            f"unsupported voice format {version.decode('latin-1')!r}, coding {coding}", file=path
        )
    total = short_total or long_total
    if count <= 0 or total <= 0 or sample_bytes <= 0 or rate < 4000 or period < 16:
        raise ValueError("impossible header")
    index, sizes, position = _parse_index(data, count, total)
    boundaries, counts, stored = np.array(sizes, np.intp).T
    packed = np.frombuffer(data, np.uint8, (total + 3) // 4, position)
    types = ((packed[:, None] >> _TYPE_SHIFTS) & 3).astype(np.uint8).ravel()[:total]
    position += len(packed)
    periods = np.frombuffer(data, "<i2", sample_bytes // 2, position)
    periods = periods[: stored.sum() * period].reshape(stored.sum(), period)
    if counts.sum() != total or counts.min() == 0 or boundaries.min() < 0:
        raise ValueError("impossible index")
    first_frames = np.cumsum(counts) - counts
    rows = _stored_rows(types, first_frames, counts, stored)
    position += sample_bytes
    notes = data[position : position + _MAX_NOTES_BYTES].decode(errors="replace").split("\0")
    return VoiceFile(
        sample_rate=rate,
        period=period,
        index=index,
        notes=tuple(filter(None, notes)),
        boundaries=np.minimum(boundaries, counts * period),
        frame_counts=counts,
        first_frames=first_frames,
        types=types,
        rows=rows,
        periods=np.require(periods, requirements="A"),  # unaligned, `take` would be slow
    )


def _parse_index(
    data: bytes, count: int, total: int
) -> tuple[dict[Pair, int], list[tuple[int, ...]], int]:
    index: dict[Pair, int] = {}
    sizes: list[tuple[int, ...]] = []
    position = _HEADER.size
    frames = 0
    for _ in range(count):
        found = (_ENTRY if frames < total else _ALIAS).match(data, position)
        if not found:
            raise ValueError("unreadable index")
        position = found.end()
        pair = (found[1].decode("latin-1"), found[2].decode("latin-1"))
        if frames < total:
            index[pair] = len(sizes)
            sizes.append(_SIZES.unpack(found[3]))
            frames += sizes[-1][1]
        elif pair in index:
            index[found[3].decode("latin-1"), found[4].decode("latin-1")] = index[pair]
    return index, sizes, position


def _stored_rows(
    types: NDArray[np.uint8],
    first_frames: NDArray[np.intp],
    counts: NDArray[np.intp],
    stored: NDArray[np.intp],
) -> NDArray[np.intp]:
    unvoiced = types & VOICED == 0
    ends_run = unvoiced & ~np.append(unvoiced[1:], False)
    last_frames = first_frames + counts - 1
    ends_run[last_frames] = unvoiced[last_frames]
    widths = 1 + ends_run
    if (np.add.reduceat(widths, first_frames) > stored).any():
        raise ValueError("frames are missing")
    before = np.cumsum(widths) - widths
    rows: NDArray[np.intp] = before + np.repeat(
        np.cumsum(stored) - stored - before[first_frames], counts
    )
    return rows
