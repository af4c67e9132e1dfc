import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.lexicon.exchange import format_csv
from dialog.lexicon.user import UserWord
from dialog.phonetics.respelling import read_user_words, sound_of_respelling

CLEAN = "Maëlys,ma-é-lisse\nL'Haÿ,la-i\n"


def read(tmp_path, content):
    path = tmp_path / "mots.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_user_words(path)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace(",", ";"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", " = "),
        CLEAN.replace("\n", "\r").encode("utf-8-sig"),
        ("Mot;Prononciation\r\n" + CLEAN.replace(",", ";").replace("'", "’")).encode("cp1252"),
        "Lexique, v2;;\n;;\nMot;Se prononce;Note\nMaëlys;ma-é-lisse;a, b\nL'Haÿ;la-i;\n",
        "Lexique de la famille\n\n" + CLEAN,
        "sep=;\n" + CLEAN.replace(",", ";"),
        'Prononciation,Mot\n"ma-é-lisse","Mae\u0308lys"\nla-i, L\'Haÿ\u00a0\n',
        ";Maëlys;ma-é-lisse\n;L'Haÿ;la-i\n",
    ],
)
def test_files_as_people_save_them(tmp_path, content):
    words = read(tmp_path, content)
    assert [(w.form, "".join(w.phones)) for w in words] == [("Maëlys", "maelis"), ("L'Haÿ", "lai")]


def test_ipa_in_the_pronunciation_column(tmp_path):
    words = read(tmp_path, "Caen;kɑ̃\nMetz;/mes/;nom propre\n")
    assert [("".join(w.phones), w.pos) for w in words] == [("kɑ̃", ""), ("mes", "PROPN")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no entry found"),
        ("un\ndeux\n", "no entry found"),
        ("un,hun\ndeux\n", "mots.csv:2: this row has no pronunciation"),
        ("mot,api\nun,a\ndeux,d2\n", "mots.csv:3: '2' is not an IPA phone"),
        (b"PK\x03\x04\0\0\0\x08\0\x01\x02" * 20, "mots.csv"),
    ],
)
def test_refusals_name_the_place(tmp_path, content, message):
    with pytest.raises(CausetteError, match=message):
        read(tmp_path, content)


@given(st.text("ab =+-@',;\"é", min_size=1, max_size=8).filter(lambda t: t == " ".join(t.split())))
def test_export_then_import_gives_the_same(tmp_path_factory, form):
    words = [UserWord(form, ("ɑ̃", "t"), "NOUN", "lemme", "Gender=Fem", "hante")]
    for delimiter in ",;":
        text = format_csv(words, delimiter)
        assert not text.splitlines()[1].removeprefix('"').startswith(("=", "+", "-", "@"))
        assert read(tmp_path_factory.mktemp("csv"), text) == words


@pytest.mark.parametrize(
    ("respelling", "ipa"),
    [
        ("ma-é-lisse", "maelis"),
        ("ouik ènde", "wikɛnd"),
        ("Zi-dane", "zidan"),
        ("a b c", "abese"),
        ("che-val", "ʃəval"),
    ],
)
def test_respellings(respelling, ipa):
    assert "".join(sound_of_respelling(respelling)) == ipa


def test_a_respelling_in_capitals_sounds_the_same(tmp_path):
    path = tmp_path / "mots.csv"
    path.write_text("Maëlys;ma-é-lisse\nMAËLYS;MA-É-LISSE\n", encoding="utf-8")
    assert ["".join(word.phones) for word in read_user_words(path)] == ["maelis"] * 2


def test_an_endless_cell_is_refused(tmp_path):
    path = tmp_path / "mots.csv"
    path.write_text('Lot;lotte\nRoux;"rou\n' + "Lot;lotte\n" * 1000, encoding="utf-8")
    with pytest.raises(CausetteError, match="a quote left open"):
        read_user_words(path)
