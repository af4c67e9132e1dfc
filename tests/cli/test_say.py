import json
import os
import signal
import subprocess

import numpy as np
import pytest
import soundfile

from dialog.speech import Speaker, text_to_pho
from tests.synthesis.sounds import RATE, install_program

TEXT = "La parole est d'argent, mais le silence est d'or."


def samples_of(text):
    return np.concatenate([spoken.samples for spoken in Speaker().speak(text)])


def assert_one_line_error(done, cause):
    assert done.returncode != 0
    assert done.stderr.count("\n") == 1
    assert cause in done.stderr


def test_sound_timings_and_subtitles(causette, tmp_path):
    done = causette(
        "say", TEXT, "-o", "a.wav", "--timings", "a.json", "--subtitles", "a.srt", cwd=tmp_path
    )
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    assert (soundfile.read(tmp_path / "a.wav", dtype="int16")[0] == samples_of(TEXT)).all()
    word = json.loads((tmp_path / "a.json").read_text("utf-8"))[1]
    assert (word["text"], word["start"], word["end"]) == ("parole", 3, 9)
    assert "La parole est d'argent" in (tmp_path / "a.srt").read_text("utf-8")


def test_the_pho_is_the_same_in_every_process(causette):
    assert causette("say", "--pho", input=TEXT).stdout == "".join(text_to_pho(TEXT))


def test_a_text_may_start_with_a_dash(causette):
    assert causette("say", "-5 degrés", "--pho").stdout == "".join(text_to_pho("-5 degrés"))


def test_a_long_legacy_file_sounds_the_same_on_two_cores(causette, tmp_path):
    text = "".join(f"Voilà déjà {number} élèves à l'école.\n" for number in range(130))
    (tmp_path / "a.txt").write_bytes(text.replace("\n", "\r\n").encode("cp1252"))
    done = causette("say", "-f", tmp_path / "a.txt", "-o", "-", "--format", "raw", input=b"")
    assert done.stdout == samples_of(text).tobytes()


def test_a_pho_file_is_played(causette, tmp_path):
    (tmp_path / "a.pho").write_text("_ 100\nA 800 50 200\n_ 100\n", "utf-16")
    causette("say", "-f", "a.pho", "-o", "a.flac", "--rate", 2, cwd=tmp_path, check=True)
    assert soundfile.info(tmp_path / "a.flac").frames == RATE // 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([""], "nothing to say"),
        (["... !"], "nothing to say"),
        (["-f", "absent.txt"], "absent.txt: cannot read"),
        (["-f", "binary.txt"], "binary"),
        (["-f", "bad.pho"], "bad.pho:3: expected a number"),
        (["oui", "--voice", "absente"], "no voice 'absente'"),
        (["oui", "--rate", "9"], "rate must be"),
        (["oui", "--subtitles", "a.doc"], ".srt or a .vtt"),
        (["oui", "-o", "a.aiff"], "unknown sound format"),
        (["oui", "-o", "absent/a.wav"], "cannot write"),
        (["-f", "bad.pho", "-o", "bad.pho"], "named twice"),
    ],
)
def test_bad_input_gives_one_line_and_no_file(causette, tmp_path, arguments, cause):
    (tmp_path / "binary.txt").write_bytes(bytes(range(256)))
    (tmp_path / "bad.pho").write_text("a 100\n#\na long\n")
    assert_one_line_error(causette("say", "-o", "out.wav", *arguments, cwd=tmp_path), cause)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bad.pho", "binary.txt"]


def test_with_no_audio_device_it_suggests_a_file(causette, tmp_path):
    (tmp_path / "sounddevice.py").write_text("raise OSError('PortAudio library not found')")
    environment = {**os.environ, "PYTHONPATH": str(tmp_path), "PATH": str(tmp_path / "bin")}
    assert_one_line_error(causette("say", "oui", env=environment), "add -o")
    install_program(tmp_path / "bin", "aplay", "open('heard', 'wb').write(sys.stdin.buffer.read())")
    causette("say", "oui", env=environment, cwd=tmp_path, check=True)
    assert (tmp_path / "heard").read_bytes() == samples_of("oui").tobytes()


@pytest.mark.parametrize("ending", ["pipe", "interrupt"])
def test_being_cut_short_gives_one_line_and_no_file(causette_program, tmp_path, ending):
    (tmp_path / "a.txt").write_text(f"{TEXT}\n" * 3000)
    command = [causette_program, "say", "-f", "a.txt", "-o", "-", "--timings", "a.json"]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdout=pipe, stderr=pipe, cwd=tmp_path) as process:
        process.stdout.read(4_000_000)  # by now the second process is at work
        if ending == "pipe":
            process.stdout.close()
        else:
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        assert process.stderr.read().count(b"\n") == 1
    assert process.returncode == (141 if ending == "pipe" else 130)
    assert [path.name for path in tmp_path.iterdir()] == ["a.txt"]
