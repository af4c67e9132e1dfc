"""Whether a turn ends on a rise of pitch, as a spoken question does."""

from __future__ import annotations

import numpy as np

from dialog.hearing.voice_activity import RATE, Sound

_HOP, _WINDOW = RATE // 100, RATE // 40
_SHORTEST_PERIOD, _LONGEST_PERIOD = RATE // 600, RATE // 65
_LISTENED_SECONDS = 2.5
_APERIODIC = 0.25  # YIN's threshold: a frame that repeats itself less well has no pitch
_FAINT = 0.06  # of the loudest frame
_END_FRAMES, _BODY_FRAMES, _GAP_FRAMES = 6, 50, 10
_RISE_SEMITONES = 3.0
_LEAP_SEMITONES = 3.0  # from one frame to the next: no voice does that, so it is an error


def pitch_track(sound: Sound) -> Sound:
    """The pitch every 10 ms in hertz, by YIN, and NaN where there is none."""
    size = _WINDOW + _LONGEST_PERIOD
    if len(sound) < size:
        return np.zeros(0, np.float32)
    frames = np.lib.stride_tricks.sliding_window_view(sound.astype(np.float64), size)[::_HOP]
    frames = frames - frames.mean(axis=1, keepdims=True)
    spectrum = np.fft.rfft(frames, 1024) * np.fft.rfft(frames[:, :_WINDOW], 1024).conj()
    products = np.fft.irfft(spectrum)[:, 1 : _LONGEST_PERIOD + 1]
    sums = np.cumsum(frames**2, axis=1)
    energy = sums[:, _WINDOW - 1]
    gaps = energy[:, None] + sums[:, _WINDOW:] - sums[:, :-_WINDOW] - 2 * products
    gaps *= np.arange(1, _LONGEST_PERIOD + 1) / np.maximum(np.cumsum(gaps, axis=1), 1e-12)
    gaps[:, :_SHORTEST_PERIOD] = 1
    # The first good dip, not the best: the best may be a multiple of the period.
    good = np.minimum(gaps.min(axis=1, keepdims=True) + 0.1, _APERIODIC)
    dips = (gaps[:, :-1] < good) & (gaps[:, :-1] <= gaps[:, 1:])
    is_voiced = dips.any(axis=1) & (energy > _FAINT**2 * energy.max())
    return np.where(is_voiced, RATE / (dips.argmax(axis=1) + 1), np.nan).astype(np.float32)


def final_rise(sound: Sound) -> float:
    """How far the last of the voice lies above what came just before, in semitones."""
    tones = 12 * np.log2(pitch_track(sound[-round(_LISTENED_SECONDS * RATE) :]))
    is_steady = np.abs(np.diff(tones)) < _LEAP_SEMITONES  # false beside a NaN
    tones = tones[1:-1][is_steady[1:] & is_steady[:-1]]
    if len(tones) < 2 * _END_FRAMES:
        return 0.0
    before = tones[: max(len(tones) - _END_FRAMES - _GAP_FRAMES, _END_FRAMES)][-_BODY_FRAMES:]
    return float(np.median(tones[-_END_FRAMES:]) - np.median(before))


def ends_rising(sound: Sound) -> bool:
    return final_rise(sound) >= _RISE_SEMITONES
