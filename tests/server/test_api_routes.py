# ruff: noqa: F811
import io
import socket

import pytest
import soundfile
from fastapi.testclient import TestClient
from prometheus_client.parser import text_string_to_metric_families

from dialog.server import limits
from dialog.server.app import create_app
from dialog.server.options import ServerOptions
from dialog.synthesis.catalog import find_voice
from tests.browser import live_server  # noqa: F401
from tests.listening import spoken, whisper_model  # noqa: F401
from tests.serving import PATIENCE, eventually, metric


@pytest.fixture
def api(home):
    with TestClient(create_app(), base_url="http://127.0.0.1") as client:
        yield client


def test_openapi_describes_the_public_routes_and_no_others(api):
    paths = api.get("/openapi.json").json()["paths"]
    assert {"/api/speech", "/api/parse", "/api/sessions", "/v1/audio/speech"} <= paths.keys()
    assert not [path for path in paths if path.startswith(("/aac", "/studio"))]


def test_speech_follows_the_settings_asked_for(api):
    def seconds(**fields):
        response = api.post("/api/speech", json={"text": "Bonjour à tous. Ça va ?", **fields})
        samples, rate = soundfile.read(io.BytesIO(response.content))
        assert rate == fields.get("sample_rate", 16000)
        return len(samples) / rate

    assert seconds(rate=2) < 0.7 * seconds()
    assert seconds(sample_rate=48000, voice="baryton") == pytest.approx(seconds(), abs=0.05)


def test_a_text_is_analysed_parsed_and_understood(api):
    assert (
        api.post("/api/analyze", json={"text": "70", "numbers": "belgium"}).json()["spoken"]
        == "septante"
    )
    [frame] = api.post("/api/parse", json={"text": "Le chat dort."}).json()["frames"]
    assert frame["predicate"] == "dormir"
    found = api.post("/api/understand", json={"text": "allume le salon", "domain": "home"}).json()
    assert (found["intent"], found["slots"]["area"]) == ("HassTurnOn", "Salon")


@pytest.mark.usefixtures("whisper_model")
def test_a_sound_file_is_transcribed(api):
    file = io.BytesIO()
    soundfile.write(file, spoken("Quelle heure est-il ?", 44100), 44100, format="FLAC")
    assert (
        "heure" in api.post("/api/transcribe?domain=home", content=file.getvalue()).json()["text"]
    )


@pytest.mark.parametrize(
    ("path", "body", "status", "cause"),
    [
        ("speech", {"text": "a" * (limits.MAX_SPEECH_CHARACTERS + 1)}, 422, "text"),
        ("speech", {"text": "Oui", "rate": 9}, 422, "rate"),
        ("speech", {"text": "Oui", "engine": "mbrola"}, 422, "engine"),
        ("speech", {"text": "Oui", "voice": str(find_voice().path)}, 400, "unknown voice"),
        ("speech", {"text": '<speak><break time="x"/></speak>'}, 400, "break"),
        ("speech", {"text": "<speak>" + '<break time="30s"/>' * 11}, 413, "of breaks"),
        ("parse", [], 422, "request"),
        ("sessions", {"domain": "configs/domains/home"}, 400, "unknown domain"),
        ("sessions/nope/turns", {"text": "oui"}, 404, "no such session"),
        ("transcribe", {}, 400, "not a WAV"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_requests_get_one_line(api, path, body, status, cause):
    response = api.post(f"/api/{path}", json=body)
    assert response.status_code == status
    assert cause in response.json()["error"]


@pytest.mark.parametrize("body", [b"{", b'{"text": "\\ud800"}', b"\xff", b"[" * 100_000])
def test_broken_json_is_refused(api, body):
    response = api.post("/api/analyze", content=body, headers={"Content-Type": "application/json"})
    assert response.status_code in (400, 422)


def test_a_session_remembers_and_a_turn_sent_again_is_not_taken_twice(api):
    greeting = api.post("/api/sessions").json()
    path = f"/api/sessions/{greeting['session']}"
    turn = {"text": "J'ai perdu ma carte d'identité, il faut quels papiers ?", "turn": 1}
    first = api.post(f"{path}/turns", json=turn).json()
    assert first["summary"][:1] == ["la carte d'identité"]
    assert api.post(f"{path}/turns", json=turn).json() == first == api.get(path).json()
    assert api.post(f"{path}/turns", json={"text": "oui", "turn": 5}).status_code == 409
    second = api.post(f"{path}/turns", json={"text": "et ça coûte combien ?"}).json()
    assert (second["turn"], "25 euros" in second["text"]) == (2, True)
    assert api.delete(path).status_code == 204
    assert api.get(path).status_code == 404


def test_the_house_given_is_the_home_domains(home, tmp_path):
    house = tmp_path / "house.yaml"
    house.write_text(
        "areas: [{name: Grenier}]\nentities: [{name: Lanterne, domain: light, area: Grenier}]"
    )
    api = TestClient(create_app(ServerOptions(world=house)), base_url="http://127.0.0.1")
    session = api.post("/api/sessions", json={"domain": "home"}).json()["session"]
    reply = api.post(f"/api/sessions/{session}/turns", json={"text": "allume le grenier"}).json()
    assert (reply["act"], reply["summary"][:2]) == ("done", ["allumer", "Grenier"])


@pytest.mark.parametrize(
    ("kind", "path"), [("speech streams", "speech"), ("analyses", "parse"), ("turns", "understand")]
)
def test_work_past_a_limit_is_refused_and_finished_work_frees_its_place(
    api, monkeypatch, kind, path
):
    monkeypatch.setitem(limits.MAX_AT_ONCE, kind, 1)
    for _ in range(2):
        assert api.post(f"/api/{path}", json={"text": "Oui."}).status_code == 200
    with api.app.state.services.capacity.one_of(kind):
        response = api.post(f"/api/{path}", json={"text": "Oui."})
    assert (response.status_code, response.headers["Retry-After"]) == (503, "1")


def test_metrics_are_well_formed_and_name_no_session(api):
    session = api.post("/api/sessions").json()["session"]
    api.post(f"/api/sessions/{session}/turns", json={"text": "au revoir"})
    text = api.get("/metrics").text
    families = {family.name: family.samples for family in text_string_to_metric_families(text)}
    assert families["causette_turns"][0].value == families["causette_sessions"][0].value == 1
    assert 'route="/api/sessions/{session}/turns"' in text
    assert session not in text


def posted(server, body, length):
    connection = socket.create_connection(("127.0.0.1", server.port), PATIENCE)
    head = "POST /api/speech HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    connection.sendall(f"{head}Content-Length: {length}\r\n\r\n{body}".encode())
    return connection


def test_sound_comes_before_the_end_and_a_client_that_leaves_stops_it(live_server):
    body = f'{{"text": "{"Un deux trois. " * 1300}"}}'  # over a quarter of an hour
    with posted(live_server, body, len(body)) as connection:
        assert connection.recv(12) == b"HTTP/1.1 200"
    eventually(lambda: not any(live_server.app.state.services.capacity.in_progress.values()))
    api = TestClient(live_server.app, base_url="http://127.0.0.1")
    assert 0 < metric(api, "causette_speech_seconds_total") < 300


@pytest.mark.parametrize(("length", "status"), [(10**9, b"413"), (10, b"408")])
def test_a_body_that_is_huge_or_never_comes_is_not_waited_for(
    live_server, monkeypatch, length, status
):
    monkeypatch.setattr(limits, "BODY_PATIENCE_SECONDS", 0.1)
    with posted(live_server, "{", length) as connection:
        assert connection.recv(12).endswith(status)
