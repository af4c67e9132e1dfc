import io
import wave
from contextlib import closing

import pytest
from fastapi.testclient import TestClient

from dialog.aac.lock import set_code
from dialog.aac.store import Store
from dialog.grammar.symbols import NO_TYPES
from dialog.grammar.terms import read_structure
from dialog.lexicon.editing import add_words, list_words
from dialog.phonetics.respelling import user_word
from dialog.server import limits
from dialog.server.app import create_app
from dialog.server.options import ServerOptions
from dialog.workbench.studio.syntax import matrix_record


@pytest.fixture
def post(home):
    client = TestClient(create_app(), base_url="http://127.0.0.1")
    return lambda route, **body: client.post(f"/studio/api/{route}", json=body)


def test_the_sound_lasts_as_long_as_its_drawing(post):
    text = "— … \n\nLes 21 amis arrivent. Il pleut."
    analysis = post("analysis", text=text).json()
    with wave.open(io.BytesIO(post("sound", text=text).content)) as sound:
        ms = 1000 * sound.getnframes() / sound.getframerate()
    assert ms == pytest.approx(analysis["signal"]["duration"], abs=30)
    assert analysis["others"] == ["Il pleut."]
    number = next(token for token in analysis["tokens"] if token["text"] == "21")
    assert [word["text"] for word in number["said"]] == ["vingt", "et", "un"]


@pytest.mark.parametrize(
    "text",
    ["Euh.", "😀", "<speak>Un <break time='1s'/> chat</speak>", "www.exemple.fr", "chat " * 150],
)
def test_odd_sentences_are_analysed(post, text):
    assert post("analysis", text=text).json()["tokens"]
    assert post("chart", text=text).status_code == 200
    assert post("properties", text=text, local=1, propagated=1).status_code == 200


@pytest.mark.parametrize(
    ("route", "body", "cause"),
    [
        ("analysis", {"text": " ?"}, "no word"),
        ("analysis", {"text": "a " * 151}, "150 words"),
        ("sound", {"text": "Oui", "voice": "voices/mezzo.db"}, "no voice is named"),
        ("pho", {"text": "Oui", "style": "loud"}, "unknown style"),
        ("properties", {"text": "Oui", "local": 2, "propagated": 0}, "between 0 and 1"),
        ("pronunciations", {"word": "Léa", "sound": ""}, "no sound"),
        ("chart", {"text": "a" * 2001}, "2000"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(post, route, body, cause):
    response = post(route, **body)
    assert 400 <= response.status_code < 500 and cause in response.text


@pytest.mark.parametrize(
    ("query", "by", "form"),
    [
        ("ete", "word", "été"),
        ("aujou", "prefix", "aujourd'hui"),
        ("vɛʁ", "sound", "verre"),
        ("amour", "rhyme", "humour"),
    ],
)
def test_lexicon_searches(post, query, by, form):
    assert form in [entry["form"] for entry in post("lexicon", query=query, by=by).json()]


def test_a_shared_value_is_given_once_under_its_tag():
    record = matrix_record(read_structure("[a=?x&[n=sg], b=?x]"), NO_TYPES)
    assert record["features"] == {
        "a": {"tag": 1, "features": {"n": {"value": "sg"}}},
        "b": {"tag": 1},
    }


@pytest.mark.parametrize("method", ["POST", "DELETE"])
def test_changing_the_lexicon_is_guarded_like_the_rest(home, method):
    client = TestClient(create_app(ServerOptions(token="a-long-secret")))
    add_words([user_word("Zoltrik", respelling="zo-la")])
    with closing(Store()) as store:
        set_code(store, "1234")
    right = {"Authorization": "Bearer a-long-secret", "X-Carer-Code": "1234"}

    def status(headers):
        body = {"word": "Zoltrik", "sound": "zo-li"}
        route = "/studio/api/pronunciations"
        return client.request(method, route, json=body, headers=right | headers).status_code

    assert status({"Authorization": ""}) == 401
    assert status({"Origin": "http://other.test"}) == status({"X-Carer-Code": ""}) == 403
    assert [word.respelling for word in list_words()] == ["zo-la"]
    assert status({}) == 200


def test_the_studio_counts_among_the_analyses(post, monkeypatch):
    monkeypatch.setitem(limits.MAX_AT_ONCE, "analyses", 0)
    assert post("chart", text="Oui").status_code == 503
