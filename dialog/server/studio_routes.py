"""The studio's routes, under /studio/api. They serve its page, and are no public interface."""

from __future__ import annotations

from collections.abc import AsyncIterator
from contextlib import closing
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Header, Response
from pydantic import BaseModel, Field

from dialog.aac import lock
from dialog.aac.database import default_path
from dialog.aac.store import Store
from dialog.errors import CausetteError
from dialog.grammar.properties.analysis import Thresholds, analyse
from dialog.lexicon.editing import MAX_FORM_LENGTH, add_words, remove_word
from dialog.phonetics.respelling import user_word
from dialog.server.refusals import Refusal
from dialog.server.services import TheServices
from dialog.settings import CHOICES, DEFAULTS, Settings
from dialog.speech import text_to_pho
from dialog.synthesis.catalog import list_voices
from dialog.synthesis.output import encode_audio
from dialog.text.tagging import tag_tokens
from dialog.utterance import Token
from dialog.workbench.studio import entries, sentence, syntax

MAX_STUDIO_CHARACTERS = 2000


async def _counted(services: TheServices) -> AsyncIterator[None]:
    with services.capacity.one_of("analyses"):
        yield


def _unlocked(x_carer_code: Annotated[str, Header()] = "") -> None:
    """The communicator speaks with this lexicon, so its lock holds here too."""
    if default_path().exists():
        with closing(Store()) as store:
            if not lock.opens(store, x_carer_code):
                raise Refusal(403, "the communicator's settings are locked: give their code")


router = APIRouter(prefix="/studio/api", include_in_schema=False, dependencies=[Depends(_counted)])
_Word = Annotated[str, Field(max_length=MAX_FORM_LENGTH)]


class Text(BaseModel):
    text: str = Field(max_length=MAX_STUDIO_CHARACTERS)

    def tokens(self) -> list[Token]:
        tokens = sentence.first_sentence(self.text).tokens
        tag_tokens(tokens)
        return tokens


class Reading(Text):
    voice: _Word | None = None
    style: _Word = DEFAULTS.style
    liaison: _Word = DEFAULTS.liaison
    depth: _Word = DEFAULTS.depth

    def settings(self) -> Settings:
        # A setting may name a file, which a page must not.
        if self.voice is not None and self.voice not in (voice.name for voice in list_voices()):
            raise CausetteError(f"no voice is named {self.voice!r}")
        return Settings(voice=self.voice, style=self.style, liaison=self.liaison, depth=self.depth)


class Densities(Text):
    local: float
    propagated: float


class Query(BaseModel):
    query: _Word
    by: entries.Search


class Pronunciation(BaseModel):
    word: _Word
    sound: _Word = ""


@router.get("/choices")
def choices() -> dict[str, Any]:
    options = {name: CHOICES[name] for name in ("style", "liaison", "depth")}
    voices = [voice.name for voice in list_voices()]
    return {
        "voice": {"options": voices, "default": voices[0]},
        **{n: {"options": o, "default": getattr(DEFAULTS, n)} for n, o in options.items()},
    }


@router.post("/analysis")
def analysis(body: Reading) -> dict[str, Any]:
    return sentence.examine(body.text, body.settings())


@router.post("/properties")
def properties(body: Densities) -> dict[str, Any]:
    return analyse(body.tokens(), Thresholds(body.local, body.propagated)).as_json()


@router.post("/chart")
def chart(body: Text) -> dict[str, Any]:
    return syntax.chart_steps(body.tokens())


@router.post("/sound")
def sound(body: Reading) -> Response:
    spoken, rate = sentence.speak(body.text, body.settings())
    return Response(encode_audio([spoken.samples], rate), media_type="audio/wav")


@router.post("/pho")
def pho(body: Reading) -> Response:
    sentence.first_sentence(body.text)
    return Response(next(text_to_pho(body.text, body.settings()), ""), media_type="text/plain")


@router.post("/lexicon")
def lexicon(body: Query) -> list[dict[str, Any]]:
    return entries.search(body.query, body.by)


@router.post("/pronunciations", dependencies=[Depends(_unlocked)])
def add_pronunciation(body: Pronunciation) -> None:
    add_words([user_word(body.word, respelling=body.sound)])


@router.delete("/pronunciations", dependencies=[Depends(_unlocked)])
def remove_pronunciation(body: Pronunciation) -> None:
    remove_word(body.word)
