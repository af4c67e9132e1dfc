"""The routes under /api: speech, analysis, and sessions."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from fastapi import APIRouter, Request, Response

from dialog.conversation.spoken import hear_turn
from dialog.conversation.state import State
from dialog.export.record import to_record
from dialog.hearing.recognizer import MAX_SPEECH_SECONDS
from dialog.hearing.voice_activity import RATE
from dialog.pipeline import Pipeline
from dialog.server import schemas
from dialog.server.encoding import MEDIA_TYPES, encoded_speech
from dialog.server.refusals import Refusal
from dialog.server.services import TheServices, recognizer, voice_names
from dialog.server.streaming import SpeechResponse
from dialog.synthesis.audio_files import read_audio
from dialog.synthesis.catalog import list_voices

_BINARY = {"schema": {"type": "string", "format": "binary"}}
SOUND: dict[int | str, dict[str, Any]] = {
    200: {"description": "Mono sound", "content": dict.fromkeys(MEDIA_TYPES.values(), _BINARY)}
}

router = APIRouter(
    prefix="/api", responses={"default": {"model": schemas.Problem, "description": "Refused"}}
)


@router.get("/voices", tags=["Speech"])
def voices() -> list[schemas.Voice]:
    """The voices that are installed."""
    return [schemas.Voice.model_validate(each, from_attributes=True) for each in list_voices()]


@router.post("/speech", tags=["Speech"], response_class=Response, responses=SOUND)
async def speech(services: TheServices, body: schemas.SpeechRequest) -> Response:
    """Read a text aloud. Each sentence is sent as soon as it is made."""
    if body.voice is not None and body.voice not in voice_names():
        raise Refusal(400, f"unknown voice: choose from {', '.join(voice_names())}", "voice")
    speaker = services.speaker(body.voice, **body.choices())
    pieces = encoded_speech(speaker, body.text, body.format, body.sample_rate)
    return SpeechResponse(services.speak(pieces), MEDIA_TYPES[body.format])


@router.post(
    "/transcribe", tags=["Speech"], openapi_extra={"requestBody": {"content": {"audio/*": _BINARY}}}
)
async def transcribe(
    services: TheServices, request: Request, domain: str | None = None
) -> dict[str, str]:
    """The words of a WAV, FLAC, Ogg or MP3 file. With a domain, its words are favoured."""

    def listen() -> str:
        sound = read_audio(data, RATE, max_seconds=MAX_SPEECH_SECONDS)
        if domain is None:
            return recognizer().transcribe(sound)
        return hear_turn(recognizer(), sound, services.calls.understander(domain), State()).text

    with services.capacity.one_of("microphones"):  # an upload holds memory from its first byte
        data = await request.body()
        return {"text": await services.run("recognitions", listen)}


@router.post("/analyze", tags=["Analysis"])
async def analyze(services: TheServices, body: schemas.AnalysisRequest) -> dict[str, Any]:
    """Words, tags, phones and durations, as `causette analyze --json` gives them."""
    settings = replace(services.options.voice, **body.choices())
    return await services.run(
        "analyses", lambda: to_record(body.text, Pipeline(settings).run(body.text))
    )


@router.post("/parse", tags=["Analysis"])
async def parse(services: TheServices, body: schemas.ParseRequest) -> dict[str, Any]:
    """Case frames, values and referents, as `causette parse --json` gives them."""

    def frames() -> dict[str, Any]:
        from dialog.meaning.report import Reporter

        return Reporter(depth=body.depth).line(body.text)

    return await services.run("analyses", frames)


@router.post("/understand", tags=["Analysis"])
async def understand(services: TheServices, body: schemas.UnderstandRequest) -> dict[str, Any]:
    """The intent, slots and sources of one turn, with no history and no side effect."""
    return await services.run(
        "turns", lambda: services.calls.understander(body.domain).understand(body.text).as_json()
    )


@router.get("/domains", tags=["Sessions"])
async def domains(services: TheServices) -> list[str]:
    """What a session may be about, the default first."""
    return list(services.calls.domains)


@router.post("/sessions", tags=["Sessions"], status_code=201, response_model=schemas.Reply)
async def open_session(services: TheServices, body: schemas.SessionRequest | None = None) -> Any:
    """Start a call, and get its greeting."""
    return await services.run("turns", lambda: services.calls.open(body.domain if body else None))


@router.post("/sessions/{session}/turns", tags=["Sessions"], response_model=schemas.Reply)
async def take_turn(services: TheServices, session: str, body: schemas.TurnRequest) -> Any:
    """Say something, and get the reply."""
    return await services.answer(session, body.text, body.question, body.turn)


@router.get("/sessions/{session}", tags=["Sessions"], response_model=schemas.Reply)
async def last_reply(services: TheServices, session: str) -> Any:
    """The latest reply."""
    return await services.run("turns", lambda: services.calls.last_reply(session))


@router.delete("/sessions/{session}", tags=["Sessions"], status_code=204)
async def close_session(services: TheServices, session: str) -> None:
    """Forget a call now, rather than when it expires."""
    await services.run("turns", lambda: services.calls.close(session))
