"""The user's text as sound, with the time of each written word."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from typing import NamedTuple

from dialog.aac.preferences import Voice
from dialog.speech import Speaker
from dialog.synthesis.catalog import list_voices


class SpokenSentence(NamedTuple):
    """16-bit little-endian samples. A word is its span in the text, and its start in seconds."""

    samples: bytes
    rate: int
    words: list[tuple[int, int, float]]


def voice_names() -> list[str]:
    return [voice.name for voice in list_voices()]


def speak(text: str, voice: Voice) -> Iterator[SpokenSentence]:
    # A voice that has gone missing must not leave its user mute, nor be taken for a path.
    if voice.name and voice.name not in voice_names():
        voice = voice.model_copy(update={"name": ""})
    speaker = Speaker(voice.settings())
    # A message is never SSML. The replacement keeps every offset.
    with closing(speaker.speak(text.replace("<speak", " speak"))) as sentences:
        for spoken in sentences:
            words = [
                (timing.start, timing.end, round(timing.start_time - spoken.start_time, 3))
                for timing in spoken.timings
            ]
            yield SpokenSentence(spoken.samples.astype("<i2").tobytes(), speaker.sample_rate, words)
