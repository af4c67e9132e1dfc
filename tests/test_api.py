import subprocess
import sys

import numpy as np
import pytest
import soundfile

import dialog

TEXT = "La parole est d'argent. Le silence est d'or."


def test_say_writes_what_stream_yields(tmp_path):
    dialog.say(TEXT, tmp_path / "out.wav", rate=1.2)
    samples, rate = soundfile.read(tmp_path / "out.wav", dtype="int16")
    sentences = list(dialog.stream(TEXT, rate=1.2))
    assert rate == sentences[0].sample_rate
    assert np.array_equal(samples, np.concatenate([sentence.samples for sentence in sentences]))
    assert np.abs(samples).max() > 3000
    assert [TEXT[sentence.start : sentence.end] for sentence in sentences] == [
        "La parole est d'argent.",
        "Le silence est d'or.",
    ]


def test_the_first_sentence_comes_before_the_text_is_finished():
    def chunks():
        yield from ("Bonjour à to", "us. Voici la ")
        raise AssertionError("read too far")

    assert next(dialog.stream(chunks())).text == "Bonjour à tous."


@pytest.mark.parametrize(
    ("text", "choices", "cause"),
    [
        ("", {}, "nothing to say"),
        (b"Bonjour", {}, "not bytes"),
        ("Bonjour", {"rate": 9}, "rate must be between"),
        ("Bonjour", {"style": "grumpy"}, "unknown style"),
        ("Bonjour", {"voice": "nobody"}, "nobody"),
    ],
)
def test_bad_input_names_its_cause_and_writes_nothing(tmp_path, text, choices, cause):
    with pytest.raises(dialog.CausetteError, match=cause):
        dialog.say(text, tmp_path / "out.wav", **choices)
    assert not list(tmp_path.iterdir())


def test_a_session_replies():
    reply = dialog.Session().reply("Où est-ce que je peux faire ma carte d'identité ?")
    assert isinstance(reply, dialog.Reply)
    assert "mairie" in reply.text


def test_speaking_imports_nothing_heavy(tmp_path):
    program = (
        "import sys, dialog; dialog.say('Bonjour à tous.', sys.argv[1]);"
        "print(*{'spacy', 'pydantic', 'rich', 'phonemizer', 'fastapi'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", program, tmp_path / "out.wav"]
    assert subprocess.check_output(command, text=True).split() == []
