"""Whisper through faster-whisper, driven for short turns: a small window, and a prompt."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from faster_whisper import WhisperModel
from faster_whisper.tokenizer import Tokenizer

from dialog.config import load_config
from dialog.errors import CausetteError
from dialog.hearing.recognizer import MAX_SPEECH_SECONDS
from dialog.hearing.voice_activity import RATE, Sound, speech_stretches

_FULL_WINDOW = 30  # seconds, as Whisper was trained; the encoder's cost grows with the window
_SHORT_WINDOW = 8
_SILENT_TAIL = 3  # seconds of the window left empty: without them it does not know when to stop
_FRAMES_A_SECOND = 100
_PROMPT_TOKENS = 130
_TOKENS_A_SECOND, _SPARE_TOKENS = 8, 8
_BEAM = 5
_RIVAL_MARGIN = 4.0  # in log probability, below the best reading
_MOST_THREADS = 4

_INVENTED = re.compile("|".join(load_config("hearing/recognizer")["inventions"]), re.IGNORECASE)
_LOOP = re.compile(r"(\b\w[\w' -]{5,}?)(?:\W+\1\b)+|(\w+\W*)\2{4,}", re.IGNORECASE)


class _Reading(NamedTuple):
    text: str
    score: float  # log probability
    is_stuck: bool  # it repeats itself, or never ended


class Whisper:
    def __init__(self, folder: Path) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        # With no number of its own, CTranslate2 follows that variable.
        threads = 0 if "OMP_NUM_THREADS" in os.environ else min(cores or 1, _MOST_THREADS)
        try:
            self._model = WhisperModel(str(folder), "cpu", compute_type="int8", cpu_threads=threads)
        except Exception as error:  # the tokenizer's library raises no narrower kind
            cause = f"cannot load this model: {str(error).splitlines()[0][:200]}"
            raise CausetteError(cause, file=folder) from error
        if not self._model.model.is_multilingual:
            raise CausetteError("this model knows only English", file=folder)
        self._tokenizer = Tokenizer(self._model.hf_tokenizer, True, "transcribe", "fr")

    def transcribe(self, samples: Sound, expected: Sequence[str] = ()) -> str:
        return next(self.readings(samples, expected), "")

    def readings(self, samples: Sound, expected: Sequence[str] = ()) -> Iterator[str]:
        if len(samples) > MAX_SPEECH_SECONDS * RATE:
            raise CausetteError(f"the sound is longer than {MAX_SPEECH_SECONDS} s")
        prompt = self._prompt(expected)
        pieces = list(_in_windows(speech_stretches(_levelled(samples))))
        if len(pieces) == 1:
            yield from self._readings(pieces[0], prompt)
        elif text := " ".join(next(self._readings(piece, prompt), "") for piece in pieces).strip():
            yield text

    def _readings(self, sound: Sound, prompt: list[int]) -> Iterator[str]:
        seconds = len(sound) / RATE
        window = min(max(_SHORT_WINDOW, math.ceil(seconds) + _SILENT_TAIL), _FULL_WINDOW)
        encoded = self._encode(sound, window)
        [first] = self._decode(encoded, prompt, seconds, beam=1)
        if first.is_stuck and window < _FULL_WINDOW:
            encoded = self._encode(sound, _FULL_WINDOW)
            [first] = self._decode(encoded, prompt, seconds, beam=1)
        if not _is_speech(first.text):
            return
        yield _LOOP.sub(r"\1\2", first.text) if first.is_stuck else first.text
        rivals = self._decode(encoded, prompt, seconds, beam=_BEAM)
        floor = max(reading.score for reading in (first, *rivals)) - _RIVAL_MARGIN
        for text, score, is_stuck in rivals:
            if score >= floor and not is_stuck and text != first.text and _is_speech(text):
                yield text

    def _prompt(self, expected: Sequence[str]) -> list[int]:
        """What is expected, as if it had just been said; the likeliest comes last, and nearest."""
        tokens: list[int] = []
        for phrase in filter(None, map(str.strip, expected)):
            more = self._tokenizer.encode(f" {phrase}{'' if phrase[-1] in '.?!' else ','}")
            if len(tokens) + len(more) > _PROMPT_TOKENS:
                break
            tokens = more + tokens
        opening = [*self._tokenizer.sot_sequence, self._tokenizer.no_timestamps]
        return [self._tokenizer.sot_prev, *tokens, *opening] if tokens else opening

    def _encode(self, sound: Sound, window: int) -> Any:
        # Silence gives the same frame all along, so one is computed and then repeated.
        features = self._model.feature_extractor(np.pad(sound, (0, RATE // 10)))
        frames = window * _FRAMES_A_SECOND
        missing = max(0, frames - features.shape[1])
        return self._model.encode(np.pad(features, ((0, 0), (0, missing)), "edge")[:, :frames])

    def _decode(self, encoded: Any, prompt: list[int], seconds: float, beam: int) -> list[_Reading]:
        most = min(round(seconds * _TOKENS_A_SECOND) + _SPARE_TOKENS, 224)
        [result] = self._model.model.generate(
            encoded,
            [prompt],
            beam_size=beam,
            num_hypotheses=beam,
            # CTranslate2 writes at most half of this, and no more than what the prompt leaves.
            max_length=max(2 * most, len(prompt) + most),
            length_penalty=0,
            return_scores=True,
        )
        readings = []
        for tokens, score in zip(result.sequences_ids, result.scores, strict=True):
            text = self._tokenizer.decode(tokens).strip()
            readings.append(_Reading(text, score, len(tokens) >= most or bool(_LOOP.search(text))))
        return readings


def _is_speech(text: str) -> bool:
    return any(map(str.isalnum, text)) and not _INVENTED.search(text)


def _levelled(samples: Sound) -> Sound:
    """A faint recording brought up, though not so far that a room's hiss becomes a sound."""
    sound = np.nan_to_num(np.asarray(samples, np.float32)).clip(-1, 1)
    peak = float(np.abs(sound).max(initial=1e-6))
    return sound * np.float32(min(max(0.5 / peak, 1), 30))


def _in_windows(stretches: list[Sound]) -> Iterator[Sound]:
    """Stretches joined for as long as they fit a window. One too long is cut where it is quiet."""
    most = (_FULL_WINDOW - 1) * RATE
    held: Sound = np.zeros(0, np.float32)
    for stretch in stretches:
        if len(held) and len(held) + len(stretch) > most:
            yield held
            held = held[:0]
        held = np.concatenate([held, stretch])
        while len(held) > most:
            step = RATE // 10
            loudness = np.abs(held[most // 2 : most]).reshape(-1, step).mean(axis=1)
            cut = most // 2 + int(loudness.argmin()) * step + step // 2
            yield held[:cut]
            held = held[cut:]
    if len(held):
        yield held
