"""Binds a server's sockets and runs it, in this process or in several workers."""

from __future__ import annotations

import asyncio
import gc
import logging
import multiprocessing
import os
import signal
import socket
import sys
import tempfile
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import nullcontext, suppress
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from typing import Any, NamedTuple

import uvicorn
from fastapi import FastAPI
from prometheus_client.multiprocess import mark_process_dead

from dialog.errors import CausetteError
from dialog.server import limits
from dialog.server.app import create_app
from dialog.server.metrics import SHARED_FOLDER_VARIABLE
from dialog.server.options import ServerOptions
from dialog.server.wyoming.listener import serving_wyoming

_GRACE_SECONDS = 3
_RESTART_SECONDS = 1
_log = logging.getLogger("causette")


class Sockets(NamedTuple):
    http: socket.socket
    wyoming: socket.socket | None = None


def listen_on(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=limits.MAX_CONNECTIONS)
    except (OSError, TypeError) as error:
        reason = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise CausetteError(f"cannot listen on {host} port {port}: {reason}") from error
    # asyncio leaves Nagle's delay on for a socket made this way: 40 ms on every answer.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def serve(
    options: ServerOptions, sockets: Sockets, workers: int, ready: Callable[[], None]
) -> None:
    """Until interrupted. `ready` is called once all that can be checked has been."""
    app = _warm_app(options)
    ready()
    if workers == 1:
        asyncio.run(_serve(app, sockets))
        return
    del app
    with tempfile.TemporaryDirectory(prefix="causette-metrics-") as folder:
        os.environ[SHARED_FOLDER_VARIABLE] = folder
        _supervise(options, sockets, workers)


def _warm_app(options: ServerOptions) -> FastAPI:
    _set_up_logging()
    app = create_app(options)
    app.state.services.warm_up()
    gc.freeze()  # or each full collection walks all that was just loaded
    return app


async def _serve(app: FastAPI, sockets: Sockets) -> None:
    # Otherwise the event loop waits 5 ms for a busy thread after each of its system calls.
    sys.setswitchinterval(0.0005)
    config = uvicorn.Config(
        app,
        log_config=None,
        access_log=False,  # an address may hold a token, or a session
        server_header=False,
        backlog=limits.MAX_CONNECTIONS,
        limit_concurrency=limits.MAX_CONNECTIONS,
        timeout_graceful_shutdown=_GRACE_SECONDS,
        ws_max_size=limits.MAX_MESSAGE_BYTES,
        ws_per_message_deflate=False,  # sound does not shrink
    )
    wyoming = sockets.wyoming
    async with serving_wyoming(app.state.services, wyoming) if wyoming else nullcontext():
        await uvicorn.Server(config).serve([sockets.http])


def _supervise(options: ServerOptions, sockets: Sockets, count: int) -> None:
    context = multiprocessing.get_context("spawn")
    workers: list[BaseProcess] = []
    try:
        while True:
            while len(workers) < count:
                workers.append(context.Process(target=_work, args=(options, sockets)))
                workers[-1].start()
            wait([worker.sentinel for worker in workers])
            time.sleep(_RESTART_SECONDS)
            for dead in [worker for worker in workers if not worker.is_alive()]:
                _log.warning("worker %s ended with %s: starting another", dead.pid, dead.exitcode)
                mark_process_dead(dead.pid)  # type: ignore[no-untyped-call]
                workers.remove(dead)
    finally:
        for worker in filter(BaseProcess.is_alive, workers):
            worker.terminate()
        for worker in filter(BaseProcess.is_alive, workers):
            worker.join(2 * _GRACE_SECONDS)
            worker.kill()


def _work(options: ServerOptions, sockets: Sockets) -> None:
    def follow_the_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os.kill(os.getpid(), signal.SIGTERM)

    threading.Thread(target=follow_the_parent, daemon=True).start()
    with suppress(KeyboardInterrupt):
        try:
            app = _warm_app(options)
        except CausetteError as error:
            sys.exit(f"causette: {error}")
        _log.info("worker %s is ready", os.getpid())
        asyncio.run(_serve(app, sockets))


class DiscreetFormatter(logging.Formatter):
    """Tells where an error arose, but not its message, which may quote a caller."""

    def formatException(self, ei: Any) -> str:
        kind, _error, trace = ei
        return "".join(traceback.format_tb(trace)) + getattr(kind, "__name__", "")


def _set_up_logging() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(DiscreetFormatter("causette: %(message)s"))
    logging.basicConfig(level=logging.WARNING, handlers=[handler])
    _log.setLevel(logging.INFO)
