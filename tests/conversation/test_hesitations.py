import pytest

from dialog.conversation.hesitations import without_hesitations


@pytest.mark.parametrize(
    ("said", "meant"),
    [
        ("Euh... allume, heu, le salon hein", "allume le salon"),
        ("la lumière de la, de la cuisine", "la lumière de la cuisine"),
        ("un mi- minuteur", "un minuteur"),
        ("éteins l'euh l'entrée s'il te plaît", "éteins l'entrée"),
        ("j'ai eu 18 ans", "j'ai eu 18 ans"),
        ("règle sur 20,20 degrés", "règle sur 20,20 degrés"),
        ("le lecteur", "le lecteur"),
    ],
)
def test_only_the_hesitations_go(said, meant):
    assert without_hesitations(said) == meant
