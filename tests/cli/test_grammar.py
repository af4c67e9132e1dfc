from pathlib import Path

import pytest
from click.testing import CliRunner

from dialog.cli.commands.grammar import command
from dialog.errors import CausetteError

TOY = Path(__file__).parents[1] / "workbench" / "toy.grammar"


def run(*arguments, input=None):
    return CliRunner().invoke(command, list(map(str, arguments)), input=input)


def test_lint_prints_file_line_and_message_and_fails(causette, tmp_path):
    path = tmp_path / "faulty.grammar"
    path.write_text(TOY.read_text() + 'word Adv <- _ "vite"\n', encoding="utf-16")
    result = causette("grammar", "lint", path)
    assert result.stdout == f"{path}:29: Adv cannot be reached from S [unreachable]\n"
    assert (result.returncode, result.stderr) == (1, f"causette: {path}: 1 fault\n")


def test_lint_lists_values_and_draws_the_graph():
    assert run("lint", TOY).output == "toy.grammar: no fault in 6 rules\n"
    values = run("lint", TOY, "--only", "verb_phrase#1").output
    assert "  ?f: bare (from word V at toy.grammar:26), finite (from word V" in values
    assert run("lint", TOY, "--graph", "dot").output.startswith("digraph grammar {")


def test_debug_takes_a_script_or_only_traces():
    scripted = run("debug", "-g", TOY, "le chat dort", input="run\ntree\n").output
    assert "(done) tree\n  1 S  sentence#1" in scripted
    traced = run("debug", "-g", TOY, "--run", "--log", "sentence", "le chat dort").output
    assert "* created e8 [0:3] S “le chat dort” by sentence#1" in traced


def test_a_suite_fails_where_a_corpus_only_reports(tmp_path):
    path = tmp_path / "sentences.txt"
    path.write_text("Le chat dort.\nLe chien dort.\n")
    suite, corpus = run("test", "-g", TOY, path), run("test", "-g", TOY, "--corpus", path)
    assert f"{path}:2: Le chien dort.: no parse" in suite.output
    assert str(suite.exception) == f"{path}: 1 of 2 sentences fail"
    assert corpus.exit_code == 0 and "coverage   1 of 2" in corpus.output
    assert "0 fixed, 0 broken" in run("test", "-g", TOY, "--against", TOY, path).output


def test_compare_merges_by_weights():
    weighed = run("compare", "-p", "chunk", "-p", "shallow", "--weight", "chunk=2", "Le chat dort")
    assert "shallow      Le chat | dort\nweights      Le chat   dort" in weighed.output


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["compare"], "give one of"),
        (["compare", "-p", "gold", "Il dort"], "give --gold"),
        (["compare", "--weight", "deep=nan", "Il dort"], "a weight is written"),
        (["lint", "absent.grammar"], "cannot read"),
        (["lint", TOY, "--only", "XP"], "no category or rule"),
        (["debug", "-g", TOY, "--spy", "none", "je"], "no rule is named"),
    ],
)
def test_a_mistake_is_refused_with_its_cause(arguments, cause):
    error = run(*arguments).exception
    assert isinstance(error, CausetteError) and cause in str(error)
