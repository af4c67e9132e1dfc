from pathlib import Path

import pytest

from dialog.errors import CausetteError
from dialog.workbench.report import differences, summary, suspects
from dialog.workbench.subject import Subject
from dialog.workbench.suite import FRENCH_SUITE, read_suite
from dialog.workbench.trials import run_trials

TOY = Path(__file__).with_name("toy.grammar")
SUITE = """\
Le chat dort.
Les chats mangent la souris.
Le chien dort.
Je mange le chien.
La souris dorment.
* Le chat dorment.
* Elles mangent je.
"""


def run(text, path=TOY):
    return run_trials(Subject.load(path), read_suite(text))


def test_good_sentences_must_parse_and_starred_ones_must_not():
    problems = [trial.problem for trial in run(SUITE)]
    assert [problem is None for problem in problems] == [
        True,
        True,
        False,
        False,
        False,
        True,
        False,
    ]
    assert problems[4] == "no parse, only NP “La souris”, VP “dorment”"
    assert problems[6].startswith("accepted, as (S subject:(NP (Pro Elles))")


def test_the_summary_gives_coverage_ambiguity_time_and_suspects():
    lines = list(summary(run(SUITE)))
    assert lines[:3] == [
        "coverage   2 of 5 good sentences accepted (40%)",
        "starred    1 of 2 refused (50%)",
        "ambiguity  median 1, at most 1 analyses a sentence",
    ]
    assert lines[3].startswith("time       median")
    assert lines[lines.index("words most often found in failures:") + 1].split()[0] == "chien"
    assert lines[lines.index("rules most often found in failures:") + 1].split()[0] != "pronoun#1"
    assert any(line.split()[0] == "sentence#1" for line in lines)


def test_ambiguity_counts_every_analysis(tmp_path):
    path = tmp_path / "catalan.fcfg"
    path.write_text("S -> S S | 'a'")
    assert [trial.analyses for trial in run("a a a\na a a a a", path)] == [2, 14]


def test_a_common_word_is_not_blamed_for_the_failures_of_a_rare_one():
    sentences = [(["le", "zut"], True), (["le", "zut", "chat"], True), (["le", "chat"], False)]
    assert [(each.name, round(each.blame)) for each in suspects(sentences)] == [("zut", 2)]


def test_two_versions_of_a_grammar_are_compared(tmp_path):
    newer = tmp_path / "newer.grammar"
    newer.write_text(TOY.read_text().replace('_ "chat"', '_ "chien"'))
    lines = list(differences(run(SUITE), run(SUITE, newer)))
    assert lines[0] == "broken, line 1: Le chat dort."
    assert "fixed, line 3: Le chien dort." in lines
    assert lines[-1] == "2 fixed, 1 broken, 1 changed"


@pytest.mark.parametrize(
    ("frame", "passes"),
    [
        ("manger(subject: le chat, object: souris, indirect: -)", True),
        ("manger(agent: chat)", True),
        ("manger(subject: la souris)", False),
        ("manger(object: -)", False),
        ("not manger()", False),
    ],
)
def test_expected_frames(frame, passes):
    (trial,) = run(f"Le chat mange la souris.\n  {frame}", None)
    assert (trial.problem is None) == passes


def test_the_french_grammar_passes_its_suite():
    trials = run(FRENCH_SUITE.read_text(encoding="utf-8"), None)
    assert {trial.case.text: trial.problem for trial in trials if trial.problem} == {}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("  dormir()", "s:1: a frame must follow a good sentence"),
        ("Il dort.\n  dormir", "s:2: an indented line is a frame"),
        ("Il dort.\n  dormir(subjet: Il)", "did you mean subject?"),
        ("# nothing", "s: there is no sentence"),
    ],
)
def test_a_mistake_in_a_suite_has_its_line(text, message):
    with pytest.raises(CausetteError) as error:
        read_suite(text, "s")
    assert message in str(error.value)
