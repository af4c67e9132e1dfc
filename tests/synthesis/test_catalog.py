import pytest

from dialog.errors import CausetteError
from dialog.settings import Settings
from dialog.speech import Speaker
from dialog.synthesis.catalog import find_voice, list_voices, user_voices


def copy_of_default(path, old=b"", new=b""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(find_voice().path.read_bytes().replace(old, new))
    return path


def test_the_shipped_voices_are_whole_and_credited():
    mezzo, baryton = list_voices()[:2]
    assert (mezzo.name, mezzo.gender, baryton.gender) == ("mezzo", "female", "male")
    for voice in (mezzo, baryton):
        assert len(voice.diphones) == len(voice.phones) ** 2 == 36**2
        assert all(source in " ".join(voice.file.notes) for source in ("Kokoro", "SIWIS"))


def test_a_users_voice_is_found_by_name_and_a_damaged_one_hides_nothing(home):
    path = copy_of_default(user_voices() / "moi.db")
    (user_voices() / "abimee.db").write_bytes(b"MBROLA")
    assert find_voice("moi").path == path
    assert [voice.name for voice in list_voices()][:3] == ["mezzo", "baryton", "moi"]


@pytest.mark.parametrize("name", ["absente", "", "a/b.db", "x" * 5000, "a\0b", "~personne/v"])
def test_an_unknown_voice_lists_the_known_ones(name):
    with pytest.raises(CausetteError, match="choose from mezzo, baryton"):
        find_voice(name)


def test_a_voice_from_a_newer_version_is_refused(tmp_path):
    path = copy_of_default(tmp_path / "future.db", b"causette: 1\0", b"causette: 2\0")
    with pytest.raises(CausetteError, match="newer Causette"):
        find_voice(str(path))


def test_mbrola_voices_are_found_in_the_systems_share_folder(tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.site_data_dir", lambda **_: str(tmp_path))
    path = copy_of_default(tmp_path / "mbrola" / "fr5" / "fr5")
    voice = find_voice("fr5")
    assert (voice.path, voice.gender, voice.mbrola_only) == (path, "male", True)
    assert "A" in find_voice("fr1").phones


def test_the_embedded_engine_refuses_mbrola_voices_under_any_name(tmp_path):
    renamed = copy_of_default(tmp_path / "autre.db", b"causette: 1\0", b"Only for MBROLA\0")
    for name in ("fr4", str(copy_of_default(tmp_path / "fr2")), str(renamed)):
        with pytest.raises(CausetteError, match=r"licence of .* only the mbrola program"):
            Speaker(Settings(voice=name, engine="embedded"))
