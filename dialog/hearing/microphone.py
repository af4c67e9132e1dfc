"""The default microphone as a stream, at the recogniser's rate."""

from __future__ import annotations

import queue
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np

from dialog.errors import CausetteError
from dialog.hearing.voice_activity import FRAME_SECONDS, RATE, Sound

_BACKLOG_SECONDS = 30  # beyond this, unread sound is dropped
_PATIENCE_SECONDS = 10


class Microphone:
    def __init__(self) -> None:
        self._blocks: queue.Queue[Sound] = queue.Queue(round(_BACKLOG_SECONDS / FRAME_SECONDS))
        self._resample: Callable[[Sound], Sound] = np.asarray

    def read(self) -> Sound:
        """The next few hundredths of a second, as soon as they have been heard."""
        try:
            return self._resample(self._blocks.get(timeout=_PATIENCE_SECONDS))
        except queue.Empty:
            raise CausetteError("the microphone has stopped: was it unplugged?") from None

    def drop_backlog(self) -> None:
        with suppress(queue.Empty):
            while True:
                self._blocks.get_nowait()

    def _keep(self, block: Sound, *_timing: object) -> None:
        with suppress(queue.Full):
            self._blocks.put_nowait(block[:, 0].copy())  # PortAudio reuses its buffer

    def _open(self, sounddevice: Any, rate: int) -> Any:
        if rate != RATE:
            import soxr

            self._resample = soxr.ResampleStream(rate, RATE, 1).resample_chunk
        size = round(rate * FRAME_SECONDS)
        return sounddevice.InputStream(rate, size, channels=1, dtype="float32", callback=self._keep)

    @classmethod
    @contextmanager
    def opened(cls) -> Iterator[Microphone]:
        try:
            import sounddevice
        except Exception as error:  # also its own error, if PortAudio cannot start
            raise CausetteError("listening needs the PortAudio library (libportaudio2)") from error
        microphone = cls()
        try:
            try:
                stream = microphone._open(sounddevice, RATE)
            except sounddevice.PortAudioError:  # some cards have only their own rate
                rate = sounddevice.query_devices(kind="input")["default_samplerate"]
                stream = microphone._open(sounddevice, round(rate))
            stream.start()
        except (sounddevice.PortAudioError, ValueError) as error:
            raise CausetteError("no microphone was found") from error
        try:
            yield microphone
        finally:
            stream.close()
