import numpy as np
import pytest

from dialog.hearing.intonation import ends_rising, pitch_track
from dialog.hearing.voice_activity import RATE
from tests.listening import silence, spoken


def hum(*pitches):
    """A second of a voice-like sound that glides through these pitches."""
    glide = np.interp(np.linspace(0, len(pitches) - 1, RATE), range(len(pitches)), pitches)
    phase = 2 * np.pi * np.cumsum(glide) / RATE
    return np.float32(sum(np.sin(n * phase) * size for n, size in enumerate([0.1, 0.2, 0.1], 1)))


@pytest.mark.parametrize("pitch", [85, 140, 230, 420])
def test_the_pitch_is_found_though_a_harmonic_is_louder(pitch):
    assert np.median(pitch_track(hum(pitch, pitch))) == pytest.approx(pitch, rel=0.02)


@pytest.mark.parametrize("base", [100, 220])
@pytest.mark.parametrize(
    ("shape", "rises"),
    [([1, 1, 1, 1, 1.5], True), ([1] * 5, False), ([1, 1, 1, 1.5, 0.8], False), ([1, 1.1], False)],
)
def test_only_a_rise_at_the_end_counts(base, shape, rises):
    sound = np.concatenate([hum(*(base * step for step in shape)), silence(0.3)])
    assert ends_rising(sound) == rises


@pytest.mark.parametrize("words", ["C'est gratuit", "La porte est fermée", "Vous venez demain"])
def test_the_same_words_asked_and_stated(words):
    assert ends_rising(spoken(f"{words} ?"))
    assert not ends_rising(spoken(f"{words}."))


@pytest.mark.parametrize("seconds", [0, 0.01, 1])
def test_no_voice_is_no_question(seconds):
    assert not ends_rising(silence(seconds))
    assert not ends_rising(np.random.default_rng(0).normal(0, 0.1, round(seconds * RATE)))
