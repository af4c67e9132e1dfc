"""From a speaker's aligned recordings to a voice file, and a report of what it rests on."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from dialog.synthesis.building.analysis import SAMPLE_RATE
from dialog.synthesis.building.articulation import articulations
from dialog.synthesis.building.polishing import polish
from dialog.synthesis.building.recipe import Recipe
from dialog.synthesis.building.study import Speech
from dialog.synthesis.building.templates import make_templates
from dialog.synthesis.building.waveforms import make_diphones
from dialog.synthesis.catalog import describing_notes
from dialog.synthesis.voice_file import Pair, save_voice

_PERIODS = (48, 200)  # in samples; the format's limit is 255


class Coverage(NamedTuple):
    """`share` is of the diphones in running speech, where a few are most of what is said."""

    heard: int
    total: int
    share: float
    missing_phones: list[str]


def build_voice(
    speech: Speech, path: Path, recipe: Recipe, *, description: str, credits: Sequence[str] = ()
) -> None:
    pitch = speech.pitch * recipe.pitch_factor
    shortest, longest = _PERIODS
    period = min(max(round(SAMPLE_RATE / pitch * recipe.period_ratio), shortest), longest)
    diphones = make_diphones(polish(make_templates(speech.aligned, recipe), recipe), period, recipe)
    notes = [*describing_notes(pitch, description), *credits]
    save_voice(path, diphones, sample_rate=SAMPLE_RATE, period=period, notes=notes)


def coverage(speech: Speech, running_speech: Counter[Pair]) -> Coverage:
    heard = {
        (left.name, right.name)
        for _, segments in speech.aligned
        for left, right in pairwise(segments)
    }
    phones = {left for left, _ in heard}
    return Coverage(
        heard=len(heard),
        total=len(articulations()) ** 2,
        share=sum(running_speech[pair] for pair in heard) / running_speech.total(),
        missing_phones=[name for name in articulations() if name not in phones],
    )
