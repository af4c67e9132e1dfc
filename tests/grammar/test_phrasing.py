import pytest

from dialog.grammar.phrasing import boundary_strengths
from dialog.text.tagging import tag_tokens
from dialog.text.tokens import tokenize


@pytest.mark.parametrize("depth", ["shallow", "deep"])
def test_a_long_subject_ends_more_strongly_than_its_parts(depth):
    text = "La fille de mon voisin a perdu son chat parce que la porte était ouverte."
    tokens = tokenize(text)
    tag_tokens(tokens)
    strengths = boundary_strengths(tokens, depth)

    def before(words):
        return strengths[text.index(words)]

    assert before("a perdu") > before("de mon") > before("voisin") == before("perdu") == 0
    assert before("parce") > before("son chat")
    assert all(0 <= strength <= 1 for strength in strengths.values())
