"""Install Causette into empty environments, from a wheel and from a git URL, and use it there."""

from __future__ import annotations

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
import venv
import wave
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
START_SECONDS = 90
_NO_PROXY = urllib.request.build_opener(urllib.request.ProxyHandler({}))


class Installation:
    """An environment with its own data folder, used from outside the checkout."""

    def __init__(self, folder: Path, requirement: str) -> None:
        self.folder = folder
        venv.create(folder / "env")
        programs = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
        pip = [sys.executable, "-m", "pip", "--python", programs / "python", "install"]
        subprocess.run([*pip, "--quiet", "--no-compile", requirement], check=True, cwd=folder)
        self.program = programs / "causette"
        self.environment = {**os.environ, "CAUSETTE_HOME": str(folder / "home")}
        self.environment.pop("PYTHONPATH", None)

    def run(self, *arguments: str, typed: str = "") -> str:
        command = [self.program, *arguments]
        options = {"cwd": self.folder, "env": self.environment, "timeout": START_SECONDS}
        return subprocess.check_output(command, input=typed, encoding="utf-8", **options)

    @contextmanager
    def serving(self, *arguments: str) -> Iterator[str]:
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        command = [self.program, *arguments, "--port", str(port)]
        with subprocess.Popen(command, cwd=self.folder, env=self.environment) as server:
            try:
                _wait_until_healthy(server, f"http://127.0.0.1:{port}")
                yield f"http://127.0.0.1:{port}"
            finally:
                server.terminate()


def _fetch(url: str, body: object = None) -> bytes:
    data = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(url, data, {"Content-Type": "application/json"})
    with _NO_PROXY.open(request, timeout=START_SECONDS) as response:
        return response.read()


def _wait_until_healthy(server: subprocess.Popen[bytes], address: str) -> None:
    deadline = time.monotonic() + START_SECONDS
    while server.poll() is None and time.monotonic() < deadline:
        try:
            _fetch(f"{address}/health")
        except OSError:
            time.sleep(0.3)
        else:
            return
    raise SystemExit(f"{server.args} did not start")


def _expect(holds: bool, what: str) -> None:
    if not holds:
        raise SystemExit(f"installed copy: {what} failed")


def check(folder: Path, requirement: str) -> None:
    folder.mkdir()
    causette = Installation(folder, requirement)
    causette.run("say", "La parole est d'argent, mais le silence est d'or.", "-o", "out.wav")
    with wave.open(str(folder / "out.wav")) as sound:
        _expect(sound.getnframes() > 2 * sound.getframerate(), "say")
    reply = causette.run("talk", "--mute", typed="Où faire ma carte d'identité ?\n")
    _expect("mairie" in reply, "talk")
    _expect(causette.run("compose", "je, aimer, tu").strip() == "Je t'aime.", "compose")
    with causette.serving("serve") as address:
        request = {"model": "tts-1", "voice": "alloy", "input": "Oui.", "response_format": "wav"}
        _expect(_fetch(f"{address}/v1/audio/speech", request).startswith(b"RIFF"), "serve")
    with causette.serving("aac", "--no-browser") as address:
        _expect(b'lang="fr"' in _fetch(f"{address}/aac/"), "aac")
    print(f"say, talk, compose, serve and aac work from the {folder.name}")


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="causette-install-") as scratch:
        build = [sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", scratch, ROOT]
        subprocess.run(build, check=True)
        (wheel,) = Path(scratch).glob("*.whl")
        sources = {
            Path(scratch, "wheel"): str(wheel),
            Path(scratch, "git-url"): f"git+{ROOT.as_uri()}",
        }
        with ThreadPoolExecutor() as pool:
            list(pool.map(check, sources, sources.values()))


if __name__ == "__main__":
    main()
