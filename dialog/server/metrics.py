"""What a server counts, for Prometheus. No label holds anything that a client chose."""

from __future__ import annotations

import os

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    generate_latest,
    multiprocess,
)
from starlette.types import ASGIApp, Message, Receive, Scope, Send

SHARED_FOLDER_VARIABLE = "PROMETHEUS_MULTIPROC_DIR"


class Metrics:
    def __init__(self) -> None:
        self._registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.requests = Counter(
            "causette_requests", "HTTP requests", ["route", "status"], registry=registry
        )
        self.turns = Counter(
            "causette_turns", "Turns answered", ["domain", "act"], registry=registry
        )
        self.speech = Counter("causette_speech_seconds", "Speech made", registry=registry)
        self.waits = Histogram(
            "causette_wait_seconds", "Time to a step's result", ["step"], registry=registry
        )
        self.in_progress = Gauge(
            "causette_in_progress",
            "Work that counts against a limit",
            ["kind"],
            registry=registry,
            multiprocess_mode="livesum",
        )
        self.sessions = Gauge(
            "causette_sessions", "Sessions kept", registry=registry, multiprocess_mode="mostrecent"
        )

    def exposition(self) -> bytes:
        """With several workers, the sum of them all."""
        if SHARED_FOLDER_VARIABLE not in os.environ:
            return generate_latest(self._registry)
        everyone = CollectorRegistry()
        multiprocess.MultiProcessCollector(everyone)  # type: ignore[no-untyped-call]
        return generate_latest(everyone)


class CountingRequests:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._requests = metrics.requests

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def counting(message: Message) -> None:
            if message["type"] == "http.response.start":
                route = getattr(scope.get("route"), "path", "") or "other"
                self._requests.labels(route, message["status"]).inc()
            await send(message)

        await self._app(scope, receive, counting)
