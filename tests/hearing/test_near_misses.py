import pytest

from dialog.hearing.near_misses import NearMisses
from dialog.hearing.vocabulary import Vocabulary

WORDS = ["éteindre", "verrouiller", "minuteur", "lumière", "porte", "rez-de-chaussée", "pause"]


@pytest.fixture(scope="module")
def near_misses():
    return NearMisses(Vocabulary(dict.fromkeys(WORDS, 1.0)))


@pytest.mark.parametrize(
    ("heard", "meant"),
    [
        ("Étant la lumière.", "éteins la lumière."),
        ("Minutaires 30 secondes", "minuteur 30 secondes"),
        ("Vérohu la porte", "verrouille la porte"),
        ("la lumière durée de chaussée", "la lumière du rez-de-chaussée"),
        ("Pousse !", "pause !"),
    ],
)
def test_what_was_meant_is_among_the_nearest(near_misses, heard, meant):
    assert meant in [miss.text for miss in near_misses.of(heard)[:4]]


@pytest.mark.parametrize("text", ["", "...", "chocolat", "1234567 😀"])
def test_what_sounds_like_nothing_expected_has_none(near_misses, text):
    assert near_misses.of(text) == []


def test_an_empty_vocabulary_has_none():
    assert NearMisses(Vocabulary({})).of("Étant la lumière") == []
