import json

import pytest

from dialog.errors import CausetteError
from dialog.meaning.analysis import find_frames
from dialog.meaning.anaphora import read_sentence
from dialog.meaning.discourse import MAX_CONDITIONS, MAX_REFERENTS, Discourse
from dialog.text.sentences import read_sentences
from dialog.text.tagging import tag_tokens


def read(text, discourse=None):
    """The discourse, and what each pronoun of the last sentence stands for."""
    discourse = discourse or Discourse()
    for sentence in read_sentences([text]):
        tag_tokens(sentence.tokens)
        links = read_sentence(discourse, sentence.tokens, find_frames(sentence.tokens, text))
    return discourse, {link.text.lower(): link.referent and link.referent.name for link in links}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Marie a acheté un vélo. Elle le répare.", {"elle": "Marie", "le": "vélo"}),
        ("Le chat poursuit le chien. Il le mord.", {"il": "chat", "le": "chien"}),
        ("Allume la lampe du salon. Éteins-la.", {"-la": "lampe"}),
        ("Ouvre les volets. Allume la télé. Ferme-les.", {"-les": "volet"}),
        ("J'ai perdu ma carte. Combien coûte-t-elle ?", {"-t-elle": "carte"}),
        ("Mon frère et ma sœur arrivent. Ils ont faim.", {"ils": "frère et sœur"}),
        ("Ma mère et ma tante arrivent. Elles ont faim.", {"elles": "mère et tante"}),
        ("Le passeport de mon fils a expiré. Je lui téléphone.", {"lui": "fils"}),
        ("Le juge appelle le notaire. Celui-ci répond.", {"celui-ci": "notaire"}),
        ("Mon fils a un chien. Son passeport a expiré.", {"son": "fils"}),
        ("Paul habite à Nancy. Il y travaille.", {"il": "Paul", "y": "Nancy"}),
        ("Il faut un timbre fiscal. Ça coûte combien ?", {"ça": "timbre"}),
        ("Mon passeport, je l'ai perdu.", {"l'": "passeport"}),
        ("Le chat se lave.", {"se": "chat"}),
        ("Paul est un médecin. Il dort.", {"il": "Paul"}),
        ("Paul a invité Marie. Ils ont dîné.", {"ils": "Paul et Marie"}),
        ("Paul a vu Jean. Ce dernier souriait.", {"dernier": "Jean"}),
        ("Si un fermier possède un âne, il le bat.", {"il": "fermier", "le": "âne"}),
        # Not accessible: a denied referent, and another argument of the same verb.
        ("Je n'ai pas de voiture. Elle est rouge.", {"elle": None}),
        ("Je n'ai pas de voiture. J'en veux une.", {"en": "voiture"}),
        ("Je n'ai pas vu la voiture. Elle est rouge.", {"elle": "voiture"}),
        ("Paul le regarde.", {"le": None}),
        # Pronouns that stand for nothing.
        ("Le chat dort. Il pleut.", {}),
        ("Le chat dort. Combien de temps reste-t-il ?", {}),
        ("Le chat dort. Il est important de le nourrir.", {"le": "chat"}),
        ("Le chat dort. Il va falloir partir.", {}),
        ("Le chat dort. Il est huit heures.", {}),
        ("Le chat dort. Il y a du vent.", {}),
        ("Le chat dort. Faut-il partir ?", {}),
        ("Le chat dort. Y a-t-il du lait ?", {}),
        ("Le chat dort. Il ne fait pas beau.", {}),
        ("Le chat dort. Quelle heure est-il ?", {}),
    ],
)
def test_pronouns(text, expected):
    assert read(text)[1] == expected


def test_a_definite_noun_is_an_old_referent_and_an_indefinite_one_is_new():
    discourse, _ = read("Un chat dort. Le chat rêve. Je vois un chat.")
    assert [sorted(condition.roles.values()) for condition in discourse.conditions] == [
        [1],
        [1],
        [-1, 2],
    ]


def test_a_saved_discourse_goes_on_where_it_was():
    discourse, _ = read("Marie a acheté un vélo.")
    restored = Discourse.load(json.loads(json.dumps(discourse.dump())))
    assert restored == discourse
    assert read("Elle le répare.", restored)[1] == {"elle": "Marie", "le": "vélo"}


@pytest.mark.parametrize(
    ("state", "cause"),
    [({"version": 99}, "newer"), ({"version": 1, "referents": [3]}, "not a saved")],
)
def test_a_bad_state_is_refused(state, cause):
    with pytest.raises(CausetteError, match=cause):
        Discourse.load(state)


def test_a_caller_can_keep_its_own_referents_and_choose_among_them():
    discourse = Discourse()
    discourse.mention("porte", {"Gender": "Fem"}, data={"kind": "lock"})
    discourse.next_sentence()
    discourse.mention("lampe", {"Gender": "Fem"}, data={"kind": "light"})
    assert discourse.resolve("la").name == "lampe"
    assert discourse.resolve("la", accept=lambda r: r.data["kind"] == "lock").name == "porte"
    assert discourse.resolve("le") is None


def test_memory_stays_bounded():
    discourse, _ = read("Un chat dort et un chien joue. " * 31)
    assert (len(discourse.referents), len(discourse.conditions)) == (MAX_REFERENTS, MAX_CONDITIONS)
