import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.hearing.soundalike import Vocabulary, best_path, sound_alike_lattice

WORDS = (
    "allumer éteindre ouvrir fermer mettre activer lancer rester lampe lumière télé volet alarme "
    "minuteur musique cuisine entrée temps vert passeport passer port renouveler douche sale "
    "arrêter minute heure couper éclairage régler à"
)
PHRASES = ["rez-de-chaussée", "salle de bain", "carte d'identité", "Maëlys"]


@pytest.fixture(scope="module")
def expected():
    return Vocabulary(dict.fromkeys([*WORDS.split(), *PHRASES], 1.0))


def repaired(text, expected):
    return " ".join(token.form for token in best_path(sound_alike_lattice(text, expected)))


@pytest.mark.parametrize(
    ("heard", "meant"),
    [
        ("et teint la lampe", "éteins la lampe"),
        ("lance un miniteur", "lance un minuteur"),
        ("combien de temps reste t il", "combien de temps reste -t-il"),
        ("renouveler mon passe port", "renouveler mon passeport"),
        ("allume le rétchaussé", "allume le rez-de-chaussée"),
        ("allume le rez de chaussée", "allume le rez-de-chaussée"),
        ("eteins la tele", "éteins la télé"),
        ("a lume la cuisine", "allume la cuisine"),
        ("ferme les vos lait", "ferme les volets"),
        ("active la larme", "active l' alarme"),
        ("mais la musique dans l entree", "mets la musique dans l' entrée"),
        ("allume en verre", "allume en vert"),
        ("ma carte didentité", "ma carte d' identité"),
        ("arrête le minute heure", "arrête le minuteur"),
        ("couplé clérage", "coupe l' éclairage"),
        ("règue la lumière", "règle la lumière"),
        ("et t'in, la lumière", "éteins , la lumière"),
        ("ouvrele volet", "ouvre le volet"),
        ("allume la saldebin", "allume la salle de bain"),
    ],
)
def test_a_mishearing_is_repaired(heard, meant, expected):
    assert repaired(heard, expected) == meant


@pytest.mark.parametrize(
    "text",
    [
        "ouvre la bouche",
        "il a le teint pâle",
        "elle lave et teint ses cheveux gris",
        "une larme coule sur sa joue",
        "je bois un verre de lait",
        "mais je préfère la musique",
        "Tom a perdu 12 000 € hier soir",
        "un minuteur de 1 h sur la télé",
        "",
    ],
)
def test_a_correct_sentence_is_left_alone(text, expected):
    assert repaired(text, expected) == text


def test_the_words_as_heard_stay_in_the_lattice_at_a_lower_weight(expected):
    arcs = {arc.token.form: arc for arc in sound_alike_lattice("et teint la lampe", expected)}
    assert arcs["teint"].weight < arcs["éteins"].weight < arcs["lampe"].weight == 0
    assert (arcs["éteins"].token.text, arcs["éteins"].token.end) == ("et teint", 8)


def test_what_the_turn_expects_decides_between_rivals():
    words = Vocabulary({"poisson": 1, "poison": 1, "boisson": 1})
    assert repaired("boizon", words.favouring(["poison"])) == "poison"
    assert repaired("boizon", words.favouring(["boisson"])) == "boisson"


def test_a_plain_mapping_is_indexed_again_when_it_changes():
    words = {"lampe": 1.0}
    assert repaired("miniteur", words) == "miniteur"
    words["minuteur"] = 1.0
    assert repaired("miniteur", words) == "minuteur"


PIECES = "et teint la larme t il l passe port , 3 vos lait é ü -"


@given(st.lists(st.sampled_from(PIECES.split())))
def test_the_best_path_covers_the_text_in_order(expected, words):
    text = " ".join(words)
    tokens = best_path(sound_alike_lattice(text, expected))
    assert "".join(token.text for token in tokens).replace(" ", "") == "".join(words)
    assert all(token.text == text[token.start : token.end] for token in tokens)
