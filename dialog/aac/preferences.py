"""A profile's settings, and the small records that belong to it."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from dialog.aac.boards import HOME_BOARD, MAX_MESSAGE, Key, Label, Message, Name, Record, Tile
from dialog.errors import CausetteError
from dialog.settings import Settings

MAX_ROW = 40

Sentence = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=MAX_MESSAGE)
]
Milliseconds = Annotated[int, Field(ge=0, le=10_000)]


class Voice(Record):
    """`name` is one of the installed voices; empty, it is the default one."""

    name: Label = ""
    rate: float = 1.0
    pitch: float = 1.0
    volume: float = 1.0
    style: str = "neutral"

    @model_validator(mode="after")
    def _can_be_spoken(self) -> Self:
        try:
            self.settings()
        except CausetteError as error:
            raise ValueError(error.cause) from error
        return self

    def settings(self) -> Settings:
        return Settings(voice=self.name or None, **self.model_dump(exclude={"name"}))


class Preferences(Record):
    gender: Literal["Masc", "Fem"] = "Masc"
    voice: Voice = Voice()
    finish_speech: bool = False
    speak_each_word: bool = False
    clear_after_speech: bool = False
    alarm_text: Sentence = "J'ai besoin d'aide ! Venez vite !"

    theme: Literal["auto", "light", "dark", "contrast"] = "auto"
    text_size: Annotated[float, Field(ge=0.8, le=1.5)] = 1.0
    keyboard: Literal["azerty", "quebec", "alphabetical", "frequency"] = "azerty"
    number_keys: bool = True
    learning: bool = True
    home_board: Key = HOME_BOARD
    return_home: bool = True

    repeat_ms: Milliseconds = 0
    dwell: bool = False
    dwell_ms: Annotated[int, Field(ge=200, le=10_000)] = 1000
    scanning: Literal["off", "one", "two"] = "off"
    scan_ms: Annotated[int, Field(ge=200, le=10_000)] = 1200
    scan_pause_ms: Milliseconds = 600
    scan_rounds: Annotated[int, Field(ge=0, le=20)] = 5
    switch_keys: Literal["space", "enter", "digits", "function"] = "space"
    screen_is_switch: bool = False
    alarm_hold_ms: Milliseconds = 4000
    cues: Literal["off", "beep", "voice"] = "off"
    cue_voice: Voice = Voice(rate=1.4, pitch=0.8, volume=0.6)
    cue_ear: Literal["both", "left", "right"] = "both"


class Phrase(Record):
    category: Name
    text: Sentence


class Abbreviation(Record):
    short: Annotated[str, StringConstraints(strip_whitespace=True, pattern=r"^\w{1,20}$")]
    text: Sentence


class Draft(Record):
    """The message being made: text on both sides of the caret, then a row of pictograms."""

    before: Message = ""
    after: Message = ""
    row: Annotated[tuple[Tile, ...], Field(max_length=MAX_ROW)] = ()
    sentence: Message = ""  # the reading of the row that is shown
    changed_at: float = 0  # the page's clock, to tell its own copy's age from this one's


class Profile(Record):
    name: Name
    preferences: Preferences = Preferences()
    draft: Draft = Draft()
