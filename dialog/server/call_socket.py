"""A call on a WebSocket: typed or spoken turns in, replies and their sound out."""

from __future__ import annotations

import asyncio
import math
import time
from concurrent.futures import Future
from contextlib import ExitStack, aclosing, suppress
from threading import Event
from typing import Annotated, Any, Literal

import numpy as np
import soxr
from fastapi import APIRouter, WebSocket, WebSocketDisconnect
from pydantic import Field, TypeAdapter, ValidationError

from dialog.conversation.spoken import prepare_to_hear
from dialog.conversation.store import SESSION_SECONDS
from dialog.errors import CausetteError
from dialog.hearing.endpointing import ECHO_SECONDS, Endpointer, Speaking, Transcript
from dialog.hearing.voice_activity import RATE, Sound
from dialog.server import limits, schemas
from dialog.server.calls import Answer, as_answer
from dialog.server.encoding import encoded_speech
from dialog.server.refusals import Refusal, as_refusal, invalid_request
from dialog.server.services import Services, TheServices, recognizer

_TICK_SECONDS = 1.0  # how late a timer may ring
_FRAME_BYTES = 1 << 16
_MESSAGES_AHEAD = 32
_HANG_UP = 1000
_CLOSING_CODES = {503: 1013, 408: 1001}

router = APIRouter()


class _Query(schemas.SessionRequest):
    session: schemas.Name | None = None
    voice: schemas.Name | None = None
    rate: int = Field(RATE, ge=8_000, le=192_000)
    speech: bool = True
    headset: bool = False


class _Text(schemas.TurnRequest):
    type: Literal["text"]


class _Signal(schemas.Request):
    type: Literal["listen", "end", "hush"]


class _Headset(schemas.Request):
    type: Literal["headset"]
    on: bool


_Message = _Text | _Signal | _Headset
_MESSAGES: TypeAdapter[_Message] = TypeAdapter(Annotated[_Message, Field(discriminator="type")])


@router.websocket("/api/call")
async def call(services: TheServices, socket: WebSocket) -> None:
    await socket.accept()
    with suppress(WebSocketDisconnect), ExitStack() as held:
        try:
            held.enter_context(services.capacity.one_of("calls"))
            query = _Query.model_validate(dict(socket.query_params))
            await _Call(services, socket, query, held).run()
        except (CausetteError, ValidationError) as error:
            status = await _complain(socket, error)
            await socket.close(_CLOSING_CODES.get(status, 1008))


async def _complain(socket: WebSocket, error: CausetteError | ValidationError) -> int:
    refusal = (
        as_refusal(error) if isinstance(error, CausetteError) else invalid_request(error.errors())
    )
    await _send(socket, {"type": "error", "status": refusal.status, "error": refusal.cause})
    return refusal.status


async def _send(socket: WebSocket, message: dict[str, Any] | bytes) -> None:
    try:
        async with asyncio.timeout(limits.IDLE_SECONDS):
            if isinstance(message, bytes):
                await socket.send_bytes(message)
            else:
                await socket.send_json(message)
    except (RuntimeError, TimeoutError) as error:  # it is closed already, or no longer read
        raise WebSocketDisconnect from error


