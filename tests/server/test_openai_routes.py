import base64
import io
import json

import av
import numpy as np
import openai
import pytest
import soundfile

from dialog.server.app import create_app
from dialog.server.options import ServerOptions
from dialog.synthesis.catalog import find_voice
from tests.browser import LiveServer
from tests.listening import spoken

TEXT = "Bonjour à tous. Il fait beau & chaud. Au revoir."


@pytest.fixture(scope="module")
def client():
    server = LiveServer(create_app(ServerOptions(token="a-long-secret"))).start()
    with openai.OpenAI(base_url=f"{server.url}/v1", api_key="a-long-secret", max_retries=0) as made:
        yield made
    server.stop()


def create(client, **fields):
    return client.audio.speech.create(
        **{"model": "tts-1", "voice": "alloy", "input": TEXT, **fields}
    )


def test_pcm_is_the_voice_at_24_khz(client):
    samples = np.frombuffer(create(client, response_format="pcm").content, "<i2")
    expected = spoken(TEXT, 24_000)
    assert len(samples) == len(expected)
    assert np.corrcoef(samples, expected)[0, 1] > 0.99


@pytest.mark.parametrize("format_", [None, "mp3", "opus", "aac", "flac", "wav"])
def test_each_format_decodes_to_the_whole_text(client, format_):
    data = create(client, response_format=format_ or openai.omit).content
    seconds = pytest.approx(len(spoken(TEXT)) / 16_000, abs=0.2)
    with av.open(io.BytesIO(data)) as container:
        assert container.format.name == {None: "mp3", "opus": "ogg"}.get(format_, format_)
        assert sum(frame.samples / frame.rate for frame in container.decode()) == seconds
    if format_ != "aac":
        samples, rate = soundfile.read(io.BytesIO(data))
        assert (len(samples) / rate, rate) == (seconds, 24_000)


@pytest.mark.parametrize("format_", ["mp3", "opus", "aac", "wav", "pcm"])
def test_sound_is_sent_sentence_by_sentence(client, format_):
    fields = {"model": "x", "voice": "x", "input": TEXT * 2, "response_format": format_}
    with client.audio.speech.with_streaming_response.create(
        **fields, stream_format="sse"
    ) as response:
        *deltas, last = [json.loads(line[6:]) for line in response.iter_lines() if line]
    assert last["type"] == "speech.audio.done"
    assert len(deltas) >= 4
    joined = b"".join(base64.b64decode(delta["audio"]) for delta in deltas)
    assert len(joined) == len(create(client, **fields).content)


def test_only_a_voices_name_chooses_it(client):
    def sound(voice):
        return create(client, voice=voice, input="Oui.", response_format="pcm").content

    assert sound("nova") == sound("mezzo") == sound(str(find_voice("baryton").path))
    assert sound({"id": "baryton"}) == sound("baryton") != sound("mezzo")


@pytest.mark.parametrize("speed", [0.25, 2, 4])
def test_the_whole_range_of_speeds(client, speed):
    usual, asked = (len(create(client, speed=s, response_format="pcm").content) for s in (1, speed))
    assert usual / asked == pytest.approx(speed, rel=0.2)


@pytest.mark.parametrize(
    "fields", [{"speed": 4.1}, {"input": ""}, {"input": "a" * 4097}, {"response_format": "midi"}]
)
def test_errors_have_openais_shape(client, fields):
    with pytest.raises(openai.BadRequestError) as caught:
        create(client, **fields)
    assert (caught.value.type, [caught.value.param]) == ("invalid_request_error", [*fields])


def test_the_key_is_the_token(client):
    with pytest.raises(openai.AuthenticationError) as caught:
        create(client.with_options(api_key="wrong"))
    assert caught.value.code == "invalid_api_key"


def test_ssml_takes_the_extreme_speeds_as_plain_text_does(client):
    def sound(text):
        options = {"model": "tts-1", "voice": "alloy", "response_format": "pcm", "speed": 0.25}
        return client.audio.speech.create(input=text, **options).content

    assert sound('<?xml version="1.0"?><speak>Bonjour.</speak>') == sound("Bonjour.")
