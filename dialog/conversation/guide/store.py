"""The imported guide, read from its SQLite file."""

from __future__ import annotations

import json
import sqlite3
import threading
import zlib
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from dialog.conversation.guide.sheet import Block, Sheet
from dialog.errors import CausetteError
from dialog.files import user_home

# Raise it when the tables change, and when terms.py or configs/guide/terms.yaml would index
# a sheet otherwise.
FORMAT_VERSION = 1
FIELDS = ("title", "citations", "description", "themes", "headings", "body")

_IMPORT_AGAIN = "run `causette domain import` again"


class Heading(NamedTuple):
    """What is kept in memory about each sheet."""

    id: str
    title: str
    date: str
    themes: str  # one a line
    signpost: bool
    citations: int  # how many sheets link to it
    title_terms: str
    summary_terms: str  # of its description and its themes


def guide_path() -> Path:
    return user_home() / "guide.sqlite"


def open_guide() -> Guide | None:
    """The imported guide, if there is one. A running server sees a new import at once."""
    path = guide_path()
    try:
        status = path.stat()
    except OSError:
        return None
    return _open(path, (status.st_ino, status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=1)
def _open(path: Path, _stamp: tuple[int, ...]) -> Guide:
    return Guide(path)


class Guide:
    """Safe to share between threads."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = threading.Lock()
        try:
            address = f"{path.resolve().as_uri()}?mode=ro&immutable=1"
            self._database = sqlite3.connect(address, uri=True, check_same_thread=False)
        except sqlite3.Error as error:
            raise CausetteError(f"cannot read the imported guide: {error}", file=path) from error
        version = self._rows("PRAGMA user_version")[0][0]
        if version > FORMAT_VERSION:
            cause = f"a newer Causette imported this guide: upgrade, or {_IMPORT_AGAIN}"
            raise CausetteError(cause, file=path)
        if version < FORMAT_VERSION:
            raise CausetteError(f"the imported guide has an old format: {_IMPORT_AGAIN}", file=path)
        rows = self._rows(f"SELECT {', '.join(Heading._fields)} FROM sheets ORDER BY number")
        self.headings = [Heading(*row) for row in rows]
        self.numbers = {heading.id: number for number, heading in enumerate(self.headings)}
        self.lengths = np.array(json.loads(self._rows("SELECT entries FROM lengths")[0][0]))

    def heading(self, sheet: str) -> Heading | None:
        return self.headings[self.numbers[sheet]] if sheet in self.numbers else None

    def sheet(self, sheet: str) -> Sheet | None:
        if (heading := self.heading(sheet)) is None:
            return None
        [(description, packed)] = self._rows(
            "SELECT description, blocks FROM sheets JOIN contents USING (number) WHERE id = ?",
            sheet,
        )
        try:
            blocks = tuple(map(Block.load, json.loads(zlib.decompress(packed))))
        except zlib.error as error:
            raise self._damaged(error) from error
        return Sheet(sheet, heading.title, heading.date, description, blocks)

    def postings(self, term: str) -> NDArray[np.uint16]:
        """Where a term occurs: rows of sheet number, field and count."""
        rows = self._rows("SELECT entries FROM postings WHERE term = ?", term)
        return np.frombuffer(rows[0][0] if rows else b"", dtype="<u2").reshape(-1, 3)

    def _rows(self, query: str, *values: str) -> list[Any]:
        try:
            with self._lock:
                return self._database.execute(query, values).fetchall()
        except sqlite3.Error as error:
            raise self._damaged(error) from error

    def _damaged(self, error: Exception) -> CausetteError:
        cause = f"the imported guide is damaged ({error}): {_IMPORT_AGAIN}"
        return CausetteError(cause, file=self.path)
