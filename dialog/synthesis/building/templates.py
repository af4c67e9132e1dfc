"""Each diphone as the average of its examples, helped by similar diphones where they are few.

One example carries the accidents of its sentence; an average is steadier and joins better.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from dialog.synthesis.building.alignment import Segment
from dialog.synthesis.building.analysis import (
    BINS,
    FRAME_MS,
    FREQUENCIES,
    SPEECH_RMS,
    Analysis,
    Floats,
    energy,
    mel_bands,
)
from dialog.synthesis.building.articulation import articulations, unlikeness
from dialog.synthesis.building.recipe import Recipe
from dialog.synthesis.voice_file import Pair
from dialog.utterance import SILENCE

POINTS = 12  # in each half of a template
# A template's columns: the envelope, then these.
LEVEL, VOICING, APERIODICITY = BINS, BINS + 1, BINS + 2

_STOP_CUT = 0.35  # early, so that the burst stays whole
_SILENT_HALF = 6  # frames
_DECAY = 2
_FLOOR = np.log(SPEECH_RMS / 1000)
_VOICING_BAND = (FREQUENCIES >= 60) & (FREQUENCIES <= 700)
_WEAKEST_VOICING = np.log(SPEECH_RMS / 8)
_MOST_EXAMPLES = 80


class Template(NamedTuple):
    """`frames` has `POINTS` rows for each half, and `ms` is how long each half lasts."""

    frames: Floats
    ms: Floats
    weight: float = 0.0


class _Example(NamedTuple):
    analysis: Analysis
    cuts: tuple[float, float, float]  # start, phone boundary and end, in analysis frames
    weight: float


def make_templates(
    recordings: Iterable[tuple[Analysis, Sequence[Segment]]], recipe: Recipe
) -> dict[Pair, Template]:
    """A template for every pair of phones; its weight is 0 if the speaker never said it."""
    examples = _collect(list(recordings), recipe)
    heard = {pair: _average(found, recipe) for pair, found in examples.items()}
    return _complete(heard, recipe)


def between(rows: NDArray[Any], places: NDArray[np.float64]) -> NDArray[Any]:
    """Linear interpolation along the first axis."""
    places = places.clip(0, len(rows) - 1)
    below = np.minimum(places.astype(np.intp), len(rows) - 2)
    share = (places - below)[:, None].astype(np.float32)
    mixed: NDArray[Any] = rows[below] * (1 - share) + rows[below + 1] * share
    return mixed


def _cut(segment: Segment) -> float:
    share = _STOP_CUT if articulations()[segment.name].manner == "stop" else 0.5
    return segment.start + share * (segment.end - segment.start)


def _collect(
    recordings: Sequence[tuple[Analysis, Sequence[Segment]]], recipe: Recipe
) -> dict[Pair, list[_Example]]:
    lengths = defaultdict(list)
    for _, segments in recordings:
        for segment in segments:
            lengths[segment.name].append(segment.end - segment.start)
    ideal = {name: recipe.clear_length * np.median(found) for name, found in lengths.items()}

    def clearness(segment: Segment) -> float:
        """A hurried phone misses its target, and a very long one is often misplaced."""
        if segment.name == SILENCE:
            return 1.0
        ratio = np.log((segment.end - segment.start) / ideal[segment.name])
        return float(np.exp(-0.5 * (ratio / recipe.length_spread) ** 2)) + 0.01

    examples = defaultdict(list)
    for analysis, segments in recordings:
        for left, right in pairwise(segments):
            start = left.end - _SILENT_HALF if left.name == SILENCE else _cut(left)
            # Engines never play the silent half after a phone, so its decay goes in its own.
            boundary = left.end + _DECAY * (right.name == SILENCE)
            end = boundary + _SILENT_HALF if right.name == SILENCE else _cut(right)
            weight = clearness(left) * clearness(right)
            examples[left.name, right.name].append(
                _Example(analysis, (start, boundary, end), weight)
            )
    return examples


def _sample(example: _Example) -> Floats:
    """The example at the template's points."""
    pitch, envelope, aperiodicity = example.analysis
    places = np.interp((np.arange(2 * POINTS) + 0.5) / POINTS, (0, 1, 2), example.cuts)
    rows = places.astype(np.intp).clip(0, len(pitch) - 1)
    spectra = np.maximum(envelope[rows].astype(np.float32), _FLOOR - 2)
    voiced = (pitch[rows] > 0) & (energy(spectra[:, _VOICING_BAND]) > _WEAKEST_VOICING)
    columns = (spectra, np.maximum(energy(spectra), _FLOOR), voiced, aperiodicity[rows])
    return np.column_stack(columns).astype(np.float32)


