"""Cuts a stream of sound into turns.

Recognition starts at the first pause, while the caller may still go on. If they do not, the turn
ends soon when its words make a whole request, and later when they do not.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from dataclasses import dataclass
from threading import Event
from typing import NamedTuple

import numpy as np

from dialog.hearing.intonation import ends_rising
from dialog.hearing.voice_activity import (
    FRAME,
    FRAME_SECONDS,
    LEAST_SPEECH_FRAMES,
    SPEECH_ENDS,
    SPEECH_STARTS,
    Sound,
    VoiceActivity,
)

MAX_TURN_SECONDS = 25
FIRST_PAUSE_SECONDS = 0.13
COMPLETE_PAUSE_SECONDS = 0.35
LONGEST_PAUSE_SECONDS = 1.0
ECHO_SECONDS = 0.3  # a room, and a sound card, hold a reply for this long after its end
_LEAD_FRAMES = 12
_INTERRUPTING_FRAMES = 8  # of speech: a cough or an "mm" does not cut a reply short


class Transcript(NamedTuple):
    """`is_complete` says that the words make a whole request, or answer, as they stand."""

    text: str
    is_complete: bool = False


@dataclass(frozen=True, slots=True)
class Speaking:
    """The caller has been speaking for long enough to be given the floor."""


@dataclass(frozen=True, slots=True)
class Turn:
    """The end of a stretch of voice. It has no text if it held no words after all."""

    text: str
    question: bool = False


class _Guess(NamedTuple):
    sound: Sound
    result: Future[Transcript]
    outdated: Event  # tells a recognition that has begun to give up

    def drop(self) -> None:
        self.outdated.set()
        self.result.cancel()


class Endpointer:
    """Time is counted in samples, never by the clock. Nothing here waits for a recognition."""

    def __init__(
        self,
        recognize: Callable[[Sound, Event], Future[Transcript]],
        activity: Callable[[Sound], Sound] | None = None,
    ) -> None:
        self._recognize = recognize
        self._activity = activity or VoiceActivity()
        self._unread: Sound = np.zeros(0, np.float32)
        self._frames: deque[Sound] = deque()
        self._speech = self._pause = 0  # frames: of speech in this turn, and since the last of it
        self._guess: _Guess | None = None
        self._ended: deque[_Guess] = deque()

    def feed(self, sound: Sound) -> Iterator[Speaking | Turn]:
        """Take more sound. Feed none, to learn only of the recognitions that have finished."""
        self._unread = np.concatenate([self._unread, sound])
        if whole := len(self._unread) // FRAME * FRAME:
            frames, self._unread = self._unread[:whole], self._unread[whole:]
            for frame, chance in zip(
                frames.reshape(-1, FRAME), self._activity(frames), strict=True
            ):
                if self._take(frame, chance):
                    yield Speaking()
        if self._guess and self._pause * FRAME_SECONDS >= COMPLETE_PAUSE_SECONDS:
            result = self._guess.result
            if result.done() and (result.exception() or result.result().is_complete):
                self.end_turn()
        while self._ended and self._ended[0].result.done():
            sound, result, _ = self._ended.popleft()
            text = result.result().text
            yield Turn(text, bool(text) and ends_rising(sound))

    def end_turn(self) -> None:
        """The caller has finished, whatever the pause: they said so, or the stream is over."""
        if self._speech >= LEAST_SPEECH_FRAMES:
            self._ended.append(self._guess or self._start())
        self._guess = None
        self._frames.clear()
        self._speech = self._pause = 0

    def forget(self) -> None:
        """Drop all that has been heard and not yet given as a turn."""
        self._drop_guess()
        self._speech = 0
        self.end_turn()
        while self._ended:
            self._ended.pop().drop()

    def _take(self, frame: Sound, chance: float) -> bool:
        """Whether this frame earns the caller the floor."""
        self._frames.append(frame)
        is_in_speech = self._speech and not self._guess
        is_speech = chance >= (SPEECH_ENDS if is_in_speech else SPEECH_STARTS)
        if is_speech:
            self._speech, self._pause = self._speech + 1, 0
            self._drop_guess()
        elif self._speech:
            self._pause += 1
        elif len(self._frames) > _LEAD_FRAMES:
            self._frames.popleft()
        has_floor = is_speech and self._speech == _INTERRUPTING_FRAMES
        pause, length = self._pause * FRAME_SECONDS, len(self._frames) * FRAME_SECONDS
        if pause >= LONGEST_PAUSE_SECONDS or length >= MAX_TURN_SECONDS:
            self.end_turn()
        elif pause >= FIRST_PAUSE_SECONDS and self._speech >= LEAST_SPEECH_FRAMES:
            self._guess = self._guess or self._start()
        return has_floor

    def _start(self) -> _Guess:
        sound, outdated = np.concatenate(self._frames), Event()
        return _Guess(sound, self._recognize(sound, outdated), outdated)

    def _drop_guess(self) -> None:
        if self._guess:
            self._guess.drop()
        self._guess = None
