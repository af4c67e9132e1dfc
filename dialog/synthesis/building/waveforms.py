"""Templates to samples: one period for each voiced frame, and shaped noise for the others."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from dialog.synthesis.building.analysis import (
    BINS,
    FREQUENCIES,
    SAMPLE_RATE,
    Floats,
    energy,
)
from dialog.synthesis.building.articulation import articulations
from dialog.synthesis.building.recipe import Recipe
from dialog.synthesis.building.templates import (
    APERIODICITY,
    LEVEL,
    POINTS,
    VOICING,
    Template,
    between,
)
from dialog.synthesis.voice_file import TRANSIENT, VOICED, Diphone, Pair
from dialog.utterance import SILENCE

_FULL_SCALE = 32767
_HALF_FRAMES = (2, 40)
_SILENT_FRAMES = 24  # in `_`-`_`: many, so that a pause stretches nothing but silence
_SHARPENED_QUEFRENCIES = slice(4, 48)  # formants, rather than the slope or the fine ripple
_SHIFTED_SHARE = 0.7  # of the band moves with the formants; the rest stretches to the top
_APERIODICITY_HZ = (0, 3000, SAMPLE_RATE / 2)
_LEAST_APERIODICITY = np.log(0.001)
_FADE = (0.75, 0.45, 0.15)


def make_diphones(
    templates: Mapping[Pair, Template], period: int, recipe: Recipe
) -> dict[Pair, Diphone]:
    random = np.random.default_rng(0)
    diphones = {
        pair: _diphone(pair, template, period, recipe, random)
        for pair, template in templates.items()
    }
    diphones[SILENCE, SILENCE] = Diphone(
        _SILENT_FRAMES // 2 * period,
        np.zeros(_SILENT_FRAMES, np.uint8),
        np.zeros((_SILENT_FRAMES + 1) * period, np.int16),
    )
    return diphones


def _diphone(
    pair: Pair, template: Template, period: int, recipe: Recipe, random: np.random.Generator
) -> Diphone:
    counts = np.round(template.ms * SAMPLE_RATE / 1000 / period).astype(int).clip(*_HALF_FRAMES)
    counts[np.array(pair) == SILENCE] = 2
    left, total = int(counts[0]), int(counts.sum())
    places = np.interp(np.arange(total) + 0.5, (0, left, total), (0, POINTS, 2 * POINTS)) - 0.5
    frames = between(template.frames, places)
    voiced = _voicing(pair, frames[:, VOICING], left)
    envelope = _shape(frames, recipe)
    gains = _gains(pair, left, total) * _FULL_SCALE

    stored = []
    for run in np.split(np.arange(total), np.flatnonzero(np.diff(voiced)) + 1):
        if voiced[run[0]]:
            noise = frames[run, APERIODICITY]
            sound = _periods(envelope[run], noise, period, recipe.breathiness, random)
            stored.append((sound * gains[run, None]).ravel())
        else:
            stored.append(_noise(envelope[run], gains[run], period, random))
    types = np.where(voiced, VOICED, 0).astype(np.uint8)
    types[left - 1 : left + 1] |= TRANSIENT  # smoothing from a join stops at the phone's end
    samples = np.concatenate(stored).round().clip(-_FULL_SCALE, _FULL_SCALE).astype(np.int16)
    # A pause is shared with this half: it gets only the first frame, which is wholly silent.
    return Diphone(period if pair[0] == SILENCE else left * period, types, samples)


def _voicing(pair: Pair, share_voiced: Floats, left: int) -> NDArray[np.bool_]:
    """As most examples have it, but sure at the ends, where two diphones must agree."""
    bias = np.zeros(len(share_voiced))
    for name, half in zip(pair, (bias[:left], bias[: left - 1 : -1]), strict=True):
        phone = articulations()[name]
        if name == SILENCE:
            half[:] = -1
        elif phone.voiceless:
            half[:] = np.linspace(-1, 0, len(half))
        elif phone.manner in ("vowel", "nasal"):
            half[:] = np.linspace(1, 1 if pair[1] == SILENCE else 0.1, len(half))
        elif phone.manner in ("stop", "fricative"):
            half[:] = np.linspace(0.5, 0.1, len(half))
    voiced = np.pad(share_voiced + bias > 0.5, 1, mode="edge").astype(int)
    steady: NDArray[np.bool_] = voiced[:-2] + voiced[1:-1] + voiced[2:] >= 2
    return steady


def _gains(pair: Pair, left: int, total: int) -> NDArray[np.float64]:
    """Engines cut straight to and from silence, so the sound must fade within its own half."""
    gains = np.ones(total)
    if pair[0] == SILENCE:
        first = articulations()[pair[1]]
        gains[: total if first.manner == "stop" and first.voiceless else left] = 0
    if pair[1] == SILENCE:
        gains[left:] = 0
        fade = _FADE[-left:]
        gains[left - len(fade) : left] *= fade
    return gains


def _shape(frames: Floats, recipe: Recipe) -> Floats:
    cepstra = np.fft.irfft(frames[:, :BINS])
    cepstra[:, _SHARPENED_QUEFRENCIES] *= 1 + recipe.sharpening
    cepstra[:, BINS:] = cepstra[:, BINS - 2 : 0 : -1]
    knee = _SHIFTED_SHARE * (BINS - 1)
    sources = np.interp(
        range(BINS), (0, knee * recipe.formant_factor, BINS - 1), (0, knee, BINS - 1)
    )
    envelope = between(np.fft.rfft(cepstra).real.T, sources).T
    # The mean of logs is quieter than the examples were, so their level is put back.
    shaped: Floats = envelope + (frames[:, LEVEL] - energy(envelope))[:, None]
    return shaped


def _periods(
    envelope: Floats,
    aperiodicity: Floats,
    period: int,
    breathiness: float,
    random: np.random.Generator,
) -> NDArray[np.float64]:
    """Harmonics at minimum phase, so that frames add up in step, with noise in the high ones."""
    cepstra = np.fft.irfft(envelope)
    cepstra[:, 1 : BINS - 1] *= 2
    cepstra[:, BINS:] = 0
    hertz = np.arange(period // 2 + 1) * SAMPLE_RATE / period
    spectrum = np.exp(between(np.fft.rfft(cepstra).T, hertz / FREQUENCIES[1]).T)
    curves = [
        np.interp(hertz, _APERIODICITY_HZ, (_LEAST_APERIODICITY, at, 0)) for at in aperiodicity
    ]
    noise = np.minimum(breathiness * np.exp(curves), 1)
    spectrum *= np.sqrt(1 - noise**2) + noise * np.exp(2j * np.pi * random.random(noise.shape))
    spectrum[:, 0] = 0
    periods: NDArray[np.float64] = np.fft.irfft(spectrum, period) * np.sqrt(period)
    return periods


def _noise(
    envelope: Floats, gains: NDArray[np.float64], period: int, random: np.random.Generator
) -> NDArray[np.float64]:
    """One period more than there are frames: each frame is heard over two periods."""
    amplitudes = np.exp(between(envelope.T, np.linspace(0, BINS - 1, period + 1)).T)
    amplitudes[:, 0] = 0
    spectrum = amplitudes * np.exp(2j * np.pi * random.random(amplitudes.shape))
    grains = np.fft.irfft(spectrum) * np.sqrt(2 * period) * gains[:, None]
    grains *= np.sin((np.arange(2 * period) + 0.5) * np.pi / (2 * period))
    sound = np.zeros((len(grains) + 1, period))
    sound[:-1] += grains[:, :period]
    sound[1:] += grains[:, period:]
    return sound.ravel()
