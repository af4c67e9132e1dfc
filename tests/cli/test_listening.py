import json
import os
import queue
import subprocess
import threading
from contextlib import contextmanager
from types import SimpleNamespace

import numpy as np
import pytest
import soundfile

from tests.listening import as_pcm, silence, spoken, whisper_model  # noqa: F401
from tests.pulse import RAW, pulse, recorded, wait_for_quiet  # noqa: F401
from tests.serving import PATIENCE, eventually, running

pytestmark = pytest.mark.usefixtures("whisper_model")
TOPIC = """
aspects: {about: {words: [comment]}}
topics: {pool: {name: la piscine, words: [piscine], answers: {about: Elle est ouverte.}}}
"""


def test_understand_answers_each_sound_file_in_step(causette, tmp_path):
    command, quiet = tmp_path / "l'heure é.ogg", tmp_path / "quiet.wav"
    soundfile.write(command, np.c_[(spoken("Quelle heure est-il ?", 44100),) * 2], 44100)
    soundfile.write(quiet, silence(1), 8000)
    lines = "".join(
        f"{line}\n" for line in (command, "", quiet, tmp_path / "absent", __file__, "\0")
    )
    result = causette("understand", "--audio", "--domain", "home", "--json", input=lines)
    answers = [json.loads(line) for line in result.stdout.splitlines()]
    assert [answer["intent"] for answer in answers] == ["HassGetCurrentTime", *[None] * 5]
    assert ["error" in answer for answer in answers] == [False] * 3 + [True] * 3


@pytest.fixture
def talk(pulse, causette_program, home):  # noqa: F811
    """`talk --listen` on the virtual devices: `line()` is its next, and `say` speaks to it."""

    @contextmanager
    def start(*arguments, sink="room"):
        env = {**pulse, **{k: v for k, v in os.environ.items() if k.startswith("CAUSETTE_")}}
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        command = [causette_program, "talk", "--listen", *arguments]
        with (
            recorded(env, sink) as played,
            running(*command, env={**env, "PULSE_SINK": sink}, **pipes) as process,
        ):
            lines = queue.Queue()

            def read():
                for line in process.stdout:
                    if not line.startswith("ALSA"):  # it reports each gap, on a busy computer
                        lines.put(line)
                lines.put("(ended)")

            threading.Thread(target=read, daemon=True).start()

            def say(*sounds):
                subprocess.run(["pacat", *RAW], input=as_pcm(*sounds), env=env, check=True)

            yield SimpleNamespace(
                process=process, say=say, played=played, line=lambda: lines.get(timeout=PATIENCE)
            )

    return start


def test_it_answers_the_caller_but_neither_noise_nor_itself(talk):
    with talk("--domain", "home") as call:
        assert "listening" in call.line()
        assert call.line().startswith("Bonjour")
        # The greeting plays into the very room that it listens to.
        wait_for_quiet(call.played)
        hiss = np.random.default_rng(0).normal(0, 0.05, 16000)
        call.say(hiss, silence(1.2), spoken("Quelle heure est-il ?"))
        assert "heure" in call.line()
        assert call.line().startswith("Il est")
        wait_for_quiet(call.played, since=len(call.played()))
        call.say(spoken("Merci beaucoup, au revoir."))
        assert "revoir" in call.line()
        assert call.process.wait(PATIENCE) == 0


def test_with_a_headset_the_caller_cuts_a_long_greeting_short(talk, tmp_path):
    domain, greeting = tmp_path / "slow.yaml", "Bonjour à tous et bienvenue. " * 30
    domain.write_text(f"version: 1\ngreeting: {greeting}\n{TOPIC}", encoding="utf-8")
    with talk("--headset", "--domain", domain, sink="headphones") as call:
        assert "listening" in call.line()
        assert call.line().startswith("Bonjour")
        eventually(lambda: call.played().any())
        call.say(spoken("Merci beaucoup, au revoir."))
        assert "revoir" in call.line()  # said over the greeting, and heard all the same
        assert call.process.wait(PATIENCE) == 0
        assert np.count_nonzero(call.played()) < 0.5 * np.count_nonzero(spoken(greeting))
