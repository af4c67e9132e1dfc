import json
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.aac.language.message import read_typing
from dialog.aac.language.ngrams import NGrams
from dialog.aac.language.prediction import ngrams_to_learn, predict_letters, predict_words
from scripts.build.kneser_ney import train


@pytest.mark.parametrize(
    ("message", "history", "prefix"),
    [
        ("", (), ""),
        ("C’est peut-êt", ("c'", "est", "peut"), "êt"),
        ("Il pleut. J'", ("j'",), ""),
        ("Il pleut aujourd'", ("il", "pleut"), "aujourd'"),
        ("Aujourd'hui, ", ("aujourd'hui",), ""),
        ("un cafe\u0301", ("un",), "café"),
    ],
)
def test_what_is_being_typed(message, history, prefix):
    assert read_typing(message)[:2] == (history, prefix)


@pytest.mark.parametrize(
    ("message", "word"),
    [
        ("", "je"),
        ("j'ai mal à la ", "tête"),
        ("s'il vous ", "plaît"),
        ("c'", "est"),
        ("c'est peut-", "être"),
        ("où vas-", "tu"),
        ("auj", "aujourd'hui"),
        ("Bonj", "Bonjour"),
        ("BONJ", "BONJOUR"),
        ("je vais à par", "Paris"),
        ("ca", "ça"),
        ("je regarde la tele", "télévision"),
        ("ma soe", "sœur"),
        ("cest", "c'est"),
        ("jai", "j'ai"),
        ("merci baeuc", "beaucoup"),
        ("bonjiur", "bonjour"),
        ("je voudrias", "voudrais"),
        ("il me faut une trachéot", "trachéotomie"),
    ],
)
def test_the_word_is_among_the_five(message, word):
    assert word in predict_words(message)


@pytest.mark.parametrize(
    ("message", "word"),
    [
        ("elle est vraiment épuis", "épuisée"),
        ("ils sont vraiment épuis", "épuisés"),
        ("la soupe n'est pas très cha", "chaude"),
        ("nous déménag", "déménageons"),
        ("les grandes armoi", "armoires"),
    ],
)
def test_the_form_that_agrees_comes_first(message, word):
    assert predict_words(message)[0] == word


def test_the_writer_speaks_of_herself_in_the_feminine():
    assert predict_words("je suis très fatig", gender="Fem")[0] == "fatiguée"
    assert predict_words("je suis très fatig", gender="Masc")[0] == "fatigué"


def test_learned_words_and_habits_are_offered():
    said = ["Appelle Maëlyne demain.", "Appelle Maëlyne ce soir.", "Où est Maëlyne ?"]
    learned = Counter(run for message in said for run in ngrams_to_learn(message))
    assert "Maëlyne" not in predict_words("appelle ")
    assert "Maëlyne" in predict_words("appelle ", learned)
    assert "Maëlyne" in predict_words("je vois mael", learned)


def test_numbers_and_opening_capitals_are_not_learned():
    assert ngrams_to_learn("Code 1234") == [("code",)]


def test_letters_follow_the_word():
    assert predict_letters("je pense q")[0][0] == "u"


@given(st.text(max_size=30) | st.text("abcelsç' -.é", max_size=30))
def test_any_message_gets_five_different_words_and_a_distribution_of_letters(message):
    assert len(set(predict_words(message))) == 5
    assert sum(share for _, share in predict_letters(message)) == pytest.approx(1)


def test_ngram_probabilities_sum_to_one_and_agree():
    model = NGrams(train([[2, 3, 4], [2, 3, 5], [3, 4], [2, 3, 4], [5, 3, 4, 2]] * 2 + [[4]], 3))
    base = np.full(6, 1 / 6, np.float32)
    distribution = model.distribution([2, 3], base)
    assert distribution.sum() == pytest.approx(1, abs=0.01)
    assert model.probability([2, 3], 4, 1 / 6) == pytest.approx(distribution[4], abs=0.001)


def test_the_command_answers_every_line(causette):
    lines = causette("predict", "--json", input="je \n\nmerci b\n").stdout.splitlines()
    assert [len(json.loads(line)) for line in lines] == [5, 5, 5]
    assert json.loads(lines[2])[0] == "beaucoup"
