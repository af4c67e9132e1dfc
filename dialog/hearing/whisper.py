"""Whisper through faster-whisper, driven for short turns: a small window, and a prompt."""

from __future__ import annotations

import json
import math
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import tokenizers
from faster_whisper import WhisperModel
from faster_whisper.tokenizer import Tokenizer

from dialog.config import load_config
from dialog.errors import CausetteError
from dialog.hearing.recognizer import MAX_SPEECH_SECONDS, Hearing, Recognizer
from dialog.hearing.voice_activity import RATE, Sound, speech_stretches

_FULL_WINDOW = 30  # seconds, as Whisper was trained; the encoder's cost grows with the window
_SHORT_WINDOW = 8
_SILENT_TAIL = 3  # seconds of the window left empty: without them it does not know when to stop
_FRAMES_A_SECOND = 100
_PROMPT_TOKENS = 110
_TOKENS_A_SECOND, _SPARE_TOKENS, _MOST_TOKENS = 8, 8, 224
_BEAM = 5
_SURE = -0.45  # the least mean log probability of a token, in a transcript that is trusted
_FIRST_MERGE = ("Ġ", "t")
_MOST_THREADS = 4

_INVENTED = re.compile("|".join(load_config("hearing/recognizer")["inventions"]), re.IGNORECASE)
_LOOP = re.compile(r"(\b\w[\w' -]{5,}?)(?:\W+\1\b)+|(\w+\W*)\2{4,}", re.IGNORECASE)


class _Reading(NamedTuple):
    text: str
    score: float  # the mean log probability of its tokens
    is_stuck: bool  # it repeats itself, or never ended


class Whisper(Recognizer):
    def __init__(self, folder: Path) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        # With no number of its own, CTranslate2 follows that variable.
        threads = 0 if "OMP_NUM_THREADS" in os.environ else min(cores or 1, _MOST_THREADS)
        try:
            self.model = WhisperModel(str(folder), "cpu", compute_type="int8", cpu_threads=threads)
        except Exception as error:  # the tokenizer's library raises no narrower kind
            cause = f"cannot load this model: {str(error).splitlines()[0][:200]}"
            raise CausetteError(cause, file=folder) from error
        if not self.model.model.is_multilingual:
            raise CausetteError("this model knows only English", file=folder)
        self.tokenizer = Tokenizer(_mended(self.model.hf_tokenizer), True, "transcribe", "fr")

    def hear(self, samples: Sound, expected: Sequence[str] = ()) -> Hearing | None:
        if len(samples) > MAX_SPEECH_SECONDS * RATE:
            raise CausetteError(f"the sound is longer than {MAX_SPEECH_SECONDS} s")
        prompt = self._prompt(expected)
        pieces = _in_windows(speech_stretches(_levelled(samples)))
        windows = [_Window(self, piece, prompt) for piece in pieces]
        windows = [window for window in windows if _is_speech(window.text)]
        if len(windows) > 1:
            return _Dictation(" ".join(window.text for window in windows))
        return windows[0] if windows else None

    def _prompt(self, expected: Sequence[str]) -> list[int]:
        """What is expected, as if it had just been said; the likeliest comes last, and nearest."""
        tokens: list[int] = []
        for phrase in filter(None, map(str.strip, expected)):
            phrase = re.sub("[<|>]", "", phrase) + ("" if phrase[-1] in ".?!" else ".")
            more = self.tokenizer.encode(f" {phrase[0].upper()}{phrase[1:]}")
            if len(tokens) + len(more) > _PROMPT_TOKENS:
                break
            tokens = more + tokens
        opening = _opening(self.tokenizer)
        return [self.tokenizer.sot_prev, *tokens, *opening] if tokens else opening


