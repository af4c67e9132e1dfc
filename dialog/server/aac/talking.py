"""Routes used while talking: suggestions, speech, listening and orders."""

from __future__ import annotations

import base64
import json
from collections.abc import Iterator
from typing import Annotated, Any

import numpy as np
import soxr
from fastapi import APIRouter, Query, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import StreamingResponse
from pydantic import Field

from dialog.aac import speaking, suggestions
from dialog.aac.boards import Message, Record, Tile
from dialog.aac.forms import FormGroup, forms_of
from dialog.aac.preferences import MAX_ROW, Voice
from dialog.errors import CausetteError
from dialog.hearing.recognizer import Recognizer, load_recognizer
from dialog.server.aac.common import ProfileId, Route, Text, TheHouse, TheStore, as_sentence, upload

MAX_HEARD_SECONDS = 30
RECOGNIZER_RATE = 16_000

router = APIRouter(route_class=Route)


class Row(Record):
    labels: Annotated[list[Message], Field(max_length=MAX_ROW)]


class Speech(Text):
    voice: Voice = Voice()


@router.get("/ping")
async def ping() -> bool:
    return True


@router.post("/profiles/{profile}/suggestions")
def suggest(store: TheStore, profile: ProfileId, body: Text) -> dict[str, Any]:
    return suggestions.spelling(store, profile, body.text)._asdict()


@router.post("/profiles/{profile}/readings")
def read_row(store: TheStore, profile: ProfileId, body: Row) -> dict[str, Any]:
    return suggestions.readings(store, profile, body.labels)._asdict()


@router.post("/profiles/{profile}/pictograms")
def pictograms(store: TheStore, profile: ProfileId, body: Text) -> list[Tile]:
    return suggestions.pictograms_of(store, profile, body.text)


@router.post("/forms")
def forms(body: Text) -> list[FormGroup]:
    return forms_of(body.text)


@router.get("/voices")
def voices() -> list[str]:
    return speaking.voice_names()


@router.post("/speech")
def speech(body: Speech) -> StreamingResponse:
    """One JSON line a sentence, so that the first is heard while the next is made."""

    def lines() -> Iterator[str]:
        try:
            for samples, rate, words in speaking.speak(body.text, body.voice):
                audio = base64.b64encode(samples).decode()
                yield json.dumps({"audio": audio, "rate": rate, "words": words}) + "\n"
        except CausetteError as error:
            yield json.dumps({"message": f"La voix est en panne. {as_sentence(error)}"}) + "\n"

    return StreamingResponse(lines(), media_type="application/x-ndjson")


def _recognizer() -> Recognizer:
    try:
        return load_recognizer()
    except CausetteError as error:
        raise CausetteError(f"l'écoute n'est pas disponible ({error.cause})") from error


@router.post("/listening")
def prepare_listening() -> None:
    """Loads the model, and on first use fetches it."""
    _recognizer()


@router.post("/profiles/{profile}/answers")
def answer_written(store: TheStore, profile: ProfileId, body: Text) -> dict[str, Any]:
    return {"question": body.text, "answers": suggestions.answers(store, profile, body.text)}


@router.post("/profiles/{profile}/heard")
async def answer_heard(
    store: TheStore,
    profile: ProfileId,
    request: Request,
    rate: Annotated[int, Query(ge=8_000, le=192_000)],
) -> dict[str, Any]:
    """The body is one turn of the partner's, as 16-bit little-endian mono samples."""
    async with upload(request, MAX_HEARD_SECONDS * rate * 2) as file:
        data = file.read()

    def answer() -> dict[str, Any]:
        samples = np.frombuffer(data, "<i2", len(data) // 2).astype(np.float32) / 32768
        question = _recognizer().transcribe(soxr.resample(samples, rate, RECOGNIZER_RATE))
        return answer_written(store, profile, Text(text=question))

    return await run_in_threadpool(answer)


@router.post("/orders")
def order(house: TheHouse, body: Text) -> dict[str, str]:
    return {"reply": house.order(body.text)}
