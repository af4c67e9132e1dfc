"""Speech for a Wyoming client, from a whole text or from one that is still being written."""

from __future__ import annotations

import asyncio
import queue
from collections.abc import AsyncGenerator, Awaitable, Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import aclosing
from itertools import chain

from wyoming.audio import AudioChunk, AudioStart, AudioStop
from wyoming.event import Eventable
from wyoming.tts import SynthesizeStopped

from dialog.server.encoding import encoded_speech
from dialog.server.limits import check_speech
from dialog.server.scheduler import Piece
from dialog.server.services import Services
from dialog.speech import Speaker

Send = Callable[[Eventable], Awaitable[None]]

_CHUNK_BYTES = 4096


async def speak_whole(
    services: Services, speaker: Speaker, text: str, is_ssml: bool, send: Send
) -> None:
    check_speech(text)
    pieces = encoded_speech(speaker, _rooted([text], is_ssml))
    await _send_sound(services.speak(pieces), speaker.sample_rate, send)


def _rooted(chunks: Iterable[str], is_ssml: bool) -> Iterable[str]:
    """What a client declares to be SSML may have no root. A second one does no harm."""
    return chain(["<speak>"], chunks, ["</speak>"]) if is_ssml else chunks


class StreamedSpeech:
    """Speaks each sentence as soon as its text has come."""

    def __init__(self, services: Services, speaker: Speaker, is_ssml: bool, send: Send) -> None:
        self._services, self._speaker, self._send = services, speaker, send
        self._chunks: queue.SimpleQueue[str | None] = queue.SimpleQueue()
        self._text = ""
        sound = self._made(encoded_speech(speaker, _rooted(iter(self._chunks.get, None), is_ssml)))
        self._task = asyncio.create_task(_send_sound(sound, speaker.sample_rate, send))

    def add(self, text: str) -> None:
        if self._task.done():
            self._task.result()  # it can only have failed
        self._text += text
        check_speech(self._text)
        if text:
            self._chunks.put(text)

    def add_whole(self, text: str) -> None:
        """The text comes again in one piece, for servers that do not stream."""
        if not self._text:
            self.add(text)

    async def finish(self) -> None:
        self._chunks.put(None)
        await self._task
        await self._send(SynthesizeStopped())

    def abandon(self) -> None:
        if not self._task.cancel() and not self._task.cancelled():
            self._task.exception()  # nobody is left to tell
        self._speaker.stop()
        self._chunks.put(None)

    async def _made(self, pieces: Iterator[Piece]) -> AsyncGenerator[bytes, None]:
        # The reader waits for text, so it has a thread of its own rather than a shared one.
        thread = ThreadPoolExecutor(1, "wyoming")
        try:
            while piece := await asyncio.wrap_future(thread.submit(lambda: next(pieces, None))):
                self._services.metrics.speech.inc(piece.seconds)
                yield piece.data
        finally:
            thread.shutdown(wait=False)


async def _send_sound(sound: AsyncGenerator[bytes, None], rate: int, send: Send) -> None:
    async with aclosing(sound):
        data: bytes | None = await anext(sound, b"")
        await send(AudioStart(rate, 2, 1))
        while data is not None:
            for start in range(0, len(data), _CHUNK_BYTES):
                await send(AudioChunk(rate, 2, 1, data[start : start + _CHUNK_BYTES]))
            data = await anext(sound, None)
    await send(AudioStop())
