"""Speech as a stream of bytes in a client's format, each sentence leaving as it is made."""

from __future__ import annotations

import io
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from dialog.extras import require_extra
from dialog.server.limits import check_speech
from dialog.server.scheduler import Piece
from dialog.speech import Speaker
from dialog.synthesis.output import Samples, wav_header

MEDIA_TYPES = {
    "wav": "audio/wav",
    "pcm": "audio/pcm",
    "mp3": "audio/mpeg",
    "opus": "audio/ogg",
    "flac": "audio/flac",
    "aac": "audio/aac",
}
_SOUNDFILE: dict[str, dict[str, Any]] = {
    # A stream cannot go back to write its length, which players then work out from the bit rate.
    "mp3": {"format": "MP3", "bitrate_mode": "CONSTANT", "compression_level": 0.6},
    "opus": {"format": "OGG", "subtype": "OPUS"},
    "flac": {"format": "FLAC", "subtype": "PCM_16"},
}
_AAC_BITS_A_SECOND = 64_000


def encoded_speech(
    speaker: Speaker, text: str | Iterable[str], format_: str = "pcm", rate: int | None = None
) -> Iterator[Piece]:
    """Mono, at `rate` or else at the voice's own. A piece may be empty."""
    if isinstance(text, str):
        check_speech(text)
    rate = rate or speaker.sample_rate
    blocks = (_resampled(each.samples, speaker.sample_rate, rate) for each in speaker.speak(text))
    if format_ in _SOUNDFILE:
        return _through_soundfile(blocks, rate, format_)
    if format_ == "aac":
        return _as_aac(blocks, rate)
    return _as_samples(blocks, rate, wav_header(rate) if format_ == "wav" else b"")


def _resampled(samples: Samples, source: int, target: int) -> Samples:
    if source == target:
        return samples
    import soxr

    # Sentences begin and end in silence, so each can be done alone. Floats, or soxr adds dither.
    resampled = soxr.resample(samples.astype(np.float32), source, target)
    return np.asarray(resampled.round().clip(-32768, 32767), np.int16)


def _as_samples(blocks: Iterable[Samples], rate: int, header: bytes) -> Iterator[Piece]:
    for block in blocks:
        yield Piece(header + block.astype("<i2", copy=False).tobytes(), len(block) / rate)
        header = b""
    if header:
        yield Piece(header)


class _Outlet(io.RawIOBase):
    """A file whose content is taken away as it comes. What is rewritten after that is lost."""

    def __init__(self) -> None:
        self._held = bytearray()
        self._taken = self._position = 0

    def take(self) -> bytes:
        data, self._held = bytes(self._held), bytearray()
        self._taken += len(data)
        return data

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        start = self._position - self._taken
        if start >= 0:
            self._held[start : start + len(data)] = data
        self._position += len(data)
        return len(data)

    def seek(self, offset: int, whence: int = 0) -> int:
        self._position = offset + (0, self._position, self._taken + len(self._held))[whence]
        return self._position


def _through_soundfile(blocks: Iterable[Samples], rate: int, format_: str) -> Iterator[Piece]:
    import soundfile

    outlet = _Outlet()
    with soundfile.SoundFile(outlet, "w", rate, 1, **_SOUNDFILE[format_]) as encoder:
        for block in blocks:
            encoder.write(block)
            # FLAC waits for its length, without which many readers refuse it.
            yield Piece(b"" if format_ == "flac" else outlet.take(), len(block) / rate)
    yield Piece(outlet.take())


def _as_aac(blocks: Iterable[Samples], rate: int) -> Iterator[Piece]:
    require_extra("listen")  # which brings FFmpeg's encoder
    import av

    outlet = _Outlet()
    with av.open(outlet, "w", "adts", container_options={"flush_packets": "1"}) as container:
        stream = container.add_stream("aac", rate, layout="mono", bit_rate=_AAC_BITS_A_SECOND)
        for block in blocks:
            frame = av.AudioFrame.from_ndarray(block[None], format="s16", layout="mono")
            frame.sample_rate = rate
            container.mux(stream.encode(frame))
            yield Piece(outlet.take(), len(block) / rate)
        container.mux(stream.encode(None))
    yield Piece(outlet.take())
