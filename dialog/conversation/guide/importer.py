"""`causette domain import`: the whole guide into the user's data folder, or nothing."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from dialog.conversation.guide.archives import sheet_files
from dialog.conversation.guide.documents import parse_document
from dialog.conversation.guide.indexing import write_guide
from dialog.conversation.guide.publication import read_sheet
from dialog.conversation.guide.sheet import Sheet
from dialog.conversation.guide.store import guide_path
from dialog.errors import CausetteError
from dialog.files import replacing

MAX_SHEETS = 50_000  # the guide has about 3,000

Progress = Callable[[float, int], None]


class Imported(NamedTuple):
    sheets: int
    newest: str  # the date of the latest sheet
    path: Path


def import_guide(source: Path, progress: Progress | None = None) -> Imported:
    """Replace the imported guide. `progress` gets the share read and the sheets so far."""
    target = guide_path()
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise CausetteError(f"cannot write: {error.strerror}", file=target.parent) from error
    with replacing(target) as scratch:
        try:
            dates = write_guide(scratch, _sheets(source, progress))
        except sqlite3.Error as error:
            raise CausetteError(f"cannot write: {error}", file=target) from error
        if not dates:
            cause = "no service-public.fr sheet here: expected files like F1341.xml or F1341.json"
            raise CausetteError(cause, file=source)
    if progress:
        progress(1.0, len(dates))
    return Imported(len(dates), max(dates), target)


def _sheets(source: Path, progress: Progress | None) -> Iterator[Sheet]:
    for count, file in enumerate(sheet_files(source), 1):
        if count > MAX_SHEETS:
            raise CausetteError(f"more than {MAX_SHEETS:,} sheets", file=source)
        yield read_sheet(parse_document(file.data, file.name), file.name)
        if progress:
            progress(file.done, count)
