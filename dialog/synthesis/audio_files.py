"""Sound files as people have them: any rate, any channels, WAV, FLAC, Ogg or MP3."""

from __future__ import annotations

import io
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from dialog.errors import CausetteError

MAX_AUDIO_SECONDS = 3_600
_BLOCK_FRAMES = 1 << 16
_HEADER_BYTES = 10_000
_RATES = range(4_000, 384_001)


def read_audio(
    source: Path | str | bytes, rate: int, *, max_seconds: float = MAX_AUDIO_SECONDS
) -> NDArray[np.float32]:
    """Mono samples from -1 to 1 at `rate`. Headers may lie, so the length is counted as read."""
    import soundfile
    import soxr

    name = None if isinstance(source, bytes) else source
    cause = "not a WAV, FLAC, Ogg or MP3 sound"
    try:
        with (
            io.BytesIO(source) if isinstance(source, bytes) else Path(source).open("rb") as file,
            soundfile.SoundFile(_Nameless(file)) as sound,
        ):
            cause = "the sound file is damaged or cut short"
            if sound.samplerate not in _RATES:
                raise CausetteError(f"impossible sample rate: {sound.samplerate} Hz", file=name)
            resampler = soxr.ResampleStream(sound.samplerate, rate, 1)
            blocks = []
            frames = 0
            while len(block := sound.read(_BLOCK_FRAMES, "float32", always_2d=True)):
                frames += len(block)
                if frames > max_seconds * sound.samplerate:
                    raise CausetteError(f"the sound is longer than {max_seconds:g} s", file=name)
                blocks.append(resampler.resample_chunk(_mono(np.nan_to_num(block))))
            if not frames and file.seek(0, io.SEEK_END) > _HEADER_BYTES:  # a recorder that died
                raise CausetteError(cause, file=name)
            blocks.append(resampler.resample_chunk(np.zeros(0, np.float32), last=True))
    except OSError as error:
        raise CausetteError(f"cannot read: {error.strerror}", file=name) from error
    except (soundfile.SoundFileError, ValueError) as error:
        raise CausetteError(cause, file=name) from error
    samples: NDArray[np.float32] = np.concatenate(blocks).clip(-1, 1)
    return samples


def _mono(block: NDArray[np.float32]) -> NDArray[np.float32]:
    """A balanced microphone on a stereo socket gives two channels that cancel out."""
    mix: NDArray[np.float32] = block.clip(-1, 1).mean(axis=1)
    first = block[:, 0].clip(-1, 1)
    return first if np.abs(mix).sum() < np.abs(first).sum() / (4 * block.shape[1]) else mix


class _Nameless:
    """A file without its name, so that its content decides the format, not its suffix."""

    def __init__(self, file: io.BufferedIOBase) -> None:
        self.readinto, self.tell, self._seek = file.readinto, file.tell, file.seek

    def seek(self, offset: int, whence: int = 0) -> int:
        try:
            return self._seek(offset, whence)
        except (OSError, ValueError, OverflowError):  # a damaged header can point anywhere
            return self.tell()
