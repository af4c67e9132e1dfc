import pytest

from dialog.errors import CausetteError
from dialog.synthesis.building.corpus import Recording, read_corpus
from dialog.synthesis.building.transcripts import expected_slots

TEXT = 'Il dit "oui", déjà ; voilà.'


@pytest.mark.parametrize(
    ("listing", "encoding"),
    [
        (f"un son.wav\t{TEXT}\n", "utf-8"),
        (f"Mes phrases\r\nfile\ttext\r\n\t\r\nun son.wav\t{TEXT}\t\r\n", "utf-16"),
        ('fichier;texte\n"un son.wav";"Il dit ""oui"", déjà ; voilà."\n;\n', "cp1252"),
        (f"un son.wav|{TEXT}", "utf-8-sig"),
    ],
)
def test_a_list_as_people_save_it(tmp_path, listing, encoding):
    (tmp_path / "prompts.tsv").write_bytes(listing.encode(encoding))
    assert read_corpus(tmp_path) == [Recording(tmp_path / "un son.wav", TEXT)]


def test_a_text_beside_each_sound(tmp_path):
    for name in ("a.MP3", "orphan.wav"):
        (tmp_path / name).touch()
    (tmp_path / "a.txt").write_text("Bonjour\nà tous.\n", "utf-8")
    assert read_corpus(tmp_path) == [Recording(tmp_path / "a.MP3", "Bonjour à tous.")]


@pytest.mark.parametrize(
    ("listing", "cause"),
    [("a.wav\tOui.\nb Non.", "prompts.tsv:2: expected"), ("# causette recordings 2", "newer")],
)
def test_a_bad_list_is_refused(tmp_path, listing, cause):
    (tmp_path / "prompts.tsv").write_text(listing)
    with pytest.raises(CausetteError, match=cause):
        read_corpus(tmp_path)


def test_liaisons_schwas_and_pauses_are_the_speakers_choice():
    shown = [slot.name + "?" * (slot.odds is not None) for slot in expected_slots("Les autres, le")]
    assert " ".join(shown) == "_ l e z? _? o t R @? _? l @? _"


def test_names_from_windows_and_macos_find_their_sounds(tmp_path):
    (tmp_path / "sons").mkdir()
    (tmp_path / "sons" / "e\u0301te\u0301.wav").touch()
    (tmp_path / "prompts.tsv").write_text("sons\\été.wav\tL'été.\n", encoding="utf-8")
    assert read_corpus(tmp_path)[0].path.is_file()
