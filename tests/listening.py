"""Whisper base, and short clips in our own voice for it to hear."""

import os
from functools import cache
from pathlib import Path

import numpy as np
import pytest
import soxr

from dialog.hearing.model_files import MODEL_VARIABLE
from dialog.hearing.voice_activity import RATE
from dialog.speech import Speaker

_CACHED = Path(__file__).parents[1] / ".cache" / "whisper-base"


@pytest.fixture(scope="module")
def whisper_model():
    """The model that scripts/test fetched. No test fetches one: it skips, or in CI fails."""
    folder = Path(os.environ.get(MODEL_VARIABLE) or _CACHED)
    if not folder.is_dir():
        reason = "no Whisper model: run python -m scripts.build.whisper"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(MODEL_VARIABLE, str(folder))
        yield folder


@cache
def spoken(text, rate=RATE):
    """Floats from -1 to 1."""
    speaker = Speaker()
    samples = np.concatenate([each.samples for each in speaker.speak(text)])
    return soxr.resample(samples.astype(np.float32) / 32768, speaker.sample_rate, rate)


def silence(seconds, rate=RATE):
    return np.zeros(round(seconds * rate), np.float32)


def as_pcm(*sounds):
    return (np.concatenate(sounds).clip(-1, 1) * 32767).astype("<i2").tobytes()
