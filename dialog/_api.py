"""`dialog.say` and `dialog.stream`."""

from __future__ import annotations

import os
from collections.abc import Generator, Iterable
from contextlib import closing
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import TypedDict, Unpack

import numpy as np
from numpy.typing import NDArray

from dialog.errors import CausetteError
from dialog.settings import Settings
from dialog.speech import Speaker
from dialog.synthesis.output import save_audio


class _Choices(TypedDict, total=False):
    voice: str | None
    engine: str | None
    rate: float
    pitch: float
    volume: float
    style: str
    liaison: str
    numbers: str
    tagger: str
    depth: str


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Sentence:
    """A spoken sentence: its place in the whole text, and its sound as mono 16-bit samples."""

    text: str
    start: int
    end: int
    samples: NDArray[np.int16]
    sample_rate: int


def stream(
    chunks: str | Iterable[str], **choices: Unpack[_Choices]
) -> Generator[Sentence, None, None]:
    """Yield each sentence's sound as soon as its text has arrived, however the text is cut.

    The keywords are the flags of `causette say`: voice, rate, pitch, style and so on.
    """
    if isinstance(chunks, bytes):
        raise CausetteError("text must be a str, not bytes: decode it first")
    # Made here, so that a wrong choice fails at the call rather than at the first sentence.
    return _sentences(Speaker(Settings(**choices)), chunks)


def _sentences(speaker: Speaker, chunks: str | Iterable[str]) -> Generator[Sentence, None, None]:
    with closing(speaker.speak(chunks)) as sentences:
        for spoken in sentences:
            yield Sentence(
                text=spoken.utterance.text,
                start=spoken.utterance.start,
                end=spoken.utterance.end,
                samples=spoken.samples,
                sample_rate=speaker.sample_rate,
            )


def say(
    text: str | Iterable[str],
    output: str | os.PathLike[str] | None = None,
    **choices: Unpack[_Choices],
) -> None:
    """Play the text and return when it ends, or write it to `output` (.wav, .flac, .ogg...)."""
    with closing(stream(text, **choices)) as sentences:
        first = next(sentences, None)
        if first is None:
            raise CausetteError("nothing to say")
        blocks = (sentence.samples for sentence in chain([first], sentences))
        if output is not None:
            save_audio(Path(output), blocks, first.sample_rate)
            return
        from dialog.synthesis.playback import Player

        with Player(first.sample_rate) as player:
            for block in blocks:
                player.play(block)
