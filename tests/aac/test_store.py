import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from dialog.aac import learning
from dialog.aac import store as store_module
from dialog.aac.boards import Board, Tile
from dialog.aac.database import DamagedFile, StorageError, default_path
from dialog.aac.library import shipped_boards
from dialog.aac.media import Media, read_picture
from dialog.aac.preferences import Draft, Phrase, Preferences
from dialog.aac.store import Store
from dialog.errors import CausetteError
from tests.aac.samples import dump, picture


def board(key="photos", **tile):
    return Board(id=key, name="Photos", rows=[[Tile(label="Léa", **tile), None]])


def test_everything_is_there_after_reopening(store):
    photo = read_picture(picture())
    store.save_boards(1, [board(picture=photo.key)], [photo])
    store.set_preferences(1, Preferences(scanning="one"))
    store.set_draft(1, Draft(before="Je v"))
    store.add_to_history(1, "Bonjour")
    with closing(Store()) as reopened:
        assert reopened.boards(1)["photos"] == board(picture=photo.key)
        assert reopened.media(photo.key) == photo
        assert reopened.profile(1).preferences.scanning == "one"
        assert reopened.profile(1).draft.before == "Je v"
        assert reopened.history(1) == ["Bonjour"]


def test_profiles_share_nothing(store):
    other = store.add_starter_profile("Camille")
    store.save_boards(other, [board("accueil")])
    store.add_phrase(other, Phrase(category="Moi", text="Salut"))
    store.learning.teach(other, "Maëlys")
    assert store.boards(1) == shipped_boards()
    assert "Salut" not in [phrase.text for phrase in store.phrases(1)]
    assert not store.learning.trusted(1)


def test_deleting_a_changed_board_brings_back_the_shipped_one(store):
    store.save_boards(1, [board("repas")])
    store.delete_board(1, "repas")
    assert store.boards(1)["repas"] == shipped_boards()["repas"]


def test_deleting_the_home_board_falls_back_on_the_shipped_one(store):
    store.save_boards(1, [board()])
    store.set_preferences(1, Preferences(home_board="photos"))
    store.delete_board(1, "photos")
    assert store.profile(1).preferences.home_board == "accueil"


def test_a_set_of_boards_is_deleted_but_not_those_still_in_use(store):
    def linking(key, *targets):
        return Board(id=key, name=key, rows=[[Tile(board=target) for target in targets]])

    imported = [linking("root", "sub", "shared", "accueil"), linking("sub", "root")]
    store.save_boards(1, [*imported, board("shared"), linking("accueil", "root", "shared")])
    store.delete_board(1, "root", with_linked=True)
    assert set(store.own_boards(1)) == {"shared", "accueil"}


def test_a_photo_goes_with_the_last_board_that_shows_it(store):
    photo = read_picture(picture())
    other = store.add_starter_profile("Camille")
    for profile in (1, other):
        store.save_boards(profile, [board(picture=photo.key)], [photo])
    store.delete_profile(other)
    assert store.media(photo.key) == photo
    store.delete_board(1, "photos")
    assert store.media(photo.key) is None


def test_the_last_profile_cannot_be_deleted(store):
    before = dump(store)
    with pytest.raises(CausetteError, match="dernier profil"):
        store.delete_profile(1)
    assert dump(store) == before


def test_history_keeps_the_latest_without_repeats(store, monkeypatch):
    monkeypatch.setattr(store_module, "HISTORY_LENGTH", 3)
    for text in "abcbd":
        store.add_to_history(1, text)
    assert store.history(1) == ["d", "b", "c"]


def test_a_limit_refuses_the_whole_change(store, monkeypatch):
    monkeypatch.setattr(store_module, "MAX_BOARDS", 1)
    with pytest.raises(CausetteError, match="plus de 1 tableaux"):
        store.save_boards(1, [board("a"), board("b")])
    assert store.own_boards(1) == {}


def test_there_is_a_limit_to_photos_in_all(store, monkeypatch):
    monkeypatch.setattr(store_module, "MAX_STORED_MEDIA_BYTES", 10)
    photo = read_picture(picture())
    with pytest.raises(CausetteError, match="en tout"):
        store.save_boards(1, [board(picture=photo.key)], [photo])
    assert store.media(photo.key) is None


