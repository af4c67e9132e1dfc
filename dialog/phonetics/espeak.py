"""Foreign words and other scripts, through phonemizer and the espeak-ng that it bundles."""

from __future__ import annotations

import threading
from functools import cache
from typing import Any

_lock = threading.Lock()  # espeak-ng keeps global state


@cache
def _backend(language: str) -> Any | None:
    """None if espeak-ng cannot be loaded here: the caller then has other means."""
    try:
        import espeakng_loader
        from phonemizer.backend import EspeakBackend
        from phonemizer.backend.espeak.wrapper import EspeakWrapper

        EspeakWrapper.set_library(espeakng_loader.get_library_path())
        EspeakWrapper.set_data_path(espeakng_loader.get_data_path())
        return EspeakBackend(language, language_switch="remove-flags")
    except (ImportError, OSError, RuntimeError):
        return None


def transcribe(word: str, language: str) -> str:
    """The word in that language's own IPA, or "" if espeak-ng cannot say it."""
    with _lock:
        backend = _backend(language)
        return "".join(backend.phonemize([word], strip=True)) if backend else ""
