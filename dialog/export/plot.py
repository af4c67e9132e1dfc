"""A picture of speech: its waveform, pitch, phones, words and accent groups."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from dialog.errors import CausetteError
from dialog.export.timeline import Interval, Timeline
from dialog.extras import require_extra
from dialog.files import replacing
from dialog.utterance import Utterance

MAX_PLOT_SECONDS = 60
FORMATS = (".png", ".svg", ".pdf")

_INCHES_A_SECOND = 3.6
_TIER_COLOURS = {"phones": "#eef2f7", "words": "#e8f3ea", "groups": "#fdf0dc"}


class Sounded(Protocol):
    """A sentence with its sound, as `Speaker.speak` gives it."""

    @property
    def utterance(self) -> Utterance: ...

    @property
    def samples(self) -> NDArray[np.int16]: ...


def save_plot(sentences: Iterable[Sounded], sample_rate: int, path: Path) -> None:
    if path.suffix.lower() not in FORMATS:
        raise CausetteError(f"a plot's name must end in {', '.join(FORMATS)}", file=path)
    require_extra("plot")
    from matplotlib.figure import Figure

    timeline, blocks = Timeline(), []
    for spoken in sentences:
        timeline.add(spoken.utterance)
        blocks.append(spoken.samples)
        if timeline.duration > 1000 * MAX_PLOT_SECONDS:
            raise CausetteError(f"a plot shows {MAX_PLOT_SECONDS} s at most: give a shorter text")
    if not timeline.tiers["phones"]:
        raise CausetteError("nothing to say, so nothing to plot")

    seconds = timeline.duration / 1000
    figure = Figure(figsize=(max(7, seconds * _INCHES_A_SECOND), 5.5), layout="constrained")
    wave, pitch, *tiers = figure.subplots(5, sharex=True, height_ratios=[3, 3, 0.7, 0.7, 0.7])
    samples = np.concatenate(blocks) / 32768
    wave.plot(np.arange(len(samples)) / sample_rate, samples, linewidth=0.4, color="#27496d")
    wave.set(ylabel="waveform", xlim=(0, seconds), yticks=[])
    _draw_pitch(pitch, timeline)
    for axes, (name, colour) in zip(tiers, _TIER_COLOURS.items(), strict=True):
        _draw_tier(axes, name, timeline.tiers[name], colour)
    tiers[-1].set_xlabel("seconds")
    with replacing(path) as scratch, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure.savefig(scratch, dpi=110)


def _draw_pitch(axes: Any, timeline: Timeline) -> None:
    """The pitch asked of the voice, one line for each sentence, over the accented syllables."""
    for start, end, _ in timeline.tiers["sentences"]:
        points = [(ms / 1000, hz) for ms, hz in timeline.pitch if start <= ms <= end]
        axes.plot(*zip(*points, strict=True), marker=".", color="#b23a48")
    for start, end, label in timeline.tiers["syllables"]:
        if label.startswith(("ˈ", "ˌ")):
            axes.axvspan(start / 1000, end / 1000, color=_TIER_COLOURS["groups"])
    axes.set_ylabel("pitch (Hz)")
    axes.grid(axis="y", alpha=0.3)


def _draw_tier(axes: Any, name: str, intervals: list[Interval], colour: str) -> None:
    for start, end, label in intervals:
        axes.axvspan(start / 1000, end / 1000, facecolor=colour, edgecolor="#777", linewidth=0.6)
        axes.text((start + end) / 2000, 0.5, label, ha="center", va="center", parse_math=False)
    axes.set(yticks=[], ylim=(0, 1))
    axes.set_ylabel(name, rotation=0, ha="right", va="center")
