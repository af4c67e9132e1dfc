"""The one error that Causette raises for anything a user can put right."""

from __future__ import annotations

import os


class CausetteError(Exception):
    """A problem with the user's input or set-up, told in one line with its place.

    >>> str(CausetteError("unknown phone 'x'", file="a.pho", line=3))
    "a.pho:3: unknown phone 'x'"
    """

    def __init__(
        self,
        cause: str,
        *,
        file: str | os.PathLike[str] | None = None,
        line: int | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.file = None if file is None else os.fspath(file)
        self.line = line

    def __str__(self) -> str:
        if self.file is None:
            return self.cause if self.line is None else f"line {self.line}: {self.cause}"
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.cause}"
