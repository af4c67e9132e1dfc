import pytest

from dialog.errors import CausetteError
from dialog.grammar.chart import Strategy
from dialog.grammar.french import fluent_grammar
from dialog.grammar.lattice import Arc, Lattice
from dialog.grammar.notation import read_grammar
from dialog.grammar.parser import IncrementalParser, open_chart, parse
from dialog.text.tagging import tag_tokens
from dialog.text.tokens import tokenize
from dialog.utterance import Token

RULES = """
category NP N VP V: num
rule sentence: S -> subject:NP[num=?n] ^VP[num=?n]
rule phrase: NP -> det:D[num=?n] A* ^N[num=?n]
rule modified: NP -> ^NP PP
rule verb: VP -> ^V object:NP? | ^VP PP @ -1
rule preposition: PP -> "avec" ^NP
rule d: D[num=sg] -> "le"
rule a: A -> "petit"
rule n: N[num=sg] -> "chat" | "chien"
rule v: V[num=sg] -> "dort" | "voit"
rule vs: V[num=pl] -> "dorment"
"""
GRAMMAR = read_grammar(RULES)


def arc(source, target, word, weight=0.0):
    return Arc(source, target, Token(word, source, target, word), weight)


class Log:
    def __init__(self):
        self.edges, self.failures = [], []
        self.created, self.failed = self.edges.append, self.failures.append


def test_weights_rank_the_readings():
    result = parse(GRAMMAR, ["le", "chat", "voit", "le", "chien", "avec", "le", "chat"])
    assert [tree.weight for tree in result.trees()] == [0, -1]
    assert "object:(NP (NP" in str(result.best)


def test_ambiguity_is_packed():
    result = parse(GRAMMAR, ("le chat voit le chien" + " avec le chat" * 7).split())
    assert sum(1 for _ in result.trees()) == 1430
    assert len(result.chart.edges()) < 300


def test_the_grammar_overrules_the_best_heard_word():
    words = [arc(0, 1, "le"), arc(1, 2, "chat", -1), arc(1, 2, "chien", -2)]
    lattice = Lattice([*words, arc(2, 4, "dort", -3), arc(2, 3, "dorment"), arc(3, 4, "le")])
    assert [each.token.form for each in lattice.best_path()] == ["le", "chat", "dorment", "le"]
    best = parse(GRAMMAR, lattice).best
    assert [leaf.arc.token.form for leaf in best.leaves] == ["le", "chat", "dort"]
    assert best.weight == -4


def test_an_arc_must_run_forwards():
    with pytest.raises(CausetteError, match="forwards"):
        Lattice([arc(2, 1, "le")])


def test_an_island_grows_both_ways_from_the_best_heard_word():
    grammar = read_grammar('rule s: S -> "a" "b" "c"')
    lattice = Lattice([arc(0, 1, "a", -2), arc(1, 2, "b"), arc(2, 3, "c", -1)])
    result = parse(grammar, lattice, Strategy(anchor="any"))
    active = [str(edge) for edge in result.chart.edges() if edge.active]
    assert active[0] == '[1:2] S -> "a" • "b" • "c"'
    assert len(list(result.trees())) == 1


def test_only_the_rules_that_the_words_anchor_are_used():
    usable = open_chart(GRAMMAR, ["le", "chat"]).usable
    assert {rule.full_name for rule in usable} == {"d#1", "n#1", "phrase#1"}


def test_fewest_fragments_when_nothing_spans():
    fragments = parse(
        GRAMMAR, ["le", "chat", "dorment", "bof", "le", "petit", "chien", "dort"]
    ).fragments()
    assert [(tree.category, tree.start, tree.end) for tree in fragments] == [
        ("NP", 0, 2),
        ("VP", 2, 3),
        ("Unknown", 3, 4),
        ("S", 4, 8),
    ]