class _Window:
    """A sound that Whisper takes in at one go. It is encoded once, for all the questions on it."""

    def __init__(self, whisper: Whisper, sound: Sound, prompt: list[int]) -> None:
        self._model, self._tokenizer, self._prompt = whisper.model, whisper.tokenizer, prompt
        self._seconds = len(sound) / RATE
        short = min(max(_SHORT_WINDOW, math.ceil(self._seconds) + _SILENT_TAIL), _FULL_WINDOW)
        for window in sorted({short, _FULL_WINDOW}):
            self._encoded = self._encode(sound, window)
            [first] = self._decode(prompt, beam=1)
            if not first.is_stuck:
                break
        self.text = _LOOP.sub(r"\1\2", first.text) if first.is_stuck else first.text
        self.is_sure = first.score >= _SURE and not first.is_stuck

    def rivals(self) -> list[str]:
        readings = self._decode(self._prompt, beam=_BEAM)
        if self._prompt != (bare := _opening(self._tokenizer)):  # a prompt can mislead, too
            readings[1:1] = self._decode(bare, beam=1)
        return [each.text for each in readings if _is_speech(each.text) and not each.is_stuck]

    def fit(self, text: str) -> float:
        tokens = self._tokenizer.encode(f" {text}")[:_MOST_TOKENS]
        frames = round(self._seconds * _FRAMES_A_SECOND)
        opening = list(self._tokenizer.sot_sequence)
        [aligned] = self._model.model.align(self._encoded, opening, [tokens], frames)
        return float(np.log(np.maximum(aligned.text_token_probs, 1e-30)).sum())

    def _encode(self, sound: Sound, window: int) -> Any:
        # Silence gives the same frame all along, so one is computed and then repeated.
        features = self._model.feature_extractor(np.pad(sound, (0, RATE // 10)))
        frames = window * _FRAMES_A_SECOND
        missing = max(0, frames - features.shape[1])
        return self._model.encode(np.pad(features, ((0, 0), (0, missing)), "edge")[:, :frames])

    def _decode(self, prompt: list[int], beam: int) -> list[_Reading]:
        most = min(round(self._seconds * _TOKENS_A_SECOND) + _SPARE_TOKENS, _MOST_TOKENS)
        [result] = self._model.model.generate(
            self._encoded,
            [prompt],
            beam_size=beam,
            num_hypotheses=beam,
            # CTranslate2 writes at most half of this, and no more than what the prompt leaves.
            max_length=max(2 * most, len(prompt) + most),
            return_scores=True,
        )
        readings = []
        for tokens, score in zip(result.sequences_ids, result.scores, strict=True):
            text = self._tokenizer.decode(tokens).strip()
            readings.append(_Reading(text, score, len(tokens) >= most or bool(_LOOP.search(text))))
        return readings


@dataclass(frozen=True)
class _Dictation:
    """Several windows on end. That is no command, so it is taken as it was heard."""

    text: str
    is_sure: bool = True

    def rivals(self) -> list[str]:
        return []

    def fit(self, text: str) -> float:
        return 0.0 if text == self.text else -math.inf


def _opening(tokenizer: Tokenizer) -> list[int]:
    return [*tokenizer.sot_sequence, tokenizer.no_timestamps]


def _mended(tokenizer: tokenizers.Tokenizer) -> tokenizers.Tokenizer:
    """Whisper base's tokenizer lacks its first merge, and so breaks up every word in t-."""
    if len(tokenizer.encode(" t", add_special_tokens=False).ids) == 1:
        return tokenizer
    described = json.loads(tokenizer.to_str())
    merges = described["model"]["merges"]
    merges.insert(0, " ".join(_FIRST_MERGE) if isinstance(merges[0], str) else _FIRST_MERGE)
    return tokenizers.Tokenizer.from_str(json.dumps(described))


def _is_speech(text: str) -> bool:
    return any(map(str.isalnum, text)) and not _INVENTED.search(text)


def _levelled(samples: Sound) -> Sound:
    """A faint recording brought up, though not so far that a room's hiss becomes a sound."""
    sound: Sound = np.nan_to_num(np.asarray(samples, np.float32)).clip(-1, 1)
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
