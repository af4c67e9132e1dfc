"""Test suites: a sentence a line, starred if it is wrong, with its frames indented below it.

>>> (case,) = read_suite("Il ne dort pas.\\n    not dormir(subject: Il)")
>>> print(case.frames[0])
not dormir(subject: Il)
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, get_args

from dialog.errors import CausetteError
from dialog.files import CONFIGS
from dialog.meaning import frames
from dialog.text.cleaning import clean
from dialog.workbench.findings import suggestion

FRENCH_SUITE = CONFIGS / "workbench" / "french.suite"
ABSENT = "-"
_ROLE_NAMES = {*get_args(frames.Case), *get_args(frames.Function)}
_FRAME = re.compile(r"(not +)?([^()]+)\((.*)\)")
_NEXT_ROLE = re.compile(r",\s*(?=[\w-]+ ?:)")


class ExpectedFrame(NamedTuple):
    """Roles that it does not list may be there or not."""

    predicate: str
    negated: bool
    roles: tuple[tuple[str, str], ...]

    @classmethod
    def of(cls, frame: frames.Frame) -> ExpectedFrame:
        roles = tuple((role.function, role.text) for role in frame.roles)
        return cls(frame.predicate, frame.negated, roles)

    def is_met_by(self, frame: frames.Frame) -> bool:
        if (frame.predicate.lower(), frame.negated) != (self.predicate.lower(), self.negated):
            return False
        for name, text in self.roles:
            named = [r for r in frame.roles + frame.understood if name in (r.case, r.function)]
            words = {clean(word).text.lower() for r in named for word in (r.text, r.lemma)}
            if bool(named) if text == ABSENT else text.lower() not in words:
                return False
        return True

    def __str__(self) -> str:
        roles = ", ".join(f"{name}: {text}" for name, text in self.roles)
        return f"{'not ' * self.negated}{self.predicate}({roles})"


@dataclass
class Case:
    line: int
    text: str
    starred: bool = False
    frames: list[ExpectedFrame] = field(default_factory=list)


def read_suite(text: str, name: str | Path | None = None, plain: bool = False) -> list[Case]:
    """In a `plain` corpus every line is a good sentence, however it begins."""
    cases: list[Case] = []
    for number, raw in enumerate(text.split("\n"), 1):
        line = clean(raw).text.strip()
        if not line or line.startswith("#"):
            continue
        if plain:
            cases.append(Case(number, line))
        elif not raw[0].isspace():
            cases.append(Case(number, line.lstrip("* "), line.startswith("*")))
        elif not cases or cases[-1].starred:
            raise CausetteError("a frame must follow a good sentence", file=name, line=number)
        else:
            try:
                cases[-1].frames.append(_frame(line))
            except CausetteError as error:
                raise CausetteError(error.cause, file=name, line=number) from None
    if not cases:
        raise CausetteError("there is no sentence to test", file=name)
    return cases


def _frame(line: str) -> ExpectedFrame:
    match = _FRAME.fullmatch(line)
    if not match:
        raise CausetteError("an indented line is a frame, such as: manger(subject: le chat)")
    roles = []
    for role in filter(str.strip, _NEXT_ROLE.split(match[3])):
        name, _, text = (part.strip() for part in role.partition(":"))
        if name not in _ROLE_NAMES or not text:
            hint = suggestion(name, _ROLE_NAMES)
            raise CausetteError(f"expected a case or function and its words, not {role!r}{hint}")
        roles.append((name, text))
    return ExpectedFrame(match[2].strip(), bool(match[1]), tuple(roles))
