"""Plays blocks of samples in the background, so that the next one is made while one is heard."""

from __future__ import annotations

import threading
from collections import deque
from types import TracebackType

import numpy as np
from numpy.typing import NDArray

from dialog.synthesis.sinks import NoAudioDevice, open_sink

__all__ = ["NoAudioDevice", "Player"]

_SLICES_A_SECOND = 25  # `stop` is heard within one slice
_QUEUED_SECONDS = 20  # beyond this `play` waits, so memory does not grow with the text


class Player:
    """Raises `NoAudioDevice` when made. Leaving its `with` block waits for the sound to end."""

    def __init__(self, sample_rate: int) -> None:
        self._sink = open_sink(sample_rate)
        self._slice = sample_rate // _SLICES_A_SECOND
        self._changed = threading.Condition()
        self._queue: deque[NDArray[np.int16]] = deque()
        self._busy = False
        self._closed = False
        self._stops = 0
        self._failure: Exception | None = None
        self._thread = threading.Thread(target=self._run, name="playback", daemon=True)
        self._thread.start()

    def __enter__(self) -> Player:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        try:
            if error is None:
                self.wait()
        finally:
            self.close()

    @property
    def is_playing(self) -> bool:
        with self._changed:
            return bool(self._queue or self._busy)

    def play(self, samples: NDArray[np.int16]) -> None:
        """Queue mono samples after those already queued."""
        with self._changed:
            stops = self._stops
            self._changed.wait_for(lambda: len(self._queue) < _QUEUED_SECONDS * _SLICES_A_SECOND)
            self._raise_failure()
            if self._stops == stops and not self._closed:
                starts = range(0, len(samples), self._slice)
                self._queue.extend(samples[start : start + self._slice] for start in starts)
                self._changed.notify_all()

    def wait(self) -> None:
        """Return once all that was queued has been heard, or stopped."""
        with self._changed:
            self._changed.wait_for(lambda: not (self._queue or self._busy))
            self._raise_failure()

    def stop(self) -> None:
        """Fall silent at once, from any thread. The player can be used again."""
        with self._changed:
            self._stops += 1
            self._queue.clear()
            self._changed.notify_all()
            self._sink.abort()

    def close(self) -> None:
        with self._changed:
            if self._closed:
                return
            self._closed = True
        self.stop()
        self._thread.join()
        self._sink.close()

    def _raise_failure(self) -> None:
        failure, self._failure = self._failure, None
        if failure:
            raise failure

    def _run(self) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._queue or self._busy or self._closed)
                if self._closed:
                    self._busy = False
                    self._changed.notify_all()
                    return
                samples = self._queue.popleft() if self._queue else None
                self._busy = True
                self._changed.notify_all()
            failure = self._sound(samples)
            if samples is None or failure:
                with self._changed:
                    if failure:
                        self._failure = failure
                        self._queue.clear()
                    self._busy = False
                    self._changed.notify_all()

    def _sound(self, samples: NDArray[np.int16] | None) -> Exception | None:
        """Write a slice, or with None let the device finish. Errors go to the caller's thread."""
        try:
            if samples is None:
                self._sink.drain()
            else:
                self._sink.write(samples)
        except Exception as error:
            return error
        return None
