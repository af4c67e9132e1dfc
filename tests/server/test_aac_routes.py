import base64
import json

import pytest
from fastapi import FastAPI
from fastapi.testclient import TestClient

from dialog.aac.library import picture_key
from dialog.server.aac import boards, transfer
from dialog.server.aac_routes import router
from dialog.synthesis.catalog import find_voice, user_voices
from tests.aac.samples import as_file, obf, picture


@pytest.fixture
def api(home):
    app = FastAPI()
    app.include_router(router)
    return TestClient(app, base_url="http://127.0.0.1/aac/api")


def speech(api, text, **voice):
    response = api.post("speech", json={"text": text, "voice": voice})
    return [json.loads(line) for line in response.text.splitlines()]


def seconds(sentence):
    return len(base64.b64decode(sentence["audio"])) / 2 / sentence["rate"]


def test_speech_comes_by_sentence_with_each_written_word_in_time(api):
    text = "Bonjour. J'ai 21 ans."
    _, second = speech(api, text)
    written = dict.fromkeys(text[start:end] for start, end, _ in second["words"])
    assert list(written) == ["J'", "ai", "21", "ans"]
    times = [time for *_, time in second["words"]]
    assert times == sorted(times)
    assert times[0] < 0.3 < times[-1] < seconds(second)


def test_the_rate_is_the_user_s(api):
    [slow], [fast] = (speech(api, "Je voudrais sortir.", rate=rate) for rate in (0.6, 2))
    assert seconds(slow) > 2 * seconds(fast)


def test_a_message_is_never_read_as_ssml(api):
    assert sum(map(seconds, speech(api, '<speak>Oui<break time="9s"/></speak>'))) < 8


def test_a_banked_voice_is_offered_and_a_missing_one_leaves_the_default(api):
    user_voices().mkdir(parents=True)
    (user_voices() / "camille.db").write_bytes(find_voice().path.read_bytes())
    assert "camille" in api.get("voices").json()
    assert speech(api, "Oui.", name="partie") == speech(api, "Oui.")


def test_the_lock_closes_the_settings_but_never_speech(api):
    api.put("lock", json={"code": "2468"})
    closed = [
        api.patch("profiles/1/preferences", json={"theme": "dark"}),
        api.delete("profiles/1/boards/accueil"),
        api.put("lock", json={"code": ""}, headers={"X-Carer-Code": "1111"}),
        api.get("backup"),
        api.post("restore"),
    ]
    assert {response.status_code for response in closed} == {403}
    assert speech(api, "Oui.")[0]["audio"]
    assert api.put("profiles/1/draft", json={"before": "Oui"}).is_success
    assert api.put("lock", json={"code": ""}, headers={"X-Carer-Code": "2468"}).is_success
    assert not api.get("state").json()["locked"]


@pytest.mark.parametrize("changes", [{"scan_ms": 1}, {"voice": {"rate": 9}}, {"unknown": 1}])
def test_a_bad_preference_is_named_and_changes_nothing(api, changes):
    before = api.get("state").json()
    response = api.patch("profiles/1/preferences", json={"theme": "dark", **changes})
    assert response.status_code == 400
    assert next(iter(changes)) in response.json()["message"]
    assert api.get("state").json() == before


def test_a_picture_is_served_so_that_it_can_run_nothing(api):
    response = api.get(f"media/{picture_key('je')}")
    assert response.headers["content-type"] == "image/svg+xml"
    assert "sandbox" in response.headers["content-security-policy"]
    assert api.get("media/absent").status_code == 404


@pytest.mark.parametrize("is_chunked", [False, True])
def test_an_upload_past_its_limit_is_refused(api, monkeypatch, is_chunked):
    monkeypatch.setattr(boards, "MAX_MEDIA_BYTES", 10)
    monkeypatch.setattr(transfer, "MAX_ARCHIVE_BYTES", 10)
    for path in ("media?kind=picture", "profiles/1/obf", "restore"):
        content = iter([picture()]) if is_chunked else picture()
        assert api.post(path, content=content).status_code == 413


def test_a_refused_import_names_the_file_and_the_line(api):
    response = api.post("profiles/1/obf?name=mes%20mots.obf", content=b"{\n,")
    assert response.json() == {"message": "mes mots.obf:2: ce n'est pas du JSON valide."}


def test_a_missing_profile_is_a_refusal(api):
    response = api.post("profiles/9/obf", content=as_file(obf({"label": "a"})).read())
    assert (response.status_code, response.json()) == (400, {"message": "Ce profil n'existe plus."})


def test_only_the_exchange_folder_s_own_files_are_served(api, home):
    api.get("state")
    assert api.get("exchange?kind=boards").json()["names"] == []
    (home / "communicator" / "echange" / "a.obf").write_text("{}")
    assert api.get("exchange/a.obf").text == "{}"
    assert api.get("exchange/..%5Ccommunicator.sqlite").status_code == 400


def test_search_finds_a_pictogram_by_an_inflected_or_unaccented_word(api):
    for text, label in (("pommes", "pomme"), ("hopital", "hôpital")):
        assert api.post("profiles/1/search", json={"text": text}).json()[0]["label"] == label


def test_a_repeated_message_does_not_teach_its_typos(api):
    for _ in range(3):
        api.post("profiles/1/history", json={"text": "Je vuex vuex vuex", "learn": True})
    assert {"word": "vuex", "times": 1, "offered": False} in api.get("profiles/1/words").json()


def test_nothing_is_learned_when_learning_is_off(api):
    api.patch("profiles/1/preferences", json={"learning": False})
    assert api.post("profiles/1/history", json={"text": "Oui", "learn": True}).json() == ["Oui"]
    assert api.get("profiles/1/words").json() == []


def test_a_row_is_read_in_the_user_s_gender(api):
    api.patch("profiles/1/preferences", json={"gender": "Fem"})
    answer = api.post("profiles/1/readings", json={"labels": ["je", "être", "fatigué"]}).json()
    assert answer["sentences"][0] == "Je suis fatiguée."


def test_only_pictograms_that_the_user_can_reach_are_predicted(api):
    row = [{"label": "eau"}, {"label": "café", "hidden": True}]
    api.put("profiles/1/boards", json={"id": "simple", "name": "Simple", "rows": [row]})
    api.patch("profiles/1/preferences", json={"home_board": "simple"})
    answer = api.post("profiles/1/readings", json={"labels": ["je", "boire"]}).json()
    assert [tile["label"] for tile in answer["pictograms"]] == ["eau"]
