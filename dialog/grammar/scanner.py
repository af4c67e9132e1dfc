"""A cursor over a grammar's text, whose errors point at the file, the line and the column."""

from __future__ import annotations

import re
from bisect import bisect_right

from dialog.errors import CausetteError

MAX_GRAMMAR_CHARACTERS = 5_000_000
MAX_NESTING = 50

NAME = re.compile(r"\w+(?:-(?!>)\w+)*")
QUOTED = re.compile(r'"[^"\n]*"|\'[^\'\n]*\'|“[^”\n]*”|‘[^’\n]*’|«[^»\n]*»')
# A statement ends with its line, unless the next is indented or the line ends with a backslash.
INDENTED_BLANKS = re.compile(
    r"(?:[^\S\n]|#[^\n]*|\n(?:[^\S\n]*(?:#[^\n]*)?\n)*(?=[^\S\n]+[^\s#]))*"
)
BACKSLASH_BLANKS = re.compile(r"(?:[^\S\n]|\\[^\S\n]*\n|#[^\n]*)*")
_BETWEEN_STATEMENTS = re.compile(r"(?:\s|#[^\n]*)*")
_SHOWN_WIDTH = 100


class GrammarError(CausetteError):
    """A fault in a grammar, shown under its line with a caret."""

    def __init__(self, cause: str, *, file: str, line: int, column: int, source: str) -> None:
        super().__init__(cause, file=file, line=line)
        self.column = column
        self.source = source

    def __str__(self) -> str:
        first = max(0, self.column - _SHOWN_WIDTH + 20)
        shown = "".join(c if c.isprintable() else " " for c in self.source[first:][:_SHOWN_WIDTH])
        return f"{super().__str__()}\n    {shown}\n    {' ' * (self.column - first)}^"


class Scanner:
    """`position` always rests on the next thing to read, past blanks and comments."""

    def __init__(self, text: str, file: str, blanks: re.Pattern[str] = INDENTED_BLANKS) -> None:
        if len(text) > MAX_GRAMMAR_CHARACTERS:
            raise CausetteError(f"longer than {MAX_GRAMMAR_CHARACTERS:,} characters", file=file)
        self.text = text
        self.file = file
        self.position = 0
        self.spaced = True  # whether blanks came just before `position`
        self._blanks = blanks
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", text))]

    def _move(self, position: int, blanks: re.Pattern[str]) -> None:
        skipped = blanks.match(self.text, position)
        self.position = skipped.end() if skipped else position
        self.spaced = self.position > position

    def next_statement(self) -> bool:
        """Go to the start of the next statement, if there is one."""
        self._move(self.position, _BETWEEN_STATEMENTS)
        return self.position < len(self.text)

    @property
    def ended(self) -> bool:
        return self.position >= len(self.text) or self.text[self.position] == "\n"

    def end_statement(self) -> None:
        if not self.ended:
            raise self.error(f"unexpected {self.text[self.position]!r}")

    def sees(self, *marks: str) -> bool:
        return self.text.startswith(marks, self.position)

    def take(self, mark: str) -> bool:
        if not self.text.startswith(mark, self.position):
            return False
        self._move(self.position + len(mark), self._blanks)
        return True

    def expect(self, mark: str) -> None:
        if not self.take(mark):
            raise self.error(f"expected {mark!r}")

    def match(self, pattern: re.Pattern[str]) -> str | None:
        found = pattern.match(self.text, self.position)
        if found is None:
            return None
        self._move(found.end(), self._blanks)
        return found.group()

    def require(self, pattern: re.Pattern[str], what: str) -> str:
        found = self.match(pattern)
        if found is None:
            raise self.error(f"expected {what}")
        return found

    def quoted(self) -> str | None:
        found = self.match(QUOTED)
        if found is None and self.sees('"', "'"):
            raise self.error("this quote is never closed")
        return None if found is None else found[1:-1].strip("\u00a0\u202f")

    def check_nesting(self, depth: int) -> None:
        if depth > MAX_NESTING:
            raise self.error(f"nested more than {MAX_NESTING} deep")

    def line_of(self, position: int) -> int:
        return bisect_right(self._line_starts, position)

    def error(self, cause: str, position: int | None = None) -> GrammarError:
        position = self.position if position is None else position
        line = self.line_of(position)
        start = self._line_starts[line - 1]
        source = self.text[start:].partition("\n")[0]
        return GrammarError(
            cause, file=self.file, line=line, column=position - start, source=source
        )
