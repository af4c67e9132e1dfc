import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.lexicon.lookup import lookup_blind
from dialog.lexicon.sounds import PHONES, parse_ipa
from dialog.phonetics import foreign
from dialog.phonetics.words import guess, pronounce
from scripts.measure.pronunciation import is_right


@pytest.mark.parametrize(
    ("word", "pos", "ipa"),
    [
        ("chloubitation", "NOUN", "klubitasjɔ̃"),
        ("bravouillent", "VERB", "bʁavuj"),
        ("bravouillement", "ADV", "bʁavujmɑ̃"),
        ("footballistiquement", "ADV", "futbolistikmɑ̃"),
        ("superorchestre", "NOUN", "sypɛʁɔʁkɛstʁ"),
        ("antiparking", "ADJ", "ɑ̃tipaʁkiŋ"),
        ("brightness", "NOUN", "bʁajtnɛs"),
        ("Москва", "PROPN", "maskva"),
        ("MaisonBleue", "PROPN", "mɛzɔ̃blø"),
        ("bonjouuuur", "INTJ", "bɔ̃ʒuʁ"),
        ("xkcd", "NOUN", "ikskasede"),
    ],
)
def test_unknown_words(word, pos, ipa):
    assert not lookup_blind(word)
    assert is_right("".join(pronounce(word, pos)), f"^{ipa}$"), pronounce(word, pos)


def test_missing_accents_are_restored_but_present_ones_are_kept():
    assert pronounce("garcon") == pronounce("GARÇON") == parse_ipa("ɡaʁsɔ̃")
    assert pronounce("tablé") != pronounce("table")


def test_without_espeak_a_foreign_word_is_read_as_french(monkeypatch):
    monkeypatch.setattr(foreign, "transcribe", lambda word, language: "")
    packed, method = guess("knightwood", "")
    assert packed
    assert "espeak" not in method


@given(st.text(max_size=12) | st.text("abeéhnst'-Aǅß", max_size=100))
def test_any_word_gets_french_phones(word):
    assert PHONES.issuperset(pronounce(word))


def test_ipa_is_brought_to_french():
    assert "".join(parse_ipa("[ˈθɪŋk.rɑ̃ː]")) == "siŋkʁɑ̃"
    with pytest.raises(CausetteError, match="not an IPA phone"):
        parse_ipa("bO~")
