"""The HTTP application: routes and static pages."""

from __future__ import annotations

from fastapi import FastAPI, Request
from fastapi.responses import JSONResponse
from fastapi.staticfiles import StaticFiles

from dialog.errors import CausetteError
from dialog.files import WEB
from dialog.server import aac_routes, studio_routes
from dialog.server.guards import Guards


def create_app() -> FastAPI:
    app = FastAPI(title="Causette", docs_url=None, redoc_url=None)

    @app.exception_handler(CausetteError)
    async def refuse(_request: Request, error: CausetteError) -> JSONResponse:
        return JSONResponse({"error": str(error)}, 400)

    app.include_router(aac_routes.router)
    app.include_router(studio_routes.router)
    app.add_middleware(Guards)
    app.mount("/", StaticFiles(directory=WEB, html=True))
    return app
