"""Takes Wyoming connections, and reads their events within limits."""

from __future__ import annotations

import asyncio
import socket
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import cast

from wyoming.error import Error
from wyoming.event import Event, Eventable, async_read_event, async_write_event

from dialog.errors import CausetteError
from dialog.server import limits
from dialog.server.refusals import Refusal, as_refusal
from dialog.server.services import Services
from dialog.server.wyoming.client import Client
from dialog.server.wyoming.transcription import MAX_CHUNK_BYTES

# What the library raises on an event that lacks a field, or has one of the wrong kind.
_MALFORMED = (KeyError, TypeError, AttributeError, ValueError, RecursionError)


class _BoundedReader:
    """The library would read as many bytes as a client announces."""

    def __init__(self, reader: asyncio.StreamReader) -> None:
        self._reader = reader
        self.has_ended = False

    async def readline(self) -> bytes:
        try:
            line = await self._reader.readline()
        except ValueError:
            cause = f"an event's header has at most {limits.MAX_MESSAGE_BYTES} bytes"
            raise Refusal(413, cause) from None
        self.has_ended = not line
        return line

    async def readexactly(self, size: int) -> bytes:
        if size > MAX_CHUNK_BYTES:
            raise Refusal(413, f"an event has at most {MAX_CHUNK_BYTES} bytes")
        return await self._reader.readexactly(size)


@asynccontextmanager
async def serving_wyoming(services: Services, listener: socket.socket) -> AsyncIterator[None]:
    async def connected(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        try:
            # A cancelled handler would be logged as a failure when the server stops.
            with suppress(OSError, EOFError, asyncio.CancelledError):
                await _attend(services, reader, writer)
        finally:
            writer.close()

    server = await asyncio.start_server(connected, sock=listener, limit=limits.MAX_MESSAGE_BYTES)
    try:
        yield
    finally:
        server.close()


async def _attend(
    services: Services, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
) -> None:
    """After an error the connection is closed: what the client sends next would make no sense."""

    async def send(message: Eventable) -> None:
        async with asyncio.timeout(limits.IDLE_SECONDS):
            await async_write_event(message.event(), writer)

    bounded = _BoundedReader(reader)

    async def read() -> Event | None:
        async with asyncio.timeout(limits.IDLE_SECONDS):
            event = await async_read_event(cast(asyncio.StreamReader, bounded))
        if event is None and not bounded.has_ended:  # the library gives None for bad JSON too
            raise Refusal(400, "malformed event")
        return event

    client = Client(services, send)
    try:
        with services.capacity.one_of("Wyoming connections"):
            while event := await read():
                await client.handle(event)
    except CausetteError as error:
        refusal = as_refusal(error)
        await send(Error(refusal.cause, str(refusal.status)))
    except _MALFORMED:
        await send(Error("malformed event", "400"))
    finally:
        client.leave()
