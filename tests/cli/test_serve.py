import json
import logging
import os
import re
import signal
import socket
import sys

import pytest
from websockets.exceptions import ConnectionClosed

from dialog.server.running import DiscreetFormatter
from tests.serving import dial, eventually, metric, redis, served, until  # noqa: F401

LOSS = "J'ai perdu ma carte d'identité, il faut quels papiers ?"


def turn(client, session, text):
    return client.post(f"/api/sessions/{session}/turns", json={"text": text})


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--host 0.0.0.0", "needs a token"),
        ("--token short", "a token is"),
        ("--workers 2", "needs --redis"),
        ("--expose-wyoming", "need --wyoming"),
        ("--port 0 --domain nowhere", "unknown domain"),
        ("--port {port}", "cannot listen on 127.0.0.1"),
    ],
)
def test_an_unsafe_or_impossible_start_is_refused_in_one_line(causette, arguments, cause):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = causette("serve", *arguments.format(port=taken.getsockname()[1]).split())
    assert result.returncode
    assert (cause in result.stderr, result.stderr.count("\n"), result.stdout) == (True, 1, "")


def test_by_default_it_is_on_loopback_logs_nothing_and_stops_cleanly():
    with served("--wyoming", 0) as server, dial(server.url) as call:
        assert server.url.startswith("http://127.0.0.1:")
        assert server.wyoming.startswith("tcp://127.0.0.1:")
        session = until(call, "reply").session
        assert turn(server.client, session, LOSS).status_code == 200
        assert turn(server.client, session, LOSS * 50).status_code == 422
        with socket.create_connection(server.wyoming[6:].split(":")) as wyoming:
            wyoming.sendall(b'{"type": "ping"}\n')
            assert b"pong" in wyoming.recv(100)
            server.process.terminate()
            server.process.wait(60)
        assert server.log() == "causette: terminated\n"


def test_exposing_wyoming_warns_and_turns_are_logged_on_request():
    with served("--wyoming", 0, "--expose-wyoming", "127.0.0.1", "--log-turns") as server:
        turn(server.client, server.client.post("/api/sessions").json()["session"], LOSS)
        assert "warning: Wyoming has no authentication" in server.log()
        assert LOSS in server.log()


def test_a_crash_is_logged_without_the_words_that_it_may_quote():
    try:
        raise KeyError(LOSS)
    except KeyError:
        record = logging.makeLogRecord({"exc_info": sys.exc_info()})
    assert DiscreetFormatter().format(record).endswith("raise KeyError(LOSS)\nKeyError")


def test_a_call_goes_on_when_its_worker_is_killed(redis):  # noqa: F811
    with served("--redis", redis.url, "--workers", 2) as server:

        def workers():
            return re.findall(r"worker (\d+) is ready", server.log())

        eventually(lambda: len(workers()) == 2)
        with dial(server.url) as call:
            session = until(call, "reply").session
            call.send(json.dumps({"type": "text", "text": LOSS}))
            until(call, "reply")
            until(call, "audio_end")
            for pid in workers():  # both, since either may hold the call
                os.kill(int(pid), signal.SIGKILL)
            with pytest.raises(ConnectionClosed):
                until(call, "never")
        with dial(server.url, f"session={session}") as call:
            call.send(json.dumps({"type": "text", "text": "et ça coûte combien ?"}))
            reply = until(call, "reply")
            assert (reply.turn, "25 euros" in reply.text) == (2, True)
        assert metric(server.client, "causette_speech_seconds_total") > 0  # the dead ones' too

        redis.process.terminate()
        redis.process.wait()
        assert server.client.get("/health").status_code == 503
        assert server.client.post("/api/sessions").status_code == 503
        assert server.client.post("/api/speech", json={"text": "Oui."}).status_code == 200
