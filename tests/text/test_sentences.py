import textwrap
import tracemalloc
from itertools import islice, repeat

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.text.sentences import read_sentences
from dialog.text.splitter import MAX_SENTENCE

# "¦" stands where the text must be cut.
TEXTS = [
    "Il pleut. ¦Viens ! ¦Pourquoi ? ¦Parce que…",
    "il pleut. ¦tu viens",
    "M. Roux voit le Dr. Petit et J.-P. Sartre. ¦Il rit.",
    "J. K. Rowling écrit.",
    "Il faut de la vitamine C. ¦Elle aide.",
    "Des pommes, etc. ¦Il part.",
    "Des pommes, etc. et des poires.",
    "Voir l'art. 12, p. 3. ¦J'aime l'art. ¦Et toi ?",
    "En 52 av. J.-C. ¦Il part.",
    "Il vaut 3.5 sur www.example.org. ¦Oui.",
    "« Où vas-tu ? » dit-il. ¦« Loin. » ¦Il part.",
    '"Où vas-tu ?" dit-il. ¦"Loin !" ¦Il part.',
    'Il crie " au loup ! " ¦Rien ne bouge.',
    "— Viens-tu ? demanda-t-il.\n¦— Non.",
    "Il hésita… puis partit. ¦Enfin… ¦Presque.",
    "Il a gagné (oui !) Hier.",
    "C'est fini.¦Ensuite il part.",
    "Les chats\n\n¦Ils dorment.",
    "Les chats\n¦Ils dorment beaucoup, et ils mangent encore plus.",
    "# Les chats\n¦ils dorment.",
    "Il faut :\n¦- du pain\n¦- du lait\n\n¦Merci.",
    "1. Couper\n¦2. Cuire\n¦3. Servir",
    "pain\n¦lait\n¦beurre",
    "Le chat dort\nsur le tapis.",
    "Nous avons rendez-vous demain matin chez notre ami\nPierre, qui habite au bord de la mer.",
    "Un.\r\n¦Deux\r\n\r\n¦Trois",
]
PARAGRAPH = (
    "Le 14 juillet 1789, M. Durand et Mme Petit quittent Paris pour Lyon avec 12 000 francs. "
    "« Où allez-vous ? » demande Jean. Ils ne répondent pas - ils sont pressés - et Marie "
    "Dupont, peut-être, les suit jusqu'à Saint-Étienne. Quelle journée ! Tout finit bien."
)


def sentences(chunks):
    return [(u.start, u.text, u.breaks) for u in read_sentences(chunks)]


@pytest.mark.parametrize("marked", TEXTS)
def test_cuts(marked):
    text = marked.replace("¦", "")
    found = sentences([text])
    assert [sentence for _, sentence, _ in found] == [part.strip() for part in marked.split("¦")]
    assert all(text.startswith(sentence, start) for start, sentence, _ in found)
    assert sentences(text) == found, "one character at a time"


@pytest.mark.parametrize("width", range(30, 90, 3))
def test_hard_wrapped_lines_are_one_paragraph(width):
    def forms(text):
        return [[token.form for token in u.tokens] for u in read_sentences([text])]

    assert forms(textwrap.fill(PARAGRAPH, width)) == forms(PARAGRAPH)


@pytest.mark.parametrize("arrived", ["Bonjour.\n", "Ça va ? ", "Viens !\n", "Un titre\n\n"])
def test_a_sentence_is_released_without_waiting_for_the_next(arrived):
    def pipe():
        yield arrived
        pytest.fail("waited for more text")

    assert next(read_sentences(pipe())).text == arrived.strip()


def test_a_blank_line_adds_a_pause_and_the_last_line_end_changes_nothing():
    found = sentences(["\n\nUn.\nDeux.\r\n \r\nTrois"])
    assert [list(breaks) for _, _, breaks in found] == [[], [], [16]]
    assert sentences(["Titre\n"]) == sentences(["Titre"])


def test_an_endless_sentence_is_cut_at_commas():
    for utterance in islice(read_sentences(repeat("le chat dort, ")), 5):
        assert len(utterance.text) <= MAX_SENTENCE
        assert utterance.text.endswith("dort,")


def test_memory_does_not_grow_with_the_text():
    stream = read_sentences(repeat("Le chat dort sur le tapis du salon. " * 10))
    next(stream)
    tracemalloc.start()
    for _ in islice(stream, 3000):
        pass
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 50_000


PIECES = ["Le chat", "dort", " ", " ", ".", "!", "…", "\n", "M.", "etc.", "«", "»", '"', "- ", "1"]


@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join), st.integers(1, 7))
def test_the_result_does_not_depend_on_the_chunks(text, size):
    whole = sentences([text])
    assert sentences(text[at : at + size] for at in range(0, len(text), size)) == whole
    assert "".join("".join(sentence for _, sentence, _ in whole).split()) == "".join(text.split())
