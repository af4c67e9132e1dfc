import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.aac.language.answers import MOST_ANSWERS, suggest_answers


@pytest.mark.parametrize(
    ("question", "first"),
    [
        (
            "Tu veux du thé ou du café ?",
            ["Du thé.", "Du café.", "Les deux.", "Ni l'un ni l'autre."],
        ),
        ("Du thé, du lait ou du café ?", ["Du thé.", "Du lait.", "Du café.", "Rien de tout ça."]),
        ("Tu veux ton pull bleu ou le rouge ?", ["Mon pull bleu.", "Le rouge."]),
        ("Vous préférez rester au lit ou aller au salon ?", ["Rester au lit.", "Aller au salon."]),
        ("C'est à gauche ou à droite ?", ["À gauche.", "À droite."]),
        ("Tu es fatigué ou tu as mal ?", ["Je suis fatigué.", "J'ai mal."]),
        ("Tu veux te lever ou pas ?", ["Oui.", "Non."]),
        ("Tu n'as pas froid ?", ["Si.", "Non."]),
        ("Ça te va ?", ["Oui.", "Non."]),
        ("Ça va ?", ["Ça va bien."]),
        ("Bonjour, comment allez-vous ?", ["Bonjour.", "Ça va bien."]),
        ("Tu as mal où ?", ["À la tête."]),
        ("Qu'est-ce que tu veux boire ?", ["De l'eau."]),
        ("À quelle heure on mange ?", ["Maintenant.", "À huit heures."]),
        ("Quel jour veux-tu dîner dehors ?", ["Lundi."]),
        ("Quel temps fait-il ?", ["Il fait beau."]),
        ("Je reviens dans cinq minutes.", ["D'accord."]),
    ],
)
def test_the_fitting_answers_come_first(question, first):
    assert suggest_answers(question)[: len(first)] == first


@pytest.mark.parametrize(
    ("question", "yes", "no"),
    [
        ("Est-ce que vous avez mal ?", "Oui, j'ai mal.", "Non, je n'ai pas mal."),
        ("tu veux de l'eau", "Oui, je veux de l'eau.", "Non, je ne veux pas d'eau."),
        ("As-tu pris ton bain ?", "Oui, j'ai pris mon bain.", "Non, je n'ai pas pris mon bain."),
        ("Tu m'entends ?", "Oui, je t'entends.", "Non, je ne t'entends pas."),
        ("Vous m'entendez ?", "Oui, je vous entends.", "Non, je ne vous entends pas."),
        ("Vous vous sentez mieux ?", "Oui, je me sens mieux.", "Non, je ne me sens pas mieux."),
        ("Tu n'as plus mal ?", "Si, j'ai encore mal.", "Non, je n'ai plus mal."),
    ],
)
def test_a_question_is_said_back_both_ways(question, yes, no):
    assert {yes, no} <= set(suggest_answers(question))


@pytest.mark.parametrize("question", ["Tu as besoin de quelque chose ?", "Tu as encore mal ?"])
def test_nothing_is_said_back_when_the_opposite_would_be_wrong(question):
    assert not any(answer.startswith("Non, je") for answer in suggest_answers(question))


def test_answers_take_the_users_gender():
    assert "Je suis fatiguée." in suggest_answers("Comment vas-tu ?", "Fem")
    assert "Oui, je suis bien installée." in suggest_answers("Vous êtes bien installé ?", "Fem")


def test_a_greeting_alone_is_only_returned():
    assert suggest_answers("Bonne nuit.") == ["Bonne nuit."]


def test_the_end_of_a_long_speech_is_answered():
    assert suggest_answers("Il fait beau. " * 500 + "Thé ou café ?")[:2] == ["Thé.", "Café."]


def test_silence_has_no_answer():
    assert suggest_answers(" ... ") == []


WORDS = [
    "tu",
    "vous",
    "-tu",
    "veux",
    "as",
    "es",
    "ne",
    "pas",
    "ou",
    ",",
    "?",
    "du",
    "de",
    "la",
    "thé",
    "me",
    "votre",
    "où",
    "ça",
    "va",
    "que",
    "bien",
]


@given(st.lists(st.sampled_from(WORDS) | st.text(max_size=4), max_size=8))
def test_anything_heard_gives_a_few_distinct_answers(words):
    answers = suggest_answers(" ".join(words))
    assert len(set(answers)) == len(answers) <= MOST_ANSWERS
    assert all(answers)
