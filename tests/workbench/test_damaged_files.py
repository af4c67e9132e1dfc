"""Whatever is cut out of a file or typed into it, the answer is a result or a CausetteError."""

from contextlib import suppress
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.grammar.notation import read_grammar
from dialog.grammar.properties.analysis import analyse
from dialog.grammar.properties.grammar import loads
from dialog.workbench.lint import lint
from dialog.workbench.tree_groups import groups_of_tree
from dialog.workbench.treebank import read_trees
from tests.grammar.properties.tagged import tagged
from tests.grammar.properties.test_analysis import FAULTY, TOY

HERE = Path(__file__).parent


@st.composite
def damaged(draw, text):
    for _ in range(draw(st.integers(1, 2))):
        at = draw(st.integers(0, len(text)))
        typed = draw(st.text("019-_:?|<[]{} \t\na", max_size=2))
        text = text[:at] + typed + text[at + draw(st.integers(0, 4)) :]
    return text


@given(damaged(TOY))
def test_a_property_grammar(text):
    with suppress(CausetteError):
        phrases = analyse(tagged(FAULTY), grammar=loads(text)).phrases
        assert sum(len(phrase.constituent.tokens) for phrase in phrases) == 3


@given(damaged((HERE / "toy.grammar").read_text(encoding="utf-8")))
def test_a_grammar_to_lint(text):
    with suppress(CausetteError):
        assert all(0 < each.line <= text.count("\n") + 1 for each in lint(read_grammar(text)))


@given(text=damaged((HERE / "gold.conllu").read_text(encoding="utf-8")))
def test_a_gold_file(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "damaged.conllu"
    path.write_text(text, encoding="utf-8")
    with suppress(CausetteError):
        for tree in read_trees(path):
            assert all(
                0 <= start <= end <= len(tree.text) for _, start, end in groups_of_tree(tree)
            )