class _Call:
    """One loop handles everything in order. Only a reply's sound goes out beside it."""

    def __init__(
        self, services: Services, socket: WebSocket, query: _Query, held: ExitStack
    ) -> None:
        self._services, self._socket, self._query, self._held = services, socket, query, held
        self._speaker = services.speaker(query.voice)
        self._headset = query.headset
        self._inbox: asyncio.Queue[str | bytes | None] = asyncio.Queue(_MESSAGES_AHEAD)
        self._telling = asyncio.Lock()
        self._key = self._domain = ""
        self._voice: asyncio.Task[None] | None = None
        self._heard_until = -math.inf  # when the client should have played all that it was sent
        self._last_turn = time.monotonic()
        self._endpointer: Endpointer | None = None
        self._resampler = soxr.ResampleStream(query.rate, RATE, 1)
        self._odd_byte = b""

    async def run(self) -> None:
        calls, resumed = self._services.calls, self._query.session
        first = await self._services.run(
            "turns",
            lambda: calls.last_reply(resumed) if resumed else calls.open(self._query.domain),
        )
        self._key, self._domain = first["session"], first["domain"]
        facts = {name: first[name] for name in ("session", "domain", "turn")}
        await _send(self._socket, {"type": "ready", **facts, "rate": self._speaker.sample_rate})
        if not resumed:
            await self._tell(first)
        tasks = [asyncio.create_task(job) for job in (self._read(), self._work(), self._watch())]
        try:
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        finally:
            for task in filter(None, [*tasks, self._voice]):
                task.cancel()
            if self._endpointer:
                self._endpointer.forget()
        for task in done:
            task.result()

    async def _read(self) -> None:
        while (message := await self._socket.receive())["type"] == "websocket.receive":
            text = message.get("text")
            await self._inbox.put(message["bytes"] if text is None else text)
        if message.get("code") == _HANG_UP:  # after any other end, the caller may come back
            with suppress(CausetteError):
                await self._services.run("turns", lambda: self._services.calls.close(self._key))

    async def _work(self) -> None:
        while True:
            message = await self._inbox.get()
            try:
                if isinstance(message, str):
                    await self._obey(_MESSAGES.validate_json(message))
                else:
                    await self._hear(message or b"")
            except (CausetteError, ValidationError) as error:
                await _complain(self._socket, error)

    async def _watch(self) -> None:
        """Ring the timers, and end a call on which nothing has been said for long."""
        calls = self._services.calls
        has_world = calls.understander(self._domain).world is not None
        while time.monotonic() - self._last_turn < SESSION_SECONDS:
            await asyncio.sleep(_TICK_SECONDS)
            with suppress(CausetteError):
                if has_world and not self._is_speaking():
                    due = await self._services.run(
                        "turns", lambda: calls.announcement(self._domain)
                    )
                    if due:
                        await self._tell(as_answer(due))
        raise Refusal(408, f"nothing was said for {SESSION_SECONDS // 60} minutes")

    async def _obey(self, message: _Message) -> None:
        if isinstance(message, _Text):
            await self._answer(message.text, message.question, message.turn)
        elif isinstance(message, _Headset):
            self._headset = message.on
        elif message.type == "hush":
            await self._hush()
        elif message.type == "listen":
            await self._listening()
            await _send(self._socket, {"type": "listening"})
        elif self._endpointer:
            self._endpointer.end_turn()
            await self._hear(b"")

    async def _listening(self) -> Endpointer:
        if self._endpointer is None:
            with ExitStack() as stack:
                stack.enter_context(self._services.capacity.one_of("microphones"))
                self._endpointer = await self._services.run("recognitions", self._prepare)
                self._held.push(stack.pop_all())
        return self._endpointer

    def _prepare(self) -> Endpointer:
        recognizer()
        prepare_to_hear(self._services.calls.understander(self._domain))
        return Endpointer(self._recognize)

    async def _hear(self, data: bytes) -> None:
        if not data and self._endpointer is None:
            return
        endpointer = await self._listening()
        data = self._odd_byte + data
        self._odd_byte = data[len(data) // 2 * 2 :]
        sound = np.frombuffer(data, "<i2", len(data) // 2).astype(np.float32) / 32768
        if self._is_speaking() and not self._headset:
            endpointer.forget()  # it holds our own voice
            return
        for event in endpointer.feed(self._resampler.resample_chunk(sound)):
            if isinstance(event, Speaking):
                await self._hush()
                await _send(self._socket, {"type": "speaking"})
                continue
            heard = {"type": "transcript", "text": event.text, "question": event.question}
            await _send(self._socket, heard)
            if event.text:
                await self._answer(event.text, event.question)

    def _recognize(self, sound: Sound, outdated: Event) -> Future[Transcript]:
        loop, calls = asyncio.get_running_loop(), self._services.calls
        try:
            result = self._services.start(
                "recognitions", lambda: calls.hear(self._key, recognizer(), sound, outdated)
            )
        except Refusal as refusal:  # told once, when the turn ends
            result = Future()
            result.set_exception(refusal)

        def wake() -> None:
            with suppress(asyncio.QueueFull):  # then the loop is busy, and will see it anyway
                self._inbox.put_nowait(None)

        result.add_done_callback(lambda _: loop.is_closed() or loop.call_soon_threadsafe(wake))
        return result

    async def _answer(self, text: str, question: bool, turn: int | None = None) -> None:
        self._last_turn = time.monotonic()
        await self._tell(await self._services.answer(self._key, text, question, turn))

    async def _tell(self, answer: Answer) -> None:
        async with self._telling:  # a timer may ring just as a turn is answered
            await self._hush()
            await _send(self._socket, {"type": "reply", **answer})
            if self._query.speech:
                self._voice = asyncio.create_task(self._say(answer["ssml"]))

    async def _say(self, ssml: str) -> None:
        with suppress(WebSocketDisconnect):
            try:
                pieces = self._services.speak(encoded_speech(self._speaker, ssml))
                async with aclosing(pieces):
                    async for data in pieces:
                        seconds = len(data) / 2 / self._speaker.sample_rate
                        self._heard_until = max(self._heard_until, time.monotonic()) + seconds
                        for start in range(0, len(data), _FRAME_BYTES):
                            await _send(self._socket, data[start : start + _FRAME_BYTES])
            except CausetteError as error:
                await _complain(self._socket, error)
            self._voice = None
            await _send(self._socket, {"type": "audio_end"})

    async def _hush(self) -> None:
        voice, self._voice = self._voice, None
        if voice:
            voice.cancel()
            await asyncio.wait([voice])
            await _send(self._socket, {"type": "audio_end"})
        self._heard_until = -math.inf

    def _is_speaking(self) -> bool:
        return self._voice is not None or time.monotonic() < self._heard_until + ECHO_SECONDS
