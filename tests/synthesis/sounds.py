"""Measurements of sound, and fake programs, for the synthesis tests."""

import sys

import numpy as np

from dialog.synthesis.catalog import find_voice
from dialog.synthesis.pho import parse_pho
from dialog.synthesis.synthesizer import Synthesizer

RATE = 16_000


def render(pho, voice=None, engine=None):
    synthesizer = Synthesizer(find_voice(voice), engine)
    return np.concatenate([b for lines in parse_pho(pho) for b in synthesizer.render(lines)])


def rms(samples):
    return float(np.sqrt(np.mean(np.square(samples, dtype=float))))


def pitch_at(samples, seconds):
    """By autocorrelation, from 70 to 400 Hz."""
    centre = round(seconds * RATE)
    window = samples[centre - 400 : centre + 400].astype(float)
    lags = np.correlate(window, window, "full")[len(window) - 1 :]
    return RATE / (40 + lags[40:230].argmax())


def spectrogram(samples):
    frames = np.lib.stride_tricks.sliding_window_view(samples, 256)[::64]
    return np.log(np.abs(np.fft.rfft(frames * np.hanning(256))) + 30)


def likeness(first, second):
    shared = min(len(first), len(second))
    return np.corrcoef(*(spectrogram(sound[:shared]).ravel() for sound in (first, second)))[0, 1]


def install_program(folder, name, source):
    """A Python script that stands in for a system program; put `folder` on the PATH."""
    folder.mkdir(exist_ok=True)
    path = folder / name
    path.write_text(f"#!{sys.executable} -S\nimport os, sys, time\n{source}\n")
    path.chmod(0o755)
    return path
