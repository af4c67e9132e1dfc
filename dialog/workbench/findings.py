"""What the lint reports."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from dialog.grammar.rules import Rule, WordClass


class Finding(NamedTuple):
    """`kind` is a short name for the sort of fault, such as "dead-rule"."""

    file: str
    line: int
    kind: str
    message: str

    @classmethod
    def at(cls, where: Rule | WordClass, kind: str, message: str) -> Finding:
        return cls(where.file, where.line, kind, message)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message} [{self.kind}]"


def nearest(name: str, known: Iterable[str], likeness: float = 0.6) -> str | None:
    by_lower_case = {other.lower(): other for other in sorted(known) if other != name}
    close = get_close_matches(name.lower(), by_lower_case, 1, likeness)
    return by_lower_case[close[0]] if close else None


def suggestion(name: str, known: Iterable[str]) -> str:
    close = nearest(name, known)
    return f"; did you mean {close}?" if close else ""
