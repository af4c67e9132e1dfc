"""The free synthesizers that Causette is measured beside."""

from __future__ import annotations

import io
import shutil
import subprocess

import numpy as np
import soundfile
from numpy.typing import NDArray
from py_nanotts import NanoTTS

Sound = tuple[NDArray[np.int16], int]


def espeak_program() -> str:
    program = shutil.which("espeak-ng")
    if program is None:
        raise SystemExit("install espeak-ng, which is one of the peers")
    return program


def _decode(wav: bytes) -> Sound:
    samples, rate = soundfile.read(io.BytesIO(wav), dtype="int16")
    return samples, rate


def espeak(text: str) -> Sound:
    command = [espeak_program(), "-v", "fr", "--stdout"]
    return _decode(subprocess.check_output(command, input=text.encode()))


def pico(text: str) -> Sound:
    return np.frombuffer(NanoTTS().speak(text, voice="fr-FR"), np.int16), 16_000


def kokoro(text: str) -> Sound:
    """The neural voice that ours is built from. It is slow, and downloads 90 MB the first time."""
    from scripts.build.kokoro import SAMPLE_RATE, load_kokoro

    return load_kokoro().speak(text), SAMPLE_RATE
