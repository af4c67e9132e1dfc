import pytest

import dialog
from dialog.conversation.understanding import understand

LIGHT = {"domain": "light"}
SHUTTERS = {"domain": "cover", "device_class": "shutter"}
DOOR = {"name": "Porte d'entrée", "domain": "lock"}


@pytest.mark.parametrize(
    ("text", "intent", "slots"),
    [
        ("est-ce que tu pourrais éclairer le séjour", "HassTurnOn", {"area": "Salon", **LIGHT}),
        ("la lampe du bureau, coupe-la", "HassTurnOff", {"name": "Lampe du bureau", **LIGHT}),
        ("allume les lampes du bureau", "HassTurnOn", {"area": "Bureau", **LIGHT}),
        ("allume la lumière du bureau", "HassTurnOn", {"area": "Bureau", **LIGHT}),
        ("la lumière à 2700K", "HassLightSet", {"temperature": 2700, **LIGHT}),
        (
            "combien reste-t-il avant de fermer la porte",
            "HassTimerStatus",
            {"name": "fermer la porte"},
        ),
        ("n'oublie pas d'éteindre en haut", "HassTurnOff", {"floor": "Premier étage", **LIGHT}),
        ("éteins tout sauf la cuisine", "HassTurnOff", {"except": "Cuisine", **LIGHT}),
        ("n'allume pas le salon mais la cuisine", "HassTurnOn", {"area": "Cuisine", **LIGHT}),
        ("allume euh non éteins le garage", "HassTurnOff", {"area": "Garage", **LIGHT}),
        ("allume le grenier", "HassTurnOn", {"area": "grenier", **LIGHT}),
        ("j'aimerais que tu remontes les volets", "HassTurnOn", SHUTTERS),
        ("descends les volets à moitié", "HassSetPosition", {**SHUTTERS, "position": 50}),
        ("ferme la porte d'entrée à clé", "HassTurnOn", DOOR),
        ("ouvre la porte d'entrée", "HassTurnOff", DOOR),
        (
            "le lampadaire à 2700 kelvins",
            "HassLightSet",
            {"name": "Lampadaire", "temperature": 2700, **LIGHT},
        ),
        (
            "mets la chambre à 19, non, vingt degrés et demi",
            "HassClimateSetTemperature",
            {"area": "Chambre", "temperature": 20.5},
        ),
        ("son à 40 % dans le salon", "HassSetVolume", {"area": "Salon", "volume_level": 40}),
        (
            "baisse le volume de 10 %",
            "HassSetVolumeRelative",
            {"amount": 10, "volume_step": "down"},
        ),
        ("remets le morceau d'avant", "HassMediaPrevious", {}),
        ("minuteur d'une heure et demie", "HassStartTimer", {"hours": 1, "minutes": 30}),
        ("un chrono de 90 minutes pour le rôti", "HassStartTimer", {"minutes": 90, "name": "rôti"}),
        (
            "ferme euh les volets dans 5 minutes",
            "HassStartTimer",
            {"minutes": 5, "conversation_command": "ferme les volets"},
        ),
        ("prolonge le minuteur de 5 minutes", "HassIncreaseTimer", {"minutes": 5}),
        (
            "réduis de 2 minutes le minuteur de 10 minutes",
            "HassDecreaseTimer",
            {"minutes": 2, "start_minutes": 10},
        ),
        ("t'as l'heure", "HassGetCurrentTime", {}),
        ("laisse tomber", "HassNevermind", {}),
        # By sound
        ("et teint la lampe", "HassTurnOff", LIGHT),
        ("miniteur 5 minutes", "HassStartTimer", {"minutes": 5}),
        ("combien de temps reste t il", "HassTimerStatus", {}),
        ("eteins la tele", "HassTurnOff", {"name": "Télé", "domain": "media_player"}),
        ("allume la lampe de chevé", "HassTurnOn", {"name": "Lampe de chevet", **LIGHT}),
        ("des verrouille la porte d'entrée", "HassTurnOff", DOOR),
        ("on et le combien", "HassGetCurrentDate", {}),
    ],
)
def test_command(text, intent, slots):
    found = understand(text, "home")
    assert (found.intent, found.slots) == (intent, slots)


@pytest.mark.parametrize(
    "text",
    [
        "n'allume pas la lumière",
        "allume pas la cuisine",
        "je ne veux pas que tu ouvres les volets",
        "surtout ne déverrouille jamais la porte d'entrée",
        "n'allume pas le salon et la cuisine",
        "inutile de fermer les volets",
        "pas de lumière dans la cuisine",
        "j'ai éteint la lumière",
        "mon frère ferme les volets",
        "si tu ouvres les volets, il fera jour",
        "la cuisine est rouge",
        "un jour",
        "j'ai oublié ça",
        "à quelle heure viens-tu ?",
        "",
        "😀 ?",
    ],
)
def test_a_negated_or_off_topic_sentence_asks_for_nothing(text):
    assert understand(text, "home").intent is None


def test_a_rising_pitch_makes_a_question(home):
    from dialog.conversation.session import Session

    assert Session("home").reply("le lampadaire est allumé", question=True).text.startswith("Non.")
    assert Session("home").reply("le lampadaire est allumé").act == "unknown"


def test_understanding_keeps_nothing(home):
    assert (
        len(understand("allume le salon puis lance un minuteur de 3 minutes", "home").others) == 1
    )
    assert not home.exists()


@pytest.mark.parametrize("text", ["n'ouvre pas les volets", "ne ferme pas le volet du salon"])
def test_a_forbidden_action_is_acknowledged(text, home):
    assert dialog.Session("home").reply(text).act == "cancel"


@pytest.mark.parametrize(
    "text",
    [
        "Dans 30 secondes éteins, la lumière.",
        "Allume la lumière, du salon.",
        "Mets le volume à, 30.",
        "Ferme, les volets dans, une heure.",
    ],
)
def test_a_stray_comma_changes_nothing(text):
    plain = understand(text.replace(",", ""), "home")
    assert plain.intent
    assert understand(text, "home") == plain
