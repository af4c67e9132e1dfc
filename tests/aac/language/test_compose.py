import json
import re
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from dialog.aac.language.compose import MAX_LABEL_CHARACTERS, MAX_LABELS, compose
from dialog.aac.language.compose.knowledge import members
from dialog.aac.library import shipped_words
from dialog.config import load_config
from dialog.errors import CausetteError
from dialog.lexicon.inflection import paradigm
from dialog.lexicon.lookup import lookup


def table(name):
    lines = (Path(__file__).parent / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if not line.startswith(("#", "labels\t"))]


def readings(row, **options):
    return compose(row.split(","), **options)


@pytest.mark.parametrize(("row", "right"), table("sample_rows.tsv") + table("rows.tsv"))
def test_the_first_reading_is_right(row, right):
    assert readings(row, count=1)[0] in right.split("|")


@pytest.mark.parametrize(
    ("row", "other"),
    [
        ("je, vouloir, manger, pomme", "Je veux manger la pomme."),
        ("je, vouloir, café", "Je voudrais du café."),
        ("demain, nous, aller, école", "Demain, nous allons aller à l'école."),
        ("tu, venir, ?", "Viens-tu ?"),
        ("tu, venir, ?", "Tu viens ?"),
        ("il, arriver, ?", "Arrive-t-il ?"),
        ("sortir", "Je veux sortir."),
        ("boire", "Bois."),
        ("je, vouloir, plus, eau", "Je veux plus d'eau."),
    ],
)
def test_other_readings_are_offered(row, other):
    assert other in readings(row)[1:]


def test_readings_are_distinct_and_as_many_as_asked():
    five = readings("je, donner, cadeau, voisin")
    assert len(set(five)) == 5
    assert readings("je, donner, cadeau, voisin", count=2) == five[:2]
    assert readings("je, donner, cadeau, voisin", count=1) == five[:1]


@pytest.mark.parametrize(
    ("row", "sentence"),
    [
        ("je, être, content", "Je suis contente."),
        ("hier, je, tomber", "Hier, je suis tombée."),
        ("hier, tu, voir, je", "Hier, tu m'as vue."),
        ("je, être, infirmier", "Je suis infirmière."),
        ("maman, et, je, être, prêt", "Maman et moi, nous sommes prêtes."),
        ("papa, être, content", "Papa est content."),
    ],
)
def test_a_woman_speaks_of_herself_in_the_feminine(row, sentence):
    assert readings(row, gender="Fem")[0] == sentence


@pytest.mark.parametrize(
    ("row", "sentence"),
    [
        ("(passé), je, manger", "J'ai mangé."),
        ("je, manger, (passé)", "J'ai mangé."),
        ("je, (futur), pouvoir, sortir", "Je pourrai sortir."),
        ("chien, (pluriel), dormir", "Les chiens dorment."),
        ("je, voir, (pluriel), cheval", "Je vois des chevaux."),
        ("je, gagner, !", "Je gagne !"),
    ],
)
def test_marks_are_obeyed_and_not_said(row, sentence):
    assert readings(row)[0] == sentence


@pytest.mark.parametrize(
    ("row", "form"),
    [
        ("je, vouloir, pommes", "pommes"),
        ("je, mangeais, pomme", "mangeais"),
        ("hier, je, voudrais, eau", "voudrais"),
        ("je, être, contente", "contente"),
    ],
)
def test_a_chosen_form_is_kept_in_every_reading(row, form):
    assert all(form in reading for reading in readings(row))


def test_case_spaces_and_empty_labels_do_not_matter():
    assert compose([" JE ", "", "Vouloir", "s’asseoir"])[0] == "Je veux m'asseoir."


@pytest.mark.parametrize("row", [[], [""], ["  "], ["?"], ["(passé)"]])
def test_a_row_with_nothing_to_say_has_no_reading(row):
    assert compose(row) == []


@pytest.mark.parametrize("row", [["eau"] * (MAX_LABELS + 1), ["a" * (MAX_LABEL_CHARACTERS + 1)]])
def test_too_much_is_refused(row):
    with pytest.raises(CausetteError, match="at most"):
        compose(row)


def test_the_longest_row_is_said_whole():
    assert compose(["je", "vouloir", *["pomme"] * (MAX_LABELS - 2)])[0].count("pomme") == 58


def test_every_class_that_the_tables_name_exists():
    for rows in load_config("aac/compose/complements").values():
        for name in re.findall(r"@\w+", " ".join(rows)):
            assert members(name)


BOARD = sorted(shipped_words())
SMALL = [label for label in BOARD if len(label) < 5] + [
    "que",
    "plus",
    "ni",
    "si",
    "en",
    "y",
    "le",
    "quel",
    "tout",
]
CONTENT = {
    label
    for label, tile in shipped_words().items()
    if tile.word_class in ("noun", "person", "verb", "adjective", "time")
} - {"avoir"}  # before another verb, it only marks the past
rows = st.lists(st.sampled_from(BOARD) | st.sampled_from(SMALL), min_size=1, max_size=9)


def forms_of(label):
    word = re.sub(r"^(se |s')", "", label).split()[0]
    kin = [form for entry in lookup(word) for form in paradigm(entry.lemma, entry.pos)]
    return {word, f"{word}s", *(entry.form for entry in kin)}


@given(rows)
@example(["se coiffer", "acheter"])
def test_no_reading_drops_a_content_label(row):
    for reading in compose(row):
        for label in CONTENT.intersection(row):
            assert any(form in reading.lower() for form in forms_of(label)), (label, reading)


@given(rows, st.integers(0, 9))
def test_no_reading_loses_a_negation(row, at):
    found = compose([*row[:at], "pas", *row[at:]])
    assert found
    for reading in found:
        assert re.search(r"\b(pas|ne)\b|\bn'", reading.lower()), reading


@given(st.lists(st.text(max_size=12) | st.sampled_from(BOARD), max_size=6))
def test_junk_does_not_stop_the_sentence(row):
    reading = compose([*row, "zorglub"])[0]
    assert "zorglub" in reading.lower()
    assert reading.endswith((".", "?", "!"))


def test_the_command_answers_each_line_even_after_a_refused_one(causette):
    lines = ["je, aimer, tu", "", "eau," * 100, "je, avoir, soif"]
    result = causette("compose", input="\n".join(lines) + "\n")
    assert result.stdout.splitlines() == ["Je t'aime.", "", "", "J'ai soif."]
    assert result.returncode != 0
    assert "3" in result.stderr
    assert "Traceback" not in result.stderr


def test_the_command_lists_readings_in_the_feminine(causette):
    result = causette("compose", "--json", "--feminine", "je, être, prêt")
    listed = json.loads(result.stdout)
    assert listed[0] == "Je suis prête."
    assert len(listed) > 1
