"""The embedded engine: diphone overlap-add, as array operations on a whole phrase.

Arrays here are small, so each numpy call counts: hence `take` and methods, not their wrappers.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dialog.synthesis.pho import PhoLine
from dialog.synthesis.voice_file import TRANSIENT, VOICED, VoiceFile
from dialog.utterance import SILENCE

_GRID = 32  # samples between the instants where pitch and voicing are read
_SMOOTHED_FRAMES = 5
_PITCH_RANGE = (30.0, 1000.0)
_FULL_SCALE = 32767

Indexes = NDArray[np.intp]
Frames = NDArray[np.float32]


class _Timeline(NamedTuple):
    """Phones, the samples where each starts and the last ends, and the pitch targets."""

    names: list[str]
    edges: list[float]
    instants: list[float]
    pitches: list[float]


class _Marks(NamedTuple):
    """For each output frame: its first sample, its frame in the voice, its diphone's rank."""

    onsets: Indexes
    frames: Indexes
    ranks: Indexes


@lru_cache(maxsize=8)
def _windows(period: int) -> Frames:
    """By the spacing of frames: those closer than a period overlap more, so must be weaker."""
    hann = 0.5 - 0.5 * np.cos(np.arange(2 * period) * np.pi / period)
    return np.outer(np.linspace(0, 1, period + 1), hann).astype(np.float32)


class EmbeddedEngine:
    """Plays a voice file. It keeps no state between phrases, so threads may share it."""

    def __init__(self, voice: VoiceFile) -> None:
        self._voice = voice
        self._windows = _windows(voice.period)

    def render(self, phrase: Sequence[PhoLine]) -> NDArray[np.int16]:
        """The samples of a phrase whose diphones all exist, exactly as long as its phones."""
        timeline = self._lay_out(phrase)
        length = round(timeline.edges[-1])
        if length == 0:
            return np.zeros(0, np.int16)
        marks = self._place_marks(timeline)
        types = self._voice.types.take(marks.frames)
        frames = self._gather(marks, types)
        _smooth_joins(frames, marks.ranks, types)
        frames[:-1] *= self._windows.take(marks.onsets[1:] - marks.onsets[:-1], 0, mode="clip")
        frames[-1] *= self._windows[-1]
        mixed = _overlap_add(frames, marks.onsets, length)
        return mixed.clip(-_FULL_SCALE, _FULL_SCALE, out=mixed).astype(np.int16)

    def stop(self) -> None:
        """Nothing to do: a phrase takes a millisecond."""

    def _lay_out(self, phrase: Sequence[PhoLine]) -> _Timeline:
        """As in the mbrola program, a silence of no length goes at both ends and before each pause,
        so that a long pause does not draw out the sound before it.
        """
        names, edges, instants, pitches = timeline = _Timeline([SILENCE], [0.0, 0.0], [], [])
        samples_a_ms = self._voice.sample_rate / 1000
        now = 0.0
        for name, ms, targets, _ in phrase:
            if name == SILENCE and len(names) > 1:
                names.append(SILENCE)
                edges.append(now)
            length = ms * samples_a_ms
            for percent, hertz in targets:
                instants.append(now + length * percent / 100)
                pitches.append(hertz)
            now += length
            names.append(name)
            edges.append(now)
        names.append(SILENCE)
        edges.append(now)
        return timeline

    def _place_marks(self, timeline: _Timeline) -> _Marks:
        voice = self._voice
        chosen = np.array([voice.index[pair] for pair in pairwise(timeline.names)])
        counts = voice.frame_counts.take(chosen)
        # Frames are counted along the chosen diphones, laid end to end.
        ends = counts.cumsum()
        starts = ends - counts
        source = np.arange(ends[-1]) + (voice.first_frames.take(chosen) - starts).repeat(counts)
        # Stretching each phone linearly shares it between its diphones as their halves are stored.
        boundaries = starts + voice.boundaries.take(chosen) / voice.period
        edges = np.array(timeline.edges), np.concatenate(([0], boundaries, ends[-1:]))

        grid = np.arange(0, timeline.edges[-1] + _GRID, _GRID)
        voiced = voice.types.take(source.take(np.interp(grid, *edges).astype(np.intp), mode="clip"))
        unvoiced_hertz = voice.sample_rate / voice.period
        pitches = np.minimum(np.maximum(timeline.pitches, _PITCH_RANGE[0]), _PITCH_RANGE[1])
        pitch = np.interp(grid, timeline.instants, pitches) if len(pitches) else unvoiced_hertz
        cycles = np.where(voiced & VOICED, pitch, unvoiced_hertz).cumsum()
        cycles = (cycles - cycles[0]) * (_GRID / voice.sample_rate)
        instants = np.interp(np.arange(int(cycles[-1]) + 1), cycles, grid)
        positions = np.interp(instants, *edges).astype(np.intp)
        # The odd offset keeps frames that are exactly a period apart from rounding both ways.
        onsets = (instants + 0.4937).astype(np.intp)
        ranks = starts.searchsorted(positions, "right")
        return _Marks(onsets, source.take(positions, mode="clip"), ranks)

    def _gather(self, marks: _Marks, types: NDArray[np.uint8]) -> Frames:
        """Two periods for each mark: a voiced one twice, or an unvoiced one and the next."""
        unvoiced = types < VOICED
        rows = self._voice.rows.take(marks.frames)
        pairs = rows.repeat(2)
        pairs[1::2] += unvoiced
        frames = self._voice.periods.take(pairs, 0).reshape(len(rows), -1)
        # Noise repeated as it is would buzz, so every second repeat is reversed.
        numbers = np.arange(1, len(rows))
        repeats = numbers - np.maximum.accumulate(numbers * (rows[1:] != rows[:-1]))
        reversed_ = (repeats & unvoiced[1:]).nonzero()[0] + 1
        frames[reversed_] = frames.take(reversed_, 0)[:, ::-1]
        return frames.astype(np.float32)


