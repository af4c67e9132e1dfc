"""Chromium and a live server, for tests of the pages. Import the fixtures that you use."""

import threading
import time

import pytest
import uvicorn
from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect, sync_playwright

from dialog.server.app import create_app
from dialog.server.running import listen_on
from tests.tools import require_tool

PATIENCE_MS = 60_000
WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]

expect.set_options(timeout=PATIENCE_MS)


class LiveServer:
    """An application served on loopback by a thread. It comes back on the same port."""

    def __init__(self, app):
        self.app = app
        self.port = 0

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def start(self):
        listener = listen_on("127.0.0.1", self.port)
        self.port = listener.getsockname()[1]
        config = uvicorn.Config(self.app, log_level="warning", timeout_graceful_shutdown=2)
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(target=self._server.run, args=([listener],), daemon=True)
        self._thread.start()
        while self._thread.is_alive() and not self._server.started:
            time.sleep(0.01)
        return self

    def stop(self):
        self._server.should_exit = True
        self._thread.join()


@pytest.fixture
def live_server(home):
    """The whole application, with an empty user data folder."""
    server = LiveServer(create_app()).start()
    yield server
    server.stop()


@pytest.fixture(scope="module")
def chromium():
    """Launches Chromium with the given flags, once for each set of them.

    Not for the whole session: while Playwright runs, `asyncio.run` cannot.
    """
    program = require_tool("chromium", "chromium-browser", "google-chrome")
    launched = {}
    with sync_playwright() as playwright:

        def launch(*flags):
            if flags not in launched:
                launched[flags] = playwright.chromium.launch(executable_path=program, args=flags)
            return launched[flags]

        yield launch


@pytest.fixture
def new_page(chromium):
    """Opens a page in a fresh context. A script error or an outside request fails the test."""
    contexts, faults = [], []

    def check_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "blob:", "data:")):
            faults.append(f"request to {request.url}")

    def open_page(*flags, **options):
        context = chromium(*flags).new_context(**{"service_workers": "block", **options})
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", check_request)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error.stack or error.message))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


def microphone_flags(wav):
    """Flags that make a WAV file the microphone, played in a loop."""
    return (
        "--use-fake-ui-for-media-stream",
        "--use-fake-device-for-media-stream",
        f"--use-file-for-fake-audio-capture={wav}",
    )


def accessibility_violations(page):
    """What axe-core finds against WCAG 2.2 AA, one line for each element."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE_SCRIPT)
    options = {"runOnly": WCAG_22_AA, "resultTypes": ["violations"]}
    found = page.evaluate("options => axe.run(options).then(all => all.violations)", options)
    return [f"{rule['id']}: {node['html'][:120]}" for rule in found for node in rule["nodes"]]
