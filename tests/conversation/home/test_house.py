import subprocess
import sys
import time

import pytest

from dialog.conversation.session import Session
from dialog.errors import CausetteError

HOUSE = """\
areas:
- name: Entrée
- name: Séjour
entities:
- {name: Lumière de l'entrée, domain: light}
- {name: Plafonnier, domain: light, area: Séjour}
- {name: Plafonnier, domain: light, area: Entrée}
- {name: Porte de l'été, domain: lock}
- {name: Aspirateur, domain: vacuum}
"""


@pytest.fixture
def house(tmp_path, home):
    path = tmp_path / "house.yaml"
    path.write_text(HOUSE, encoding="utf-8")
    return path


@pytest.fixture
def wait(monkeypatch):
    now = [time.time()]
    monkeypatch.setattr(time, "time", lambda: now[0])
    return lambda seconds: now.insert(0, now[0] + seconds)


def say(house, *turns):
    session = Session("home", house)
    return [session.reply(turn).text for turn in turns][-1]


def test_the_state_outlasts_the_call_and_the_file_is_left_alone(house):
    say(house, "allume le salon")
    assert say(house, "le séjour est allumé ?") == "Oui. Le plafonnier du séjour est allumé."
    assert house.read_text(encoding="utf-8") == HOUSE


def test_two_devices_of_one_name_are_told_apart(house):
    question = "Lequel : le plafonnier du séjour ou le plafonnier de l'entrée ?"
    assert say(house, "allume le plafonnier") == question
    assert (
        say(house, "allume le plafonnier", "celui de l'entrée")
        == "Le plafonnier de l'entrée est allumé."
    )


def test_an_absent_device_is_admitted(house):
    assert say(house, "ferme les volets") == "Je ne connais pas de volet dans la maison."


def test_here_is_where_an_order_with_no_room_goes(house):
    house.write_text("here: Séjour\n" + HOUSE, encoding="utf-8")
    assert say(house, "allume la lumière") == "Le plafonnier du séjour est allumé."


@pytest.mark.parametrize(
    "turns",
    [
        ["déverrouille la porte"],
        ["déverrouille la porte", "non"],
        ["déverrouille la porte", "oui mais attends"],
        ["déverrouille la porte", "si ma sœur arrive"],
        ["déverrouille la porte", "oui mais pas tout de suite, allume le séjour"],
        ["déverrouille la porte", "oui mais allume d'abord le séjour"],
        ["déverrouille la porte", "allume le séjour", "oui"],
        ["déverrouille la porte quand Paul frappe", "oui"],
        ["déverrouille la porte", "oui", "verrouille-la", "annule ça"],
        ["déverrouille la porte dans 10 secondes"],
    ],
)
def test_nothing_unlocks_without_a_plain_yes(house, wait, turns):
    say(house, *turns)
    wait(11)
    assert say(house, "la porte est verrouillée ?").startswith("Oui.")


def test_an_order_for_some_other_time_is_not_carried_out_unasked(house):
    assert (
        say(house, "allume le séjour demain")
        == "J'ai compris « allume le séjour ». C'est bien cela ?"
    )


def test_a_plain_yes_unlocks(house):
    assert say(house, "ouvre la porte", "oui") == "La porte de l'été est déverrouillée."


def test_a_timer_rings_once_and_not_while_paused(house, wait):
    session = Session("home", house)
    session.reply("minuteur thé de 3 minutes")
    wait(60)
    session.reply("mets le minuteur en pause")
    wait(600)
    assert session.announcement() is None
    assert session.reply("reprends le minuteur").text.endswith("Il reste 2 minutes.")
    wait(121)
    assert session.announcement().text == "Le minuteur thé est terminé."
    assert session.announcement() is None


def test_a_delayed_order_asks_now_and_acts_later(house, wait):
    say(house, "allume le plafonnier dans 5 minutes", "le premier")
    assert say(house, "le séjour est allumé ?").startswith("Non.")
    wait(301)
    assert Session("home", house).announcement().text == "Le plafonnier du séjour est allumé."


def test_an_order_for_a_while_acts_now_and_ends_later(house, wait):
    say(house, "allume le séjour pendant dix minutes")
    assert say(house, "le séjour est allumé ?").startswith("Oui.")
    wait(601)
    assert Session("home", house).announcement().text == "Le plafonnier du séjour est éteint."


def test_only_what_was_on_comes_back_on(house, wait):
    say(house, "allume le séjour", "éteins tout pendant une minute")
    wait(61)
    assert Session("home", house).announcement().text == "Le plafonnier du séjour est allumé."


def test_a_door_unlocked_for_a_while_is_confirmed_and_locks_again(house, wait):
    assert "vraiment" in say(house, "déverrouille la porte pendant une minute")
    assert "déverrouillée" in say(house, "déverrouille la porte pendant une minute", "oui")
    wait(61)
    assert "est verrouillée" in Session("home", house).announcement().text


def test_an_order_that_is_long_overdue_is_dropped(house, wait):
    say(house, "allume le séjour dans 5 minutes")
    wait(7200)
    assert "Je n'ai pas exécuté" in Session("home", house).announcement().text
    assert say(house, "le séjour est allumé ?").startswith("Non.")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "mac-roman"])
def test_a_house_reads_the_same_however_it_was_saved(house, encoding):
    house.write_bytes(
        HOUSE.replace("'", "’").replace(": ", ":\u00a0").replace("\n", "\r\n").encode(encoding)
    )
    assert say(house, "allume la lumière de l'entrée") == "La lumière de l'entrée est allumée."


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("area: Séjour", "area: Cave", "house.yaml:6: 'Cave' is not among the house's areas"),
        (", domain: lock", "", "house.yaml:8: 'domain' is missing"),
        ("entities", "things", "house.yaml:1: 'entities' is missing"),
        ("areas:", "version: 9\nareas:", "newer Causette"),
    ],
)
def test_a_bad_house_is_refused_with_its_line(house, old, new, message):
    house.write_text(HOUSE.replace(old, new), encoding="utf-8")
    with pytest.raises(CausetteError, match=message):
        Session("home", house)


def test_a_timer_that_ended_long_ago_is_not_announced(house, wait):
    say(house, "minuteur 5 minutes")
    wait(7200)
    assert say(house, "il reste combien de temps ?") == "Il n'y a aucun minuteur en cours."


def test_no_change_is_lost_between_processes(home):
    script = (
        "from dialog.conversation.session import Session\n"
        "call = Session('home')\n"
        "call.reply('quelle heure est-il')\n"
        "print(flush=True), input()\n"
        "for _ in range(20): call.reply('monte le volume de la télé de 1')"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    command = [sys.executable, "-c", script]
    with subprocess.Popen(command, **pipes) as first, subprocess.Popen(command, **pipes) as second:
        for process in (first, second):
            process.stdout.readline()
        for process in (first, second):
            process.stdin.write(b"\n")
            process.stdin.close()
    assert "71 pour cent" in Session("home").reply("monte le volume de la télé de 1").text
