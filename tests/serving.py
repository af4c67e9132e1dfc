"""The real `causette serve`, and a Redis of its own, on loopback."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

import httpx
import pytest

from tests.tools import require_tool

PATIENCE = 120


def eventually(find):
    deadline = time.monotonic() + PATIENCE
    while not (found := find()):
        assert time.monotonic() < deadline, "it never came"
        time.sleep(0.05)
    return found


@contextmanager
def running(*command, **options):
    with subprocess.Popen([*map(str, command)], **options) as process:
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(30)
            finally:
                process.kill()


@contextmanager
def served(*arguments):
    """Gives the `process`, its `url`, an HTTP `client`, its `wyoming` address and its `log()`."""
    command = [Path(sys.executable).with_name("causette"), "serve", "--port", 0, *arguments]
    with tempfile.TemporaryDirectory() as folder, Path(folder, "log").open("w") as log:
        env = {**os.environ, "CAUSETTE_HOME": folder}
        with running(*command, env=env, stdout=subprocess.PIPE, stderr=log, text=True) as process:
            read_log = Path(folder, "log").read_text
            lines = "".join(
                process.stdout.readline() for _ in range(1 + ("--wyoming" in arguments))
            )
            addresses = re.findall(r"\w+://[^/\s]+", lines)
            assert addresses, read_log()
            with httpx.Client(base_url=addresses[0], timeout=PATIENCE, trust_env=False) as client:
                yield SimpleNamespace(
                    process=process,
                    url=addresses[0],
                    wyoming=addresses[-1],
                    client=client,
                    log=read_log,
                )


@contextmanager
def private_redis():
    """Gives the `process` and its `url`."""
    program = require_tool("redis-server")
    with tempfile.TemporaryDirectory() as folder:  # a socket's path must be short
        path = Path(folder, "redis")
        options = ["--port", 0, "--unixsocket", path, "--save", "", "--dir", folder]
        with running(program, *options, stdout=subprocess.DEVNULL) as process:
            eventually(path.exists)
            yield SimpleNamespace(process=process, url=f"unix://{path}")


@pytest.fixture
def redis():
    with private_redis() as started:
        yield started


def metric(client, name):
    found = re.search(rf"^{re.escape(name)} (\S+)$", client.get("/metrics").text, re.MULTILINE)
    return float(found[1]) if found else 0.0


def dial(url, query=""):
    from websockets.sync.client import connect

    address = f"{url.replace('http', 'ws')}/api/call?{query}"
    return connect(address, proxy=None, open_timeout=PATIENCE, max_queue=None)


def until(socket, kind):
    """The call's next message of this kind, with the `sound` and the kinds that came `before`."""
    sound, before = b"", []
    while True:
        message = socket.recv(PATIENCE)
        if isinstance(message, bytes):
            sound += message
        elif (fields := json.loads(message))["type"] == kind:
            return SimpleNamespace(**fields, sound=sound, before=before)
        else:
            assert fields["type"] != "error", fields
            before.append(fields["type"])
