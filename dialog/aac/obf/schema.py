"""The fields of an `.obf` that we read, as loosely as other programs write them."""

from __future__ import annotations

import re
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, model_validator

from dialog.aac.obf import FORMAT
from dialog.errors import CausetteError

MAX_BUTTONS = 2_000


class _Loose(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _null_means_absent(cls, data: Any) -> Any:
        if isinstance(data, dict):
            return {name: value for name, value in data.items() if value is not None}
        return data


class Link(_Loose):
    id: str = ""
    path: str = ""


class Button(_Loose):
    id: str
    label: str = ""
    vocalization: str = ""
    image_id: str = ""
    sound_id: str = ""
    load_board: Link | None = None
    action: str = ""
    actions: list[str] = []
    background_color: str = ""
    border_color: str = ""
    hidden: bool = False
    ext_causette_kind: str = ""
    ext_causette_word_class: str = ""


class Resource(_Loose):
    """An image or a sound. Its `url` and `symbol` are not read: nothing is ever fetched."""

    id: str = ""
    data: str = ""
    path: str = ""
    ext_causette_picture: str = ""


class Grid(_Loose):
    rows: int = 0
    columns: int = 0
    order: list[list[str | None]] = []


class Document(_Loose):
    format: str = FORMAT
    id: str = ""
    name: str = ""
    locale: str = ""
    buttons: Annotated[list[Button], Field(max_length=MAX_BUTTONS)]
    grid: Grid = Grid()
    images: Annotated[list[Resource], Field(max_length=MAX_BUTTONS)] = []
    sounds: Annotated[list[Resource], Field(max_length=MAX_BUTTONS)] = []
    ext_causette_image_id: str = ""


class Manifest(_Loose):
    format: str = FORMAT
    root: str = ""
    paths: dict[str, dict[str, str] | None] = {}


def check_format(name: str, file: str) -> None:
    version = re.fullmatch(r"open-board-(\d{1,4})\.\d+", name)
    if not version:
        raise CausetteError("ce n'est pas un tableau Open Board Format", file=file)
    if int(version[1]) > 0:
        raise CausetteError(f"format {name[:40]} trop récent : mettez Causette à jour", file=file)
