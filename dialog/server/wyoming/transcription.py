"""Gathers a Wyoming client's sound, in whatever format it comes."""

from __future__ import annotations

import numpy as np
import soxr
from wyoming.audio import AudioChunk

from dialog.hearing.recognizer import MAX_SPEECH_SECONDS
from dialog.hearing.voice_activity import RATE, Sound
from dialog.server.refusals import Refusal

MAX_CHUNK_BYTES = 4_000_000  # some clients send a whole recording as one chunk

_RATES, _WIDTHS, _CHANNELS = range(4_000, 192_001), range(1, 5), range(1, 17)


class Recording:
    """Kept as the recogniser wants it, so that its size does not depend on the client's format."""

    def __init__(self) -> None:
        self._format: tuple[int, int, int] | None = None
        self._resampler: soxr.ResampleStream | None = None
        self._samples = bytearray()
        self._unread = b""
        self._frames = 0

    def add(self, chunk: AudioChunk) -> None:
        rate, width, channels = format_ = chunk.rate, chunk.width, chunk.channels
        if rate not in _RATES or width not in _WIDTHS or channels not in _CHANNELS:
            raise Refusal(400, "impossible rate, width or number of channels")
        if self._format not in (None, format_):
            raise Refusal(400, "the sound's format changed on the way")
        self._format = format_
        self._resampler = self._resampler or soxr.ResampleStream(rate, RATE, 1)
        data = self._unread + (chunk.audio or b"")
        frames = len(data) // (width * channels)
        self._unread = data[frames * width * channels :]
        self._frames += frames
        if self._frames > MAX_SPEECH_SECONDS * rate:
            raise Refusal(413, f"the sound is longer than {MAX_SPEECH_SECONDS} s")
        # Each sample's bytes become the high ones of a 32-bit sample.
        widened = np.zeros((frames * channels, 4), np.uint8)
        samples = np.frombuffer(data, np.uint8, frames * channels * width).reshape(-1, width)
        widened[:, 4 - width :] = samples ^ 0x80 if width == 1 else samples  # 8 bits are unsigned
        mono = widened.view("<i4").reshape(frames, channels).mean(axis=1) / 2**31
        self._samples += self._resampler.resample_chunk(mono.astype(np.float32)).tobytes()

    def sound(self) -> Sound:
        if self._resampler:
            rest = self._resampler.resample_chunk(np.zeros(0, np.float32), last=True)
            self._samples += rest.tobytes()
        return np.frombuffer(self._samples, np.float32)[: MAX_SPEECH_SECONDS * RATE]
