import os
import shutil
import subprocess
import threading
import time

import pytest

from dialog.errors import CausetteError
from dialog.settings import Settings
from dialog.speech import Speaker, text_to_pho
from dialog.synthesis.catalog import find_voice
from tests.synthesis.sounds import RATE, install_program, likeness, render

TEXT = "Un agneau brun buvait, hier, au ruisseau. Voulez-vous du camping ?"
# Like the real program, it answers while it reads.
WORKING = """
for line in sys.stdin:
    sys.stdout.buffer.write(b"\\1\\0" * round(float(line.split()[1]) * 16))
"""


def real(test):
    absent = shutil.which("mbrola") is None
    return pytest.mark.mbrola(pytest.mark.skipif(absent, reason="mbrola is not installed")(test))


@pytest.fixture
def fake(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.chdir(tmp_path)
    return lambda source: install_program(tmp_path / "bin", "mbrola", source)


def test_a_missing_program_is_named(fake):
    with pytest.raises(CausetteError, match="mbrola program is not installed"):
        Speaker(Settings(engine="mbrola"))


def test_more_than_a_pipe_holds_goes_both_ways(fake):
    fake(WORKING)
    pho = ("a 100" + " 33.3333 222.222" * 50 + "\n") * 150
    assert render(pho, engine="mbrola").sum() == 15 * RATE


def test_one_death_is_survived(fake):
    fake(f"if not os.path.exists('died'): open('died', 'w'); os.kill(os.getpid(), 9)\n{WORKING}")
    assert render("a 100", engine="mbrola").sum() == RATE // 10


@pytest.mark.parametrize(
    ("source", "cause"),
    [("sys.exit('Fatal error:\\n bad')", "Fatal error: bad$"), ("pass", "cut short")],
)
def test_a_program_that_always_fails_gives_one_line(fake, source, cause):
    fake(source)
    with pytest.raises(CausetteError, match=cause):
        render("a 1000", engine="mbrola")


def test_a_program_that_hangs_is_ended(fake, monkeypatch):
    fake("time.sleep(600)")
    monkeypatch.setattr("dialog.synthesis.mbrola.TIMEOUT_SECONDS", 0.2)
    with pytest.raises(CausetteError, match="no answer"):
        render("a 100", engine="mbrola")


def test_stop_ends_the_program_and_the_speaker_goes_on(fake, tmp_path):
    fake("open('new', 'w').write(str(os.getpid())); os.rename('new', 'pid'); time.sleep(600)")
    speaker, heard = Speaker(Settings(engine="mbrola")), []
    thread = threading.Thread(target=lambda: heard.extend(speaker.speak(TEXT)))
    thread.start()
    while thread.is_alive() and not (tmp_path / "pid").exists():
        time.sleep(0.01)
    speaker.stop()
    thread.join()
    assert heard == []
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)
    fake(WORKING)
    assert len(list(speaker.speak(TEXT))) == 2


@real
@pytest.mark.parametrize("voice", ["mezzo", "baryton"])
def test_our_voice_and_our_pho_play_in_the_real_program(voice):
    pho = "".join(text_to_pho(TEXT, Settings(voice=voice)))
    command = ["mbrola", find_voice(voice).path, "-", "-"]
    done = subprocess.run(command, input=pho.encode(), capture_output=True, check=True)
    assert done.stderr == b""
    assert len(done.stdout) / 2 == pytest.approx(len(render(pho, voice)), rel=0.02)
    assert likeness(render(pho, voice), render(pho, voice, "mbrola")) > 0.93


@real
@pytest.mark.parametrize(
    "pho",
    ["a 50\nl 50\n" * 2000, "_ 10 0 100\na 30000 100 2000", "_ 60000", "a 0\n_ 1", "o~ 60 100 900"],
)
def test_the_real_programs_limits_are_worked_around(pho):
    assert len(render(pho, engine="mbrola")) == len(render(pho))
