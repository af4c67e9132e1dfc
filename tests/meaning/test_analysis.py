import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.grammar.deep import parse_deep
from dialog.grammar.dependencies import Node
from dialog.grammar.lattice import Arc, Lattice
from dialog.grammar.notation import read_grammar
from dialog.meaning.analysis import analyse, find_frames
from dialog.meaning.report import Reporter
from dialog.text.tokens import tokenize
from dialog.utterance import Token

WORDS = """je tu il on l' le la de du à par vers que qui est -ce a été pas ne plus euh non et chat
    Marie porte ouverte mange veut faire où combien quel 12
    , ? ( 😀 dont en se -t-il renouvellement"""


@settings(max_examples=40)
@given(
    st.lists(st.sampled_from(WORDS.split()), max_size=10),
    st.sampled_from(["chunk", "shallow", "deep"]),
)
def test_any_row_of_words_gets_a_record_whose_offsets_fit(words, depth):
    text = " ".join(words)
    record = json.loads(json.dumps(Reporter(depth).line(text)))
    starts = {token.start for token in tokenize(text)}
    for frame in record["frames"]:
        assert frame["at"] in starts
        for role in frame["roles"] + frame["understood"]:
            assert role["at"] in starts and role["text"] and role["text"] in text


def test_a_deep_parse_out_of_budget_falls_back_to_shallow():
    text = "Le chat mange la souris."
    analysis = analyse(tokenize(text), text, budget=5)
    assert analysis.depth == "shallow"
    assert analysis.frames[0].role("object").text == "la souris"


def test_five_hundred_words_without_punctuation():
    text = "le chat mange la souris et " * 84
    analysis = analyse(tokenize(text), text)
    assert analysis.depth == "shallow"
    assert sum(frame.role("object") is not None for frame in analysis.frames) == 84


def test_an_unknown_depth_is_refused():
    with pytest.raises(CausetteError, match="unknown depth"):
        analyse([], "", "deeper")


def test_the_grammar_picks_among_the_words_of_a_lattice():
    text = "il à fermé la porte"
    heard = Lattice.from_tokens(tokenize(text))
    lattice = Lattice([*heard.arcs, Arc(1, 2, Token("à", 3, 4, "a"), -0.1)])
    [frame] = find_frames(lattice, text)
    assert (frame.predicate, frame.modality.tense) == ("fermer", "perfect")


def test_the_grammar_makes_the_analysis_and_the_scores_join_its_fragments():
    grammar = read_grammar(
        "word D <- DET\nword N <- NOUN\nword V <- VERB\nrule s: S -> ^V\nrule np: NP -> det:D ^N"
    )
    result = parse_deep(tokenize("Le chat mange la souris"), grammar)
    assert [tree.category for tree in result.trees] == ["NP", "S", "NP"]
    assert not result.spanning
    assert [node.label for node in result.nodes] == ["det", "nsubj", "root", "det", "obj"]


def test_spacys_arcs_guide_attachment(monkeypatch):
    from dialog.config import load_config
    from dialog.text.tagging.spacy_tagger import spacy_doc

    monkeypatch.setitem(load_config("grammar/search"), "spacy_bonus", 30.0)
    tokens = tokenize("Paul regarde la femme avec des lunettes")
    doc = spacy_doc(tokens)
    for head in (1, 3):
        doc[6].head = doc[head]
        assert parse_deep(tokens, tagger="spacy").nodes[6].head.token is tokens[head]


def test_words_never_form_a_cycle():
    first, second = map(Node.of, tokenize("il dort"))
    first.attach(second, "nsubj")
    second.attach(first, "dep")
    assert (first.head, second.head) == (second, None)
