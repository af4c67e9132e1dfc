from itertools import pairwise, product

from hypothesis import given
from hypothesis import strategies as st

from dialog.lexicon.sounds import PHONES
from dialog.synthesis.catalog import list_voices
from dialog.synthesis.inventory import fit_to_voice, names_of, to_lines
from dialog.synthesis.pho import PhoLine
from dialog.utterance import Phone

NAMES = ["_", "a", "w", "u", "p"]
ALL = set(product(NAMES, NAMES))


def fitted(names, diphones):
    lines = fit_to_voice([PhoLine(name, 50) for name in names.split()], diphones)
    return " ".join(line.name for line in lines)


def test_every_voice_has_every_phone_of_the_lexicon():
    needed = {name for ipa in PHONES for name in names_of(ipa)}
    assert all(needed <= voice.phones for voice in list_voices(absent=True))


def test_gn_becomes_two_phones_with_the_pitch_in_place():
    assert to_lines([Phone("ɲ", ms=100, pitch=((25, 200), (100, 180)))]) == [
        PhoLine("n", 50, ((50, 200),)),
        PhoLine("j", 50, ((100, 180),)),
    ]


def test_a_substitute_comes_before_a_break():
    assert fitted("p w a", ALL) == "p w a"
    assert fitted("p w a", ALL - {("p", "w")}) == "p u a"
    assert fitted("p w a", ALL - {("p", "w"), ("u", "a")}) == "p _ w a"


@given(st.lists(st.sampled_from(NAMES), max_size=8), st.sets(st.sampled_from(sorted(ALL))))
def test_only_the_voices_diphones_are_asked_for(names, diphones):
    diphones.add(("_", "_"))
    lines = fit_to_voice([PhoLine(name, 50) for name in names], diphones)
    assert set(pairwise(["_", *(line.name for line in lines), "_"])) <= diphones
    assert sum(line.ms for line in lines) == 50 * len(names)
