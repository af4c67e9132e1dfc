"""What HTTP, WebSocket and Wyoming clients share: the work, its threads and its limits."""

from __future__ import annotations

import asyncio
import logging
import time
from collections.abc import AsyncGenerator, Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, aclosing, suppress
from dataclasses import replace
from typing import Annotated, Any, TypeVar

from fastapi import Depends
from starlette.requests import HTTPConnection

from dialog.errors import CausetteError
from dialog.hearing.recognizer import Recognizer, load_recognizer
from dialog.server.calls import Answer, Calls
from dialog.server.limits import Capacity
from dialog.server.metrics import Metrics
from dialog.server.options import ServerOptions
from dialog.server.refusals import Refusal
from dialog.server.scheduler import Piece, Scheduler
from dialog.speech import Speaker
from dialog.synthesis.catalog import list_voices

_Result = TypeVar("_Result")
_log = logging.getLogger("causette")


class Services:
    """To be used from the event loop. Each kind of work has its own threads, so none starves."""

    def __init__(self, options: ServerOptions) -> None:
        self.options = options
        self.metrics = Metrics()
        self.capacity = Capacity(self.metrics.in_progress)
        self.calls = Calls(options)
        self._scheduler = Scheduler()
        self._threads = {
            "turns": ThreadPoolExecutor(2, "turn"),
            "analyses": ThreadPoolExecutor(2, "analysis"),
            "recognitions": ThreadPoolExecutor(1, "recognition"),  # it has threads of its own
        }

    def warm_up(self) -> None:
        """Load what the first caller would wait for, and fail now if any of it is wrong."""
        for domain in self.calls.domains:
            self.calls.understander(domain).understand("Bonjour, alume le passe port.")
        list(self.speaker().speak("Bonjour, il est 8 h 30."))

    def speaker(self, voice: str | None = None, **choices: Any) -> Speaker:
        """A name that is not a voice's gives the default one: it must never be read as a path."""
        if voice is not None and voice in voice_names():
            choices |= {"voice": voice, "engine": None}
        return Speaker(replace(self.options.voice, **choices))

    async def speak(self, pieces: Iterator[Piece]) -> AsyncGenerator[bytes, None]:
        asked: float | None = time.monotonic()
        with self.capacity.one_of("speech streams"):
            async with aclosing(self._scheduler.stream(pieces)) as stream:
                async for piece in stream:
                    if asked is not None:
                        self.metrics.waits.labels("first audio").observe(time.monotonic() - asked)
                        asked = None
                    self.metrics.speech.inc(piece.seconds)
                    yield piece.data

    def start(self, kind: str, job: Callable[[], _Result]) -> Future[_Result]:
        """Hand a job to its kind's threads. It counts until it ends, even if nobody waits."""
        loop = asyncio.get_running_loop()
        with ExitStack() as stack:
            stack.enter_context(self.capacity.one_of(kind))
            stack.enter_context(self.metrics.waits.labels(kind).time())
            future = self._threads[kind].submit(job)
            release = stack.pop_all().close

        def finished(_future: Future[_Result]) -> None:
            with suppress(RuntimeError):  # the server has stopped meanwhile
                loop.call_soon_threadsafe(release)

        future.add_done_callback(finished)
        return future

    async def run(self, kind: str, job: Callable[[], _Result]) -> _Result:
        return await asyncio.wrap_future(self.start(kind, job))

    async def answer(
        self, key: str, text: str, question: bool = False, turn: int | None = None
    ) -> Answer:
        answer = await self.run("turns", lambda: self.calls.answer(key, text, question, turn))
        self.metrics.turns.labels(answer["domain"], answer["act"]).inc()
        return answer


def recognizer() -> Recognizer:
    """It blocks: the first use may fetch the model."""

    def report(label: str, share: float) -> None:
        if share in (0, 1):
            _log.info("%s%s", label, ": done" if share else "...")

    try:
        return load_recognizer(report=report)
    except CausetteError as error:
        _log.error("cannot listen: %s", error)
        raise Refusal(503, "this server cannot listen: see its log") from error


def voice_names() -> list[str]:
    return [voice.name for voice in list_voices()]


async def _services_of(connection: HTTPConnection) -> Services:
    services: Services = connection.app.state.services
    return services


TheServices = Annotated[Services, Depends(_services_of)]
