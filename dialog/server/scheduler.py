"""Shares the processor among streams of speech, so that none of them runs dry."""

from __future__ import annotations

import asyncio
import itertools
import queue
import time
from collections.abc import AsyncGenerator, Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, NamedTuple

_THREADS = 2  # more would only fight over the interpreter
# A stream with less than this left to play goes before one that has not begun: a late start is
# better than a gap.
_RESERVE_SECONDS = 4.0


class Piece(NamedTuple):
    """Encoded sound, and how long it plays."""

    data: bytes
    seconds: float = 0.0


class Scheduler:
    """Runs the job that is due soonest. A job is one sentence of one stream."""

    def __init__(self) -> None:
        self._threads = ThreadPoolExecutor(_THREADS, "speech")
        self._jobs: queue.PriorityQueue[tuple[float, int, Callable[[], Any], Future[Any]]]
        self._jobs = queue.PriorityQueue()
        self._numbers = itertools.count()

    async def stream(self, pieces: Iterator[Piece]) -> AsyncGenerator[Piece, None]:
        """A piece is made only when asked for, so a listener who leaves stops the work."""
        due = time.monotonic()
        runs_out = 0.0
        while piece := await self._run(lambda: next(pieces, None), due):
            runs_out = max(runs_out, time.monotonic()) + piece.seconds
            due = runs_out - _RESERVE_SECONDS
            yield piece

    async def _run(self, job: Callable[[], Piece | None], due: float) -> Piece | None:
        result: Future[Piece | None] = Future()
        self._jobs.put((due, next(self._numbers), job, result))
        self._threads.submit(self._run_most_urgent)
        return await asyncio.wrap_future(result)

    def _run_most_urgent(self) -> None:
        _due, _number, job, result = self._jobs.get()
        if result.set_running_or_notify_cancel():
            try:
                result.set_result(job())
            except Exception as error:
                result.set_exception(error)
