"""A private PulseAudio whose devices are null sinks: a `room`, and a pair of `headphones`."""

import os
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

from tests.serving import eventually, running
from tests.tools import require_tool

_ALSA = "pcm.!default { type pulse }\nctl.!default { type pulse }\n"
RAW = ["--raw", "--format=s16le", "--rate=16000", "--channels=1", "--latency-msec=100"]


@pytest.fixture(scope="module")
def pulse():
    """The environment in which a program plays into the room, and listens to it."""
    program = require_tool("pulseaudio")
    require_tool("pacat")
    with tempfile.TemporaryDirectory() as folder:
        socket = Path(folder, "pulse-socket")
        Path(folder, ".asoundrc").write_text(_ALSA)  # PortAudio goes by way of ALSA
        env = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")}
        env |= {
            "HOME": folder,
            "XDG_RUNTIME_DIR": folder,
            "DBUS_SESSION_BUS_ADDRESS": "disabled:",
            "DBUS_SYSTEM_BUS_ADDRESS": "disabled:",
            "PULSE_SERVER": f"unix:{socket}",
            "PULSE_SINK": "room",
            "PULSE_SOURCE": "room.monitor",
        }
        modules = [
            *(
                f"module-null-sink sink_name={name} rate=16000 channels=1 norewinds=1"
                for name in ("room", "headphones")
            ),
            f"module-native-protocol-unix socket={socket} auth-anonymous=1",
        ]
        options = ["-n", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm"]
        loads = [f"--load={module}" for module in modules]
        with running(program, *options, *loads, env=env, stderr=subprocess.DEVNULL):
            eventually(socket.exists)
            yield env


@contextmanager
def recorded(env, sink):
    """Gives a function that returns all that has been played into the sink so far."""
    with tempfile.NamedTemporaryFile() as file:

        def so_far():
            data = Path(file.name).read_bytes()
            return np.frombuffer(data, "<i2", len(data) // 2)

        with running("pacat", "--record", f"--device={sink}.monitor", *RAW, env=env, stdout=file):
            eventually(lambda: len(so_far()))
            yield so_far


def wait_for_quiet(so_far, since=0):
    """Until something has been played after sample `since`, and then nothing for 1.5 s."""
    eventually(lambda: so_far()[since:].any() and not so_far()[-24_000:].any())