def _average(examples: Sequence[_Example], recipe: Recipe) -> Template:
    examples = sorted(examples, key=lambda example: -example.weight)[:_MOST_EXAMPLES]
    frames = np.stack([_sample(example) for example in examples])
    weights = own = np.array([example.weight for example in examples], np.float32)
    bands = mel_bands(frames[:, :, :BINS])
    each = np.arange(len(examples))[:, None]
    warps = np.tile(np.arange(2 * POINTS), (len(examples), 1))
    for _ in range(recipe.warping_passes if len(examples) > 1 else 0):
        mean = np.average(bands[each, warps], axis=0, weights=weights)
        warps, distances = _warp(bands, mean)
        # An example far from the others was said otherwise, or misplaced.
        ratio = distances / (np.median(distances) + 1e-6)
        weights = own / np.maximum(ratio, 1) ** recipe.outlier_power
    matched = frames[each, warps]
    average = np.average(matched, axis=0, weights=weights)
    # A mean of logs is ruled by the valleys: one dull example would dull them all.
    shapes = np.exp(recipe.mean_power * (matched[:, :, :BINS] - matched[:, :, LEVEL, None]))
    shape = np.log(np.average(shapes, axis=0, weights=weights)) / recipe.mean_power
    average[:, :BINS] = shape + average[:, LEVEL, None]
    ms = FRAME_MS * np.diff([example.cuts for example in examples], axis=1)
    return Template(
        average.astype(np.float32),
        np.average(ms, axis=0, weights=weights).astype(np.float32),
        float(weights.sum()),
    )


def _warp(examples: Floats, mean: Floats) -> tuple[NDArray[np.intp], Floats]:
    """For each example, its point that matches each of the mean's, and how far they remain."""
    count, points = examples.shape[:2]
    costs = (
        (mean**2).sum(axis=1)[None, :, None]
        + (examples**2).sum(axis=2)[:, None, :]
        - 2 * mean @ examples.transpose(0, 2, 1)
    )
    drift = np.abs(np.arange(points)[:, None] - np.arange(points))
    costs = costs + 0.03 * np.median(costs.min(axis=2)) * drift**2
    best = costs[:, 0]
    steps = np.zeros((points, count, points), np.intp)
    options = np.full((3, count, points), np.inf)
    for point in range(1, points):
        options[0], options[1, :, 1:], options[2, :, 2:] = best, best[:, :-1], best[:, :-2]
        steps[point] = options.argmin(axis=0)
        best = options.min(axis=0) + costs[:, point]
    warps = np.zeros((count, points), np.intp)
    current = best.argmin(axis=1)
    for point in reversed(range(points)):
        warps[:, point] = current
        current = current - steps[point, np.arange(count), current]
    return warps, best.min(axis=1)


def _complete(heard: dict[Pair, Template], recipe: Recipe) -> dict[Pair, Template]:
    """Blend each half with the same phone's halves beside similar neighbours."""
    names = list(articulations())
    apart = np.array([[unlikeness(one, other) for other in names] for one in names])
    pairs = np.array([(names.index(left), names.index(right)) for left, right in heard])
    weights = np.array([template.weight for template in heard.values()])
    halves = np.stack([template.frames for template in heard.values()]).reshape(len(heard), 2, -1)
    lengths = np.stack([template.ms for template in heard.values()])
    trust = weights / (weights + 2)

    frames = np.zeros((len(names), len(names), 2, halves.shape[2]), np.float32)
    ms = np.zeros((len(names), len(names), 2), np.float32)
    for side, phone in product((0, 1), range(len(names))):
        # A phone that was never said is taken from the nearest one that was.
        own = apart[phone, pairs[:, side]]
        donors = np.flatnonzero(own == own.min())
        distances = apart[:, pairs[donors, 1 - side]]
        exact = (distances == 0) * weights[donors]
        distances = np.where(distances == 0, 1e3, distances)
        borrowed = trust[donors] * np.exp(
            (distances.min(axis=1, keepdims=True) - distances) / recipe.borrowing_reach
        )
        shares = exact + recipe.borrowed_examples * borrowed / borrowed.sum(axis=1, keepdims=True)
        shares /= shares.sum(axis=1, keepdims=True)
        where = (phone, slice(None), 0) if side == 0 else (slice(None), phone, 1)
        frames[where] = shares @ halves[donors, side]
        ms[where] = shares @ lengths[donors, side]
    return {
        (left, right): Template(
            frames[row, column].reshape(2 * POINTS, -1),
            ms[row, column],
            heard[left, right].weight if (left, right) in heard else 0.0,
        )
        for (row, left), (column, right) in product(enumerate(names), repeat=2)
    }
