"""Routes for whatever watches over the server."""

from __future__ import annotations

from contextlib import suppress

from fastapi import APIRouter, Response
from fastapi.responses import PlainTextResponse

from dialog.conversation.store import StoreUnavailable
from dialog.server.services import TheServices

router = APIRouter(tags=["Monitoring"])


@router.get("/health")
def health(services: TheServices) -> dict[str, str]:
    """200 when the server can hold calls, and 503 when Redis is away. It needs no token."""
    services.calls.store.count()
    return {"status": "ok"}


@router.get("/metrics", response_class=PlainTextResponse)
def metrics(services: TheServices) -> Response:
    """Counters and timings, in Prometheus's text format."""
    with suppress(StoreUnavailable):
        services.metrics.sessions.set(services.calls.store.count())
    return Response(services.metrics.exposition(), media_type="text/plain; version=0.0.4")
