"""An HTTP response that is made as it is read."""

from __future__ import annotations

import asyncio
from collections.abc import AsyncGenerator
from contextlib import aclosing, suppress

from starlette.responses import Response
from starlette.types import Receive, Scope, Send

from dialog.server import limits


class SpeechResponse(Response):
    """The status waits for the first piece, so that a refusal can still be one."""

    def __init__(self, pieces: AsyncGenerator[bytes, None], media_type: str) -> None:
        self._pieces = pieces
        self.status_code, self.media_type, self.background = 200, media_type, None
        self.init_headers({"Cache-Control": "no-store", "X-Accel-Buffering": "no"})

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        # A server may drop what is sent to a client who has left, and say nothing.
        tasks = [asyncio.create_task(job) for job in (self._send_all(send), _departure(receive))]
        try:
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        finally:
            for task in tasks:
                task.cancel()
        with suppress(TimeoutError):
            for task in done:
                task.result()

    async def _send_all(self, send: Send) -> None:
        async with aclosing(self._pieces) as pieces:
            data: bytes | None = await anext(pieces, b"")
            await send({"type": "http.response.start", "status": 200, "headers": self.raw_headers})
            while data is not None:
                async with asyncio.timeout(limits.IDLE_SECONDS):
                    await send({"type": "http.response.body", "body": data, "more_body": True})
                data = await anext(pieces, None)
        await send({"type": "http.response.body", "body": b""})


async def _departure(receive: Receive) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass
