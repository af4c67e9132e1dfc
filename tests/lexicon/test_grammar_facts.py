import pytest

from dialog.lexicon.elision import elides_before
from dialog.lexicon.inflection import inflect, paradigm
from dialog.lexicon.valency import valency


@pytest.mark.parametrize(
    ("lemma", "pos", "features", "form"),
    [
        ("être", "AUX", {"Tense": "Pres", "Person": "2", "Number": "Plur"}, "êtes"),
        ("pouvoir", "VERB", {"Person": "1", "Number": "Sing"}, "peux"),
        ("faire", "VERB", {"Mood": "Sub", "Person": "3", "Number": "Sing"}, "fasse"),
        ("ouvrir", "VERB", {"VerbForm": "Part", "Tense": "Past"}, "ouvert"),
        ("ouvrir", "VERB", {"VerbForm": "Part", "Tense": "Past", "Gender": "Fem"}, "ouverte"),
        ("manger", "VERB", {"Mood": "Imp", "Person": "2", "Number": "Sing"}, "mange"),
        ("œil", "NOUN", {"Number": "Plur"}, "yeux"),
        ("beau", "ADJ", {"Gender": "Masc", "Number": "Sing"}, "beau"),
        ("heureux", "ADJ", {"Gender": "Fem"}, "heureuse"),
        ("falloir", "VERB", {"Person": "1"}, None),
        ("zorglub", "NOUN", {}, None),
    ],
)
def test_inflect(lemma, pos, features, form):
    assert inflect(lemma, pos, **features) == form


def test_paradigm():
    assert {entry.form for entry in paradigm("petit", "ADJ")} == {
        "petit",
        "petite",
        "petits",
        "petites",
    }


def test_valency():
    assert valency("manger").transitive
    assert not valency("dormir").transitive
    assert valency("souvenir").always_pronominal
    assert valency("pleuvoir").impersonal
    assert (valency("sortir").auxiliary, valency("sortir").both_auxiliaries) == ("être", True)
    assert valency("aider").control == "object"
    assert valency("vouloir").infinitives == ("",)
    assert not valency("zorgluber").known


@pytest.mark.parametrize(
    "word",
    [
        "homme",
        "heure",
        "hôpital",
        "héroïne",
        "huile",
        "huître",
        "hiver",
        "Hélène",
        "yeux",
        "oiseau",
        "ouest",
        "été",
        "habite",
        "eau",
    ],
)
def test_words_that_elide(word):
    assert elides_before(word)


@pytest.mark.parametrize(
    "word",
    [
        "héros",
        "haricots",
        "hibou",
        "hurlait",
        "honte",
        "huit",
        "onze",
        "oui",
        "yaourt",
        "week-end",
        "Hollande",
        "chat",
        "hauteur",
    ],
)
def test_words_that_do_not(word):
    assert not elides_before(word)
