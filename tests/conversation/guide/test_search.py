import pytest

from dialog.config import load_config
from dialog.conversation.guide.bridge import read_question
from dialog.conversation.guide.roles import with_roles
from dialog.conversation.guide.search import search
from dialog.conversation.guide.terms import terms_of
from dialog.conversation.understanding import understand

pytestmark = pytest.mark.usefixtures("home")


@pytest.mark.parametrize(
    "words",
    [
        "perdu perte perdre",
        "licencié licenciement",
        "déménage demenagement",
        "vote voter",
        "né naissance",
    ],
)
def test_derivations_share_a_term(words):
    terms = terms_of(words)
    assert len(terms) == len(words.split())
    assert len(set(terms)) == 1


@pytest.mark.parametrize(
    "words", ["retraite retrait", "quittance quitter", "salaire salarié", "procuration procureur"]
)
def test_look_alikes_do_not(words):
    assert len(set(terms_of(words))) == 2


def test_slang_is_replaced_but_not_a_word_that_resembles_it():
    assert list(read_question("on a piqué ma bagnole").said) == terms_of("vol voiture")
    assert list(read_question("mon papier").said) == terms_of("papier")


def test_small_words_count_beside_a_single_term():
    assert terms_of("découvert")[0] in read_question("je suis dans le rouge").evoked_terms()
    assert terms_of("découvert")[0] not in read_question("un feu rouge").evoked_terms()


def test_every_way_of_the_bridge_evokes_its_wording():
    for wording, ways in load_config("guide/bridge")["evokes"].items():
        for way in ways.split(","):
            evoked = read_question(way.replace("+", " ")).evoked
            assert tuple(terms_of(wording)) in [found.terms for found in evoked], way


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("mon locataire ne paye pas", "expulsion", True),
        ("je ne paye pas mon locataire", "expulsion", False),
        ("mon locataire paye", "expulsion", False),
    ],
)
def test_roles_tell_who_does_what(text, word, expected):
    evoked = with_roles(read_question(text), text).evoked_terms()
    assert (terms_of(word)[0] in evoked) == expected


@pytest.mark.parametrize(
    ("text", "sheet"),
    [
        ("mon proprio veut pas me rendre la caution", "F31269"),
        ("euh je veux quitter mon boulot", "F2883"),
        ("mon voisin met la musique a fond toute la nuit", "F612"),
        ("ma femme vient d'accoucher j'ai droit à combien de jours", "F3156"),
    ],
)
def test_everyday_words_find_the_sheet(text, sheet):
    assert search(text).sources[0] == sheet
    assert search(text).sure


@pytest.mark.parametrize(
    "text", ["", "euh", "quelle heure est-il", "Tom aime les pommes.", "raconte-moi une blague"]
)
def test_other_sentences_match_nothing(imported, text):
    assert not search(text).plausible
    assert understand(text).intent is None


def test_a_sheet_with_no_wordings_is_found_before_its_draft(imported):
    assert understand("je dois déclarer mes ruches").sources[:2] == ["F90001", "F90002"]


@pytest.mark.parametrize(
    ("text", "intent", "sheet"),
    [
        ("j'ai perdu ma carte d'identité qu'est-ce que je dois faire", "identity_card", "F1344"),
        ("euh je voudrais refaire mon passeport il est périmé", "passport", "F21091"),
        ("on m'a piqué mon permis", "driving_licence", "F1450"),
        ("je déménage il faut que je change ma carte grise", "registration_address", "F12118"),
        ("il me faudrait un extrait de naissance", "birth_record", "F1427"),
        ("je serai pas là pour les élections ma sœur peut voter à ma place", "proxy_vote", "F1604"),
        ("je vends ma bagnole quels papiers il faut", "vehicle_sale", "F1707"),
        ("mon fils a seize ans il doit se faire recenser où", "census", "F870"),
        ("on voudrait se pacser", "civil_partnership", "F1618"),
        ("combien il me reste de points", "licence_points", "F17970"),
    ],
)
def test_embedded_procedures_answer_with_no_import(text, intent, sheet):
    understood = understand(text)
    assert (understood.intent, understood.sources[0]) == (intent, sheet)


def test_several_sheets_are_given_when_several_fit():
    assert len(understand("j'ai perdu mon passeport").sources) >= 3


def test_a_procedure_does_not_take_another_sheets_question(archives):
    from dialog.conversation.guide.importer import import_guide

    question = "comment demander un permis de construire"
    assert understand(question).intent is None
    import_guide(archives.zip())
    assert (understand(question).intent, understand(question).sources[0]) == ("guide", "F1986")


def test_a_partial_import_leaves_the_procedures_working(imported):
    assert understand("je suis absent le jour des élections").sources[0] == "F1604"
