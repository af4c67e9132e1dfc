"""Ways to reach the loudspeaker: PortAudio, or else the system's own player."""

from __future__ import annotations

import shutil
import subprocess
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from dialog.errors import CausetteError
from dialog.synthesis.output import save_audio

_PROBE_SECONDS = 5
_PIPED_PLAYERS = {
    "paplay": "--raw --format=s16ne --channels=1 --latency-msec=80 --rate={rate}",
    "aplay": "-q -t raw -f S16 -c 1 -r {rate}",
}


class NoAudioDevice(CausetteError):
    """Nothing on this computer can play sound, or what did has stopped."""


class Sink(Protocol):
    """`abort` may come from another thread; after it or `drain`, `write` starts afresh."""

    def write(self, samples: NDArray[np.int16]) -> None: ...

    def drain(self) -> None: ...

    def abort(self) -> None: ...

    def close(self) -> None: ...


def open_sink(sample_rate: int) -> Sink:
    with suppress(NoAudioDevice):
        return PortAudioSink(sample_rate)
    for name, options in _PIPED_PLAYERS.items():
        if program := shutil.which(name):
            command = [program, *options.format(rate=sample_rate).split()]
            if _plays_silence(command):
                return PipeSink(command)
    if program := shutil.which("afplay"):
        return FileSink(program, sample_rate)
    raise NoAudioDevice("no audio device was found")


def _plays_silence(command: list[str]) -> bool:
    with suppress(OSError, subprocess.SubprocessError):
        subprocess.run(
            command, input=bytes(64), capture_output=True, timeout=_PROBE_SECONDS, check=True
        )
        return True
    return False


class PortAudioSink:
    def __init__(self, sample_rate: int) -> None:
        try:
            import sounddevice
        except Exception as error:  # also its own error, if PortAudio cannot start
            raise NoAudioDevice("the PortAudio library is missing or cannot start") from error
        self._failure = sounddevice.PortAudioError
        self._lock = threading.Lock()
        self._convert: Callable[[NDArray[np.int16]], NDArray[np.int16]] = np.ascontiguousarray
        try:
            try:
                self._stream = sounddevice.OutputStream(sample_rate, channels=1, dtype="int16")
            except self._failure:  # some cards have only their own rate
                self._stream = sounddevice.OutputStream(channels=1, dtype="int16")
                import soxr

                resampler = soxr.ResampleStream(sample_rate, self._stream.samplerate, 1, "int16")
                self._convert = resampler.resample_chunk
        except self._failure as error:
            raise NoAudioDevice("no audio device was found") from error

    def write(self, samples: NDArray[np.int16]) -> None:
        try:
            with self._lock:
                if not self._stream.active:
                    self._stream.start()
                self._stream.write(self._convert(samples))
        except self._failure as error:
            raise NoAudioDevice(f"the audio device failed: {error}") from error

    def drain(self) -> None:
        with self._lock:
            self._stream.stop()

    def abort(self) -> None:
        with self._lock:
            self._stream.abort()

    def close(self) -> None:
        with self._lock:
            self._stream.close()


class _ProgramSink:
    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def _start(self, command: list[str]) -> subprocess.Popen[bytes]:
        quiet = subprocess.DEVNULL
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=quiet, stderr=quiet, bufsize=0
        )
        return self._process

    def _finish(self) -> None:
        if (process := self._process) and process.stdin:
            process.stdin.close()
            process.wait()
        self._process = None

    def abort(self) -> None:
        process, self._process = self._process, None
        if process:
            process.kill()
            process.wait()

    def close(self) -> None:
        self.abort()


class PipeSink(_ProgramSink):
    """A player that reads raw samples."""

    def __init__(self, command: list[str]) -> None:
        super().__init__()
        self._command = command

    def write(self, samples: NDArray[np.int16]) -> None:
        process = self._process or self._start(self._command)
        assert process.stdin
        try:
            process.stdin.write(samples.tobytes())
        except OSError as error:
            if process is self._process:  # and so, not killed by `abort`
                self.abort()
                raise NoAudioDevice(f"{Path(self._command[0]).name} has stopped") from error

    def drain(self) -> None:
        self._finish()


class FileSink(_ProgramSink):
    """A player that only takes files: sound is gathered, and played at each silence."""

    def __init__(self, program: str, sample_rate: int) -> None:
        super().__init__()
        self._program = program
        self._sample_rate = sample_rate
        self._blocks: list[NDArray[np.int16]] = []

    def write(self, samples: NDArray[np.int16]) -> None:
        self._blocks.append(samples)
        if not samples.any() and sum(map(len, self._blocks)) > self._sample_rate:
            self.drain()

    def drain(self) -> None:
        blocks, self._blocks = self._blocks, []
        if not blocks:
            return
        with tempfile.TemporaryDirectory(prefix="causette-") as folder:
            path = Path(folder, "speech.wav")
            save_audio(path, blocks, self._sample_rate)
            self._start([self._program, str(path)])
            self._finish()

    def abort(self) -> None:
        self._blocks = []
        super().abort()
