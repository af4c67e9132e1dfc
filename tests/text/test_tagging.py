import numpy as np
import pytest

from dialog.pipeline import Pipeline
from dialog.text.sentences import read_sentences
from dialog.text.tagging import tag_tokens
from dialog.text.tagging.attachments import RELATIONS, attachment_scores
from dialog.text.tokens import tokenize


def tagged(text, tagger="default"):
    tokens = tokenize(text)
    tag_tokens(tokens, tagger)
    return tokens


def word(text, form):
    return [token for token in tagged(text) if token.form == form][-1]


@pytest.mark.parametrize(
    ("text", "tags"),
    [
        ("La petite porte est fermée.", "DET ADJ NOUN AUX"),
        ("Il la porte.", "PRON PRON VERB PUNCT"),
        ("tu fermes la porte", "PRON VERB DET NOUN"),
        ("euh ferme les volets du salon", "INTJ VERB DET NOUN ADP NOUN"),
        ("règle le minuteur", "VERB DET NOUN"),
        ("Les poules du couvent couvent.", "DET NOUN ADP NOUN VERB PUNCT"),
        ("Le vent est à l'est.", "DET NOUN AUX ADP DET NOUN"),
        ("je vais à paris avec marie", "PRON VERB ADP PROPN ADP PROPN"),
        ("Les zorglubs fratouillent gaiement.", "DET NOUN VERB ADV"),
    ],
)
def test_tags(text, tags):
    expected = tags.split()
    found = [token.pos for token in tagged(text)][: len(expected)]
    assert [pos.replace("AUX", "VERB") for pos in found] == tags.replace("AUX", "VERB").split()


@pytest.mark.parametrize(
    ("text", "form", "features"),
    [
        ("Allume la lampe.", "Allume", {"Mood": "Imp"}),
        ("Il allume la lampe.", "allume", {"Mood": "Ind", "Person": "3", "Tense": "Pres"}),
        ("J'allume la lampe.", "allume", {"Person": "1"}),
        ("Tu finis demain.", "finis", {"Person": "2", "Number": "Sing"}),
        ("Il lit un livre.", "livre", {"Gender": "Masc"}),
        ("Il a pris les bus.", "bus", {"Number": "Plur"}),
        ("Elle est calme.", "calme", {"Number": "Sing"}),
    ],
)
def test_features_are_settled_by_context(text, form, features):
    assert features.items() <= word(text, form).features.items()


@pytest.mark.parametrize(
    ("text", "restored"),
    [
        ("eteins la tele", "éteins la télé"),
        ("il a deja mange a la cantine", "il a déjà mangé à la cantine"),
        ("il mange une pomme ou une poire", "il mange une pomme ou une poire"),
        ("A l'ecole", "à l' école"),
    ],
)
def test_missing_accents_are_restored(text, restored):
    assert [token.readings[0].form for token in tagged(text)] == restored.split()


def test_sentences_tagged_together_get_the_readings_that_they_get_alone():
    text = "Oui. Les portions sont petites, et nous portions tout. il est a l'est. Où vas-tu ?"
    pipeline = Pipeline(until="tag")
    together = list(read_sentences([text]))
    pipeline.process_together(together)
    for joint, alone in zip(together, pipeline.run(text), strict=True):
        for ours, theirs in zip(joint.tokens, alone.tokens, strict=True):
            assert ours.readings[0][:4] == theirs.readings[0][:4]
            assert abs(ours.readings[0].probability - theirs.readings[0].probability) < 1e-3


def test_alternatives_are_ranked_probabilities():
    token = word("La belle ferme le voile.", "ferme")
    probabilities = [reading.probability for reading in token.readings]
    assert len({reading.pos for reading in token.readings}) > 1
    assert probabilities == sorted(probabilities, reverse=True)
    assert sum(probabilities) == pytest.approx(1, abs=0.02)


def test_attachments_find_the_subject_and_the_object():
    scores = attachment_scores(tagged("Le chat mange la souris."))
    assert scores.heads.argmax(axis=1).tolist() == [2, 3, 0, 5, 3, 3]
    assert [RELATIONS[scores.relations[at, 3].argmax()] for at in (1, 4)] == ["nsubj", "obj"]
    assert np.exp(scores.heads).sum(axis=1) == pytest.approx(1, abs=1e-4)


def test_spacy_can_choose_the_tags():
    from dialog.text.tagging.spacy_tagger import spacy_doc

    tokens = tagged("tu fermes les portes du grand couvent", "spacy")
    assert [token.pos for token in tokens] == [token.pos_ for token in spacy_doc(tokens)]
    assert tokens[3].lemma == "porte"


def test_the_spacy_component_adds_phones_and_groups():
    import spacy

    nlp = spacy.blank("fr")
    nlp.add_pipe("causette")
    doc = nlp("Les enfants ont 21 pommes.")
    assert doc[0]._.phones == ["l", "e", "z"]
    assert doc._.ipa.endswith("yn pɔm")
    assert doc.spans["prosodic_groups"][0].text == "Les enfants"
    assert doc.spans["prosodic_groups"][-1].label_ == "final"
