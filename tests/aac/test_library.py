from typing import get_args
from xml.etree import ElementTree

import pytest

from dialog.aac.boards import HOME_BOARD, WordClass
from dialog.aac.forms import forms_of
from dialog.aac.library import class_colours, shipped_boards, shipped_pictures, shipped_words
from dialog.config import load_config
from dialog.conversation.session import Session
from dialog.lexicon.lookup import lookup


def test_every_word_is_at_most_three_presses_from_home():
    boards, labels = {HOME_BOARD}, set()
    for _ in range(3):
        tiles = [tile for key in boards for tile in shipped_boards()[key].tiles()]
        labels |= {tile.label for tile in tiles if tile.kind == "word"}
        boards |= {tile.board for tile in tiles if tile.board}
    assert labels == set(shipped_words())
    assert len(labels) >= 400


def test_the_archive_holds_exactly_the_pictures_in_use():
    used = {key for board in shipped_boards().values() for key in board.media()}
    assert used == set(shipped_pictures())
    assert all(len(ElementTree.fromstring(svg)) for svg in shipped_pictures().values())


def test_verbs_are_labelled_by_their_lemma():
    verbs = [label for label, tile in shipped_words().items() if tile.word_class == "verb"]
    bare = [verb.removeprefix("se ").removeprefix("s'") for verb in verbs]
    assert [verb for verb in bare if verb not in {entry.lemma for entry in lookup(verb)}] == []


def test_every_word_class_has_a_colour():
    assert set(class_colours()) == set(get_args(WordClass))


@pytest.mark.parametrize("layout", ["azerty", "quebec", "alphabetical", "frequency"])
def test_each_keyboard_can_write_french(layout):
    keyboards = load_config("boards/keyboards")
    keys = set(" ".join(keyboards["layouts"][layout] + keyboards["layouts"]["symbols"]).split())
    assert keys >= set("abcdefghijklmnopqrstuvwxyzéèàçâêîôûùëïœ'-,.?!␣⌫⇧#")
    assert keys - set(keyboards["names"]) == set("0123456789␣⌫⇧#←→")


def test_the_home_domain_understands_every_shipped_order(home):
    orders = [tile.text for tile in shipped_boards()["commandes"].tiles() if tile.kind == "order"]
    replies = {text: Session("home").reply(text) for text in orders if text not in ("Oui", "Non")}
    assert {
        text: reply.text for text, reply in replies.items() if reply.act not in ("done", "inform")
    } == {}


@pytest.mark.parametrize(
    ("word", "title", "labels"),
    [
        ("aime", "Présent", "j'aime|tu aimes|il aime|nous aimons|vous aimez|ils aiment"),
        ("se laver", "Infinitif, participe", "laver|lavé|lavée|lavés|lavées"),
        ("Beau", "Adjectif", "beau|belle|beaux|belles"),
        ("cheval", "Nom", "cheval|chevaux"),
    ],
)
def test_forms(word, title, labels):
    groups = {group.title: group.forms for group in forms_of(word)}
    assert "|".join(form.label for form in groups[title]) == labels


def test_an_unknown_word_has_no_forms():
    assert forms_of("xqzt") == forms_of("") == []
