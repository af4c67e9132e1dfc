"""An ordered `map` that shares a long job with one more process, in bounded memory."""

from __future__ import annotations

import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from queue import SimpleQueue
from threading import Thread
from typing import TYPE_CHECKING, Any, TypeVar

from dialog.errors import CausetteError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

WARM_UP = 1  # items done alone, so that a fork starts warm
LENT = 3  # items that the partner holds, so that it never waits; each is tens of milliseconds
_MOST_WAITING = 7  # items whose results wait for an earlier one
_AT_PARTNER: Any = object()


def map_on_two_cores(
    function: Callable[[_Item], _Result], items: Iterable[_Item]
) -> Iterator[tuple[_Item, _Result]]:
    """Each item with its result. `function` must pickle, and the caller must have no threads."""
    remaining = iter(items)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    for item in islice(remaining, WARM_UP if (cores or 1) > 1 else None):
        yield item, function(item)
    ahead = list(islice(remaining, LENT + 1))
    if len(ahead) <= LENT:  # a short job never pays for a process
        yield from ((item, function(item)) for item in ahead)
        return

    import multiprocessing

    context: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    ours, theirs = context.Pipe()
    partner = context.Process(target=_serve, args=(function, theirs, ours), daemon=True)
    partner.start()
    theirs.close()
    try:
        yield from _share(function, chain(ahead, remaining), ours)
    finally:
        ours.close()
        partner.kill()
        partner.join()


def _share(
    function: Callable[[_Item], _Result], items: Iterable[_Item], partner: Connection
) -> Iterator[tuple[_Item, _Result]]:
    waiting: deque[tuple[_Item, _Result]] = deque()

    def oldest() -> tuple[_Item, _Result]:
        item, result = waiting.popleft()
        if result is not _AT_PARTNER:
            return item, result
        with suppress(EOFError, OSError):
            return item, partner.recv()
        return item, function(item)  # the partner is gone; this also raises its error here

    for item in items:
        if sum(result is _AT_PARTNER for _, result in waiting) < LENT:
            with suppress(OSError):  # a dead partner is noticed when its answer is due
                partner.send(item)
            waiting.append((item, _AT_PARTNER))
        else:
            waiting.append((item, function(item)))
        while waiting and (
            waiting[0][1] is not _AT_PARTNER or len(waiting) >= _MOST_WAITING or _answered(partner)
        ):
            yield oldest()
    while waiting:
        yield oldest()


def _answered(partner: Connection) -> bool:
    try:
        return partner.poll()
    except OSError:  # Windows' way of saying that the pipe has ended
        return True


def _serve(function: Callable[[_Item], _Result], parent: Connection, unused: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    unused.close()  # so that the parent's death reads as the end of the pipe
    results: SimpleQueue[_Result] = SimpleQueue()

    # A result is larger than the pipe, so sending it lasts until the parent is free to read.
    def send_results() -> None:
        with suppress(OSError):
            while True:
                parent.send(results.get())

    Thread(target=send_results, daemon=True).start()
    with suppress(EOFError, OSError, CausetteError):
        while True:
            results.put(function(parent.recv()))
