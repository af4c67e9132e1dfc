from concurrent.futures import Future

import numpy as np
import pytest

from dialog.hearing.endpointing import MAX_TURN_SECONDS, Endpointer, Speaking, Transcript, Turn
from dialog.hearing.voice_activity import FRAME, RATE
from tests.listening import silence, spoken


def voice(seconds):
    return silence(seconds) + 0.9


class Rig:
    """An endpointer for which a frame's level is its chance of being speech."""

    def __init__(self, transcript=None, real_activity=False):
        self.transcript, self.asked = transcript, []
        levels = None if real_activity else lambda sound: sound.reshape(-1, FRAME).mean(axis=1)
        self.endpointer = Endpointer(self.recognize, levels)

    def recognize(self, sound, _outdated):
        result = Future()
        self.asked.append((len(sound) / RATE, result))
        if self.transcript:
            result.set_result(self.transcript)
        return result

    def feed(self, *sounds):
        sound = np.concatenate(sounds)
        pieces = (sound[at : at + 700] for at in range(0, max(len(sound), 1), 700))
        return [event for piece in pieces for event in self.endpointer.feed(piece)]


def test_recognition_starts_at_the_first_pause_and_a_whole_request_ends_soon():
    rig = Rig(Transcript("Allume.", is_complete=True))
    assert rig.feed(silence(3), voice(1), silence(0.22)) == [Speaking()]
    [(seconds, _)] = rig.asked
    assert 1.3 < seconds < 1.7  # with a lead, but not all that silence
    assert rig.feed(silence(0.25)) == [Turn("Allume.")]
    assert rig.feed(silence(3)) == []
    assert len(rig.asked) == 1


def test_an_unfinished_request_is_waited_for():
    rig = Rig(Transcript("Allume la"))
    assert rig.feed(voice(1), silence(0.8)) == [Speaking()]
    assert rig.feed(silence(0.4)) == [Turn("Allume la")]


def test_going_on_after_a_pause_cancels_the_guess_and_keeps_the_beginning():
    rig = Rig()
    rig.feed(voice(1), silence(0.6), voice(1), silence(1.2))
    (_, early), (seconds, late) = rig.asked
    assert early.cancelled()
    assert seconds > 2.6
    late.set_result(Transcript("Allume la cuisine."))
    assert rig.feed(silence(0)) == [Turn("Allume la cuisine.")]


def test_a_click_is_neither_a_turn_nor_an_interruption():
    rig = Rig(Transcript("Oui."))
    assert rig.feed(voice(0.05), silence(2)) == []
    assert rig.asked == []


def test_a_turn_that_never_pauses_is_cut():
    rig = Rig(Transcript("Et puis"))
    assert Turn("Et puis") in rig.feed(voice(MAX_TURN_SECONDS + 1))
    assert rig.asked[0][0] == pytest.approx(MAX_TURN_SECONDS, abs=0.1)


def test_what_is_forgotten_makes_no_turn():
    rig = Rig(Transcript("Bonjour."))
    rig.feed(voice(1), silence(0.3))
    rig.endpointer.forget()
    assert rig.feed(silence(2)) == []


def test_a_failed_recognition_is_raised_once():
    rig = Rig()
    rig.feed(voice(1), silence(0.3))
    rig.asked[0][1].set_exception(OSError())
    with pytest.raises(OSError):
        rig.feed(silence(0.3))
    assert rig.feed(silence(2)) == []


@pytest.mark.parametrize(("text", "rises"), [("Il est parti ?", True), ("Il est parti.", False)])
def test_a_real_voice_makes_one_turn_and_its_final_rise_a_question(text, rises):
    rig = Rig(Transcript("il est parti"), real_activity=True)
    events = rig.feed(silence(0.5), spoken(text), silence(1.5))
    assert events == [Speaking(), Turn("il est parti", rises)]


def test_hiss_hum_and_knocks_are_never_recognised():
    chance = np.random.default_rng(0)
    hiss = chance.normal(0, 0.1, RATE)
    hum = 0.3 * np.sin(2 * np.pi * 50 * np.arange(RATE) / RATE)
    knocks = np.tile(chance.normal(0, 0.4, 4000) * np.exp(-np.arange(4000) / 300), 4)
    rig = Rig(Transcript("Merci."), real_activity=True)
    assert rig.feed(np.float32([*hiss, *hum, *knocks]), silence(1.5)) == []
    assert rig.asked == []
