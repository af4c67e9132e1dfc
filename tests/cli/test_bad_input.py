"""Through the real command: odd input gives an answer or one line, and never a traceback."""

import json
import os
import random
import signal
import subprocess

import pytest

from dialog.cli.lines import MAX_LINE_CHARACTERS

ODD_LINES = ["", "  ", "?!…", "😀", "مرحبا بالعالم", "Łódź", "a\u2028b\x85c", "a\0b", "<speak><b"]
FIELDS = {
    "analyze": {"text", "spoken", "ipa", "words", "chunks", "phones"},
    "parse": {"frames"},
    "understand --domain home": {"intent", "slots", "sources"},
    "talk --mute": {"text", "act"},
    "predict": None,
    "compose": None,
}


def started(program, *arguments, **options):
    pipe = subprocess.PIPE
    return subprocess.Popen([program, *arguments], stdin=pipe, stdout=pipe, stderr=pipe, **options)


def is_one_line(message):
    return message.startswith(b"causette: ") and message.count(b"\n") == 1


@pytest.mark.parametrize("command", FIELDS)
def test_each_line_is_answered_before_the_next_is_sent(causette_program, home, command):
    lines = [line.encode() for line in ODD_LINES]
    lines += [b"caf\xe9", b"a" * (MAX_LINE_CHARACTERS + 1), b"Bonjour"]
    with started(causette_program, *command.split(), "--json") as process:
        if command.startswith("talk"):
            assert json.loads(process.stdout.readline())["text"]
        for line in lines:
            process.stdin.write(line + b"\n")
            process.stdin.flush()
            [written] = process.stdout.readline().decode().splitlines()
            answer, fields = json.loads(written), FIELDS[command]
            assert fields <= answer.keys() if fields else isinstance(answer, list)
        assert answer and "error" not in answer
        rest, complaints = process.communicate()
    assert rest == b"" and b"Traceback" not in complaints


@pytest.mark.parametrize("text", ["", "?!…", "😀", "مرحبا بالعالم", "Łódź"])
def test_odd_text_gives_speech_or_one_line(causette, tmp_path, text):
    result = causette("say", text, "-o", tmp_path / "a.wav", input=b"")
    sizes = [file.stat().st_size for file in tmp_path.iterdir()]
    if result.returncode:
        assert text not in ("😀", "Łódź") and is_one_line(result.stderr) and not sizes
    else:
        assert sizes[0] > 4000


@pytest.mark.parametrize("command", ["say --pho", "analyze --json", "parse", "predict --json"])
def test_a_binary_file_on_stdin_is_refused(causette, command):
    result = causette(*command.split(), input=random.Random(1).randbytes(4000))
    assert (result.returncode, result.stdout) == (1, b"")
    assert is_one_line(result.stderr) and b"binary" in result.stderr


def test_an_argument_in_a_legacy_encoding_is_read(causette):
    result = causette("analyze", "--json", "\udce9t\udce9")
    assert json.loads(result.stdout)["spoken"] == "été"


@pytest.mark.parametrize("command", ["analyze --json", "talk --mute"])
def test_a_closed_pipe_gets_one_line(causette_program, home, command):
    with started(causette_program, *command.split()) as process:
        process.stdout.close()
        _, complaint = process.communicate(b"Bonjour.\n" * 20)
    assert process.returncode == 141 and is_one_line(complaint)


@pytest.mark.parametrize("command", ["parse --json", "talk --mute --json"])
def test_an_interruption_gets_one_line(causette_program, home, command):
    def hear_interruptions():  # a shell's background job starts deaf to them
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with started(causette_program, *command.split(), preexec_fn=hear_interruptions) as process:
        process.stdin.write(b"Bonjour.\n")
        process.stdin.flush()
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130 and is_one_line(process.stderr.read())


@pytest.mark.parametrize("descriptor", [0, 1])
def test_a_closed_standard_stream_is_no_crash(causette, descriptor):
    result = causette("analyze", input=b"", preexec_fn=lambda: os.close(descriptor))
    assert result.stderr == [b"causette: standard input is closed\n", b""][descriptor]


def test_a_prompt_survives_a_key_in_another_encoding(causette):
    strict = {**os.environ, "PYTHONIOENCODING": "utf-8"}
    result = causette("grammar", "debug", "Il dort", input=b"caf\xe9\n", env=strict)
    assert result.returncode == 0, result.stderr
