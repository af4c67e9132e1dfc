"""What a board is: tiles at fixed places in a grid."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

MAX_SIDE = 30
MAX_LABEL = 200
MAX_MESSAGE = 5_000
MAX_ACTIONS = 20
HOME_BOARD = "accueil"

WordClass = Literal[
    "pronoun",
    "person",
    "verb",
    "noun",
    "adjective",
    "time",
    "question",
    "negation",
    "small",
    "social",
    "other",
]
TileKind = Literal["word", "text", "phrase", "order", "link", "action"]

Label = Annotated[str, StringConstraints(max_length=MAX_LABEL)]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=MAX_LABEL)]
Message = Annotated[str, StringConstraints(max_length=MAX_MESSAGE)]
Key = Annotated[str, StringConstraints(pattern=r"^[0-9A-Za-z][0-9A-Za-z_-]{0,79}$")]
"""Names a board, a picture or a sound. Its letters are safe in an address and in a file name."""
Colour = Annotated[str, StringConstraints(pattern=r"^#[0-9a-f]{6}$")]


class Record(BaseModel):
    """Data that is checked when it comes in, and that nothing changes afterwards."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Tile(Record):
    """One button. What its `kind` does is followed by its `actions`, then by opening `board`.

    A `word` goes through the grammar, a `text` is written as it is, a `phrase` is said at once
    and an `order` goes to the house. Each of them uses `text`, or else the label.
    """

    label: Label = ""
    kind: TileKind = "word"
    text: Message = ""
    word_class: WordClass = "other"
    picture: Key | None = None
    sound: Key | None = None
    board: Key | None = None
    actions: Annotated[tuple[Label, ...], Field(max_length=MAX_ACTIONS)] = ()
    background: Colour | None = None
    border: Colour | None = None
    hidden: bool = False


Row = Annotated[list[Tile | None], Field(min_length=1, max_length=MAX_SIDE)]


class Board(Record):
    id: Key
    name: Name
    locale: Label = "fr"
    picture: Key | None = None
    rows: Annotated[list[Row], Field(min_length=1, max_length=MAX_SIDE)]

    @model_validator(mode="after")
    def _is_a_rectangle(self) -> Self:
        if len({len(row) for row in self.rows}) > 1:
            raise ValueError("rows must be of one length")
        return self

    def tiles(self) -> Iterator[Tile]:
        return (tile for row in self.rows for tile in row if tile)

    def media(self) -> set[str]:
        """The keys of the pictures and sounds that the board uses."""
        keys = [key for tile in self.tiles() for key in (tile.picture, tile.sound)]
        return {key for key in (self.picture, *keys) if key}


def linked_boards(boards: Mapping[str, Board], root: str) -> dict[str, Board]:
    """`root`, and the boards that can be reached from it."""
    reached, waiting = {}, [root]
    while waiting:
        key = waiting.pop()
        if key in boards and key not in reached:
            reached[key] = boards[key]
            waiting += [tile.board for tile in boards[key].tiles() if tile.board]
    return reached
