"""The HTTP application: guards, routes and static pages."""

from __future__ import annotations

import mimetypes
from importlib.metadata import version

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import Receive, Scope, Send

from dialog.errors import CausetteError
from dialog.files import WEB
from dialog.server import (
    aac_routes,
    api_routes,
    call_socket,
    monitoring_routes,
    openai_routes,
    studio_routes,
)
from dialog.server.guards import Guards
from dialog.server.metrics import CountingRequests
from dialog.server.options import ServerOptions
from dialog.server.refusals import Refusal, as_refusal, invalid_request, refusal_response
from dialog.server.services import Services

_DESCRIPTION = (
    "Offline French speech. When the server has a token, send `Authorization: Bearer TOKEN`. "
    "Calls with sound both ways use the WebSocket at `/api/call`, described in docs/server.md."
)
# Windows takes these from its registry, where they are often wrong, and browsers insist on them.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


class _Pages(StaticFiles):
    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "websocket":
            await send({"type": "websocket.close", "code": 1008})
        else:
            await super().__call__(scope, receive, send)


def create_app(options: ServerOptions | None = None) -> FastAPI:
    options = options or ServerOptions()
    app = FastAPI(
        title="Causette",
        version=version("causette"),
        description=_DESCRIPTION,
        docs_url=None,  # both of FastAPI's pages load their scripts from a CDN: ours is web/docs
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.services = services = Services(options)
    for kind in (CausetteError, RequestValidationError, HTTPException, ClientDisconnect):
        app.add_exception_handler(kind, _refuse)
    app.add_middleware(Guards, token=options.token)
    app.add_middleware(CountingRequests, metrics=services.metrics)
    for part in (
        api_routes, call_socket, openai_routes, monitoring_routes, aac_routes, studio_routes
    ):  # fmt: skip
        app.include_router(part.router)
    for suffix, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    app.mount("/", _Pages(directory=WEB, html=True))
    return app


async def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, CausetteError):
        refusal = as_refusal(error)
    elif isinstance(error, RequestValidationError):
        refusal = invalid_request(error.errors())
    elif isinstance(error, HTTPException):
        refusal = Refusal(error.status_code, error.detail)
    else:
        refusal = Refusal(400, "the request was cut short")
    return refusal_response(request.scope["path"], refusal)
