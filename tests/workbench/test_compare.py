from pathlib import Path

import pytest

from dialog.errors import CausetteError
from dialog.workbench.boundaries import Sample, boundaries, read_samples
from dialog.workbench.multiplexer import Multiplexer, aligned, merge
from dialog.workbench.tree_groups import groups_of_tree
from dialog.workbench.treebank import read_trees, tree_from_rows

GOLD = Path(__file__).with_name("gold.conllu")
CUTS = {"a": frozenset({1, 2}), "b": frozenset({2, 3}), "c": frozenset({2, 3})}


def test_groups_are_read_off_a_tree():
    shown = [
        " ".join(f"{kind}[{tree.text[start:end]}]" for kind, start, end in groups_of_tree(tree))
        for tree in read_trees(GOLD)
    ]
    assert shown == [
        "NV[Il ne l'a] GR[pas] NV[vu] GP[à travers la vitre] "
        "GP[du très grand bus] GP[de Jean Roux]",
        "GN[Léa] NV[part] PV[pour nous laisser] GA[tranquilles]",
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("1\tLéa\tLéa\tPROPN", "1 Léa Léa PROPN", "24: not CoNLL-U"),
        ("0\troot\t_\t_\n3", "9\troot\t_\t_\n3", "24: the word 'part' has no head"),
        ("\tvitre\tvitre", "\tglace\tglace", "1: the word 'glace' is not in"),
    ],
)
def test_a_faulty_gold_file_is_refused_at_its_line(tmp_path, old, new, message):
    path = tmp_path / "gold.conllu"
    path.write_text(GOLD.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(CausetteError, match=message):
        list(read_trees(path))


@pytest.mark.parametrize(
    ("method", "weights", "threshold", "merged"),
    [
        ("union", {}, 0.5, {1, 2, 3}),
        ("intersection", {}, 0.5, {2}),
        ("weights", {}, 0.5, {2, 3}),
        ("weights", {"a": 3}, 0.5, {1, 2}),
        ("weights", {}, 0.9, {2}),
    ],
)
def test_merging(method, weights, threshold, merged):
    assert merge(CUTS, method, weights, threshold) == merged


def test_each_parser_cuts_a_plain_sentence():
    sample = Sample("Le petit chat mange dans la cuisine.")
    cuts = {name: boundaries(sample, name) for name in ("chunk", "shallow", "deep", "spacy")}
    assert cuts == {"chunk": {4}, "shallow": {3, 4}, "deep": {3, 4}, "spacy": {3, 4}}
    assert list(aligned(sample, {name: cuts[name] for name in ("chunk", "deep")})) == [
        "chunk        Le petit chat   mange | dans la cuisine",
        "deep         Le petit chat | mange | dans la cuisine",
        "                           ^",
    ]


def test_the_gold_file_judges_and_does_not_vote():
    multiplexer = Multiplexer(["chunk", "gold"], "union")
    for sample in read_samples(None, None, GOLD):
        cuts = multiplexer.add(sample)
        assert cuts["union"] == cuts["chunk"] != cuts["gold"]
    assert 0.3 < multiplexer.agreement("chunk", "gold") < multiplexer.agreement("gold", "gold") == 1
    assert "PROPN | VERB   cut only by gold, as in “Léa | part”" in "\n".join(multiplexer.summary())


def test_a_typeset_text_is_aligned_with_plain_words():
    rows = [
        ["1", "L'", "le", "DET", "_", "_", "2", "det"],
        ["2", "été", "été", "NOUN", "_", "_", "0", "root"],
    ]
    assert [(n.start, n.end) for n in tree_from_rows("L’été", rows).nodes] == [(0, 2), (2, 5)]
