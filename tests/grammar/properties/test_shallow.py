import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.grammar.properties.automaton import MAX_MEMBERS, Layer
from dialog.grammar.properties.grammar import french
from dialog.grammar.properties.shallow import shallow_groups
from tests.grammar.properties.tagged import tagged


def bracketed(text):
    groups = shallow_groups(tagged(text))
    return " ".join(f"{g.category}[{' '.join(t.text for t in g.tokens)}]" for g in groups)


@pytest.mark.parametrize(
    ("text", "groups"),
    [
        ("je/PRON ne/ADV l'/PRON ai/AUX pas/ADV perdu/VERB", "NV[je ne l' ai] GR[pas] NV[perdu]"),
        ("le/DET très/ADV petit/ADJ chat/NOUN noir/ADJ", "GN[le très petit chat] GA[noir]"),
        ("de/ADP toutes/ADJ les/DET trois/NUM villes/NOUN", "GP[de toutes les trois villes]"),
        ("pour/ADP ne/ADV pas/ADV nous/PRON voir/VERB:VerbForm=Inf", "PV[pour ne pas nous voir]"),
        ("chez/ADP nous/PRON on/PRON dort/VERB", "GP[chez nous] NV[on dort]"),
        ("reste/VERB -t-il/PRON de/DET la/DET place/NOUN", "NV[reste -t-il] GN[de la place]"),
        ("donne/VERB -le/PRON -moi/PRON", "NV[donne -le -moi]"),
        ("l'/DET élu/NOUN corse/ADJ Jean/PROPN Roux/PROPN", "GN[l' élu] GA[corse] GN[Jean Roux]"),
        ("le/DET plus/ADV grand/ADJ dont/PRON qui/PRON", "GN[le plus grand] GP[dont] GN[qui]"),
        ("en/ADP fait/NOUN grâce/NOUN à/ADP toi/PRON", "GR[en fait] GP[grâce à toi]"),
        ("euh/INTJ et/CCONJ le/DET ,/PUNCT de/ADP", ""),
        ("", ""),
    ],
)
def test_groups(text, groups):
    assert bracketed(text) == groups


def test_a_prepositional_group_is_headed_by_its_noun():
    (group,) = shallow_groups(tagged("dans/ADP la/DET grande/ADJ cuisine/NOUN"))
    assert (group.head.text, group.preposition, group.start, group.end) == (
        "cuisine",
        "dans",
        0,
        22,
    )


def test_corners_follow_from_the_properties():
    kernel, infinitive = french().phrases["NV"], french().phrases["PV"]
    assert kernel.left_corners == {"Subject", "WeYou", "Ne", "Clitic", "Verb", "Infinitive"}
    assert kernel.right_corners == {"Verb", "Infinitive", "Inverted", "Enclitic"}
    assert "Infinitive" not in infinitive.left_corners
    assert infinitive.right_corners == {"Infinitive"}


WORDS = "le/DET de/ADP très/ADV grand/ADJ chat/NOUN nous/PRON dort/VERB deux/NUM Léa/PROPN ,/PUNCT"


@given(st.lists(st.sampled_from(WORDS.split()), max_size=30))
def test_groups_are_in_order_and_hold_every_noun_and_verb(words):
    tokens = tagged(" ".join(words))
    grouped = [token for group in shallow_groups(tokens) for token in group.tokens]
    assert grouped == [token for token in tokens if token in grouped]
    assert all(token in grouped for token in tokens if token.pos in ("NOUN", "VERB", "PROPN"))


def test_the_look_ahead_is_bounded_where_no_phrase_ever_ends(monkeypatch):
    looked_at = []
    run = Layer._longest_run
    monkeypatch.setattr(Layer, "_longest_run", lambda s, c: looked_at.append(len(c)) or run(s, c))
    assert shallow_groups(tagged("me/PRON " * 2000)) == []
    assert sum(looked_at) <= 2000 * MAX_MEMBERS
