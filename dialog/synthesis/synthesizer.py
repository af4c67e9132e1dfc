"""A voice and the engine that can play it: phones in, samples out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from dialog.errors import CausetteError
from dialog.synthesis.catalog import Voice
from dialog.synthesis.embedded import EmbeddedEngine
from dialog.synthesis.inventory import fit_to_voice
from dialog.synthesis.pho import PhoLine
from dialog.synthesis.phrases import split_phrases
from dialog.utterance import SILENCE

_FULL_SCALE = 32767
_KNEE = 0.7 * _FULL_SCALE


class Engine(Protocol):
    def render(self, phrase: Sequence[PhoLine]) -> NDArray[np.int16]: ...

    def stop(self) -> None: ...


class Synthesizer:
    def __init__(self, voice: Voice, engine: str | None = None) -> None:
        self.voice = voice
        self.engine = _open_engine(voice, engine)

    def render(self, lines: Sequence[PhoLine]) -> Iterator[NDArray[np.int16]]:
        """One block of samples for each phrase."""
        for phrase in split_phrases(lines):
            samples = self.engine.render(fit_to_voice(phrase, self.voice.diphones))
            yield _with_volumes(samples, phrase, self.voice.sample_rate)


def _open_engine(voice: Voice, engine: str | None) -> Engine:
    if engine == "embedded" and voice.mbrola_only:
        raise CausetteError(
            f"the licence of {voice.name} lets only the mbrola program play it: use --engine mbrola"
        )
    if voice.path is None:
        raise CausetteError(
            f"{voice.name} is not installed (Debian calls its package mbrola-{voice.name})"
        )
    if engine == "mbrola" or voice.mbrola_only or voice.file is None:
        from dialog.synthesis.mbrola import MbrolaEngine

        return MbrolaEngine(voice.path, voice.sample_rate, voice.pitch)
    return EmbeddedEngine(voice.file)


def _with_volumes(
    samples: NDArray[np.int16], phrase: Sequence[PhoLine], sample_rate: int
) -> NDArray[np.int16]:
    distinct = {line.volume for line in phrase if line.name != SILENCE}
    if distinct <= {1} or not len(samples):
        return samples
    volumes = np.array([line.volume for line in phrase], np.float32)
    if len(distinct) == 1:
        scaled = samples * np.float32(distinct.pop())
    else:
        # Each phone holds its volume over its middle, and glides to the next one's.
        lengths = np.array([line.ms for line in phrase]) * sample_rate / 1000
        holds = np.cumsum(lengths)[:, None] - lengths[:, None] * (0.85, 0.15)
        scaled = samples * np.interp(np.arange(len(samples)), holds.ravel(), volumes.repeat(2))
    # Peaks are rounded off rather than clipped, which would crackle.
    peaks = np.flatnonzero(np.abs(scaled) > _KNEE)
    room = _FULL_SCALE - _KNEE
    excess = np.abs(scaled[peaks]) - _KNEE
    scaled[peaks] = np.sign(scaled[peaks]) * (_KNEE + room * np.tanh(excess / room))
    louder: NDArray[np.int16] = scaled.astype(np.int16)
    return louder
