import itertools

import pytest
from nltk.grammar import FeatureGrammar
from nltk.parse import FeatureChartParser

from dialog.errors import CausetteError
from dialog.grammar.chart import Strategy
from dialog.grammar.fcfg import read_fcfg
from dialog.grammar.parser import parse
from scripts.measure.chart_speed import nltk_brackets

GRAMMAR = """
% start S
# Gaps, empty rules, nested and shared values, signs, numbers and strings.
S[-INV] -> NP[AGR=?a] VP[AGR=?a]
S[-INV]/?x -> NP[AGR=?a] VP[AGR=?a]/?x
S[+INV] -> 'que' S[-INV]/NP
NP[AGR=?a] -> N[AGR=?a] | NP[AGR=?a] PP
NP/NP ->
PP -> 'avec' NP
VP[AGR=?a] -> V[AGR=?a, SUBCAT='tr'] NP | V[AGR=?a, SUBCAT=intr] \\
    | VP[AGR=?a] PP
VP[AGR=?a]/?x -> V[AGR=?a, SUBCAT=tr] NP/?x
N[AGR=[NUM=sg, PER=3]] -> "Jean"
N[AGR=(1)[NUM=pl], ALSO->(1)] -> 'nous'
V[AGR=[NUM=sg], SUBCAT=tr, FIN=True] -> 'voit'
V[AGR=[NUM=pl, PER=1], SUBCAT=intr] -> 'dormons'
"""
WORDS = ["que", "Jean", "nous", "voit", "dormons", "avec"]


@pytest.mark.parametrize("anchor", ["head", "left", "any"])
def test_the_same_parses_as_nltk(anchor):
    ours, theirs = read_fcfg(GRAMMAR), FeatureChartParser(FeatureGrammar.fromstring(GRAMMAR))
    sentences = [*itertools.product(WORDS, repeat=2), *itertools.permutations(WORDS[:4], 3)]
    sentences += [("Jean voit nous" + " avec Jean" * count).split() for count in range(4)]
    counts = []
    for words in sentences:
        found = sorted(map(str, parse(ours, words, Strategy(anchor)).trees()))
        assert found == sorted(map(nltk_brackets, theirs.parse(words))), words
        counts.append(len(found))
    assert counts[-4:] == [1, 2, 5, 14] and 0 in counts


def test_tuples_and_concatenations_load():
    grammar = read_fcfg("S[SEM=(?a + WHERE + ?b)] -> A[SEM=?a] A[SEM=?b]\nA[SEM=(x, 'y z')] -> 'a'")
    assert parse(grammar, ["a", "a"]).best.structure["SEM.3.2"].options == ["y z"]


def test_lambda_terms_are_refused_at_their_place():
    with pytest.raises(CausetteError, match=r"sem\.fcfg:2: lambda terms") as raised:
        read_fcfg("S -> N\nN[SEM=<\\x.chat(x)>] -> 'chat'", "sem.fcfg")
    assert raised.value.column == 6
