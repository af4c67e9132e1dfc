import pytest

from dialog.aac.language.compose import compose
from dialog.aac.language.reverse import sentence_to_labels


@pytest.mark.parametrize(
    ("sentence", "row"),
    [
        ("Hier, elle est allée au parc.", "hier, elle, (passé), aller, parc"),
        ("Je ne veux pas de soupe.", "je, vouloir, pas, soupe"),
        ("Est-ce que tu viens ?", "tu, venir, ?"),
        ("Je me lave les mains.", "je, se laver, main, (pluriel)"),
        ("Nous nous promenons.", "nous, se promener"),
        ("Elle s'est levée.", "elle, (passé), se lever"),
        ("Nous mangeons des pommes de terre.", "nous, manger, pomme de terre, (pluriel)"),
        ("Aide-moi, s'il te plaît.", "aider, je, s'il te plaît"),
        ("Où sont mes lunettes ?", "où, être, mon, lunettes, ?"),
        ("Qu'est-ce que tu veux ?", "quoi, tu, vouloir, ?"),
        ("Comment t'appelles-tu ?", "comment, s'appeler, tu, ?"),
        ("Je t'aime.", "je, tu, aimer"),
        ("Lave-toi.", "se laver"),
        ("Elle est fatiguée.", "elle, être, fatigué"),
        ("Je n'ai plus mal.", "je, avoir, plus, mal"),
        ("Ils partiront.", "ils, partir, (futur)"),
    ],
)
def test_a_sentence_gives_the_row_that_makes_it_again(sentence, row):
    labels = sentence_to_labels(sentence)
    assert labels == row.split(", ")
    assert compose(labels)[0] == sentence


@pytest.mark.parametrize("text", ["", "  ", "..."])
def test_no_words_give_no_labels(text):
    assert sentence_to_labels(text) == []
