"""A recording as WORLD sees it: pitch, envelope and aperiodicity every 5 ms."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

SAMPLE_RATE = 16_000
FRAME_MS = 5
BINS = 129
FREQUENCIES = np.linspace(0, SAMPLE_RATE / 2, BINS)
SPEECH_RMS = 0.1  # every recording is brought to this level

Floats = NDArray[np.float32]

_PITCH_RANGE = (55.0, 500.0)
_APERIODICITY_HZ = 3000  # the one band that WORLD measures at this sample rate
_MARGIN = SAMPLE_RATE // 10  # so that a tightly cut recording still starts with a silence
_DITHER = 3e-5
_MEL_BANDS = 30


class Analysis(NamedTuple):
    """`pitch` is 0 where unvoiced. `envelope` and `aperiodicity` are logs of amplitudes."""

    pitch: Floats
    envelope: NDArray[np.float16]
    aperiodicity: Floats


def loudness(samples: Floats) -> Floats:
    """The RMS of each 20 ms."""
    width = SAMPLE_RATE // 50
    frames = np.pad(samples, (0, width - len(samples) % width)).reshape(-1, width)
    levels: Floats = np.sqrt((frames**2).mean(axis=1))
    return levels


def speech_level(samples: Floats) -> float:
    """The RMS of the parts where someone speaks."""
    levels = loudness(samples)
    return float(np.sqrt((levels[levels >= 0.1 * np.percentile(levels, 95)] ** 2).mean()))


def analyse(samples: Floats) -> Analysis:
    import pyworld

    sound = (samples - samples.mean()).astype(np.float64)
    sound = np.pad(sound * SPEECH_RMS / max(speech_level(samples), 1e-6), _MARGIN)
    sound += np.random.default_rng(0).normal(0, _DITHER, len(sound))
    low, high = _PITCH_RANGE
    pitch, times = pyworld.dio(
        sound, SAMPLE_RATE, low, high, frame_period=FRAME_MS, speed=4, allowed_range=0.15
    )
    pitch = pyworld.stonemask(sound, pitch, times, SAMPLE_RATE)
    power = pyworld.cheaptrick(sound, pitch, times, SAMPLE_RATE, f0_floor=low)
    noise = pyworld.d4c(sound, pitch, times, SAMPLE_RATE, threshold=0.5)
    at_band = noise[:, (noise.shape[1] - 1) * 2 * _APERIODICITY_HZ // SAMPLE_RATE]
    pitch[noise[:, 0] > 0.5] = 0  # D4C's own verdict that the frame is unvoiced
    return Analysis(
        pitch.astype(np.float32),
        (0.5 * np.log(power[:, :: (power.shape[1] - 1) // (BINS - 1)])).astype(np.float16),
        np.log(at_band).astype(np.float32),
    )


def energy(envelope: Floats) -> Floats:
    """The log of each frame's RMS."""
    levels: Floats = 0.5 * np.log(np.exp(2 * envelope).mean(axis=-1))
    return levels


def mel_bands(envelope: Floats) -> Floats:
    """Log amplitudes in bands as wide as the ear's, floored where nothing is audible."""
    bands: Floats = 0.5 * np.log(np.exp(2 * envelope) @ _mel_filters() + (SPEECH_RMS / 300) ** 2)
    return bands


@cache
def _mel_filters() -> Floats:
    mels = np.log1p(FREQUENCIES / 700)
    centres, step = np.linspace(0, mels[-1], _MEL_BANDS + 2, retstep=True)
    triangles = np.maximum(0, 1 - np.abs(mels[:, None] - centres[1:-1]) / step)
    filters: Floats = (triangles / triangles.sum(axis=0)).astype(np.float32)
    return filters
