from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.synthesis.catalog import find_voice
from dialog.synthesis.pho import PhoLine
from dialog.synthesis.phrases import split_phrases
from dialog.synthesis.synthesizer import Synthesizer
from tests.synthesis.sounds import RATE, pitch_at, render, rms

PHONES = sorted(find_voice().phones)


@pytest.mark.parametrize("hertz", [90, 150, 200, 320])
def test_a_vowel_has_the_pitch_asked_for(hertz):
    assert pitch_at(render(f"_ 50\na 400 0 {hertz}\n_ 50"), 0.2) == pytest.approx(hertz, rel=0.03)


def test_pitch_is_linear_across_phones():
    samples = render("a 300 0 100\nl 100\ni 300 100 240")
    assert pitch_at(samples, 0.5) == pytest.approx(200, rel=0.05)


def test_a_pause_is_silent_and_does_not_stretch_its_neighbours():
    samples = render("a 200 0 200\n_ 2000\ni 200")
    assert not samples[round(0.22 * RATE) : round(2.19 * RATE)].any()
    assert rms(samples[: RATE // 10]) > 500 < rms(samples[-RATE // 6 :])


def test_stretched_noise_does_not_buzz_at_the_stored_period():
    noise = render("a 100\nS 1500\na 100")[RATE // 2 : RATE].astype(float)
    period = find_voice().file.period
    assert abs(np.corrcoef(noise[:-period], noise[period:])[0, 1]) < 0.3


@pytest.mark.parametrize("voice", ["mezzo", "baryton"])
@pytest.mark.parametrize("vowel", ["a", "i", "u", "o~", "E"])
def test_no_level_jump_where_two_diphones_join(voice, vowel):
    for before, after in (("m", "s"), ("p", "l"), ("R", "d")):
        samples = render(f"{before} 80 0 200\n{vowel} 240\n{after} 80", voice)
        levels = [rms(samples[start : start + 80]) for start in range(2400, 4000, 80)]
        assert max(abs(20 * np.log10(a / b)) for a, b in pairwise(levels)) < 3


def test_volume_scales_each_phone_and_never_wraps():
    synthesizer = Synthesizer(find_voice())

    def loud(first, second):
        lines = [PhoLine("a", 300, volume=first), PhoLine("a", 300, volume=second)]
        return next(synthesizer.render(lines))

    plain, uneven = loud(1, 1), loud(0.5, 1)
    assert rms(uneven[1000:3500]) == pytest.approx(rms(plain[1000:3500]) / 2, rel=0.01)
    assert rms(uneven[6000:8500]) == pytest.approx(rms(plain[6000:8500]), rel=0.01)
    assert (np.sign(loud(8, 8)) == np.sign(plain)).all()


def test_a_long_run_is_cut_at_pauses_and_keeps_its_pitch_curve():
    lines = [PhoLine("a", 900), PhoLine("_", 100)] * 100
    lines[0], lines[-1] = PhoLine("a", 900, ((0, 100),)), PhoLine("_", 100, ((100, 300),))
    phrases = list(split_phrases(lines))
    assert len(phrases) == 5
    assert all(phrase[0].name == "_" for phrase in phrases[1:])
    before = sum(line.ms for line in phrases[0])
    assert phrases[1][0].pitch[0] == (0, pytest.approx(100 + 200 * before / 100_000, abs=0.1))


def test_a_run_with_no_pause_is_still_cut():
    phrases = list(split_phrases([PhoLine("a", 500_000)]))
    assert max(sum(line.ms for line in phrase) for phrase in phrases) < 65_000
    assert sum(line.ms for phrase in phrases for line in phrase) == pytest.approx(500_000)


_TARGETS = st.lists(st.tuples(st.floats(0, 100), st.floats(1, 2000)), max_size=2).map(sorted)
_LENGTHS = st.one_of(st.floats(0, 300), st.sampled_from([0, 0.01, 4000]))


@given(
    st.lists(
        st.builds(PhoLine, st.sampled_from(PHONES), _LENGTHS, _TARGETS, st.floats(0, 4)), max_size=8
    )
)
def test_any_phrase_lasts_as_long_as_its_phones(lines):
    blocks = list(Synthesizer(find_voice()).render(lines))
    expected = sum(line.ms for line in lines) * RATE / 1000
    assert sum(map(len, blocks)) == pytest.approx(expected, abs=len(blocks))
