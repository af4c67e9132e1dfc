"""What the rest of Causette asks of a speech recogniser, and which one it gets."""

from __future__ import annotations

import threading
from collections.abc import Sequence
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


class Hearing(Protocol):
    """One turn as a recogniser heard it. The sound can be questioned further, at a cost."""

    @property
    def text(self) -> str: ...

    @property
    def is_sure(self) -> bool: ...

    def rivals(self) -> list[str]:
        """Other transcripts, the likeliest first."""

    def fit(self, text: str) -> float:
        """The log probability that this is what was said, whatever was expected."""


class Recognizer(Protocol):
    """Threads may share one. `expected` holds words and sentences to favour, likeliest first."""

    def hear(self, samples: Sound, expected: Sequence[str] = ()) -> Hearing | None:
        """None for silence and noise."""

    def transcribe(self, samples: Sound, expected: Sequence[str] = ()) -> str:
        heard = self.hear(samples, expected)
        return heard.text if heard else ""


def load_recognizer(model: str | Path | None = None, report: Report | None = None) -> Recognizer:
    """The recogniser for a model's name or folder. It is fetched and loaded once."""
    with _loading:
        require_extra("listen")
        return _opened(find_model(model, report))


@lru_cache(maxsize=2)
def _opened(folder: Path) -> Recognizer:
    module, _, name = load_config("hearing/recognizer")["class"].partition(":")
    return cast(Recognizer, getattr(import_module(module), name)(folder))
