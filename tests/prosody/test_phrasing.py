from itertools import pairwise

import pytest

from tests.prosody.reading import groups, read


def chunks(text):
    return [text[start:end] for start, end in read(text).chunks]


def test_the_published_example():
    text = "La parole est d'argent, mais le silence est d'or."
    assert chunks(text) == ["La parole", "est d'argent", "mais le silence", "est d'or"]


def test_subject_clitics_and_conjunctions_open_a_chunk():
    assert chunks("Paul dit qu'il viendra et nous partirons.") == [
        "Paul dit",
        "qu'il viendra",
        "et nous partirons",
    ]


def test_the_words_of_a_sign_stay_with_their_number():
    assert chunks("Il a 12 % de plus et 21 ans.") == ["Il a 12 %", "de plus", "et 21 ans"]


def test_a_pronoun_after_a_preposition_is_a_chunk():
    assert chunks("Il parle avec elle dans le jardin.") == [
        "Il parle",
        "avec elle",
        "dans le jardin",
    ]


def test_a_long_chunk_is_split_between_subject_and_verb():
    text = "Le nouveau directeur général refuse obstinément."
    assert len(chunks(text)) == 1
    assert groups(text)[-2:] != [text[:-1]]
    assert any(group.startswith("refuse") for group in groups(text))


def test_a_one_syllable_chunk_joins_its_neighbour():
    assert chunks("Prends un café.") == ["Prends", "un café"]
    assert groups("Prends un café.") == ["Prends un café"]


def test_a_number_is_cut_only_between_its_large_parts():
    assert [g.words[-1].text for g in read("Les 21 amis").groups] in (["amis"], ["un", "amis"])
    assert read("Ils sont 245 678.").groups[-2].words[-1].text in ("mille", "cent")


def test_chunks_never_overlap_in_the_text():
    spans = read("Écrivez à aide@example.org avant 12h30, à 130km/h ou 3%.").chunks
    assert len(spans) > 2
    assert all(left[1] <= right[0] for left, right in pairwise(spans))


def test_a_hyphenated_clitic_stays_with_its_verb():
    assert not any(group.startswith("-") for group in groups("Pourquoi recommenceriez-vous ?"))


def test_a_long_stretch_breathes_before_a_conjunction():
    text = "Nous avons beaucoup marché dans la montagne et nous avons retrouvé nos amis au refuge."
    rises = [g for g in read(text).groups if g.boundary == "continuation"]
    assert [group.words[-1].text for group in rises] == ["montagne"]


@pytest.mark.parametrize("depth", ["shallow", "deep"])
def test_a_parse_keeps_every_word_and_cuts_after_the_subject(depth):
    text = "Le chien de ma voisine dort dans le jardin."
    found = groups(text, depth=depth)
    assert " ".join(found) == text[:-1]
    assert any(group.endswith("voisine") for group in found)


@pytest.mark.parametrize(
    ("text", "contour"),
    [
        ("Il pleut.", "statement"),
        ("Il pleut", "statement"),
        ("Il pleut ?", "question"),
        ("Est-ce que tu sais où il est ?", "question"),
        ("est-ce que tu viens", "question"),
        ("Tu connais l'homme qui parle ?", "question"),
        ("Quand tu seras là, tu m'appelleras ?", "question"),
        ("Quand viens-tu ?", "wh-question"),
        ("Qu'est-ce que tu fais ?", "wh-question"),
        ("À quelle heure part le train ?", "wh-question"),
        ("Et toi, où habites-tu ?", "wh-question"),
        ("Ça coûte combien ?", "wh-question"),
        ("Quelle belle journée !", "exclamation"),
        ("Ferme la porte.", "order"),
        ("Venez ici !", "order"),
        ("Je me demande…", "suspended"),
    ],
)
def test_contour(text, contour):
    assert read(text).contour == contour


def test_list_items_are_marked_but_not_an_opening_phrase():
    listed = read("Hier, il a acheté des pommes, des poires, du pain et du lait.").groups
    ends = {group.words[-1].text: group.boundary for group in listed}
    assert (ends["pommes"], ends["poires"]) == ("list", "list")
    assert listed[0].boundary == "continuation"


@pytest.mark.parametrize("aside", ["(un vieil ami)", "— un vieil ami —"])
def test_parentheses(aside):
    found = read(f"Mon voisin {aside} arrive demain.").groups
    words = [word.text for group in found if group.parenthetical for word in group.words]
    assert words == ["un", "vieil", "ami"]


def test_groups_end_in_an_accent_and_long_ones_also_begin_with_one():
    (group,) = read("La météorologie.").groups
    assert [syllable.accent for syllable in group.syllables] == [
        *("none", "initial", "none", "none", "none", "none", "final")
    ]
