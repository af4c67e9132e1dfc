import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from dialog.errors import CausetteError
from dialog.lexicon.editing import MAX_FORM_LENGTH, add_words, list_words, remove_word
from dialog.lexicon.inflection import inflect
from dialog.lexicon.lookup import by_sound, lookup, lookup_blind, revision, with_prefix
from dialog.lexicon.user import UserWord, user_file

pytestmark = pytest.mark.usefixtures("home")


def test_every_look_up_sees_a_new_word():
    before = revision()
    add_words([UserWord("zorglubs", tuple("zɔʁ"), "NOUN", "zorglub", "Number=Plur")])
    assert revision() != before
    entry = lookup("zorglubs")[0]
    assert lookup_blind("ZORGLUBS") == with_prefix("zorgl") == (entry,)
    assert entry in by_sound(tuple("zɔʁ"))
    assert inflect("zorglub", "NOUN", Number="Plur") == "zorglubs"
    remove_word("Zorglubs")
    assert lookup("zorglubs") == ()


def test_a_known_word_keeps_its_readings():
    readings = {(entry.lemma, entry.pos) for entry in lookup("porte")}
    add_words([UserWord("porte", ("a",), "VERB")])
    assert {(entry.lemma, entry.pos) for entry in lookup("porte")} == readings
    assert {entry.pos for entry in lookup("porte") if entry.phones == ("a",)} == {"VERB"}


def test_adding_again_replaces():
    add_words([UserWord("d’E\u0301on", ("a",))])
    add_words([UserWord("d'Éon", ("o",))])
    assert list_words() == [UserWord("d'Éon", ("o",))]


@pytest.mark.parametrize(
    ("word", "cause"),
    [
        (UserWord(" ", ("a",)), "empty"),
        (UserWord("a" * (MAX_FORM_LENGTH + 1), ("a",)), "at most"),
        (UserWord("a\x1b", ("a",)), "control character"),
        (UserWord("mot", ()), "no sound"),
        (UserWord("mot", ("a",), "THING"), "unknown category"),
        (UserWord("mot", ("a",), features="feminine"), "Gender=Fem"),
    ],
)
def test_one_bad_entry_adds_nothing(word, cause):
    with pytest.raises(CausetteError, match=cause):
        add_words([UserWord("bon", ("a",)), word])
    assert list_words() == []


def test_writers_at_the_same_time_lose_nothing():
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda n: add_words([UserWord(f"mot{n}", ("a",))]), range(12)))
    assert len(list_words()) == 12


@pytest.mark.parametrize(
    ("content", "cause"),
    [("{", "damaged"), ("[]", "damaged"), (json.dumps({"version": 99}), "newer")],
)
def test_an_unreadable_file_is_named_and_kept(home, content, cause):
    home.mkdir()
    user_file().write_text(content)
    with pytest.raises(CausetteError, match=rf"lexicon\.json.*{cause}"):
        add_words([UserWord("mot", ("a",))])
    assert user_file().read_text() == content
