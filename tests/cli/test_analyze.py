import json
import subprocess

import pytest

from dialog.lexicon.sounds import VOWELS

LINES = ["L’ami a-t-il 21 € ? Oui, des pommes de terre !", "", "<speak><s>a</p>", "—", "Fin."]


@pytest.fixture(scope="module")
def records(causette):
    result = causette("analyze", "--json", input="".join(f"{line}\n" for line in LINES))
    assert (result.returncode, result.stderr) == (0, "")
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_one_record_for_each_line(records):
    assert [record["text"] for record in records] == LINES
    assert records[1] == {
        "text": "",
        "spoken": "",
        "ipa": "",
        "words": [],
        "chunks": [],
        "phones": [],
    }
    assert "invalid SSML" in records[2]["error"]
    assert records[3]["words"] == []
    assert records[4]["ipa"] == "fɛ̃"


def test_words_are_the_written_ones_with_offsets_into_the_line(records):
    words = records[0]["words"]
    written = ["L’", "ami", "a", "-t-il", "21", "€", "Oui", "des", "pommes", "de", "terre"]
    assert [word["text"] for word in words] == written
    assert [LINES[0][word["start"] : word["end"]] for word in words] == written
    assert (words[8]["lemma"], words[8]["pos"]) == ("pomme", "NOUN")


def test_the_layers_agree(records):
    record = records[0]
    assert record["spoken"].lower() == "l'ami a-t-il vingt et un euros oui des pommes de terre"
    sounds = [phone["ipa"] for phone in record["phones"] if phone["ipa"] != "_"]
    assert "".join(sounds) == record["ipa"].replace(" ", "")
    assert all(phone["ms"] > 0 for phone in record["phones"]) and set(sounds) & set(VOWELS)
    assert LINES[0][slice(*record["chunks"][-1])] == "de terre"


def test_each_answer_is_flushed_before_the_next_line_is_read(causette_program):
    command = [causette_program, "analyze", "--json", "--numbers", "belgium"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(b"70\n")
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["spoken"] == "septante"


def test_the_stages_are_shown_for_people_from_a_legacy_file(causette, tmp_path):
    path = tmp_path / "a.txt"
    path.write_bytes("Les [bold] amis d’été.\r".encode("mac_roman"))
    shown = causette("analyze", "-f", path).stdout
    assert "Les [bold] amis d'été." in shown
    assert all(part in shown for part in ("Lemma", "NOUN", "ete", "Boundary", "statement"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--json", "--conllu", "a"], "choose one of"),
        (["-f", "absent.txt"], "absent.txt: cannot read: No such file"),
        (["--plot", "a.doc", "a"], "must end in .png"),
    ],
)
def test_misuse_gets_one_line(causette, arguments, message):
    result = causette("analyze", *arguments)
    assert result.returncode != 0
    assert message in result.stderr and result.stderr.count("\n") == 1
