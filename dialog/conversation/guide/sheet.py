"""A sheet of the guide, reduced to what can be told aloud."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

Kind = Literal["text", "note", "list", "table", "place", "service", "chapter", "branches", "case"]


class Block(NamedTuple):
    """A paragraph, or a titled part with its children: `branches` holds one `case` a branch."""

    kind: Kind
    text: str
    children: tuple[Block, ...] = ()

    @classmethod
    def load(cls, stored: list[Any]) -> Block:
        kind, text, children = stored
        return cls(kind, text, tuple(map(cls.load, children)))


@dataclass(frozen=True)
class Sheet:
    id: str
    title: str
    date: str  # YYYY-MM-DD, or empty when the sheet gives none
    description: str = ""
    blocks: tuple[Block, ...] = ()
    themes: tuple[str, ...] = ()  # from the widest to the narrowest
    signpost: bool = False  # a draft or a questionnaire, which only points to other sheets
    links: dict[str, set[str]] = field(default_factory=dict)  # sheet id -> the words that cite it


def walk(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        yield from walk(block.children)
