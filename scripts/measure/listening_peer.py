"""What people run today: faster-whisper as it comes, then hassil."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from faster_whisper import WhisperModel

from dialog.hearing.model_files import find_model
from dialog.hearing.voice_activity import RATE, Sound
from dialog.synthesis.audio_files import read_audio
from scripts.measure.common import split_of

_TEST_SHARE = 50


def recordings(data: Path, *, tuning: bool) -> list[tuple[str, Sound]]:
    """Each with its transcript. Those named oov_* hold no command, and have none."""
    return [
        ("" if path.stem.startswith("oov_") else path.stem, read_audio(path, RATE))
        for path in sorted((data / "home" / "recordings").glob("*.wav"))
        if (split_of(path.stem, 0, _TEST_SHARE) == "test") != tuning
    ]


def plain_whisper(model: str | None) -> Callable[[Sound], str]:
    """Every default is kept, but it is told the language, which spares it half of its work."""
    whisper = WhisperModel(str(find_model(model)))

    def transcribe(sound: Sound) -> str:
        segments, _info = whisper.transcribe(sound, language="fr")
        return "".join(segment.text for segment in segments).strip()

    return transcribe
