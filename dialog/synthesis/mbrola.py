"""The second engine: the `mbrola` program, one process for each phrase."""

from __future__ import annotations

import shutil
import subprocess
import threading
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from dialog.errors import CausetteError
from dialog.synthesis.pho import PhoLine, dump_pho
from dialog.utterance import SILENCE

TIMEOUT_SECONDS = 20  # for a phrase, which takes it a few milliseconds
_ATTEMPTS = 2
_TOLERANCE_SECONDS = 0.1  # its output ends on a whole pitch period
_SHORTEST_MS = 0.5  # it gives up on a voiced phone with no length
_LANDING = PhoLine(SILENCE, 20)  # or with a target at its very end
_PITCH_RANGE = (30.0, 600.0)  # above this, a long phone overflows its table of frames


class MbrolaEngine:
    """Threads may share it. A process that dies is started once more before we give up."""

    def __init__(self, voice: Path, sample_rate: int, usual_pitch: float) -> None:
        program = shutil.which("mbrola")
        if program is None:
            raise CausetteError("the mbrola program is not installed, or not on the PATH")
        self._command = [program, "-e", str(voice.resolve()), "-", "-"]
        self._sample_rate = sample_rate
        self._usual_pitch = usual_pitch
        self._lock = threading.Lock()
        self._running: set[subprocess.Popen[bytes]] = set()
        self._stops = 0

    def render(self, phrase: Sequence[PhoLine]) -> NDArray[np.int16]:
        """Samples exactly as long as the phones; none, if `stop` was called meanwhile."""
        length = round(sum(line.ms for line in phrase) * self._sample_rate / 1000)
        pho = dump_pho(self._within_limits(phrase)).encode("latin-1")
        stops = self._stops
        for _ in range(_ATTEMPTS):
            status, sound, complaint = self._run(pho, stops)
            if self._stops != stops:
                return np.zeros(0, np.int16)
            samples = np.frombuffer(sound, np.int16, len(sound) // 2)[:length]
            if status == 0 and length - len(samples) <= _TOLERANCE_SECONDS * self._sample_rate:
                return np.pad(samples, (0, length - len(samples)))
        reason = " ".join(complaint.decode("latin-1").split())[:200]
        ending = f"it ended with status {status}" if status else "its sound was cut short"
        raise CausetteError(f"the mbrola program failed: {reason or ending}")

    def stop(self) -> None:
        """End every phrase in progress, from any thread."""
        with self._lock:
            self._stops += 1
            for process in self._running:
                process.kill()

    def _within_limits(self, phrase: Sequence[PhoLine]) -> list[PhoLine]:
        low, high = _PITCH_RANGE
        has_targets = any(line.pitch for line in phrase)
        return [
            line._replace(
                ms=max(line.ms, _SHORTEST_MS),
                pitch=tuple((at, min(max(hz, low), high)) for at, hz in line.pitch)
                if has_targets
                else ((0, self._usual_pitch),),
            )
            for line in (*phrase, _LANDING)
        ]

    def _run(self, pho: bytes, stops: int) -> tuple[int, bytes, bytes]:
        pipe = subprocess.PIPE
        try:
            process = subprocess.Popen(self._command, stdin=pipe, stdout=pipe, stderr=pipe)
        except OSError as error:
            raise CausetteError(f"cannot start the mbrola program: {error.strerror}") from error
        with process:
            try:
                with self._lock:
                    self._running.add(process)
                    if self._stops != stops:
                        process.kill()
                # This drains the output while it writes, so neither side can block the other.
                sound, complaint = process.communicate(pho, TIMEOUT_SECONDS)
            except subprocess.TimeoutExpired:
                raise CausetteError(
                    f"the mbrola program gave no answer in {TIMEOUT_SECONDS} s"
                ) from None
            finally:
                process.kill()
                with self._lock:
                    self._running.discard(process)
        return process.returncode, sound, complaint
