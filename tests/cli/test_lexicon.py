import json

import pytest
from click.testing import CliRunner

from dialog.cli.commands.lexicon import command

pytestmark = pytest.mark.usefixtures("home")


def run(*args):
    return CliRunner().invoke(command, [*map(str, args)], catch_exceptions=False).stdout


def test_another_process_says_an_added_word(causette):
    assert "/ɡaʁsɔ̃/" in run("add", "Xyz", "garçon")
    assert "ɡaʁsɔ̃" in json.loads(causette("analyze", "--json", "Voici Xyz.").stdout)["ipa"]


def test_export_remove_import(tmp_path):
    run("add", "Le Mans", "--ipa", "lə mɑ̃", "--pos", "propn")
    listed = run("list", "--json")
    run("export", tmp_path / "mots.csv", "--semicolons")
    run("remove", "le mans")
    assert json.loads(run("list", "--json")) == []
    assert run("import", tmp_path / "mots.csv") == "imported 1 entry\n"
    assert run("list", "--json") == listed


@pytest.mark.parametrize(
    ("args", "word"),
    [
        (["chevaux"], "chevaux"),
        (["ELEVE", "--blind"], "élève"),
        (["aujourd’", "--prefix"], "aujourd'hui"),
        (["so", "--sound"], "seau"),
        (["verre", "--homophone"], "vert"),
        (["citrouille", "--rhyme"], "patrouille"),
    ],
)
def test_lookup(args, word):
    assert word in [item["word"] for item in json.loads(run("lookup", *args, "--json"))]


@pytest.mark.parametrize("args", [["remove", "absent"], ["add", "mot"], ["import", "absent.csv"]])
def test_errors_take_one_line(causette, args):
    result = causette("lexicon", *args)
    assert (result.returncode, len(result.stderr.splitlines())) == (1, 1)
