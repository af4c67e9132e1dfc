import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.grammar.fcfg import read_fcfg
from dialog.grammar.notation import load_grammar, read_grammar
from dialog.grammar.parser import parse

GRAMMAR = """
start S
type person: speaker other   # a hierarchy
category NP N: num
class agreeing: _ -> {det amod}:_[num=?n]? ^_[num=?n]  @ -0.5

rule sentence: S -> subject:NP[num=?n] ^V[num=?n] {NP "bien"}*
rule phrase extends agreeing:
    NP -> det:D amod:A* ^N
       | ^N[+proper]       @ -1
rule d: D[num=sg] -> "le"
rule a: A[num=sg] -> "petit"
rule as: A[num=pl] -> "petits"
rule n: N[num=sg, -proper] -> "chat"
rule name: N[num=sg, +proper] -> "Jean"
rule v: V[num=sg] -> "voit"
rule vs: V[num=pl] -> "voient"
"""


@pytest.mark.parametrize(
    ("sentence", "good"),
    [
        ("le chat voit", True),
        ("le petit petit chat voit bien Jean bien", True),
        ("le petit petits chat voit", False),  # inherited agreement
        ("le chat voient", False),  # the head passes its number up
        ("chat voit", False),
    ],
)
def test_optional_repeated_and_inherited(sentence, good):
    assert bool(parse(read_grammar(GRAMMAR), sentence.split()).best) is good


def test_rules_know_their_name_place_and_weight():
    rules = read_grammar(GRAMMAR, "toy.grammar").rules
    found = [(rule.full_name, rule.file, rule.line, rule.weight) for rule in rules[1:3]]
    assert found == [("phrase#1", "toy.grammar", 8, -0.5), ("phrase#2", "toy.grammar", 10, -1.5)]


def test_a_rule_can_inherit_its_whole_right_side():
    grammar = read_grammar('class c: X[a=1] -> "a"+ ^"b"\nrule r extends c: _[b=2]')
    assert str(parse(grammar, ["a", "a", "b"]).best.structure) == "[a=1, b=2]"
    assert parse(grammar, ["b"]).best is None


def test_a_variable_of_a_repeated_constituent_alone_is_new_each_time():
    text = 'rule s: S -> A[x=?v, y=?v]*\nrule a: A[x=1] -> "a"\nrule b: A[x=2] -> "b"'
    assert parse(read_grammar(text), ["a", "b"]).best


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("rule a: S -> NP[num=sg VP", 1, 23, "expected ',' or ']'"),
        ("\nrule a: S -> A\n   B[n=]", 3, 7, "expected a value"),
        ("rule a S -> A", 1, 7, "expected ':'"),
        ("regle a: S -> A", 1, 0, "expected one of"),
        ("rule a extends b: S -> A", 1, 15, "no class or rule named b"),
        ("rule a: S -> ^A ^B", 1, 16, "only one head"),
        ("rule a: S -> A[n=sg, n=pl]", 1, 23, "contradiction: sg against pl"),
        ("rule a: S -> A\nrule a: S -> B", 2, 5, "already a rule"),
        ('rule a: S -> "le', 1, 13, "never closed"),
        ("rule a: S -> A @ 2", 1, 17, "0 or less"),
        ("class c: _ -> det:_\nrule a extends c: S -> A", 2, 5, "c speaks of det"),
        ('include "nowhere"', 1, 8, "no such file"),
        ("rule a: S -> A" + "[a=" * 60, 1, 167, "nested more than 50"),
    ],
)
def test_errors_give_file_line_and_caret(text, line, column, cause):
    with pytest.raises(CausetteError) as raised:
        read_grammar(text, "bad.grammar")
    assert (raised.value.line, raised.value.column) == (line, column)
    first, source, caret = str(raised.value).split("\n")
    assert first.startswith(f"bad.grammar:{line}: ") and cause in first
    if column < 80:
        assert source.strip() == text.split("\n")[line - 1].strip()
        assert caret == " " * (4 + column) + "^"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_people_save_them(tmp_path, encoding):
    words = "# Les mots de la journée, à compléter\r\nrule v: V -> “a” “été” “l’élève”\r\n"
    (tmp_path / "words.grammar").write_bytes(words.encode(encoding))
    (tmp_path / "main.grammar").write_text('rule s: S ->\u00a0V\ninclude "words.grammar"')
    assert parse(load_grammar(tmp_path / "main.grammar"), ["a", "été", "l'élève"]).best


def test_a_file_cannot_include_itself(tmp_path):
    (tmp_path / "a.grammar").write_text('include "a.grammar"')
    with pytest.raises(CausetteError, match="already included"):
        load_grammar(tmp_path / "a.grammar")


@settings(max_examples=150)
@given(
    st.integers(0, len(GRAMMAR)),
    st.integers(0, 6),
    st.text('[]{}()?^*!|&~@:=,."->\n a_/1', max_size=4),
)
def test_a_damaged_grammar_parses_or_is_refused(position, removed, inserted):
    fcfg = "% start S\nS[+A]/?x -> A[B=(1)[C=?x], D->(1), E=(a, ?b)] 'a' | \\\n  B/C[D={x}]\n" * 8
    for read, text in ((read_grammar, GRAMMAR), (read_fcfg, fcfg)):
        with contextlib.suppress(CausetteError):
            grammar = read(text[:position] + inserted + text[position + removed :])
            assert parse(grammar, ["le", "chat", "voit"]).fragments()
