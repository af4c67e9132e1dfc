import io
import re
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from dialog.pipeline import Pipeline
from dialog.server.speechd.messages import to_settings, to_ssml
from dialog.server.speechd.module import Module
from dialog.text.spelling import spoken_text
from tests.listening import spoken
from tests.pulse import pulse, recorded, wait_for_quiet  # noqa: F401
from tests.serving import PATIENCE, eventually, running
from tests.tools import require_tool


@pytest.mark.parametrize(
    ("kind", "text", "wanted", "words"),
    [
        ("CHAR", "a", {}, "A"),
        ("CHAR", "<", {}, "inférieur"),
        ("CHAR", "space", {}, "espace"),
        ("CHAR", "B", {"cap_let_recogn": "spell"}, "B majuscule"),
        ("KEY", "control_shift_f4", {}, "contrôle majuscule F quatre"),
        ("KEY", "kp-enter", {}, "pavé numérique entrée"),
        ("SPEAK", "<speak>Toi &amp; moi</speak>", {}, "toi et moi"),
        ("SPEAK", "<speak>ab 12</speak>", {"spelling_mode": "on"}, "A B un deux"),
        ("SPEAK", "<speak>Oui, non</speak>", {"punctuation_mode": "all"}, "oui virgule non"),
        (
            "SPEAK",
            "<speak>Oui, (non)</speak>",
            {"punctuation_mode": "most"},
            "oui parenthèse ouvrante non",
        ),
    ],
)
def test_what_is_said_for_each_kind_of_message(kind, text, wanted, words):
    [utterance] = Pipeline(until="spell").run(to_ssml(kind, text, wanted))
    assert spoken_text(utterance.words).replace(",", "").startswith(words)


def test_levels_span_our_ranges_and_voices_go_by_name_or_kind():
    slow, fast = (to_settings({"rate": level, "volume": level}) for level in ("-100", "900"))
    assert (slow.rate, slow.volume, fast.rate, fast.volume) == (0.5, 0, 3, 1)
    asked = [
        {"voice": "male1"},
        {"voice": "male2"},
        {"synthesis_voice": "Baryton"},
        {"synthesis_voice": "/x"},
    ]
    assert [to_settings(each).voice for each in asked] == ["mezzo", "baryton", "baryton", "mezzo"]


@pytest.fixture(scope="module")
def module():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with running(sys.executable, "-m", "dialog.server.speechd", **pipes) as process:

        def exchange(commands, last):
            process.stdin.write(commands.encode())
            process.stdin.flush()
            lines = [process.stdout.readline()]
            while not re.match(last, lines[-1]):
                lines.append(process.stdout.readline())
                assert lines[-1], "the module has ended"
            return b"".join(lines)

        exchange("INIT\n", b"299 OK")
        yield exchange


def samples_in(output):
    return sum(map(int, re.findall(rb"705-num_samples=(\d+)", output)))


def test_marks_come_between_the_words_that_they_part(module):
    text = '<speak><mark name="a"/>Bonjour <mark name="b"/>à tous.<mark name="c"/></speak>'
    _, a, first, b, second, c, rest = re.split(
        rb"700-(\w)\n", module(f"SPEAK\n{text}\n.\n", b"702")
    )
    assert a + b + c == b"abc"
    assert min(samples_in(first), samples_in(second)) > 3000
    assert not samples_in(rest)


@pytest.mark.parametrize(("order", "ending"), [("STOP", b"703 STOP\n"), ("PAUSE", b"704 PAUSE\n")])
def test_a_long_message_is_cut_short(module, order, ending):
    text = 'Un deux trois. <mark name="__spd_0"/>' * 500
    module(f"SPEAK\n<speak>{text}</speak>\n.\n", b"705 AUDIO")
    output = module(f"{order}\n", b"70[234]")
    assert output.endswith(ending)
    assert samples_in(output) < 60 * 16000


def test_faulty_markup_is_still_read(module):
    output = module('SPEAK\n<speak><prosody rate="?">Bonjour à tous</speak>\n.\n', b"702")
    assert samples_in(output) > 8000


@pytest.fixture
def dispatcher(pulse, causette, tmp_path):  # noqa: F811
    """A Speech Dispatcher of our own, which has to find the module by itself."""
    program, spd_say = require_tool("speech-dispatcher"), require_tool("spd-say")
    socket = Path(pulse["HOME"], "speechd")
    env = {**pulse, "SPEECHD_ADDRESS": f"unix_socket:{socket}", "LANG": "C.UTF-8"}
    env["SPEECHD_CMD"] = "false"  # a client must not start another
    assert causette("speechd", "install", env=env).returncode == 0
    (tmp_path / "speechd.conf").write_text('AudioOutputMethod "pulse"\nDefaultVolume 100\n')
    options = ["-s", "-t", 0, "-c", "unix_socket", "-S", socket, "-C", tmp_path, "-L", tmp_path]

    def say(*arguments):
        command = [spd_say, "-o", "causette", *arguments]
        return subprocess.check_output(command, env=env, timeout=PATIENCE, encoding="utf-8")

    with running(program, *options, env=env, stdout=subprocess.DEVNULL) as process:
        eventually(lambda: socket.exists() or process.poll() is not None)
        yield SimpleNamespace(say=say, env=env)
    assert "Removed" in causette("speechd", "uninstall", env=env).stdout


def test_spd_say_speaks_with_our_voice(dispatcher):
    assert re.search(r"mezzo +fr", dispatcher.say("-L"))
    text = "L'été à 3,5 km ; c'est $HOME."
    with recorded(dispatcher.env, "room") as so_far:
        dispatcher.say("--wait", text)
        wait_for_quiet(so_far)
        expected, heard = spoken(text), so_far()
    # A busy computer plays with gaps. They are exact zeros, and would smear the spectrum.
    expected, heard = expected[expected != 0], heard[heard != 0]
    ours, theirs = (
        (np.abs(np.fft.rfft(sound.astype(float), 1 << 22)[1:]) ** 2).reshape(256, -1).sum(axis=1)
        for sound in (expected, heard)
    )
    assert np.corrcoef(ours, theirs)[0, 1] > 0.98


@pytest.mark.parametrize(
    ("language", "status"), [("", b"200-"), (" fr", b"200-"), (" en", b"304 ")]
)
def test_voices_are_listed_for_their_own_language_only(language, status):
    replies = io.BytesIO()
    Module(io.BytesIO(f"LIST VOICES{language}\n".encode()), replies).run()
    assert replies.getvalue().startswith(status)
