"""Whether a take is good enough to build a voice from."""

from __future__ import annotations

import numpy as np
import soxr

from dialog.synthesis.banking.prompts import diphones_of
from dialog.synthesis.building.analysis import SAMPLE_RATE, loudness, speech_level
from dialog.synthesis.output import Samples

_SILENT_DB = -60
_QUIET_DB = -38
_LEAST_SIGNAL_TO_NOISE_DB = 27
_CLIPPED_LEVEL = 32_000
_CLIPPED_SHARE = 0.001
_SECONDS_A_PHONE = (0.04, 0.45)  # wide: an illness may already have slowed the speaker
_FRAMES_A_SECOND = 50
_EDGE_FRAMES = 3


def _decibels(level: float) -> float:
    return float(20 * np.log10(max(level, 1e-6)))


def find_fault(samples: Samples, sample_rate: int, text: str) -> str | None:
    """The name of the first thing wrong, as in configs/synthesis/recording.yaml."""
    if len(samples) < sample_rate / 4:
        return "short"
    sound = soxr.resample(
        (samples - samples.mean()).astype(np.float32) / 32768, sample_rate, SAMPLE_RATE
    )
    levels = loudness(sound)[:-1]
    speech = speech_level(sound)
    speaking = levels > speech / 6
    seconds_a_phone = speaking.sum() / _FRAMES_A_SECOND / len(diphones_of(text))
    noise = float(np.percentile(levels, 5))
    faults = {
        "silent": _decibels(speech) < _SILENT_DB,
        "clipped": (np.abs(samples.astype(np.int32)) > _CLIPPED_LEVEL).mean() > _CLIPPED_SHARE,
        "quiet": _decibels(speech) < _QUIET_DB,
        "noisy": _decibels(speech) - _decibels(noise) < _LEAST_SIGNAL_TO_NOISE_DB,
        "short": seconds_a_phone < _SECONDS_A_PHONE[0],
        "long": seconds_a_phone > _SECONDS_A_PHONE[1],
        "cut": speaking[:_EDGE_FRAMES].all() or speaking[-_EDGE_FRAMES:].all(),
    }
    return next((name for name, found in faults.items() if found), None)
