"""What the rest of Causette asks of a speech recogniser, and which one it gets."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import Protocol, cast

from dialog.config import load_config
from dialog.extras import require_extra
from dialog.hearing.model_files import Report, find_model
from dialog.hearing.voice_activity import Sound

MAX_SPEECH_SECONDS = 120
"""The longest recording that is transcribed."""

_loading = threading.Lock()


class Recognizer(Protocol):
    """Threads may share one. `expected` holds words and sentences to favour, likeliest first."""

    def transcribe(self, samples: Sound, expected: Sequence[str] = ()) -> str:
        """What was said, or nothing for silence and noise."""

    def readings(self, samples: Sound, expected: Sequence[str] = ()) -> Iterator[str]:
        """The transcript, then others that fit the sound nearly as well, made only if asked for."""


def load_recognizer(model: str | Path | None = None, report: Report | None = None) -> Recognizer:
    """The recogniser for a model's name or folder. It is fetched and loaded once."""
    with _loading:
        require_extra("listen")
        return _opened(find_model(model, report))


@lru_cache(maxsize=2)
def _opened(folder: Path) -> Recognizer:
    module, _, name = load_config("hearing/recognizer")["class"].partition(":")
    return cast(Recognizer, getattr(import_module(module), name)(folder))
