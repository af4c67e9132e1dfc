"""Text to sound, one sentence at a time."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dialog.pipeline import Pipeline
from dialog.settings import DEFAULTS, Settings
from dialog.synthesis.catalog import find_voice
from dialog.synthesis.inventory import fit_to_voice, substitutes, to_lines
from dialog.synthesis.pho import dump_pho, parse_pho
from dialog.synthesis.second_core import map_on_two_cores
from dialog.synthesis.synthesizer import Synthesizer
from dialog.synthesis.timings import Timing, delayed, word_timings
from dialog.text.sentences import read_sentences
from dialog.utterance import Utterance

_BATCH_CHARACTERS = 1000
_MS_A_CHARACTER = 60

_Sound = tuple[NDArray[np.int16], list[Timing]]


@dataclass(frozen=True, slots=True)
class Spoken:
    """A sentence as mono samples. Times count from the start of the whole text."""

    utterance: Utterance
    samples: NDArray[np.int16]
    timings: list[Timing]
    start_time: float


class Speaker:
    """Speaks with one voice and one set of settings. Threads may share it.

    >>> [spoken] = Speaker().speak("Bonjour à tous.")
    >>> [timing.text for timing in spoken.timings]
    ['bonjour', 'à', 'tous']
    """

    def __init__(self, settings: Settings = DEFAULTS) -> None:
        self.settings = settings
        self.voice = find_voice(settings.voice)
        self.sample_rate = self.voice.sample_rate
        self._synthesizer = Synthesizer(self.voice, settings.engine)
        self._pipeline = Pipeline(settings, base_pitch=self.voice.pitch)
        self._stops = 0

    def speak(
        self, text: str | Iterable[str], *, two_cores: bool = False
    ) -> Generator[Spoken, None, None]:
        """Each sentence as soon as it is complete; closing the generator stops the work.

        `two_cores` reads ahead and shares a long text with a second process. It is for programs
        with no threads, and only the tokens of each `Spoken.utterance` are then sure to be filled.
        """
        stops = self._stops
        sentences = read_sentences([text] if isinstance(text, str) else text)
        results = (
            map_on_two_cores(self._sounds, _batches(sentences))
            if two_cores
            else (([sentence], self._sounds([sentence])) for sentence in sentences)
        )
        sounds = chain.from_iterable(zip(*result, strict=True) for result in results)
        elapsed = 0
        for utterance, (samples, timings) in sounds:
            if self._stops == stops and len(samples):
                seconds = elapsed / self.sample_rate
                yield Spoken(utterance, samples, delayed(timings, seconds), seconds)
                elapsed += len(samples)
            if self._stops != stops:
                return

    def speak_pho(self, pho: str, name: str | Path | None = None) -> Iterator[NDArray[np.int16]]:
        """The samples of a .pho text, phrase by phrase. `name` is for error messages."""
        stops = self._stops
        known = self.voice.phones | substitutes().keys()
        rate, pitch, volume = self.settings.rate, self.settings.pitch, self.settings.volume
        for lines in parse_pho(pho, name, phones=known, rate=rate, pitch=pitch):
            if volume != 1:
                lines = [line._replace(volume=volume) for line in lines]
            for samples in self._synthesizer.render(lines):
                if self._stops != stops:
                    return
                if len(samples):
                    yield samples

    def stop(self) -> None:
        """End every `speak` in progress, from any thread. The speaker can be used again."""
        self._stops += 1
        self._synthesizer.engine.stop()

    def _sounds(self, utterances: list[Utterance]) -> list[_Sound]:
        self._pipeline.process_together(utterances)
        blocks = [list(self._synthesizer.render(to_lines(each.phones))) for each in utterances]
        return list(zip(map(np.concatenate, blocks), map(word_timings, utterances), strict=True))

    def __reduce__(self) -> tuple[Any, ...]:
        # Where processes are spawned, the second one opens the voice for itself.
        return Speaker, (self.settings,)


def _batches(sentences: Iterable[Utterance]) -> Iterator[list[Utterance]]:
    batch: list[Utterance] = []
    size = 0
    for sentence in sentences:
        batch.append(sentence)
        size += len(sentence.text) + sum(sentence.breaks.values()) // _MS_A_CHARACTER
        if size >= _BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def text_to_pho(text: str | Iterable[str], settings: Settings = DEFAULTS) -> Iterator[str]:
    """The .pho of each sentence, for the chosen voice. No engine is needed."""
    voice = find_voice(settings.voice)
    for utterance in Pipeline(settings, base_pitch=voice.pitch).run(text):
        if utterance.phones:
            yield dump_pho(fit_to_voice(to_lines(utterance.phones), voice.diphones))
