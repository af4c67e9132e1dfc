"""How much a server takes on. A request past a limit is refused at once, never queued."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

from prometheus_client import Gauge

from dialog.server.refusals import Refusal
from dialog.text.ssml.attributes import MAX_BREAK_MS, break_ms

MAX_SPEECH_CHARACTERS = 20_000
MAX_BREAK_SECONDS = 300  # of SSML breaks in one text, which are far larger as sound
MAX_ANALYSIS_CHARACTERS = 5_000
MAX_BODY_BYTES = 2_000_000
MAX_AUDIO_BYTES = 50_000_000
MAX_MESSAGE_BYTES = 256_000  # on a WebSocket, or of a Wyoming event
MAX_CONNECTIONS = 1_000
BODY_PATIENCE_SECONDS = 30  # between two pieces of a request's body
IDLE_SECONDS = 600  # a client that reads nothing, or a Wyoming one that sends nothing

MAX_AT_ONCE = {
    "speech streams": 256,
    "turns": 256,
    "calls": 256,
    "microphones": 16,
    "recognitions": 8,
    "analyses": 8,
    "Wyoming connections": 64,
}

_TIME = re.compile(r"""\btime\s*=\s*["']([^"'<>]*)""", re.IGNORECASE)
_LARGER_BODIES = (
    (re.compile(r"/aac/api/(restore|profiles/\d+/obf)"), 300 << 20),
    (re.compile(r"/aac/api/media"), 30 << 20),
    (re.compile(r"/aac/api/profiles/\d+/heard"), 12 << 20),
    (re.compile(r"/api/transcribe"), MAX_AUDIO_BYTES),
)


def body_limit(path: str) -> int:
    return next((size for paths, size in _LARGER_BODIES if paths.fullmatch(path)), MAX_BODY_BYTES)


def check_speech(text: str) -> None:
    if len(text) > MAX_SPEECH_CHARACTERS:
        raise Refusal(413, f"a text has at most {MAX_SPEECH_CHARACTERS} characters")
    if sum(_milliseconds(found[1]) for found in _TIME.finditer(text)) > 1000 * MAX_BREAK_SECONDS:
        raise Refusal(413, f"a text has at most {MAX_BREAK_SECONDS} s of breaks")


def _milliseconds(time: str) -> int:
    try:
        return break_ms({"time": time})
    except ValueError:  # the reader may yet make a long break of it, as with entities
        return MAX_BREAK_MS


class Capacity:
    """Counts the work in progress, by kind. Only the event loop's thread may use it."""

    def __init__(self, gauge: Gauge) -> None:
        self._gauge = gauge
        self.in_progress = dict.fromkeys(MAX_AT_ONCE, 0)

    @contextmanager
    def one_of(self, kind: str) -> Iterator[None]:
        if self.in_progress[kind] >= MAX_AT_ONCE[kind]:
            raise Refusal(503, f"the server is busy: it takes {MAX_AT_ONCE[kind]} {kind} at once")
        self.in_progress[kind] += 1
        try:
            with self._gauge.labels(kind).track_inprogress():
                yield
        finally:
            self.in_progress[kind] -= 1
