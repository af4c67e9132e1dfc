import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

os.environ["HF_HUB_OFFLINE"] = "1"
os.environ.setdefault("OMP_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_configure():
    # A background job inherits an ignored Ctrl-C, and would pass that on to the commands we run.
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session", autouse=True)
def _never_the_real_home(tmp_path_factory):
    os.environ["CAUSETTE_HOME"] = str(tmp_path_factory.mktemp("home"))


@pytest.fixture
def home(tmp_path, monkeypatch):
    """An empty user data folder, for a test that stores something."""
    folder = tmp_path / "home"
    monkeypatch.setenv("CAUSETTE_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def causette_program():
    return str(Path(sys.executable).with_name("causette"))


@pytest.fixture(scope="session")
def causette(causette_program):
    """Run the real command: ``causette("analyze", "--json", input="Bonjour\\n")``."""

    def run(*args, input="", timeout=180, **options):
        return subprocess.run(
            [causette_program, *map(str, args)],
            input=input,
            capture_output=True,
            encoding="utf-8" if isinstance(input, str) else None,
            timeout=timeout,
            **options,
        )

    return run
