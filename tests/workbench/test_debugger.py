import os
from pathlib import Path

import pytest

from dialog.workbench.debugger import Debugger

TOY = Path(__file__).with_name("toy.grammar")
CLASH = "sentence#1 cannot take e6 NP “le chat” beside “dorment”: num: pl against sg"


def session(*commands, text="le chat dorment", path=TOY):
    """What the debugger printed after each command."""
    pending, printed = list(commands), [[]]

    def read(_prompt):
        if not pending:
            raise EOFError
        printed.append([])
        return pending.pop(0)

    Debugger(path, None, read, lambda line: printed[-1].append(line)).debug(text)
    return ["\n".join(lines) for lines in printed[1:]]


def test_a_step_shows_one_event():
    one, three = session("", "step 3")
    assert one == "  created e4 [1:2] NP -> Det • ^N • Adj* “chat” by noun_phrase#1"
    assert [line.split()[0] for line in three.splitlines()] == ["created", "failed", "failed"]


def test_a_leap_stops_at_each_event_of_a_spied_rule():
    _, first, second, last = session("spy sentence", "leap", "leap", "leap")
    assert first.startswith("* created e7") and "\n" not in first
    assert second == f"* failed  {CLASH}"
    assert last.endswith("no parse; the fewest fragments are NP “le chat”, VP “dorment”")


def test_a_spy_point_on_one_alternative_may_only_log():
    logged, end = session("spy verb_phrase#2 log", "leap")[1].splitlines()
    assert (
        logged
        == "* failed  verb_phrase#2 cannot take e3 V “dorment”: takes: object against nothing"
    )
    assert end.startswith("done: 7 edges, 3 failures")


def test_a_full_trace_shows_every_event_and_a_selective_one_none():
    assert len(session("trace full", "leap")[1].splitlines()) == 4 + 3 + 1
    assert len(session("spy sentence", "nospy", "leap")[2].splitlines()) == 1


def test_the_agenda_and_the_chart_by_vertex():
    waiting, empty, _, chart = session("agenda 0", "chart", "run", "chart 0")
    assert (waiting, empty) == ("e1 [0:1] Det “le”", "nothing")
    assert chart == "e1 [0:1] Det “le”\ne6 [0:2] NP “le chat” by noun_phrase#1"


def test_any_node_of_a_numbered_tree_opens():
    _, tree, node = session("run", "tree", "node 3", text="je mange la souris")
    assert tree.splitlines()[:3] == [
        "  1 S  sentence#1",
        "  2 ├─ subject:NP  pronoun#1",
        "  3 │  └─ Pro  “je”",
    ]
    assert node == "Pro “je”\n⎡ case  nom ⎤\n⎢ num   sg  ⎥\n⎣ per   1   ⎦"


def test_abort_keeps_the_chart_and_parse_starts_again():
    _, aborted, chart, refused, again, end = session(
        "s", "abort", "c 1", "s", "p je mange les chats", "r"
    )
    assert (aborted, refused) == ("aborted", "this parse is over: type parse to start again")
    assert "N “chat”" in chart and "NP “le chat”" not in chart
    assert again == "0 je 1 mange 2 les 3 chats 4" and "parsed as" in end


def test_a_rule_is_shown_with_its_variables():
    assert "  -> subject:NP [num=?n, per=?p]" in session("rule sentence")[0]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("spy sentense", "no rule is named 'sentense'; did you mean sentence?"),
        ("spy sentence#2", "no rule is named 'sentence#2'; did you mean sentence#1?"),
        ("chart 9", "the vertices are 0 le 1 chat 2 dorment 3"),
        ("tree e99", "the edges go from e1 to e3"),
        ("node 1", "there is no such node in the last tree drawn: type tree"),
        ("step many", "expected a number of events, not 'many'"),
        ("fly", "unknown command 'fly': type help"),
        ("parse " + "chat " * 200, "the workbench takes sentences of up to 150 words"),
    ],
)
def test_a_wrong_command_is_explained_and_changes_nothing(command, message):
    answer, end = session(command, "run")
    assert answer == message and end.startswith("done: 7 edges")


def test_the_french_grammar_names_a_clash_that_it_relaxes():
    assert (
        "Number: Plur against Sing" in session("run", "tree", text="Le chat dorment", path=None)[1]
    )


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_in_a_real_terminal(causette_program):
    import pexpect

    arguments = ["grammar", "debug", "-g", str(TOY), "--spy", "sentence", "le chat dorment"]
    terminal = pexpect.spawn(causette_program, arguments, encoding="utf-8", timeout=120)
    terminal.expect_exact("(debug) ")
    terminal.sendline("leap")
    terminal.expect_exact("* created e7")
    terminal.expect_exact("(debug) ")
    terminal.send("\x10\r")  # Ctrl-P, like the up arrow, recalls the last command
    terminal.expect_exact(CLASH)
    terminal.expect_exact("(debug) ")
    terminal.sendeof()
    terminal.expect(pexpect.EOF)
    terminal.close()
    assert terminal.exitstatus == 0
