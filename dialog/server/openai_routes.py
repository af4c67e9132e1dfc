"""OpenAI's speech route, for the programs that already speak to it."""

from __future__ import annotations

import base64
import json
from collections.abc import AsyncGenerator
from contextlib import aclosing
from typing import Literal
from xml.sax.saxutils import escape

from fastapi import APIRouter, Response
from pydantic import BaseModel, Field

from dialog.server.api_routes import SOUND
from dialog.server.encoding import MEDIA_TYPES, encoded_speech
from dialog.server.schemas import Format, Name
from dialog.server.services import TheServices
from dialog.server.streaming import SpeechResponse
from dialog.settings import RANGES

MAX_INPUT_CHARACTERS = 4096
_SAMPLE_RATE = 24_000  # clients take it for granted, since pcm has no header

router = APIRouter(prefix="/v1", tags=["OpenAI"])


class CustomVoice(BaseModel):
    id: Name


class OpenAISpeechRequest(BaseModel):
    input: str = Field(min_length=1, max_length=MAX_INPUT_CHARACTERS, examples=["Bonjour !"])
    model: Name | None = Field(None, description="Ignored.")
    voice: Name | CustomVoice | None = Field(None, description="An unknown one is the default.")
    instructions: str | None = Field(None, description="Ignored.")
    response_format: Format = "mp3"
    speed: float = Field(1.0, ge=0.25, le=4.0)
    stream_format: Literal["audio", "sse"] = "audio"


@router.post("/audio/speech", response_class=Response, responses=SOUND)
async def create_speech(services: TheServices, body: OpenAISpeechRequest) -> Response:
    """Read a text aloud, at 24 kHz. Errors have OpenAI's shape."""
    slowest, fastest = RANGES["rate"]
    wanted = body.speed * services.options.voice.rate
    rate = min(max(wanted, slowest), fastest)
    text = body.input
    if rate != wanted:  # markup does the rest
        inner = text if text.lstrip().startswith(("<speak", "<?xml")) else escape(text)
        text = f'<speak><prosody rate="{wanted / rate:.0%}">{inner}</prosody></speak>'
    voice = body.voice.id if isinstance(body.voice, CustomVoice) else body.voice
    speaker = services.speaker(voice, rate=rate)
    sound = services.speak(encoded_speech(speaker, text, body.response_format, _SAMPLE_RATE))
    if body.stream_format == "sse":
        return SpeechResponse(_as_events(sound), "text/event-stream")
    return SpeechResponse(sound, MEDIA_TYPES[body.response_format])


async def _as_events(sound: AsyncGenerator[bytes, None]) -> AsyncGenerator[bytes, None]:
    def event(kind: str, **fields: object) -> bytes:
        return f"data: {json.dumps({'type': f'speech.audio.{kind}', **fields})}\n\n".encode()

    async with aclosing(sound):
        async for data in sound:
            if data:
                yield event("delta", audio=base64.b64encode(data).decode())
    yield event("done", usage={"input_tokens": 0, "output_tokens": 0, "total_tokens": 0})
