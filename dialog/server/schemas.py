"""The bodies of the public routes, from which the OpenAPI description is made."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from dialog.conversation.understanding import MAX_TURN_CHARACTERS
from dialog.server.limits import MAX_ANALYSIS_CHARACTERS, MAX_SPEECH_CHARACTERS
from dialog.settings import CHOICES, RANGES

if TYPE_CHECKING:
    Style = str
    Liaison = str
    Numbers = str
    Depth = str
else:
    Style, Liaison, Numbers, Depth = (
        Literal[CHOICES[name]] for name in ("style", "liaison", "numbers", "depth")
    )

Format = Literal["wav", "pcm", "mp3", "opus", "flac", "aac"]
Name = Annotated[str, Field(max_length=200)]
TurnText = Annotated[str, Field(max_length=MAX_TURN_CHARACTERS, examples=["Je veux un passeport."])]
_Analysed = Annotated[
    str, Field(max_length=MAX_ANALYSIS_CHARACTERS, examples=["Les poules du couvent couvent."])
]
_Domain = Annotated[Name | None, Field(description="By default, the server's own.")]


def _factor(name: str) -> Any:
    return Field(None, ge=RANGES[name][0], le=RANGES[name][1], description="1 is the voice's own.")


class Request(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Reading(Request):
    style: Style | None = None
    liaison: Liaison | None = None
    numbers: Numbers | None = None

    def choices(self) -> dict[str, Any]:
        """Those of the fields that are settings, and were given."""
        return self.model_dump(include={*CHOICES, *RANGES}, exclude_none=True)


class SpeechRequest(Reading):
    text: str = Field(
        min_length=1,
        max_length=MAX_SPEECH_CHARACTERS,
        description="Plain text, or SSML.",
        examples=["Bonjour, il est 8 h 30."],
    )
    voice: Name | None = Field(None, description="One of /api/voices.")
    rate: float | None = _factor("rate")
    pitch: float | None = _factor("pitch")
    volume: float | None = _factor("volume")
    format: Format = Field("wav", description="pcm is 16-bit little-endian, with no header.")
    sample_rate: Literal[8000, 16000, 24000, 48000] = 16000


class AnalysisRequest(Reading):
    text: _Analysed


class ParseRequest(Request):
    text: _Analysed
    depth: Depth = "deep"


class SessionRequest(Request):
    domain: _Domain = None


class UnderstandRequest(SessionRequest):
    text: TurnText


class TurnRequest(Request):
    text: TurnText
    question: bool = Field(False, description="The caller's pitch rose.")
    turn: int | None = Field(
        None, ge=1, description="This turn's number. With it, a request is safe to send again."
    )


class Reply(BaseModel):
    session: str
    domain: str
    turn: int = Field(description="0 for the greeting.")
    text: str
    ssml: str = Field(description="The text with its stress and speed, for /api/speech.")
    act: str
    intent: str | None
    slots: dict[str, Any]
    summary: list[str] = Field(description="The intent and slots in French, to be shown.")
    sources: list[str]
    ended: bool


class Voice(BaseModel):
    name: str
    gender: str
    sample_rate: int
    description: str


class Problem(BaseModel):
    error: str
