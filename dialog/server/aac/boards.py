"""Routes for boards and for their pictures and sounds."""

from __future__ import annotations

from typing import Any, Literal

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.concurrency import run_in_threadpool

from dialog.aac.boards import Board, Key, Tile
from dialog.aac.library import shipped_boards
from dialog.aac.media import MAX_MEDIA_BYTES, read_picture, read_sound
from dialog.aac.suggestions import find_pictograms
from dialog.server.aac.common import CARERS, ProfileId, Route, Text, TheStore, upload

# Even opened on its own, a picture can run nothing and load nothing.
_INERT = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox"
_MEDIA_HEADERS = {
    "Content-Security-Policy": _INERT,
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "private, max-age=86400",
}

router = APIRouter(route_class=Route)


def _origin(board: Board) -> str:
    shipped = shipped_boards().get(board.id)
    return "own" if shipped is None else "shipped" if board is shipped else "changed"


@router.get("/profiles/{profile}/boards")
def boards(store: TheStore, profile: ProfileId) -> list[dict[str, Any]]:
    return [
        board.model_dump(exclude_none=True) | {"origin": _origin(board)}
        for board in store.boards(profile).values()
    ]


@router.put("/profiles/{profile}/boards", dependencies=CARERS)
def save_board(store: TheStore, profile: ProfileId, board: Board) -> None:
    store.save_boards(profile, [board])


@router.delete("/profiles/{profile}/boards/{board}", dependencies=CARERS)
def delete_board(store: TheStore, profile: ProfileId, board: Key, linked: bool = False) -> None:
    store.delete_board(profile, board, with_linked=linked)


@router.post("/profiles/{profile}/search")
def search(store: TheStore, profile: ProfileId, body: Text) -> list[Tile]:
    return find_pictograms(store, profile, body.text)


@router.get("/media/{key}")
def media(store: TheStore, key: Key) -> Response:
    found = store.media(key)
    if found is None:
        raise HTTPException(404)
    return Response(found.data, media_type=found.type, headers=_MEDIA_HEADERS)


@router.post("/media", dependencies=CARERS)
async def add_media(store: TheStore, request: Request, kind: Literal["picture", "sound"]) -> str:
    read = read_picture if kind == "picture" else read_sound
    async with upload(request, MAX_MEDIA_BYTES) as file:
        item = await run_in_threadpool(read, file.read())
    await run_in_threadpool(store.add_media, item)
    return item.key
