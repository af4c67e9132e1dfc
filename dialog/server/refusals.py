"""How the server says no: one status and one line, in the shape that each client reads."""

from __future__ import annotations

from fastapi.responses import JSONResponse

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
    return error if isinstance(error, Refusal) else Refusal(400, error.cause)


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
