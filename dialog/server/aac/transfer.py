"""Routes that move files in and out: Open Board Format, backups, the exchange folder."""

from __future__ import annotations

import io
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import FileResponse

from dialog.aac.archives import MAX_ARCHIVE_BYTES
from dialog.aac.backup import restore_backup, write_backup
from dialog.aac.boards import Key
from dialog.aac.exchange import FileKind, exchange_file, exchange_folder, exchange_names
from dialog.aac.obf.reading import import_boards
from dialog.aac.obf.writing import export_boards
from dialog.server.aac.common import CARERS, ProfileId, Route, TheStore, upload

router = APIRouter(route_class=Route, dependencies=CARERS)


@router.post("/profiles/{profile}/obf")
async def import_obf(
    store: TheStore, profile: ProfileId, request: Request, name: str = "fichier"
) -> dict[str, Any]:
    async with upload(request, MAX_ARCHIVE_BYTES) as file:
        found = await run_in_threadpool(import_boards, store, profile, file, name)
    return {"root": found.boards[0].id, "count": len(found.boards), "warnings": found.warnings}


@router.get("/profiles/{profile}/obf/{board}")
def export_obf(store: TheStore, profile: ProfileId, board: Key) -> Response:
    file = io.BytesIO()
    export_boards(store, profile, board, file)
    return Response(file.getvalue(), media_type="application/zip")


@router.get("/backup")
def backup(store: TheStore) -> Response:
    # In memory, since a full disk is a good reason to want a backup.
    file = io.BytesIO()
    write_backup(store, file)
    return Response(file.getvalue(), media_type="application/zip")


@router.post("/restore")
async def restore(store: TheStore, request: Request, name: str = "fichier") -> None:
    async with upload(request, MAX_ARCHIVE_BYTES) as file:
        await run_in_threadpool(restore_backup, store, file, name)


@router.get("/exchange")
def list_exchange(kind: FileKind) -> dict[str, Any]:
    return {"folder": str(exchange_folder()), "names": exchange_names(kind)}


@router.get("/exchange/{name}")
def read_exchange(name: str) -> FileResponse:
    return FileResponse(exchange_file(name), media_type="application/octet-stream")
