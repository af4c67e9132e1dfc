from pathlib import Path

import pytest

from dialog.grammar.fcfg import read_fcfg
from dialog.grammar.french import french_grammar
from dialog.grammar.notation import load_grammar, read_grammar
from dialog.workbench.flow import Flow
from dialog.workbench.lint import lint
from dialog.workbench.rule_graph import as_dot, drawn, feature_values

TOY_FILE = Path(__file__).with_name("toy.grammar")
TOY = TOY_FILE.read_text(encoding="utf-8")
END = TOY.count("\n") + 1

# Text replaced (or None to add at the end), by what, then the finding: line, kind, words in it.
SEEDED = [
    ("^VP[num=?n, per", "^PV[num=?n, per", 4, "undefined-category", "PV"),
    ("Det[num=?n, gen=?g] ^N", "Dte[num=?n, gen=?g] ^N", 5, "undefined-category", "mean Det"),
    ("Adj[gen=?g]*", "Ajd[gen=?g]*", 5, "dead-constituent", "no Ajd"),
    ("start S", "start Z", 4, "undefined-category", "start, Z"),
    ("per=?p, form=finite]", "per=?p, form=finit]", 4, "dead-rule", "form=finit"),
    ("takes=object] object:NP", "takes=objet] object:NP", 8, "misspelt-value", "mean object"),
    ("case=nom|acc]\n", "case=nom|ac]\n", 6, "misspelt-value", "mean acc"),
    ("case=nom|acc]\n", "case=~dative]\n", 6, "misspelt-value", "dative"),
    ("N[num=sg, gen=fem]", "N[num=sg, gen=femm]", 14, "misspelt-value", "mean fem"),
    ("subject:NP[num=?n", "subject:NP[nmu=?n", 4, "misspelt-feature", "mean num"),
    ("^N[num=?n, gen=?g]", "^N[num=?n, gne=?g]", 5, "misspelt-feature", "mean gen"),
    ("word N[num=pl,", "word N[numb=pl,", 15, "misspelt-feature", "mean num"),
    ("NP[num=?n, per=?p] ->", "NP[num=?n, pers=?p] ->", 6, "misspelt-feature", "mean per"),
    ("NP[num=?n, per=?p] ->", "NP[num=?n, per=?q] ->", 6, "undefined-variable", "?q"),
    ("^VP[num=?n,", "^VP[num=?m,", 4, "lone-variable", "?m"),
    ("form=?f, takes=object]", "takes=object]", 8, "undefined-variable", "?f"),
    ("VP[form=bare]", "VP[form=gerund]", 9, "dead-rule", "form=gerund"),
    ("Det[num=?n, gen=?g] ^N", "Det[num=?g, gen=?g] ^N", 5, "dead-rule", "?g has no possible"),
    ("^VP[num=?n, per=?p,", "^VP[num=?n, per=?p, form=?n,", 4, "dead-rule", "?n has no"),
    ("case=nom|acc]\n", "case=acc]\n", 6, "single-valued", "only be pl (from word Pro"),
    ("case=nom|acc]\n", "case=acc]\n", 18, "never-used", "no rule accepts"),
    ("Adj[gen=?g]*", "Adj[gen=?n]*", 5, "dead-constituent", "?n is"),
    (None, 'rule place: PP -> "dans" NP', END, "unreachable", "PP cannot"),
    (None, 'word Adv <- _ "vite"', END, "unreachable", "Adv cannot"),
    (None, 'rule loop: L -> L "et"\nrule use: S -> L', END, "dead-rule", "no L can ever"),
    (
        None,
        "rule both: S -> V[per=1, num=pl, takes=nothing, form=finite]",
        END,
        "dead-rule",
        "at once",
    ),
    (None, "rule one: S -> NP\nrule two: S -> NP", END + 1, "duplicate", "repeats one#1"),
    (None, "word N <- NUON", END, "misspelt-tag", "mean NOUN"),
    (None, "word N <- NOUN[Gendre=Fem]", END, "misspelt-feature", "mean Gender"),
    (None, "word N <- NOUN[Gender=Feme]", END, "misspelt-value", "mean Fem"),
]


def test_a_sound_grammar_has_no_finding():
    assert lint(load_grammar(TOY_FILE)) == []


@pytest.mark.parametrize(("old", "new", "line", "kind", "words"), SEEDED)
def test_each_seeded_fault_is_found_on_its_line(old, new, line, kind, words):
    assert old is None or old in TOY
    text = TOY + new if old is None else TOY.replace(old, new, 1)
    findings = lint(read_grammar(text, "toy"))
    assert any(
        str(each).startswith(f"toy:{line}: ") and each.kind == kind and words in each.message
        for each in findings
    ), findings


def test_our_own_grammar_is_clean():
    assert [str(finding) for finding in lint(french_grammar())] == []


def test_values_flow_through_nested_structures_of_an_nltk_grammar():
    grammar = read_fcfg(
        "S -> NP[AGR=?a] VP[AGR=?a]\nNP[AGR=?a] -> N[AGR=?a]\n"
        "N[AGR=[NUM=sg]] -> 'Jean'\nVP[AGR=[NUM=pl]] -> 'dorment'\n"
    )
    (finding,) = lint(grammar)
    assert (finding.line, finding.kind) == (1, "dead-rule")
    assert "?a.NUM" in finding.message


def test_a_value_that_several_rules_ask_for_to_exclude_another_is_no_slip():
    rules = (
        "S -> 'voit' N[CASE=acc] | 'a' N[CASE=acc] | N[CASE=nom]\nN[CASE=nom] -> 'il'\nN -> 'Jo'"
    )
    assert lint(read_fcfg(rules)) == []


def test_lemmas_that_look_alike_are_no_slips():
    words = "".join(f"N[LEMMA=chapitre{n}] -> 'c{n}'\n" for n in range(60))
    assert lint(read_fcfg("S -> N\n" + words)) == []


def test_a_structure_that_grows_for_ever_reaches_a_fixed_point():
    grammar = read_grammar('rule more: S[n=[s=?n]] -> S[n=?n] "a"\nrule zero: S[n=zero] -> "a"')
    assert lint(grammar) == []


def test_a_clash_that_the_grammar_relaxes_kills_no_rule():
    text = 'rule s: S -> A[num=?n] B[num=?n]\nrule a: A[num=sg] -> "a"\nrule b: B[num=pl] -> "b"'
    assert [finding.kind for finding in lint(read_grammar(text))] == ["dead-rule"]
    assert lint(read_grammar("relax num @-2\n" + text)) == []


def test_each_value_is_listed_with_its_origin():
    lines = list(feature_values(Flow(load_grammar(TOY_FILE)), "NP"))
    assert lines[0] == "NP"
    assert lines[3].startswith("  per: 1 (from word Pro at toy.grammar:18), 3 (from noun_phrase#1")


def test_the_graph_links_a_rule_only_to_what_can_feed_it():
    flow = Flow(load_grammar(TOY_FILE))
    dot = "\n".join(as_dot(flow))
    assert '"verb_phrase#2" -> "pronoun#1";' in dot
    assert '"verb_phrase#1" -> "pronoun#1";' not in dot
    assert list(drawn(flow))[:3] == ["S", "└─ sentence#1: S -> subject:NP ^VP", "   ├─ NP"]
