"""What the communicator's routes share: the store, the carers' lock, uploads and refusals."""

from __future__ import annotations

from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import asynccontextmanager
from functools import lru_cache
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import IO, Annotated, Any

from fastapi import Depends, Header, Request, Response, params
from fastapi.responses import JSONResponse
from fastapi.routing import APIRoute

from dialog.aac import lock
from dialog.aac.boards import Message, Record
from dialog.aac.database import StorageError, default_path
from dialog.aac.house import House
from dialog.aac.store import Store
from dialog.errors import CausetteError

_UPLOAD_IN_MEMORY = 8_000_000


class Locked(CausetteError):
    pass


class TooLarge(CausetteError):
    pass


_STATUSES = {Locked: 403, TooLarge: 413, StorageError: 507, CausetteError: 400}


class Text(Record):
    text: Message


def as_sentence(error: CausetteError) -> str:
    """For the page: a sentence, with an uploaded file's name but none of the server's paths."""
    is_upload = error.file and not Path(error.file).is_absolute()
    text = str(error) if is_upload else error.cause[:1].upper() + error.cause[1:]
    return f"{text}."


class Route(APIRoute):
    """Answers a refusal with `{"message"}`, which the page shows as it is."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_or_refuse(request: Request) -> Response:
            try:
                return await handle(request)
            except CausetteError as error:
                refusal = error
            except OSError as error:
                refusal = StorageError(f"le disque refuse ({error.strerror})")
            status = next(code for kind, code in _STATUSES.items() if isinstance(refusal, kind))
            return JSONResponse({"message": as_sentence(refusal)}, status)

        return handle_or_refuse


@lru_cache(maxsize=1)
def _open(path: Path) -> tuple[Store, House]:
    store = Store(path)
    return store, House(store)


async def _store() -> Store:
    # Asynchronous, so that the store is opened once and no key pays for a hop to another thread.
    return _open(default_path())[0]


async def _house() -> House:
    return _open(default_path())[1]


TheStore = Annotated[Store, Depends(_store)]
TheHouse = Annotated[House, Depends(_house)]
ProfileId = Annotated[int, params.Path(ge=1, lt=2**63)]


def check_code(store: TheStore, x_carer_code: Annotated[str, Header()] = "") -> None:
    if not lock.opens(store, x_carer_code):
        raise Locked("ce n'est pas le code des réglages")


CARERS = [Depends(check_code)]
"""The dependencies of a route that the lock closes."""


@asynccontextmanager
async def upload(request: Request, limit: int) -> AsyncIterator[IO[bytes]]:
    """The request's body as a file. It is refused as soon as it passes `limit` bytes."""
    refusal = TooLarge(f"ce fichier dépasse {limit // 10**6} Mo")
    if int(request.headers.get("content-length", 0)) > limit:
        raise refusal
    with SpooledTemporaryFile(_UPLOAD_IN_MEMORY) as file:
        async for chunk in request.stream():
            file.write(chunk)
            if file.tell() > limit:
                raise refusal
        file.seek(0)
        yield file
