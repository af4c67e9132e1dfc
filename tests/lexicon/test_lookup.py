import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.lexicon.entry import Entry, allows
from dialog.lexicon.lookup import by_rhyme, by_sound, fold, lookup, lookup_blind, with_prefix
from dialog.lexicon.sounds import PHONES, parse_ipa
from dialog.lexicon.store import VERSION, Store, shipped, write_store


def forms(entries):
    return [entry.form for entry in entries]


def test_the_lexicon_is_large():
    assert shipped().size > 600_000


@pytest.mark.parametrize(
    ("form", "lemma", "pos", "features", "ipa"),
    [
        ("chevaux", "cheval", "NOUN", {"Gender": "Masc", "Number": "Plur"}, "ʃəvo"),
        ("irions", "aller", "VERB", {"Mood": "Cnd", "Person": "1"}, "iʁjɔ̃"),
        ("est", "être", "AUX", {"Tense": "Pres"}, "ɛ"),
        ("l'", "le", "DET", {"Definite": "Def"}, "l"),
        ("-t-il", "lui", "PRON", {"Case": "Nom"}, "til"),
        ("aux", "à", "ADP", {"Number": "Plur"}, "o"),
        ("des", "un", "DET", {"Definite": "Ind"}, "de"),
        ("Marie", "Marie", "PROPN", {"Gender": "Fem"}, "maʁi"),
        ("euh", "euh", "INTJ", {}, "ø"),
        ("premier", "premier", "ADJ", {"Gender": "Masc"}, "pʁəmje"),
        # No source pronounces these: they follow their paradigm.
        ("tweeteraient", "tweeter", "VERB", {"Mood": "Cnd"}, "twitəʁɛ"),
        ("domptassions", "dompter", "VERB", {"Mood": "Sub"}, "dɔ̃tasjɔ̃"),
    ],
)
def test_readings(form, lemma, pos, features, ipa):
    found = [e for e in lookup(form) if (e.lemma, e.pos) == (lemma, pos)]
    assert any(features.items() <= entry.features.items() for entry in found)
    assert {"".join(entry.phones) for entry in found} == {ipa}


def test_the_usual_reading_comes_first():
    assert [lookup(form)[0].pos for form in ("porte", "la", "son")] == ["NOUN", "DET", "DET"]
    assert lookup("mange")[0].features["Mood"] == "Ind"


def test_a_verb_entry_holds_one_tense_and_mood():
    for entry in lookup("finis"):
        assert "," not in entry.features.get("Tense", "") + entry.features.get("Mood", "")


def test_exact_and_blind():
    assert lookup("ECOLE") == ()
    assert set(forms(lookup_blind("COTE"))) >= {"cote", "côte", "côté", "coté"}
    assert set(forms(lookup("oeuf"))) == {"œuf"}


def test_prefix():
    assert forms(with_prefix("bonj", limit=1)) == ["bonjour"]
    assert "école" in forms(with_prefix("eco", blind=True))
    assert "école" not in forms(with_prefix("eco"))
    frequencies = [entry.frequency for entry in with_prefix("ch", limit=50)]
    assert len(frequencies) == 50
    assert frequencies == sorted(frequencies, reverse=True)


def test_sound_and_rhyme():
    assert {"mer", "mère", "maire"} <= set(forms(by_sound(parse_ipa("mɛʁ"))))
    assert "brun" not in forms(by_sound(parse_ipa("bʁɛ̃")))
    assert "brun" in forms(by_sound(parse_ipa("bʁɛ̃"), loosely=True))
    rhymes = by_rhyme(parse_ipa("mɛzɔ̃"), limit=200)
    assert "raison" in forms(rhymes)
    assert "maisons" not in forms(rhymes)


@given(st.text(max_size=8) | st.sampled_from(["\t", "a\t", "a\t0", "\ud800", "\0"]))
def test_any_text_can_be_looked_up(text):
    for entry in lookup_blind(text):
        assert fold(entry.form) == fold(text)
    for entry in with_prefix(text, limit=3):
        assert entry.form.startswith(text)


def test_entries_have_french_phones():
    for entry in with_prefix("", limit=1500) + with_prefix("zy", limit=300):
        assert entry.phones
        assert PHONES.issuperset(entry.phones)


def test_features_may_list_options():
    assert not allows({"Person": "1,3"}, {"Person": "2"})


def test_a_store_gives_back_what_was_written(tmp_path):
    entry = Entry("Œufs", "œuf", "NOUN", {"Number": "Plur"}, ("œ̃", "ø"), 10.0)
    write_store(tmp_path, [entry], {"pondre": "transitive"})
    store = Store(tmp_path)
    assert list(store) == store.entries("oeufs") == [entry]
    assert (store.forms_of("œuf"), store.valency("pondre")) == (["Œufs"], "transitive")


def test_a_newer_or_missing_store_is_refused(tmp_path):
    with pytest.raises(CausetteError, match="missing or damaged"):
        Store(tmp_path)
    (tmp_path / "header.json").write_text(json.dumps({"version": VERSION + 1}))
    with pytest.raises(CausetteError, match="newer"):
        Store(tmp_path)
