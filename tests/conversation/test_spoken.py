from threading import Event

import pytest

from dialog.conversation.session import Session, context_of
from dialog.conversation.spoken import hear_turn
from tests.listening import silence

pytestmark = pytest.mark.usefixtures("home")


class Scripted:
    """A recogniser, and its hearing. What is not in `fits` fits the sound very badly."""

    def __init__(self, text, fits=None, rivals=(), is_sure=False):
        self.text, self.is_sure = text, is_sure
        self._fits, self._rivals = {text: -2.0, **(fits or {})}, list(rivals)
        self.was_questioned = False

    def hear(self, _samples, expected):
        self.expected = expected
        return self if self.text else None

    def rivals(self):
        self.was_questioned = True
        return self._rivals

    def fit(self, text):
        return self._fits.get(text, -40.0)


def heard(recognizer, domain="home", before=(), **options):
    session = Session(domain)
    for turn in before:
        session.reply(turn)
    state = session.dump()
    transcript = hear_turn(recognizer, silence(1), *context_of(session), **options)
    assert session.dump() == state
    return transcript


@pytest.mark.parametrize(
    "text", ["Allume le salon.", "Quelle heure est-il ?", "Combien de temps reste-t-il ?"]
)
def test_a_sure_command_costs_nothing_more_and_is_complete(text):
    recognizer = Scripted(text, is_sure=True)
    assert heard(recognizer) == (text, True)
    assert not recognizer.was_questioned


@pytest.mark.parametrize(
    "text", ["Allume la lumière de la", "Allume le salon et", "Allume le salon..."]
)
def test_a_turn_that_trails_off_is_not_complete(text):
    assert not heard(Scripted(text, is_sure=True)).is_complete


def test_what_the_lattice_mends_is_shown_mended():
    assert heard(Scripted("Serme tous les volets.", is_sure=True)).text == "Ferme tous les volets."


def test_no_speech_is_no_text():
    assert heard(Scripted("")) == ("", False)


def test_a_near_miss_is_taken_only_if_the_sound_bears_it_out():
    assert (
        heard(Scripted("Comment fait-il ?", {"Combien fait-il ?": -3.5})).text
        == "Combien fait-il ?"
    )
    assert (
        heard(Scripted("Comment fait-il ?", {"Combien fait-il ?": -12})).text == "Comment fait-il ?"
    )


def test_a_rival_that_makes_sense_wins_over_one_that_does_not():
    fits = {"Ferme les volets.": -4.0, "Germe des poulets.": -1.0}
    recognizer = Scripted("Germe le polé.", fits, rivals=fits)
    assert heard(recognizer) == ("Ferme les volets.", True)


def test_sense_never_outweighs_a_clear_sound():
    fits = {"Ferme les volets.": -9.0}
    assert heard(Scripted("Germe le polé.", fits, rivals=fits)).text == "Germe le polé."


def test_a_guess_that_the_caller_has_outrun_gets_no_second_hearing():
    recognizer, outdated = Scripted("Germe le"), Event()
    outdated.set()
    heard(recognizer, outdated=outdated)
    assert not recognizer.was_questioned


def test_a_prohibition_does_not_become_the_order():
    fits = {"Allume le salon.": -4.0}
    assert heard(Scripted("N'allume pas le salon.", fits, fits)).text == "N'allume pas le salon."


def test_consent_is_never_guessed():
    recognizer = Scripted("Louis.", {"Oui.": -2.1}, ["Oui."])
    assert heard(recognizer, before=["déverrouille la porte d'entrée"]).text == "Louis."


def test_a_sure_question_beyond_the_procedures_is_left_to_the_guide():
    text = "Il me faut un permis de construire."
    fits = {"Il me faut un permis de conduire.": -2.5}
    assert heard(Scripted(text, fits, fits, is_sure=True), "admin").text == text


def test_the_answers_to_the_question_asked_prime_the_recogniser_first():
    recognizer = Scripted("Non.", is_sure=True)
    assert heard(recognizer, "admin", ["combien coûte un passeport ?"]).is_complete
    assert "non" in recognizer.expected[0].split()
