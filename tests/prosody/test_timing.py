import pytest

from tests.prosody.reading import read

TEXT = "Le petit chat dort sur le canapé, près de la fenêtre."


def length(text, **settings):
    return sum(phone.ms for phone in read(text, **settings).phones)


@pytest.mark.parametrize("rate", [0.5, 2.0, 3.0])
def test_rate_divides_the_length(rate):
    assert length(TEXT, rate=rate) == pytest.approx(length(TEXT) / rate, rel=0.06)


def test_the_vowel_before_a_comma_is_longer_than_inside_a_word():
    word = next(word for word in read("Mon papa, lui, le sait.").words if word.text == "papa")
    assert word.phones[3].ms > 1.2 * word.phones[1].ms


def test_silence_comes_at_both_ends_and_at_the_comma():
    phones = read(TEXT).phones
    silences = [index for index, phone in enumerate(phones) if phone.ipa == "_"]
    assert len(silences) == 3
    assert (silences[0], silences[-1]) == (0, len(phones) - 1)


def test_a_long_break_is_kept_whole_in_pieces_that_mbrola_can_hold():
    phones = read('<speak>Un <break time="9s"/> deux.</speak>').phones
    inner = [phone.ms for phone in phones[1:-1] if phone.ipa == "_"]
    assert sum(inner) == 9000
    assert max(inner) < 7000


def test_emphasis_is_longer_and_louder():
    plain = read("Il veut le passeport demain.").words[3]
    stressed = read("<speak>Il veut le <emphasis>passeport</emphasis> demain.</speak>").words[3]
    assert sum(p.ms for p in stressed.phones) > 1.1 * sum(p.ms for p in plain.phones)
    assert stressed.phones[0].volume > plain.phones[0].volume


def test_sad_and_calm_are_slower_than_cheerful():
    assert length(TEXT, style="sad") > length(TEXT, style="calm") > length(TEXT, style="cheerful")
