"""An ordered `map` that shares a long job with one more process, in bounded memory."""

from __future__ import annotations

import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, TypeVar

from dialog.errors import CausetteError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

WARM_UP = 2  # items done alone: a short job never pays for a process, and a fork starts warm
BATCH = 4  # items handed over at a time; each should be some tens of milliseconds of work


def map_on_two_cores(
    function: Callable[[_Item], _Result], items: Iterable[_Item]
) -> Iterator[tuple[_Item, _Result]]:
    """Each item with its result. `function` must pickle, and the caller must have no threads."""
    remaining = iter(items)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    for item in islice(remaining, WARM_UP if (cores or 1) > 1 else None):
        yield item, function(item)
    batch = list(islice(remaining, BATCH))
    if len(batch) < BATCH:
        yield from ((item, function(item)) for item in batch)
        return

    import multiprocessing

    context: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    ours, theirs = context.Pipe()
    partner = context.Process(target=_serve, args=(function, theirs, ours), daemon=True)
    partner.start()
    theirs.close()
    try:
        yield from _share(function, batch, remaining, ours)
    finally:
        ours.close()
        partner.kill()
        partner.join()


def _share(
    function: Callable[[_Item], _Result],
    batch: list[_Item],
    remaining: Iterator[_Item],
    partner: Connection,
) -> Iterator[tuple[_Item, _Result]]:
    _send(partner, batch)
    while batch:
        # A batch is kept ready, so that the partner never waits; we work from its front meanwhile.
        ahead = list(islice(remaining, BATCH))
        own: list[tuple[_Item, _Result]] = []
        while ahead and len(own) < 2 * BATCH and not partner.poll():
            item = ahead.pop(0)
            own.append((item, function(item)))
            ahead += islice(remaining, 1)
        results = _receive(partner)
        if results is None:  # the partner is gone: finish alone, which also raises its error here
            yield from ((item, function(item)) for item in batch)
            yield from own
            yield from ((item, function(item)) for item in chain(ahead, remaining))
            return
        _send(partner, ahead)
        yield from zip(batch, results, strict=True)
        yield from own
        batch = ahead


def _send(partner: Connection, batch: list[_Item]) -> None:
    with suppress(OSError):  # a dead partner is noticed when its answer is due
        partner.send(batch)


def _receive(partner: Connection) -> Any:
    try:
        return partner.recv()
    except (EOFError, OSError):
        return None


def _serve(function: Callable[[_Item], _Result], parent: Connection, unused: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    unused.close()  # so that the parent's death reads as the end of the pipe
    with suppress(EOFError, OSError, CausetteError):
        while True:
            parent.send([function(item) for item in parent.recv()])
