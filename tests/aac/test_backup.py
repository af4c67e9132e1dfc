import io
import json
from contextlib import closing

import pytest

from dialog.aac import lock
from dialog.aac.backup import restore_backup, restore_file, save_backup, write_backup
from dialog.aac.boards import Board, Tile
from dialog.aac.database import default_path
from dialog.aac.media import read_picture
from dialog.aac.preferences import Draft, Preferences
from dialog.aac.store import Store
from dialog.errors import CausetteError
from dialog.lexicon.editing import add_words, list_words
from dialog.phonetics.respelling import user_word
from dialog.synthesis.catalog import find_voice, user_voices
from tests.aac.samples import as_file, dump, picture, unzipped, zipped

CONTENT = "causette-backup.json"


def backup_of(store):
    file = io.BytesIO()
    write_backup(store, file)
    return file.getvalue()


@pytest.fixture
def lived_in(store):
    profile = store.add_starter_profile("Camille")
    photo = read_picture(picture())
    board = Board(id="famille", name="Famille", rows=[[Tile(label="Léa", picture=photo.key)]])
    store.save_boards(profile, [board], [photo])
    store.use_profile(profile)
    store.set_preferences(profile, Preferences(dwell=True))
    store.set_draft(profile, Draft(before="Je v"))
    store.learning.add(profile, {("Léa",): 4, ("voir", "Léa"): 2})
    for text in ("Un", "Deux"):
        store.add_to_history(profile, text)
    add_words([user_word("Maëlys", respelling="ma-é-lisse")])
    return store


def test_a_backup_moves_everything_to_another_device(lived_in, tmp_path, monkeypatch):
    user_voices().mkdir()
    (user_voices() / "camille.db").write_bytes(find_voice().path.read_bytes())
    saved, words = backup_of(lived_in), list_words()

    monkeypatch.setenv("CAUSETTE_HOME", str(tmp_path / "other"))
    with closing(Store()) as other:
        restore_backup(other, as_file(saved), "s.zip")
        assert other.profile(other.current_profile()).name == "Camille"
        assert other.history(other.current_profile()) == ["Deux", "Un"]
        assert unzipped(backup_of(other)) == unzipped(saved)
    assert list_words() == words
    assert find_voice("camille").path.parent == tmp_path / "other" / "voices"


def test_secrets_stay_out_of_a_backup(store):
    lock.set_code(store, "1234")
    store.set_device_setting("home_assistant_token", "secret-token")
    content = unzipped(backup_of(store))[CONTENT].decode()
    assert "secret-token" not in content
    assert store.device_setting("lock") not in content


def test_a_restore_can_be_undone(lived_in):
    old = backup_of(lived_in)
    lived_in.add_starter_profile("Nouveau")
    previous = restore_backup(lived_in, as_file(old), "s.zip")
    assert "Nouveau" not in lived_in.profiles().values()
    restore_file(previous)
    assert "Nouveau" in lived_in.profiles().values()


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"version": 2}, "plus récente"),
        ({"version": None}, "pas une sauvegarde"),
        ({"profiles": []}, "profiles"),
        ({"voices": ["../x"]}, "voices"),
        ({"voices": ["bad"]}, "voix « bad » est abîmée"),
        ({"media": {"absent": "image"}}, "il manque"),
        ({"pronunciations": [["", ["a"]]]}, "empty"),
    ],
)
def test_a_bad_backup_changes_nothing(lived_in, changes, cause):
    files = unzipped(backup_of(lived_in))
    files |= {CONTENT: json.loads(files[CONTENT]) | changes, "voices/bad.db": b"x"}
    before = dump(lived_in)
    with pytest.raises(CausetteError, match=cause):
        restore_backup(lived_in, as_file(zipped(files)), "s.zip")
    assert dump(lived_in) == before
    assert list(user_voices().glob("*")) == []


def test_a_backup_rescues_a_damaged_database(lived_in, tmp_path):
    save_backup(lived_in, tmp_path / "s.zip")
    lived_in.close()
    default_path().write_bytes(b"damaged" * 1000)
    assert restore_file(tmp_path / "s.zip").read_bytes() == b"damaged" * 1000
    with closing(Store()) as rescued:
        assert "Camille" in rescued.profiles().values()
