"""Whisper as a listener: what it writes for a sound, and how many words that gets wrong."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from pathlib import Path

import jiwer
import numpy as np
import soxr
from faster_whisper import WhisperModel
from faster_whisper.tokenizer import Tokenizer
from num2words import num2words
from numpy.typing import NDArray

from dialog.hearing.model_files import find_model
from dialog.synthesis.building.transcripts import usual_phones

RATE = 16_000
_FRAMES_A_SECOND = 100
_MOST_TOKENS = 80
_MERGED = {"E": "e", "O": "o", "9": "2", "9~": "e~"}


class Listener:
    """No prompt. It is quick with a `window` below Whisper's own 30 s, and a `beam` of 1."""

    def __init__(self, model: Path | None, window: int, beam: int) -> None:
        self._whisper = WhisperModel(str(find_model(model)), compute_type="int8", cpu_threads=1)
        self._tokenizer = Tokenizer(self._whisper.hf_tokenizer, True, "transcribe", "fr")
        self._window, self._beam = window, beam

    def hear(self, samples: NDArray[np.int16], rate: int) -> str:
        sound = soxr.resample(samples.astype(np.float32) / 32768, rate, RATE)
        seconds = max(self._window, len(sound) // RATE + 1)
        features = self._whisper.feature_extractor(np.pad(sound, (0, seconds * RATE - len(sound))))
        [result] = self._whisper.model.generate(
            self._whisper.encode(features[:, : seconds * _FRAMES_A_SECOND]),
            [[*self._tokenizer.sot_sequence, self._tokenizer.no_timestamps]],
            beam_size=self._beam,
            max_length=_MOST_TOKENS,
        )
        return str(self._tokenizer.decode(result.sequences_ids[0])).strip()


def words_of(text: str) -> list[str]:
    """Lower-case words with digits spelled out; apostrophes and hyphens separate words."""
    text = unicodedata.normalize("NFC", text).lower().replace("œ", "oe")
    text = re.sub(r"\d+", lambda digits: f" {num2words(int(digits[0]), lang='fr')} ", text)
    return re.findall(r"[^\W_]+", text)


def word_error_rate(said: Sequence[str], heard: Sequence[str]) -> float:
    references, hypotheses = ([" ".join(words_of(t)) for t in texts] for texts in (said, heard))
    return float(jiwer.wer(references, hypotheses))


def misheard_diphones(said: str, heard: str) -> Iterator[str]:
    """The diphones of `said` around each phone that Whisper changed or missed.

    A homophone has none: that error is Whisper's spelling, and not the voice's.
    """
    meant, understood = _phones(said), _phones(heard)
    for kind, start, end, _, _ in SequenceMatcher(None, meant, understood, False).get_opcodes():
        if kind != "equal":
            yield from map("-".join, pairwise(meant[max(start - 1, 0) : end + 1]))


def _phones(text: str) -> list[str]:
    """Without pauses, schwas and the vowel contrasts that many speakers lack."""
    names = (_MERGED.get(name, name) for name in usual_phones(text))
    return [name for name in names if name not in ("_", "@")]
