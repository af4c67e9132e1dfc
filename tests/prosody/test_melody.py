from math import log2
from statistics import median

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.pipeline import Pipeline
from dialog.settings import CHOICES
from tests.prosody.reading import read


def targets(phones):
    return [hz for phone in phones for _, hz in phone.pitch]


def final_semitones(text, **settings):
    pitches = targets(read(text, **settings).phones)
    return 12 * log2(pitches[-1] / median(pitches[:-3]))


@pytest.mark.parametrize("style", CHOICES["style"])
@pytest.mark.parametrize("text", ["Tu viens demain", "Elle cherche la porte", "Il est à table"])
def test_questions_rise_and_statements_fall_in_every_style(text, style):
    assert final_semitones(f"{text} ?", style=style) >= 4
    assert final_semitones(f"{text}.", style=style) <= -2


def test_one_syllable_carries_its_whole_tune():
    statement, question = (targets(read(text).phones) for text in ("Oui.", "Oui ?"))
    assert statement[0] > 1.3 * statement[-1]
    assert question[-1] > 1.3 * question[0]


def test_a_wh_question_peaks_on_the_question_word():
    utterance = read("Pourquoi as-tu vendu la maison ?")
    assert max(targets(utterance.words[0].phones)) == max(targets(utterance.phones))


def test_a_parenthesis_is_low_and_flat():
    found = read("Mon voisin (un homme très aimable) arrive demain.").groups
    aside, rest = (
        [
            hz
            for g in found
            if g.parenthetical == inside
            for w in g.words
            for hz in targets(w.phones)
        ]
        for inside in (True, False)
    )
    assert median(aside) < median(rest)
    assert max(aside) - min(aside) < (max(rest) - min(rest)) / 2


def test_pitch_is_a_factor():
    usual, high = (targets(read("Bonjour à tous.", pitch=p).phones) for p in (1, 1.5))
    assert high == pytest.approx([hz * 1.5 for hz in usual], abs=1.5)


@given(st.lists(st.sampled_from([*"(),?!—…«»", "le", "l'", "chat", "où", "3", "pff", "😀"])))
def test_any_text_gives_playable_phones(pieces):
    for utterance in Pipeline().run(" ".join(pieces)):
        spoken = [phone for word in utterance.words for phone in word.phones]
        assert [phone for phone in utterance.phones if phone.ipa != "_"] == spoken
        for phone in utterance.phones:
            percents = [percent for percent, _ in phone.pitch]
            assert 0 < phone.ms <= 5000
            assert percents == sorted(percents)
