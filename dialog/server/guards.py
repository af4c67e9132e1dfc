"""What every request passes first: its Host, its Origin, its token, and the size of its body."""

from __future__ import annotations

import asyncio
import hashlib
import hmac
import ipaddress
import re
from urllib.parse import quote, urlencode

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from dialog.server import limits
from dialog.server.refusals import Refusal, refusal_response

_COOKIE = "causette"
_COOKIE_SECONDS = 365 * 24 * 3600
_OPEN_PATHS = ("/health",)
_HOST = re.compile(r"(?:\[(?P<address>[^\]]+)\]|(?P<name>[^:]+))(?::\d+)?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; object-src 'none'; base-uri 'none'; "
    "frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}
_NO_TOKEN_PAGE = "Ce serveur demande un jeton : ajoutez ?token=VOTRE-JETON à la fin de l'adresse."


def is_loopback(host: str) -> bool:
    """By the name alone: one that merely resolves to this computer may be anyone's.

    >>> [is_loopback(host) for host in ("localhost", "::1", "127.0.0.1.example.org")]
    [True, True, False]
    """
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


class Guards:
    """With no token, only this computer is served. With one, only those who hold it."""

    def __init__(self, app: ASGIApp, token: str | None = None) -> None:
        self._app = app
        self._token = token or ""
        # Cookies go to every port of a host, so ours does not hold the token itself.
        self._cookie = hmac.new(self._token.encode(), b"cookie", hashlib.sha256).hexdigest()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self._app(scope, receive, send)
            return
        request = HTTPConnection(scope)
        try:
            answer = self._check(request)
        except Refusal as refusal:
            answer = refusal_response(scope["path"], refusal)
        if scope["type"] == "http":
            receive = _counting(receive, limits.body_limit(scope["path"]))
            await (answer or self._app)(scope, receive, _with_headers(send))
        elif answer:
            await send({"type": "websocket.close", "code": 1008})
        else:
            await self._app(scope, receive, send)

    def _check(self, request: HTTPConnection) -> Response | None:
        """Raise, or answer in the application's stead, or let the request through."""
        headers, path = request.headers, request.scope["path"]
        host = headers.get("host", "").lower()
        parts = _HOST.fullmatch(host)
        if not parts or not (self._token or is_loopback(parts["address"] or parts["name"])):
            raise Refusal(403, "this Host is not served: other names than localhost need a token")
        origin = headers.get("origin")
        if origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}"):
            raise Refusal(403, "pages from another Origin may not use this server")
        if self._token and path not in _OPEN_PATHS:
            is_get = request.scope.get("method") == "GET"
            if is_get and _same(request.query_params.get("token", ""), self._token):
                return self._admit(request)
            if not self._holds_token(request):
                if is_get and "text/html" in headers.get("accept", ""):
                    return PlainTextResponse(_NO_TOKEN_PAGE, 401, {"WWW-Authenticate": "Bearer"})
                raise Refusal(401, "this server needs its token: Authorization: Bearer TOKEN")
        length, limit = headers.get("content-length", ""), limits.body_limit(path)
        if length.isdecimal() and int(length) > limit:
            raise Refusal(413, _too_large(limit))
        return None

    def _holds_token(self, request: HTTPConnection) -> bool:
        scheme, _, offered = request.headers.get("authorization", "").partition(" ")
        is_bearer = scheme.lower() == "bearer" and _same(offered.strip(), self._token)
        return is_bearer or _same(request.cookies.get(_COOKIE, ""), self._cookie)

    def _admit(self, request: HTTPConnection) -> Response:
        """Trade the token in a link for a cookie, and take it out of the address bar."""
        query = urlencode([item for item in request.query_params.items() if item[0] != "token"])
        path = "/" + quote(request.scope["path"].lstrip("/"))  # never //another.host
        response = RedirectResponse(f"{path}?{query}" if query else path, 303)
        secure = request.scope["scheme"] == "https"
        response.set_cookie(_COOKIE, self._cookie, _COOKIE_SECONDS, httponly=True, secure=secure)
        return response


def _same(offered: str, secret: str) -> bool:
    return hmac.compare_digest(offered.encode(errors="replace"), secret.encode())


def _too_large(limit: int) -> str:
    return f"a request to this route has at most {limit // 10**6} MB"


def _counting(receive: Receive, limit: int) -> Receive:
    """A body may have no stated length, or may never end."""
    size, is_whole = 0, False

    async def counted() -> Message:
        nonlocal size, is_whole
        # FastAPI turns any other kind of error here into a plain 400.
        try:
            async with asyncio.timeout(None if is_whole else limits.BODY_PATIENCE_SECONDS):
                message = await receive()
        except TimeoutError:
            raise HTTPException(408, "the request's body stopped coming") from None
        size += len(message.get("body", b""))
        is_whole = not message.get("more_body")
        if size > limit:
            raise HTTPException(413, _too_large(limit))
        return message

    return counted


def _with_headers(send: Send) -> Send:
    async def sending(message: Message) -> None:
        if message["type"] == "http.response.start":
            headers = MutableHeaders(scope=message)
            for name, value in _HEADERS.items():
                headers.setdefault(name, value)
        await send(message)

    return sending
