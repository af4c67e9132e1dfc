import json

import httpx
import pytest
from websockets.exceptions import ConnectionClosed

from dialog.server import call_socket, limits
from tests.browser import live_server  # noqa: F401
from tests.listening import as_pcm, silence, spoken, whisper_model  # noqa: F401
from tests.serving import dial, eventually, until


@pytest.fixture
def url(live_server):  # noqa: F811
    return live_server.url


def send(socket, kind, **fields):
    socket.send(json.dumps({"type": kind, **fields}))


def stream(socket, *sounds):
    data = as_pcm(*sounds)
    for start in range(0, len(data), 3201):  # even in the middle of a sample
        socket.send(data[start : start + 3201])


def test_a_typed_call_has_spoken_replies_and_ends_when_hung_up(url):
    with dial(url, "domain=home") as socket:
        ready = until(socket, "ready")
        assert until(socket, "reply").act == "greet"
        until(socket, "audio_end")
        send(socket, "text", text="allume le salon")
        reply = until(socket, "reply")
        assert (reply.intent, reply.turn) == ("HassTurnOn", 1)
        assert len(until(socket, "audio_end").sound) == 2 * len(spoken(reply.ssml, ready.rate))
    eventually(lambda: httpx.get(f"{url}/api/sessions/{ready.session}").status_code == 404)


def test_a_dropped_call_can_be_taken_up_again(url):
    with dial(url, "speech=false") as socket:
        session = until(socket, "reply").session
        send(socket, "text", text="J'ai perdu ma carte d'identité, il faut quels papiers ?")
        until(socket, "reply")
        socket.close(1001)
    with dial(url, f"speech=false&session={session}") as socket:
        assert until(socket, "ready").turn == 1
        send(socket, "text", text="ça coûte combien ?")
        reply = until(socket, "reply")
        assert ("25 euros" in reply.text, reply.sound) == (True, b"")


@pytest.mark.usefixtures("whisper_model")
def test_its_own_voice_is_not_heard_but_the_caller_is(url, monkeypatch):
    monkeypatch.setattr(call_socket, "ECHO_SECONDS", 600)  # however slow this computer is
    with dial(url, "domain=home&rate=48000") as socket:
        until(socket, "audio_end")
        stream(socket, spoken("Allume le salon.", 48000), silence(1.2, 48000))
        send(socket, "hush")
        stream(socket, spoken("Quelle heure est-il ?", 48000), silence(1.2, 48000))
        assert "heure" in until(socket, "transcript").text
        assert until(socket, "reply").intent == "HassGetCurrentTime"


@pytest.mark.usefixtures("whisper_model")
def test_with_a_headset_the_caller_may_interrupt(url, monkeypatch):
    monkeypatch.setattr(call_socket, "ECHO_SECONDS", 600)
    with dial(url, "domain=home&headset=true") as socket:
        until(socket, "reply")
        stream(socket, spoken("Quelle heure est-il ?"))
        send(socket, "end")
        assert until(socket, "speaking").before == ["audio_end"]
        assert until(socket, "reply").intent == "HassGetCurrentTime"


def test_a_timer_rings_unasked(url):
    with dial(url, "domain=home&speech=false") as socket:
        send(socket, "text", text="minuteur de 1 seconde")
        assert [until(socket, "reply").act for _ in range(3)] == ["greet", "done", "announce"]


def test_a_bad_message_is_told_and_the_call_goes_on(url):
    with dial(url, "speech=false") as socket:
        for message in (
            "{",
            "[]",
            '{"type": "x"}',
            json.dumps({"type": "text", "text": "a" * 5000}),
        ):
            socket.send(message)
            assert until(socket, "error").status == 422
        send(socket, "text", text="au revoir")
        assert until(socket, "reply").ended


@pytest.mark.parametrize(
    ("query", "calls", "status"),
    [("domain=..", 1, 400), ("rate=1", 1, 422), ("session=x", 1, 404), ("", 0, 503), ("", 1, 408)],
)
def test_a_call_that_cannot_be_held_is_told_why_and_closed(url, monkeypatch, query, calls, status):
    monkeypatch.setitem(limits.MAX_AT_ONCE, "calls", calls)
    monkeypatch.setattr(call_socket, "SESSION_SECONDS", 1)
    with dial(url, f"speech=false&{query}") as socket:
        assert until(socket, "error").status == status
        with pytest.raises(ConnectionClosed):
            socket.recv()
