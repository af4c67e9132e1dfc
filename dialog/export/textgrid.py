"""Praat's TextGrid, in its long text format."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from dialog.errors import CausetteError
from dialog.export.timeline import Interval, Timeline
from dialog.utterance import Utterance


def dump_textgrid(utterances: Iterable[Utterance]) -> Iterator[str]:
    """Lines of a grid that lines up with the audio that `say` makes of the same text."""
    timeline = Timeline.of(utterances)
    if not timeline.duration:
        raise CausetteError("nothing to say, and a TextGrid cannot be empty")
    extent = ["xmin = 0", f"xmax = {timeline.duration / 1000}"]
    header = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", *extent]
    yield _lines(0, *header, "tiers? <exists>", f"size = {len(timeline.tiers) + 1}", "item []:")
    for number, (name, labelled) in enumerate(timeline.tiers.items(), 1):
        intervals = list(_with_gaps(labelled, timeline.duration))
        yield _lines(1, f"item [{number}]:")
        yield _lines(2, 'class = "IntervalTier"', f'name = "{name}"', *extent)
        yield _lines(2, f"intervals: size = {len(intervals)}")
        for index, (start, end, label) in enumerate(intervals, 1):
            quoted = label.replace('"', '""')
            yield _lines(2, f"intervals [{index}]:")
            yield _lines(3, f"xmin = {start / 1000}", f"xmax = {end / 1000}", f'text = "{quoted}"')
    points = dict(timeline.pitch)  # Praat allows one point at a given time
    yield _lines(1, f"item [{len(timeline.tiers) + 1}]:")
    yield _lines(
        2, 'class = "TextTier"', 'name = "pitch"', *extent, f"points: size = {len(points)}"
    )
    for index, (time, hz) in enumerate(points.items(), 1):
        yield _lines(2, f"points [{index}]:")
        yield _lines(3, f"number = {time / 1000:.5f}", f'mark = "{hz}"')


def _with_gaps(intervals: Iterable[Interval], duration: int) -> Iterator[Interval]:
    """A tier must cover all of its time, so pauses become intervals with no label."""
    reached = 0
    for interval in intervals:
        if interval.start > reached:
            yield Interval(reached, interval.start, "")
        yield interval
        reached = interval.end
    if reached < duration:
        yield Interval(reached, duration, "")


def _lines(depth: int, *lines: str) -> str:
    return "".join(f"{'    ' * depth}{line}\n" for line in lines)
