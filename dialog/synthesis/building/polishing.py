"""Makes averaged diphones join evenly, and more distinct than the running speech they come from."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from dialog.synthesis.building.analysis import BINS, Floats
from dialog.synthesis.building.articulation import articulations, unlikeness
from dialog.synthesis.building.recipe import Recipe
from dialog.synthesis.building.templates import LEVEL, POINTS, VOICING, Template, between
from dialog.synthesis.voice_file import Pair
from dialog.utterance import SILENCE

_SCHWA = "@"
_CONTRASTED = ("vowel", "glide", "nasal")


def polish(raw: Mapping[Pair, Template], recipe: Recipe) -> dict[Pair, Template]:
    templates = {pair: old._replace(frames=old.frames.copy()) for pair, old in raw.items()}
    names = [name for name in articulations() if name != SILENCE]
    halves = {name: _halves(templates, name) for name in names}
    usual = {
        name: np.average([half[0] for half, _ in own], axis=0, weights=[w for _, w in own])
        for name, own in halves.items()
    }
    fading = np.linspace(1, 0, POINTS, dtype=np.float32)
    for name in names:
        push = recipe.contrast * np.outer(np.sqrt(fading), _distinction(name, usual))
        for half, _ in halves[name]:
            step = usual[name] - half[0]
            half[:, :BINS] += recipe.spectrum_levelling * np.outer(fading, step[:BINS]) + push
            half[:, LEVEL] += recipe.loudness_levelling * fading * step[LEVEL]
    for name in names:
        phone = articulations()[name]
        if phone.manner == "stop" or not (phone.voiceless or phone.manner in ("vowel", "glide")):
            into_schwa = templates[name, _SCHWA]
            templates[name, SILENCE] = _released(into_schwa, recipe.release, phone.voiceless)
    return templates


def _halves(templates: Mapping[Pair, Template], name: str) -> list[tuple[Floats, float]]:
    """Views of each half of this phone, from its middle outwards, and how well each is known."""
    return [
        (template.frames[rows], template.weight + 1e-3)
        for pair, template in templates.items()
        for side, rows in enumerate((slice(POINTS), slice(None, POINTS - 1, -1)))
        if pair[side] == name
    ]


def _distinction(name: str, usual: Mapping[str, Floats]) -> Floats:
    """What sets this phone's spectrum apart from those of its nearest rivals."""
    manner = articulations()[name].manner
    if manner not in _CONTRASTED:
        return np.zeros(BINS, np.float32)
    rivals = [other for other in usual if other != name and articulations()[other].manner == manner]
    nearness = [np.exp(-unlikeness(name, rival)) for rival in rivals]
    blurred = np.average([usual[rival][:BINS] for rival in rivals], axis=0, weights=nearness)
    distinction: Floats = usual[name][:BINS] - blurred
    return distinction


def _released(into_schwa: Template, share: float, voiceless: bool) -> Template:
    """The consonant and the start of a schwa, all in the first half, as the second is silent."""
    consonant, schwa = into_schwa.ms * (1, share)
    times = np.linspace(0, consonant + schwa, POINTS)
    places = np.interp(times, (0, consonant, consonant + schwa), (0, POINTS, POINTS * (1 + share)))
    frames = between(into_schwa.frames, places - 0.5)
    if voiceless:  # the schwa is only a breath, no louder than the burst
        frames[:, VOICING] = 0
        burst = into_schwa.frames[POINTS - 2, LEVEL]
        frames[:, LEVEL] = np.minimum(frames[:, LEVEL], np.where(times > consonant / 2, burst, 0))
    frames[:, LEVEL] -= np.interp(times, (consonant, consonant + schwa), (0, 1))
    return Template(np.vstack((frames, frames[::-1])), np.full(2, consonant + schwa, np.float32))
