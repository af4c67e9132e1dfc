"""What the builder learns from a corpus: each usable recording, analysed and aligned."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import numpy as np

from dialog.errors import CausetteError
from dialog.synthesis.audio_files import read_audio
from dialog.synthesis.building.alignment import PASSES, Segment, Slot, align, fits
from dialog.synthesis.building.analysis import (
    FRAME_MS,
    SAMPLE_RATE,
    Analysis,
    analyse,
    speech_level,
)
from dialog.synthesis.building.corpus import Recording
from dialog.synthesis.building.transcripts import expected_slots
from dialog.synthesis.second_core import map_on_two_cores

MAX_RECORDING_SECONDS = 40
MAX_CORPUS_MINUTES = 180
MIN_RECORDINGS = 5

_QUIETEST_SPEECH = 3e-4
_MISFIT_RATIO = 2.5  # times the median: the sound is then probably not that text

Progress = Callable[[str, float], None]


@dataclass(frozen=True)
class Speech:
    """`left_out` gives the reason for each recording that could not be used."""

    aligned: list[tuple[Analysis, list[Segment]]]
    left_out: dict[Path, str]

    @property
    def pitch(self) -> float:
        pitches = np.concatenate([analysis.pitch for analysis, _ in self.aligned])
        return float(np.median(pitches[pitches > 0]))

    @property
    def minutes(self) -> float:
        return sum(len(analysis.pitch) for analysis, _ in self.aligned) * FRAME_MS / 60_000


def study(
    recordings: Sequence[Recording], progress: Progress, *, two_cores: bool = False
) -> Speech:
    left_out: dict[Path, str] = {}
    usable: list[tuple[Path, Analysis, list[Slot]]] = []
    frames = 0
    results = (
        map_on_two_cores(_prepare, recordings)
        if two_cores
        else ((recording, _prepare(recording)) for recording in recordings)
    )
    for done, (recording, result) in enumerate(results, 1):
        progress("Analysing", done / len(recordings))
        if isinstance(result, str):
            left_out[recording.path] = result
            continue
        usable.append((recording.path, *result))
        frames += len(result[0].pitch)
        if frames * FRAME_MS > MAX_CORPUS_MINUTES * 60_000:
            raise CausetteError(f"more than {MAX_CORPUS_MINUTES} minutes of recordings")
    if len(usable) < MIN_RECORDINGS:
        example = "".join(f" ({path.name}: {why})" for path, why in list(left_out.items())[:1])
        raise CausetteError(
            f"a voice needs {MIN_RECORDINGS} usable recordings, not {len(usable)}{example}"
        )

    paths, analyses, transcripts = zip(*usable, strict=True)
    passes = count(1)
    alignments = align(analyses, transcripts, lambda: progress("Aligning", next(passes) / PASSES))
    worst = _MISFIT_RATIO * np.median([alignment.misfit for alignment in alignments])
    aligned = []
    for path, analysis, alignment in zip(paths, analyses, alignments, strict=True):
        if alignment.misfit > worst:
            left_out[path] = "it does not sound like its text"
        else:
            aligned.append((analysis, alignment.segments))
    return Speech(aligned, left_out)


def _prepare(recording: Recording) -> tuple[Analysis, list[Slot]] | str:
    """The analysis and the expected phones, or else what is wrong."""
    try:
        samples = read_audio(recording.path, SAMPLE_RATE, max_seconds=MAX_RECORDING_SECONDS)
        slots = expected_slots(recording.text)
    except CausetteError as error:
        return error.cause
    if not any(slot.likely for slot in slots[1:-1]):
        return "its text has nothing to say"
    if not len(samples) or speech_level(samples) < _QUIETEST_SPEECH:
        return "it is silent"
    analysis = analyse(samples)
    if not analysis.pitch.any():
        return "there is no voice in it"
    return (analysis, slots) if fits(analysis, slots) else "it is too short for its text"