def _smooth_joins(frames: Frames, ranks: Indexes, types: NDArray[np.uint8]) -> None:
    """At each voiced join, fade half of the step into the stable frames on either side."""
    voiced = types >= VOICED
    new_diphone = ranks[1:] != ranks[:-1]
    before = (new_diphone & voiced[1:] & voiced[:-1]).nonzero()[0]
    steps = frames.take(before + 1, 0) - frames.take(before, 0)
    stable = types & (VOICED | TRANSIENT) == VOICED
    stretches = np.concatenate(([0], (new_diphone | (stable[1:] != stable[:-1])).cumsum()))
    sizes = np.minimum(np.bincount(stretches), _SMOOTHED_FRAMES).take(stretches) * stable
    for edge, direction in ((before, -1), (before + 1, 1)):
        spans = sizes.take(edge)
        joins, distances = (np.arange(_SMOOTHED_FRAMES) < spans[:, None]).nonzero()
        shares = (distances / spans.take(joins) - 1) * (direction / 2)
        faded = steps.take(joins, 0)
        faded *= shares.astype(np.float32)[:, None]
        reached = edge.take(joins) + direction * distances
        faded += frames.take(reached, 0)
        frames[reached] = faded


def _overlap_add(frames: Frames, onsets: Indexes, length: int) -> NDArray[np.float32]:
    width = frames.shape[1]
    starts = length + 2 * _GRID
    mixed = np.zeros(starts + width, np.float32)
    windows: Frames = np.ndarray((starts, width), np.float32, mixed, 0, mixed.strides * 2)
    # Frames this many apart never overlap, so each such layer is added in one operation.
    layers = int((onsets.searchsorted(onsets + width) - np.arange(len(onsets))).max())
    windows[onsets[::layers]] = frames[::layers]
    for layer in range(1, layers):
        windows[onsets[layer::layers]] += frames[layer::layers]
    return mixed[:length]
