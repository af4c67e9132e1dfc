"""How the server says no: one status and one line, in the shape that each client reads."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from fastapi.responses import JSONResponse

from dialog.conversation.store import StoreUnavailable
from dialog.errors import CausetteError

_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": "1"}}


class Refusal(CausetteError):
    """An error with its own HTTP status. `field` names the part of the request at fault."""

    def __init__(self, status: int, cause: str, field: str | None = None) -> None:
        super().__init__(cause)
        self.status = status
        self.field = field


def as_refusal(error: CausetteError) -> Refusal:
    """Without the error's file, since a client has no business with the server's paths."""
    if isinstance(error, Refusal):
        return error
    return Refusal(503 if isinstance(error, StoreUnavailable) else 400, error.cause)


def invalid_request(problems: Sequence[Mapping[str, Any]]) -> Refusal:
    """The first problem that pydantic found, without the value at fault."""
    names = (part for part in problems[0]["loc"] if isinstance(part, str))
    field = next((name for name in names if name not in ("body", "query", "path")), None)
    return Refusal(422, f"{field or 'request'}: {problems[0]['msg']}"[:300], field)


def refusal_response(path: str, refusal: Refusal) -> JSONResponse:
    status = refusal.status
    cause = refusal.cause.encode(errors="replace").decode()  # it may quote a lone surrogate
    body: dict[str, object] = {"error": cause}
    if path.startswith("/v1/"):
        kind = "server_error" if status >= 500 else "invalid_request_error"
        code = "invalid_api_key" if status == 401 else None
        body = {"error": {"message": cause, "type": kind, "param": refusal.field, "code": code}}
        status = 400 if status == 422 else status
    return JSONResponse(body, status, _HEADERS.get(status))
