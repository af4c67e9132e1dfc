import asyncio
import socket

import numpy as np
import pytest
from wyoming.asr import Transcribe, Transcript
from wyoming.audio import AudioChunk, AudioStart, AudioStop
from wyoming.client import AsyncTcpClient
from wyoming.event import Event
from wyoming.handle import Handled
from wyoming.info import Describe, Info
from wyoming.intent import Intent, Recognize
from wyoming.ping import Ping
from wyoming.tts import (
    Synthesize,
    SynthesizeChunk,
    SynthesizeStart,
    SynthesizeStop,
    SynthesizeVoice,
)

from dialog.server import limits
from dialog.server.options import ServerOptions
from dialog.server.services import Services
from dialog.server.wyoming.listener import serving_wyoming
from dialog.server.wyoming.transcription import Recording
from tests.listening import as_pcm, silence, spoken, whisper_model  # noqa: F401
from tests.serving import PATIENCE

pytestmark = pytest.mark.usefixtures("home")


def converse(*steps, **options):
    """Send each message, and at each event type read up to it. None starts a new connection."""

    async def run():
        listener = socket.create_server(("127.0.0.1", 0))
        services = Services(ServerOptions(**{"domain": "home", **options}))
        client, events = AsyncTcpClient(*listener.getsockname()), []
        async with asyncio.timeout(PATIENCE), serving_wyoming(services, listener):
            await client.connect()
            for step in steps:
                if step is None:
                    await client.disconnect()
                    await client.connect()
                elif isinstance(step, bytes):
                    client._writer.write(step)
                elif isinstance(step, str):
                    while (event := await client.read_event()).type != step:
                        assert event.type != "error", event
                        events.append(event)
                    events.append(event)
                else:
                    await client.write_event(step if isinstance(step, Event) else step.event())
            await client.disconnect()
            while any(services.capacity.in_progress.values()):  # all is let go
                await asyncio.sleep(0.01)
        return events

    return asyncio.run(run())


def sound_of(events):
    return b"".join(event.payload or b"" for event in events)


def test_it_describes_its_four_services():
    info = Info.from_event(converse(Event("unheard-of"), Describe(), "info")[0])
    assert [voice.name for voice in info.tts[0].voices][:2] == ["mezzo", "baryton"]
    assert info.tts[0].supports_synthesize_streaming
    assert [kind[0].models[0].languages for kind in (info.asr, info.intent, info.handle)] == [
        ["fr"]
    ] * 3


def test_a_text_is_spoken_in_the_voice_asked_for_or_else_the_default():
    plain, unknown, low = (
        converse(Synthesize("Bonjour.", name and SynthesizeVoice(name)), "audio-stop")
        for name in (None, "siwis", "baryton")
    )
    assert AudioStart.from_event(plain[0]) == AudioStart(16000, 2, 1)
    assert len(sound_of(plain)) == 2 * len(spoken("Bonjour."))
    assert sound_of(plain) == sound_of(unknown) != sound_of(low)


def test_streamed_text_is_heard_before_its_end_and_only_once():
    chunks = ["Bon", "jour à tous. Il fait très ", "beau."]
    whole = "".join(chunks)
    events = converse(
        SynthesizeStart(),
        *map(SynthesizeChunk, chunks[:2]),
        "audio-chunk",
        SynthesizeChunk(chunks[2]),
        Synthesize(whole),
        SynthesizeStop(),
        "synthesize-stopped",
    )
    assert [event.type for event in events if not event.payload] == [
        "audio-start",
        "audio-stop",
        "synthesize-stopped",
    ]
    assert sound_of(events) == sound_of(converse(Synthesize(whole), "audio-stop"))


def test_a_client_may_leave_in_the_middle_of_a_stream():
    steps = SynthesizeStart(), SynthesizeChunk("Un. Deux trois. Et "), "audio-chunk", None
    assert converse(*steps, Ping("là"), "pong")[-1].data == {"text": "là"}


