"""The embedded engine: diphone overlap-add, as array operations on a whole phrase."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dialog.synthesis.pho import PhoLine
from dialog.synthesis.voice_file import TRANSIENT, VOICED, VoiceFile
from dialog.utterance import SILENCE

_GRID = 16  # samples between the instants where pitch and voicing are read
_SMOOTHED_FRAMES = 5
_PITCH_RANGE = (30.0, 1000.0)

Indexes = NDArray[np.intp]
Frames = NDArray[np.float32]


class _Marks(NamedTuple):
    """For each output frame: its first sample, its frame in the voice, its diphone's rank."""

    onsets: Indexes
    frames: Indexes
    ranks: Indexes


class EmbeddedEngine:
    """Plays a voice file. It keeps no state between phrases, so threads may share it."""

    def __init__(self, voice: VoiceFile) -> None:
        self._voice = voice
        phase = np.arange(2 * voice.period) * np.pi / voice.period
        self._window = (0.5 - 0.5 * np.cos(phase)).astype(np.float32)

    def render(self, phrase: Sequence[PhoLine]) -> NDArray[np.int16]:
        """The samples of a phrase whose diphones all exist, exactly as long as its phones."""
        voice = self._voice
        phrase = _with_instant_silences(phrase)
        edges = np.cumsum([0.0, *(line.ms for line in phrase)]) * (voice.sample_rate / 1000)
        length = round(edges[-1])
        if length == 0:
            return np.zeros(length, np.int16)
        marks = self._place_marks(phrase, edges)
        types = voice.types[marks.frames]
        frames = self._gather(marks, types)
        _smooth_joins(frames, marks.ranks, types)
        frames *= self._window
        spacing = np.diff(marks.onsets, append=marks.onsets[-1] + voice.period)
        frames *= np.minimum(spacing / voice.period, 1).astype(np.float32)[:, None]
        mixed = _overlap_add(frames, marks.onsets, length)
        return mixed.clip(-32767, 32767, out=mixed).astype(np.int16)

    def stop(self) -> None:
        """Nothing to do: a phrase takes a millisecond."""

    def _place_marks(self, phrase: Sequence[PhoLine], edges: NDArray[np.float64]) -> _Marks:
        voice = self._voice
        chosen = np.array([voice.index[pair] for pair in pairwise(line.name for line in phrase)])
        counts = voice.frame_counts[chosen]
        starts = np.cumsum(counts) - counts
        # Frames are counted along the chosen diphones, laid end to end.
        source_frames = np.arange(counts.sum()) + np.repeat(
            voice.first_frames[chosen] - starts, counts
        )
        # Stretching each phone linearly shares it between its diphones as their halves are stored.
        source_edges = np.concatenate(
            ([0], starts + voice.boundaries[chosen] / voice.period, [len(source_frames) - 1e-6])
        )
        grid = np.arange(0, edges[-1] + _GRID, _GRID)
        position = np.interp(grid, edges, source_edges).astype(np.intp)
        position = np.minimum(position, len(source_frames) - 1)
        voiced = voice.types[source_frames[position]] & VOICED
        cycles_a_sample = np.where(
            voiced, self._pitch_curve(phrase, edges, grid) / voice.sample_rate, 1 / voice.period
        )
        cycles = (np.cumsum(cycles_a_sample) - cycles_a_sample[0]) * _GRID
        # The odd offset keeps frames that are exactly a period apart from rounding both ways.
        onsets = (np.interp(np.arange(int(cycles[-1]) + 1), cycles, grid) + 0.4937).astype(np.intp)
        at_marks = position[(onsets + _GRID // 2) // _GRID]
        return _Marks(onsets, source_frames[at_marks], np.searchsorted(starts, at_marks, "right"))

    def _pitch_curve(
        self, phrase: Sequence[PhoLine], edges: NDArray[np.float64], grid: NDArray[np.float64]
    ) -> NDArray[np.float64]:
        targets = [
            (number + at / 100, hz) for number, line in enumerate(phrase) for at, hz in line.pitch
        ]
        places, pitches = np.array(targets or [(0, self._voice.sample_rate / self._voice.period)]).T
        instants = np.interp(places, np.arange(len(edges)), edges)
        curve: NDArray[np.float64] = np.interp(grid, instants, pitches.clip(*_PITCH_RANGE))
        return curve

    def _gather(self, marks: _Marks, types: NDArray[np.uint8]) -> Frames:
        """Two periods for each mark: a voiced one twice, or an unvoiced one and the next."""
        unvoiced = types & VOICED == 0
        rows = self._voice.rows[marks.frames]
        halves = self._voice.periods[np.stack((rows, rows + unvoiced), axis=1)]
        frames = halves.reshape(len(rows), -1).astype(np.float32)
        # Noise repeated as it is would buzz, so every second repeat is reversed.
        numbers = np.arange(len(rows))
        run_starts = np.maximum.accumulate(np.where(np.diff(rows, prepend=-1) != 0, numbers, 0))
        reversed_ = unvoiced & ((numbers - run_starts) % 2 == 1)
        frames[reversed_] = frames[reversed_, ::-1]
        return frames


def _with_instant_silences(phrase: Sequence[PhoLine]) -> list[PhoLine]:
    """As the mbrola program does, so that a long pause does not draw out the sound before it."""
    instant = PhoLine(SILENCE, 0)
    lines = [] if phrase and phrase[0].name == SILENCE else [instant]
    for line in phrase:
        lines += (instant, line) if line.name == SILENCE else (line,)
    return [*lines, instant]


def _smooth_joins(frames: Frames, ranks: Indexes, types: NDArray[np.uint8]) -> None:
    """At each voiced join, fade half of the step into the stable frames on either side."""
    voiced = types & VOICED != 0
    after = np.flatnonzero((ranks[1:] != ranks[:-1]) & voiced[1:] & voiced[:-1]) + 1
    half_steps = (frames[after] - frames[after - 1]) * np.float32(0.5)
    distances = np.arange(_SMOOTHED_FRAMES)
    for edge, direction in ((after - 1, -1), (after, 1)):
        reached = (edge[:, None] + direction * distances).clip(0, len(frames) - 1)
        stable = (types[reached] & (VOICED | TRANSIENT) == VOICED) & (
            ranks[reached] == ranks[edge, None]
        )
        spans = np.logical_and.accumulate(stable, axis=1).sum(axis=1)
        joins, steps = np.nonzero(distances < spans[:, None])
        shares = (-direction * (1 - steps / spans[joins])).astype(np.float32)
        frames[reached[joins, steps]] += half_steps[joins] * shares[:, None]


def _overlap_add(frames: Frames, onsets: Indexes, length: int) -> NDArray[np.float32]:
    width = frames.shape[1]
    mixed = np.zeros(length + width + 2 * _GRID, np.float32)
    windows = np.lib.stride_tricks.sliding_window_view(mixed, width, writeable=True)
    # Frames this many apart never overlap, so each such layer is added in one operation.
    layers = int((np.searchsorted(onsets, onsets + width) - np.arange(len(onsets))).max())
    for layer in range(layers):
        windows[onsets[layer::layers]] += frames[layer::layers]
    return mixed[:length]