def test_empty_slots_lower_the_fill_rate():
    partial = Strategy(anchor="any", partial=True)
    whole, cut = (parse(GRAMMAR, s.split(), partial).best for s in ("le chat dort", "le dort"))
    assert str(cut) == "(S subject:(NP det:(D le) _) (VP (V dort)))"
    assert whole.fill_rate == 1 > cut.fill_rate > 0.5


def test_a_rule_can_say_which_slot_may_stay_empty():
    grammar = read_grammar(RULES.replace("det:D[num=?n]", "det:D[num=?n]!"))
    assert str(parse(grammar, ["chat", "dort"]).best).startswith("(S subject:(NP det:_")
    assert parse(grammar, ["le", "dort"]).best is None


@pytest.mark.parametrize(("verb", "count"), [("dort", 2), ("dorment", 3)])
def test_halves_merge_across_noise_if_they_agree(verb, count):
    partial = Strategy(anchor="any", partial=True, beam=2)
    fragments = parse(GRAMMAR, ["le", "chat", "euh", verb], partial).fragments()
    assert len(fragments) == count
    assert (str(fragments[0]) == "(S subject:(NP det:(D le) (N chat)) (VP (V dort)))") == (
        count == 2
    )


def test_the_full_structure_holds_each_part_in_its_slot():
    structure = parse(GRAMMAR, ["le", "chat", "voit", "le", "chien"]).best.full_structure()
    assert structure["SUBJECT.DET.num"].options == ["sg"]
    assert "HEAD.OBJECT.HEAD" in structure


def test_a_relaxed_feature_costs_instead_of_failing():
    best = parse(read_grammar(RULES + "relax num @ -3"), ["le", "chat", "dorment"]).best
    assert best.weight == -3
    assert str(best.branches[0].forgiven[0]) == "num: pl against sg"


def test_words_as_they_arrive():
    parser = IncrementalParser(GRAMMAR)
    words = {'"le"', '"petit"', '"chat"', '"dort"', '"avec"'}
    assert parser.expected().keys() & words == {'"le"'}
    assert parser.feed("le").best is None
    assert parser.expected().keys() & words == {'"petit"', '"chat"'}
    parser.feed("chat")
    assert parser.expected().keys() & words == {'"dort"', '"avec"'}
    assert parser.feed("dort").best
    assert parser.feed("dort").best is None
    assert parser.expected() == {}


def test_the_observer_sees_edges_and_the_cause_of_failures():
    log = Log()
    result = parse(GRAMMAR, ["le", "chat", "dorment"], observer=log)
    assert set(result.chart.edges()) <= set(log.edges)
    [failure] = log.failures
    assert (failure.rule.full_name, str(failure.clash)) == ("sentence#1", "num: pl against sg")


def test_stepping_empties_the_agenda():
    chart = open_chart(GRAMMAR, ["le", "chat"])
    assert chart.agenda()[0] is chart.step()
    while not chart.finished:
        chart.step()
    assert "[0:2] NP[num=sg]" in map(str, chart.edges(2))


def test_the_budget_stops_a_grammar_that_never_would():
    grammar = read_grammar('rule grow: S[a=[b=?x]] -> S[a=?x]\nrule s: S[a=1] -> "a"')
    result = parse(grammar, ["a", "b"], Strategy(budget=200))
    assert result.chart.out_of_budget
    assert len(result.fragments()) == 2


def test_a_cycle_of_rules_gives_finitely_many_trees():
    grammar = read_grammar('rule s: S -> T | "a"\nrule t: T -> S')
    assert [str(tree) for tree in parse(grammar, ["a"]).trees()] == ["(S a)"]


def test_french_predicts_a_verb_sooner_than_a_noun_after_ne():
    tokens = tokenize("je ne viens pas")
    tag_tokens(tokens)
    parser = IncrementalParser(fluent_grammar(), beam=1.0)
    parser.feed(tokens[0])
    parser.feed(tokens[1])
    expected = parser.expected()
    assert expected["V"] < expected["N"] and "C" not in expected
    assert parser.feed(tokens[2]).best
