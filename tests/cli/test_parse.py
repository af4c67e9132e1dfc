import json

import pytest
from click.testing import CliRunner

from dialog.cli.commands.parse import command


def test_one_json_line_for_each_line_with_offsets_into_it(causette):
    lines = ["Bonjour. La porte n'a pas été ouverte par Jean Dupont.", "", "?!", "Je veux partir"]
    result = causette("parse", "--json", input="\n".join(lines) + "\n")
    first, empty, marks, modal = map(json.loads, result.stdout.splitlines())
    frame = first["frames"][-1]
    assert (frame["predicate"], frame["at"], frame["negated"]) == ("ouvrir", 30, True)
    assert [(role["case"], role["function"], role["at"]) for role in frame["roles"]] == [
        ("object", "object", 12),
        ("agent", "subject", 42),
    ]
    assert empty["frames"] == marks["frames"] == []
    assert [frame["predicate"] for frame in modal["frames"]] == ["vouloir", "partir"]


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        (["Le peinture sèchent"], ["sécher", "disagree in Gender", "disagree in Number"]),
        (["Paul achète un timbre. Il le paie 25 euros."], ["le = x2 timbre", "amount 25 EUR"]),
        (["--tree", "Il dort"], ["nsubj:(Subject Il)"]),
        (["--tree", "--depth", "shallow", "Le chat dort"], ["[GN Le chat] [NV dort]"]),
        (["--tree", "--depth", "chunk", "Il dort sur le lit"], ["[chunk sur le lit]"]),
        (["--budget", "1", "Il dort"], ["out of budget", "dormir"]),
    ],
)
def test_output_for_people(arguments, shown):
    output = CliRunner().invoke(command, arguments, catch_exceptions=False).output
    assert [part for part in shown if part not in output] == []


def test_a_faulty_grammar_is_shown_with_a_caret(causette, tmp_path):
    (tmp_path / "mine.grammar").write_text("rule s: S -> N[num=]\n")
    result = causette("parse", "--grammar", tmp_path / "mine.grammar", "Il dort")
    assert result.returncode == 1
    assert "mine.grammar:1: expected a value" in result.stderr and result.stderr.endswith("^\n")
