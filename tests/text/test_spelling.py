import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.lexicon.editing import add_words
from dialog.phonetics.respelling import user_word
from dialog.pipeline import Pipeline
from dialog.settings import Settings
from dialog.text.spelling import spoken_text

TABLES = sorted((Path(__file__).parent / "readings").glob("*.tsv"))
ROWS = [
    pytest.param(*line.split("\t"), id=f"{table.stem}-{number}")
    for table in TABLES
    for number, line in enumerate(table.read_text(encoding="utf-8").splitlines()[2:], 3)
]
FRAGMENTS = [
    "0",
    "1",
    "21",
    "007",
    "1000",
    "999999999999999999999999999",
    "3,5",
    "1/2",
    "½",
    "12h30",
    "h",
    "min",
    ":",
    "/",
    "-",
    "–",
    "+",
    ".",
    ",",
    "'",
    '"',
    "°",
    "°C",
    "%",
    "€",
    "$",
    "M",
    "k",
    "km",
    "m²",
    "x",
    "e",
    "er",
    "XIV",
    "I",
    "a",
    "A",
    "à",
    "l'",
    "M.",
    "av.",
    "J.-C.",
    "etc.",
    "n°",
    "le",
    "du",
    "mai",
    "heures",
    "pommes",
    "(",
    ")",
    "[",
    "]",
    "*",
    "#",
    "<",
    "@",
    "a.fr",
    "·e",
    "²",
    "₂",
    "👍",
    "★",
    "é́",
    "ß",
    "ж",
    "字",
    "٣",
    "\xad",
    "\n",
]
ODD_TEXT = st.lists(st.sampled_from([*FRAGMENTS, *" " * 25]), max_size=14).map("".join)


def words(text, **settings):
    pipeline = Pipeline(Settings(**settings), until="spell")
    return [word for utterance in pipeline.run(text) for word in utterance.words]


def plain(text):
    return " ".join(re.sub(r"[-']", " ", text.lower()).split())


@pytest.mark.parametrize(("text", "readings"), ROWS)
def test_reading(text, readings):
    assert plain(spoken_text(words(text))) in [plain(reading) for reading in readings.split("|")]


@pytest.mark.parametrize(
    ("numbers", "spoken"),
    [
        ("france", "soixante et onze quatre-vingts quatre-vingt-dix-huitième"),
        ("belgium", "septante et un quatre-vingts nonante-huitième"),
        ("switzerland", "septante et un huitante nonante-huitième"),
    ],
)
def test_regional_numbers(numbers, spoken):
    assert spoken_text(words("71, 80, 98e", numbers=numbers)) == spoken


def test_each_word_keeps_the_span_of_what_it_says():
    text = "Le Dr Roux court 21\u202fkm. Il paie 2,50 €."
    assert [(word.text.lower(), text[word.start : word.end]) for word in words(text)][1:] == [
        ("docteur", "Dr"),
        ("roux", "Roux"),
        ("court", "court"),
        ("vingt", "21"),
        ("et", "21"),
        ("un", "21"),
        ("kilomètres", "km"),
        ("il", "Il"),
        ("paie", "paie"),
        ("deux", "2,50"),
        ("euros", "2,50 €"),
        ("cinquante", "2,50 €"),
    ]


@pytest.mark.parametrize("letter", ["b", "y", "A", "é", "W."])
def test_a_letter_alone_is_said_by_its_name(letter):
    assert [(word.text, word.spelled) for word in words(letter)] == [(letter[0].upper(), True)]


def test_an_acronym_said_as_a_word_keeps_its_capitals():
    assert [word.text for word in words("Mon code PIN")][-1] == "PIN"


def test_one_letter_words_are_not_spelled():
    assert not any(word.spelled for word in words("A demain : il y a à boire, ô joie."))


def test_marks_stay_on_their_words():
    marks = [(word.before, word.after) for word in words('Il dit : « Viens (vite) ! », "non".')]
    assert marks == [("", ""), ("", ":"), ("«", ""), ("(", ")!»,"), ('"', '".')]


def test_telephone_groups_are_separated_by_a_breath():
    assert [word.after for word in words("06 12 34 56 78")] == ["", ",", ",", ",", ",", ""]


def test_the_users_lexicon_comes_before_the_rules(home):
    add_words([user_word("RSA", ipa="ʁɛsa")])
    assert [(word.text, word.spelled) for word in words("RSA")] == [("RSA", False)]


@pytest.mark.parametrize("text", ["你好", "مرحبا", "—", "***", "\u200b"])
def test_what_cannot_be_said_gives_nothing(text):
    assert words(text) == []


def test_cyrillic_is_respelled():
    assert spoken_text(words("Москва")) == "moskva"


def test_a_number_too_long_to_name_is_read_in_pairs():
    assert [word.text for word in words("12" * 400)] == ["douze"] * 400


@given(st.one_of(ODD_TEXT, st.text(max_size=30)))
def test_any_text_gives_ordered_words_inside_it(text):
    said = words(text)
    assert all(0 <= word.start < word.end <= len(text) for word in said)
    assert [word.start for word in said] == sorted(word.start for word in said)
    assert not any(re.search(r"[0-9\s]", word.text) for word in said)


def test_the_manuals_table_is_true():
    page = (Path(__file__).parents[2] / "docs" / "reading.md").read_text(encoding="utf-8")
    section = page.partition("## What is spelled out")[2].partition("\n## ")[0]
    rows = re.findall(r"\| `(.+)` \| (.+) \|", section)
    assert len(rows) > 20
    assert [plain(spoken_text(words(text))) for text, _ in rows] == [plain(s) for _, s in rows]
