"""Takes from the default microphone, at its own sample rate."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

import numpy as np

from dialog.errors import CausetteError
from dialog.synthesis.building.study import MAX_RECORDING_SECONDS
from dialog.synthesis.output import Samples

_KEY_SECONDS = 0.1  # cut from both ends, where the key is heard
_WAKING_SECONDS = 5  # nobody is asked to speak before sound flows
_LOWEST_RATE = 16_000


class Microphone:
    def __init__(self) -> None:
        try:
            import sounddevice
        except Exception as error:  # also its own error, if PortAudio cannot start
            raise CausetteError("recording needs the PortAudio library (libportaudio2)") from error
        try:
            device = sounddevice.query_devices(kind="input")
        except (sounddevice.PortAudioError, ValueError) as error:
            raise CausetteError("no microphone was found") from error
        self.sample_rate = round(device["default_samplerate"])
        if self.sample_rate < _LOWEST_RATE:
            raise CausetteError(
                f"this microphone gives only {self.sample_rate} Hz: use a wired one for a voice"
            )

    def record(self, until: Callable[[], object]) -> Samples:
        """What is heard while `until` runs."""
        import sounddevice

        most = MAX_RECORDING_SECONDS * self.sample_rate
        sound = bytearray()
        awake = threading.Event()

        def keep(block: Any, *_timing: object) -> None:
            awake.set()
            if len(sound) < 2 * most:
                sound.extend(block)

        try:
            with sounddevice.RawInputStream(
                self.sample_rate, channels=1, dtype="int16", callback=keep
            ):
                if not awake.wait(_WAKING_SECONDS):
                    raise CausetteError("the microphone sends no sound")
                until()
        except sounddevice.PortAudioError as error:
            raise CausetteError(f"the microphone failed: {error}") from error
        edge = round(_KEY_SECONDS * self.sample_rate)
        return np.frombuffer(sound, np.int16)[:most][edge:-edge]
