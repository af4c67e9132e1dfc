"""Finds each phone in a speaker's recordings, with models learnt from those recordings alone."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dialog.synthesis.building.analysis import SPEECH_RMS, Analysis, Floats, energy, mel_bands
from dialog.synthesis.building.articulation import Articulation, articulations

_STATES = 3
_STEP = 2  # analysis frames for each frame here, so that a state lasts 10 ms at least
_CEPSTRA = 13
_BATCH_CELLS = 2_000_000  # frames times states
_LONGEST_SKIP = 3  # a schwa, a liaison and a pause in a row
_IMPOSSIBLE = -1e9
# Frames' worth of pull towards the phone's broad class, pass by pass: coarse models come first.
_CLASS_PULL = (1e6, 1e6, 1e6, 200, 50, 20, 10, 10, 10, 10)
PASSES = len(_CLASS_PULL)

Indexes = NDArray[np.intp]


class Slot(NamedTuple):
    """A phone that the text leads us to expect, and the log odds that the speaker says it."""

    name: str
    odds: float | None = None  # None: it is always said
    likely: bool = True  # whether the first guess includes it


class Segment(NamedTuple):
    """A phone as found, in analysis frames."""

    name: str
    start: int
    end: int


class Alignment(NamedTuple):
    """`misfit` is how much better, per frame, any other phones would match the sound."""

    segments: list[Segment]
    misfit: float


def fits(analysis: Analysis, slots: Sequence[Slot]) -> bool:
    """Whether the recording is long enough to hold these phones at all."""
    return len(analysis.pitch) // _STEP > _STATES * len(slots)


def align(
    analyses: Sequence[Analysis],
    transcripts: Sequence[Sequence[Slot]],
    on_pass: Callable[[], None] = lambda: None,
) -> list[Alignment]:
    """Each transcript starts and ends with a silence, and `fits` its recording."""
    features = [_features(analysis) for analysis in analyses]
    numbers = {name: number for number, name in enumerate(articulations())}
    models = [
        (
            _STATES * np.array([numbers[slot.name] for slot in slots])[:, None] + range(_STATES)
        ).ravel()
        for slots in transcripts
    ]
    paths = [_even_path(*recording) for recording in zip(analyses, transcripts, strict=True)]
    batches = list(_batches([len(own) for own in features], [len(own) for own in models]))
    frames = np.concatenate(features)
    misfits = [0.0] * len(features)
    for pull in _CLASS_PULL:
        labels = np.concatenate([model[path] for model, path in zip(models, paths, strict=True)])
        score = _fit_gaussians(frames, labels, pull)
        for batch in batches:
            scores = [score(features[number]) for number in batch]
            expected = [own[:, models[number]] for own, number in zip(scores, batch, strict=True)]
            found = _best_paths(expected, [transcripts[number] for number in batch])
            for number, own, path in zip(batch, scores, found, strict=True):
                paths[number] = path
                chosen = own[np.arange(len(path)), models[number][path]]
                inside = (path >= _STATES) & (path < len(models[number]) - _STATES)
                misfits[number] = float((own.max(axis=1) - chosen)[inside].mean())
        on_pass()
    return [
        Alignment(_segments(path, slots), misfit)
        for path, slots, misfit in zip(paths, transcripts, misfits, strict=True)
    ]


def _batches(frames: Sequence[int], states: Sequence[int]) -> Iterator[list[int]]:
    """Recordings of about the same length, by their numbers."""
    batch: list[int] = []
    for number in sorted(range(len(frames)), key=frames.__getitem__):
        batch.append(number)
        if frames[number] * sum(states[member] for member in batch) > _BATCH_CELLS:
            yield batch
            batch = []
    if batch:
        yield batch


def _features(analysis: Analysis) -> Floats:
    bands = mel_bands(analysis.envelope.astype(np.float32))
    count = bands.shape[1]
    cosines = np.cos(np.outer(np.arange(count) + 0.5, np.arange(_CEPSTRA)) * np.pi / count)
    cepstra = np.pad(bands @ cosines, ((2, 2), (0, 0)), mode="edge")
    steady = (cepstra[2:-2] + cepstra[3:-1]) / 2
    slopes = (cepstra[4:] + cepstra[3:-1] - cepstra[1:-3] - cepstra[:-4]) / 2
    return np.hstack((steady, slopes))[: len(bands) // _STEP * _STEP : _STEP].astype(np.float32)


def _even_path(analysis: Analysis, slots: Sequence[Slot]) -> Indexes:
    """A first guess: the likely phones share the loud frames equally, and the rest is silence."""
    levels = energy(analysis.envelope[::_STEP].astype(np.float32))[: len(analysis.pitch) // _STEP]
    threshold = max(np.log(SPEECH_RMS / 20), np.percentile(levels, 20) + 0.7)
    loud = levels > min(threshold, np.percentile(levels, 70))
    likely = [number for number, slot in enumerate(slots[1:-1], 1) if slot.likely]
    states = (_STATES * np.array(likely)[:, None] + range(_STATES)).ravel()
    before: Indexes = np.cumsum(loud) - loud
    path: Indexes = states[np.minimum(before * len(states) // max(loud.sum(), 1), len(states) - 1)]
    outside = (before == 0) | (before == loud.sum())
    path[outside] = np.arange(outside.sum()) % _STATES
    return path


def _fit_gaussians(frames: Floats, labels: Indexes, pull: float) -> Callable[[Floats], Floats]:
    """Diagonal Gaussians for each state, as a function from frames to log likelihoods."""
    count = _STATES * len(articulations())
    powers = np.hstack((np.ones((len(frames), 1), np.float32), frames, frames**2))
    sums = np.stack([np.bincount(labels, column, count) for column in powers.T], axis=1)
    classes = np.array(
        [
            _broad_class(phone, state)
            for phone in articulations().values()
            for state in range(_STATES)
        ]
    )
    overall = sums.sum(axis=0) / len(frames)
    class_sums = (classes[:, None] == classes) @ sums + overall
    sums = sums + pull * class_sums / class_sums[:, :1]
    means, squares = np.hsplit(sums[:, 1:] / sums[:, :1], 2)
    variances = np.maximum(squares - means**2, 0.05 * frames.var(axis=0) + 1e-6)
    weights = np.vstack(((means / variances).T, (-0.5 / variances).T)).astype(np.float32)
    bias = -0.5 * (means**2 / variances + np.log(variances)).sum(axis=1).astype(np.float32)
    return lambda heard: np.hstack((heard, heard**2)) @ weights + bias


def _broad_class(phone: Articulation, state: int) -> str:
    # Taught that a stop ends in noise, the models keep its burst out of the next phone.
    manner = "fricative" if phone.manner == "stop" and state == _STATES - 1 else phone.manner
    return f"{manner} {phone.voiceless}"


def _entry_costs(slots: Sequence[Slot]) -> Floats:
    """Row k: the log weight of entering each slot after skipping the k before it."""
    costs = np.full((_LONGEST_SKIP + 1, len(slots)), _IMPOSSIBLE, np.float32)
    for number, slot in enumerate(slots):
        for skipped in range(min(number, _LONGEST_SKIP + 1)):
            costs[skipped, number] = slot.odds or 0.0
            if slots[number - skipped - 1].odds is None:
                break
    return costs


def _best_paths(scores: Sequence[Floats], transcripts: Sequence[Sequence[Slot]]) -> list[Indexes]:
    """Viterbi for several recordings at once, their states side by side in one row."""
    ends = np.cumsum([own.shape[1] for own in scores])
    starts = np.append(0, ends[:-1])
    table = np.zeros((max(map(len, scores)), ends[-1]), np.float32)
    for own, start, end in zip(scores, starts, ends, strict=True):
        table[: len(own), start:end] = own
    costs = np.hstack([_entry_costs(slots) for slots in transcripts])
    exits = np.arange(0, ends[-1], _STATES) - 1 - _STATES * np.arange(len(costs))[:, None]
    exits = exits.clip(0)

    best = np.full(ends[-1], _IMPOSSIBLE)
    best[starts] = 0
    jumps = np.zeros(table.shape, np.int8)  # how many states back each one was reached from
    jump = np.ones(ends[-1], np.int8)
    for time in range(1, len(table)):
        moved = np.roll(best, 1)
        entries = best[exits] + costs
        moved[::_STATES] = entries.max(axis=0)
        jump[::_STATES] = 1 + _STATES * entries.argmax(axis=0)
        jumps[time] = jump * (moved > best)
        best = np.maximum(best, moved) + table[time]

    lengths = np.array([len(own) for own in scores])
    states = np.zeros((len(table), len(scores)), np.intp)
    current = ends - 1
    for time in reversed(range(len(table))):
        states[time] = current
        current = current - jumps[time, current] * (time < lengths)
    return [states[: lengths[n], n] - starts[n] for n in range(len(scores))]


def _segments(path: Indexes, slots: Sequence[Slot]) -> list[Segment]:
    numbers, starts = np.unique(path // _STATES, return_index=True)
    edges = (_STEP * np.append(starts, len(path))).tolist()
    return [
        Segment(slots[number].name, start, end)
        for number, start, end in zip(numbers, edges, edges[1:], strict=False)
    ]
