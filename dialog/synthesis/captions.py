"""Word timings as JSON, and subtitles as SRT or WebVTT, written as the sentences go by."""

from __future__ import annotations

import html
import json
import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import BinaryIO, NamedTuple

from dialog.errors import CausetteError
from dialog.synthesis.timings import Timing
from dialog.utterance import Utterance

LINE_WIDTH = 42
_CUE_WIDTH = 2 * LINE_WIDTH - 8  # two lines, with room for where the break falls
_TAG = re.compile(r"<[^>]*>")
_CLOSING = frozenset(",.;:!?…»)]%")
_OPENING = frozenset("«([—–")
_PAUSING = tuple(",;:")


class TimingsWriter:
    """A JSON array with one object for each spoken word."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._separator = "\n"
        file.write(b"[")

    def add(self, _utterance: Utterance, timings: Sequence[Timing]) -> None:
        for timing in timings:
            line = json.dumps(timing._asdict(), ensure_ascii=False)
            self._file.write(f"{self._separator}{line}".encode())
            self._separator = ",\n"

    def finish(self) -> None:
        self._file.write(b"\n]\n")


class SubtitleWriter:
    """Cues of two lines at most, in the words of the source rather than as they are spelled out."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        if path.suffix.lower() not in (".srt", ".vtt"):
            raise CausetteError("subtitles go in a .srt or a .vtt file", file=path)
        self._file = file
        self._web = path.suffix.lower() == ".vtt"
        self._count = 0
        if self._web:
            file.write(b"WEBVTT\n\n")

    def add(self, utterance: Utterance, timings: Sequence[Timing]) -> None:
        for pieces in _cues(list(_pieces(utterance))):
            heard = [t for t in timings if t.start < pieces[-1].end and t.end > pieces[0].start]
            if not heard:
                continue
            self._count += 1
            text = _two_lines(" ".join(piece.text for piece in pieces))
            text = html.escape(text, quote=False) if self._web else text.replace("-->", "→")
            times = f"{self._clock(heard[0].start_time)} --> {self._clock(heard[-1].end_time)}"
            self._file.write(f"{self._count}\n{times}\n{text}\n\n".encode())

    def finish(self) -> None:
        """Subtitles have no closing mark."""

    def _clock(self, seconds: float) -> str:
        whole, ms = divmod(round(seconds * 1000), 1000)
        mark = "." if self._web else ","
        return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}{mark}{ms:03}"


class _Piece(NamedTuple):
    """Text that a cue must not cut: a word with its marks."""

    text: str
    start: int
    end: int


def _pieces(utterance: Utterance) -> Iterator[_Piece]:
    piece = None
    for token in utterance.tokens:
        text = " ".join(html.unescape(token.text).split())
        if piece is None:
            piece = _Piece(text, token.start, token.end)
            continue
        gap = utterance.text[piece.end - utterance.start : token.start - utterance.start]
        if not _TAG.sub("", gap):
            piece = _Piece(piece.text + text, piece.start, token.end)
        elif text[:1] in _CLOSING or piece.text[-1:] in _OPENING:
            piece = _Piece(f"{piece.text}\N{NO-BREAK SPACE}{text}", piece.start, token.end)
        else:
            yield piece
            piece = _Piece(text, token.start, token.end)
    if piece:
        yield piece


def _cues(pieces: Sequence[_Piece]) -> Iterator[list[_Piece]]:
    """Cues of about equal length, cut at a comma when one is near."""
    left = sum(len(piece.text) + 1 for piece in pieces)
    cue: list[_Piece] = []
    width = 0
    for piece in pieces:
        even = left / math.ceil(left / _CUE_WIDTH)
        at_pause = width > even / 2 and left > _CUE_WIDTH and cue[-1].text.endswith(_PAUSING)
        if cue and (at_pause or width >= even or width + len(piece.text) > _CUE_WIDTH):
            yield cue
            cue, left, width = [], left - width, 0
        cue.append(piece)
        width += len(piece.text) + 1
    if cue:
        yield cue


def _two_lines(text: str) -> str:
    spaces = [place for place, character in enumerate(text) if character == " "]
    if len(text) <= LINE_WIDTH or not spaces:
        return text
    middle = min(spaces, key=lambda place: abs(place - len(text) / 2))
    return f"{text[:middle]}\n{text[middle + 1 :]}"