def test_a_typo_is_not_offered_until_it_has_come_back(store):
    counts = {("je",): 1, ("vuex",): 1, ("je", "vuex"): 1}
    for _ in range(learning.TIMES_TO_TRUST - 1):
        store.learning.add(1, counts)
        assert set(store.learning.trusted(1)) == {("je",)}
    store.learning.add(1, counts)
    assert set(store.learning.trusted(1)) == set(counts)


def test_a_forgotten_word_leaves_no_trace(store):
    store.learning.add(1, {("Zorglub",): 5, ("mon", "Zorglub", "dort"): 5, ("Zorglubs",): 5})
    assert ("Zorglub",) in store.learning.trusted(1)
    store.learning.forget(1, "Zorglub")
    assert store.learning.trusted(1) == {("Zorglubs",): 5}
    assert default_path().read_bytes().count(b"Zorglub\t") == 0


def test_rare_sequences_make_room_but_words_stay(store, monkeypatch):
    monkeypatch.setattr(learning, "MAX_NGRAMS", 3)
    store.learning.add(1, {("le",): 1, ("chat",): 1, ("le", "chat"): 2, ("chat", "le"): 1})
    assert set(store.learning.counts(1)) == {("le",), ("chat",), ("le", "chat")}


def test_what_another_process_learns_is_seen(store):
    assert not store.learning.trusted(1)
    with closing(Store()) as other:
        other.learning.teach(1, "Maëlys")
    assert ("Maëlys",) in store.learning.trusted(1)


def test_a_newer_file_is_refused_untouched(store):
    store.database.query("PRAGMA user_version = 2")
    content = default_path().read_bytes()
    with pytest.raises(CausetteError, match="plus récente"):
        Store()
    assert default_path().read_bytes() == content


def test_a_damaged_or_foreign_file_is_named(tmp_path):
    (tmp_path / "damaged").write_bytes(b"not a database" * 100)
    with closing(sqlite3.connect(tmp_path / "foreign")) as foreign:
        foreign.execute("CREATE TABLE other (x)")
    for name in ("damaged", "foreign"):
        with pytest.raises(DamagedFile, match=name):
            Store(tmp_path / name)


def test_a_full_disk_loses_nothing_and_saving_resumes(store):
    store.save_boards(1, [board()])
    before = dump(store)
    sound = Media("audio/wav", bytes(500_000))
    store.database.query("PRAGMA max_page_count = 1")
    with pytest.raises(StorageError, match="disque est plein"):
        store.save_boards(1, [board(sound=sound.key)], [sound])
    assert dump(store) == before
    store.database.query("PRAGMA max_page_count = 100000")
    store.save_boards(1, [board(sound=sound.key)], [sound])
    assert store.media(sound.key) == sound


NO_ROOM = """
import resource, signal
from dialog.aac.store import Store
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))
store = Store()
print(*store.learning.trusted(1)), store.learning.teach(1, "Zoé")
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs resource limits")
def test_with_no_room_for_one_byte_all_can_still_be_read(store):
    store.learning.teach(1, "Tom")
    before = dump(store)
    run = subprocess.run([sys.executable, "-B", "-c", NO_ROOM], capture_output=True, text=True)
    assert run.stdout == "('Tom',)\n"
    assert "StorageError" in run.stderr.splitlines()[-1]
    assert dump(store) == before


KILLED = """
import sys
from dialog.aac.media import Media
from dialog.aac.store import Store
store = Store()
store.learning.teach(1, "Tom")
with store.transaction():
    store.delete_everything()
    store.add_media(Media("audio/wav", bytes(20_000_000)))  # more than the cache: it is on disk
    print("halfway", flush=True)
    sys.stdin.read()
"""


def test_a_kill_in_the_middle_of_a_write_loses_nothing_saved(store):
    store.save_boards(1, [board()])
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", KILLED], text=True, **pipes) as writer:
        assert writer.stdout.readline() == "halfway\n"
        writer.kill()
    assert default_path().stat().st_size > 10_000_000
    with closing(Store()) as survivor:
        assert survivor.database.query("PRAGMA integrity_check") == [("ok",)]
        assert survivor.own_boards(1) == {"photos": board()}
        assert survivor.learning.trusted(1) == {("Tom",): 3}
