import json
from pathlib import Path

import pytest

from dialog.speech import Speaker
from dialog.synthesis.banking.bank import Bank
from dialog.synthesis.catalog import find_voice
from tests.synthesis.sounds import RATE

SHORT = ["Il a bu.", "Tu as lu.", "La lune.", "Un lit bas.", "Il a su.", "Le bus."]


def test_path_prints_the_default_voice(causette):
    assert Path(causette("voice", "path").stdout.strip()).read_bytes().startswith(b"MBROLA2.060")


def test_list_describes_ours_and_mbrolas(causette):
    voices = [json.loads(line) for line in causette("voice", "list", "--json").stdout.splitlines()]
    assert [voice["name"] for voice in voices] == [
        "mezzo",
        "baryton",
        *(f"fr{n}" for n in range(1, 8)),
    ]
    assert [voice["name"] for voice in voices if voice["gender"] == "female"] == [
        "mezzo",
        "fr2",
        "fr4",
    ]


def test_build_reports_coverage_and_keeps_the_earlier_voice(causette, home):
    for text in SHORT:
        Bank("moi").add(text, next(Speaker().speak(text)).samples, RATE)
    (home / "voices").mkdir()
    (home / "voices" / "moi.db").write_bytes(b"precious")
    done = causette("voice", "build", "moi", "--credit", "Ma voix", check=True)
    assert "Aligning: 100%" in done.stderr
    assert all(part in done.stdout for part in (" of 6 recordings", "Coverage: ", "never heard: "))
    assert (home / "voices" / "earlier" / "moi.1.db").read_bytes() == b"precious"
    assert "Ma voix" in find_voice("moi").file.notes


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["build", "absent"], "no such folder"),
        (["build", "."], "no recordings"),
        (["record", "../ailleurs"], "cannot name a voice"),
        (["record", "mezzo"], "name of another voice"),
        (["path", "absente"], "no voice"),
    ],
)
def test_bad_input_gives_one_line(causette, tmp_path, arguments, cause):
    done = causette("voice", *arguments, cwd=tmp_path)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert cause in done.stderr