@pytest.mark.usefixtures("whisper_model")
def test_speech_is_transcribed_and_silence_is_not():
    def turn(sound):
        chunk = AudioChunk(22050, 2, 2, as_pcm(np.repeat(sound, 2)))
        return (
            Transcribe(context={"a": 1}),
            AudioStart(22050, 2, 2),
            chunk,
            AudioStop(),
            "transcript",
        )

    events = converse(*turn(spoken("Quelle heure est-il ?", 22050)), *turn(silence(2)))
    speech, nothing = map(Transcript.from_event, events)
    assert ("heure" in speech.text, speech.context, nothing.text) == (True, {"a": 1}, "")


@pytest.mark.parametrize("half", [b"\x40", b"\x00\xc0", b"\x00\x00\xc0", b"\x00\x00\x00\xc0"])
def test_samples_of_any_width(half):
    recording = Recording()
    data = half * 2000
    for piece in (data[:7], data[7:]):
        recording.add(AudioChunk(16000, len(half), 2, piece))
    assert recording.sound().tolist() == pytest.approx([-0.5] * 1000, abs=1e-4)


def test_intents_are_recognised_one_or_several():
    [one, refusal, *several] = converse(
        Recognize("allume le salon"),
        Recognize("le chat dort"),
        Recognize("ferme les volets et éteins la cuisine"),
        "intents-stop",
    )
    intent = Intent.from_event(one)
    assert (intent.name, intent.entities[0].value) == ("HassTurnOn", "Salon")
    assert refusal.type == "not-recognized"
    assert [event.type for event in several] == [
        "intents-start",
        "intent",
        "intent",
        "intents-stop",
    ]


def test_the_context_carries_a_conversation_from_one_connection_to_the_next():
    ours, theirs = {"conversation_id": "01A"}, {"conversation_id": "01B"}
    events = converse(
        *(Transcript("mets un minuteur", ours), "handled", None),
        *(Transcript("patati patata", theirs), "not-handled", None),
        *(Transcript("dix minutes", ours), "handled"),
    )
    question, _, answer = map(Handled.from_event, events)
    assert (question.continue_conversation, question.context) == (True, ours)
    assert "10 minutes" in answer.text


def test_home_assistant_can_be_left_to_act():
    [event] = converse(Transcript("allume le salon"), "intent", forward_intents=True)
    assert event.data["name"] == "HassTurnOn"


@pytest.mark.parametrize(
    ("steps", "code"),
    [
        ([b'{"type": "audio-chunk", "payload_length": 9000000000}\n'], "413"),
        ([Synthesize("a" * (limits.MAX_SPEECH_CHARACTERS + 1))], "413"),
        ([SynthesizeStart(), SynthesizeChunk("a" * (limits.MAX_SPEECH_CHARACTERS + 1))], "413"),
        ([AudioChunk(4000, 1, 1, bytes(4000 * 121))], "413"),
        ([AudioChunk(0, 2, 1, b"ab")], "400"),
        ([Event("synthesize")], "400"),
        ([Event("recognize", {"text": 3})], "400"),
        ([SynthesizeStop()], "400"),
        ([b"[]\n"], "400"),
    ],
)
def test_a_bad_event_gets_an_error_and_the_server_goes_on(steps, code):
    error, _pong = converse(*steps, "error", None, Ping(), "pong")
    assert error.data["code"] == code


@pytest.mark.parametrize(
    ("line", "code"), [(b"not json\n", "400"), (b" " * 300_000 + b"\n", "413")], ids=["bad", "long"]
)
def test_an_unreadable_header_gets_an_error_too(line, code):
    assert converse(line, "error")[0].data["code"] == code


def test_declared_ssml_needs_no_root():
    text = 'Un <break time="1s"/> deux'
    rooted = sound_of(converse(Synthesize(f"<speak>{text}</speak>"), "audio-stop"))
    for each in (text, f"<speak>{text}</speak>"):
        assert sound_of(converse(Synthesize(each, text_format="ssml"), "audio-stop")) == rooted
    start, chunks = SynthesizeStart(text_format="ssml"), map(SynthesizeChunk, (text[:7], text[7:]))
    assert sound_of(converse(start, *chunks, SynthesizeStop(), "synthesize-stopped")) == rooted
