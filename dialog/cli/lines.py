"""The line protocol of `--json`: one input a line, and exactly one flushed answer for each."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from dialog.decoding import stream_lines, stream_text
from dialog.errors import CausetteError

MAX_LINE_CHARACTERS = 1_000_000

# JSON leaves these as they are, but many readers take them for the end of a line.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


@contextmanager
def open_input(path: Path | None) -> Iterator[tuple[IO[bytes], Path | str]]:
    """A file and its name in messages. None and "-" are standard input."""
    if path is None or str(path) == "-":
        if sys.stdin is None:
            raise CausetteError("standard input is closed")
        yield sys.stdin.buffer, "stdin"
        return
    try:
        file = path.open("rb")
    except OSError as error:
        raise CausetteError(f"cannot read: {error.strerror}", file=path) from error
    with file:
        yield file, path


def input_text(path: Path | None = None) -> Iterator[str]:
    with open_input(path) as (file, name):
        yield from stream_text(file, name)


def input_lines(path: Path | None = None) -> Iterator[str]:
    """Lines as they arrive. One that passes the limit is cut just past it: see `checked`."""
    with open_input(path) as (file, name):
        yield from stream_lines(file, name, MAX_LINE_CHARACTERS)


def checked(line: str) -> str:
    if len(line) > MAX_LINE_CHARACTERS:
        raise CausetteError(f"a line has at most {MAX_LINE_CHARACTERS:,} characters")
    return line


def print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False).translate(_LINE_BREAKS), flush=True)


def answer_lines(
    text: str | None,
    answer: Callable[[str], object],
    blank: Callable[[str], dict[str, object]] | None = None,
    path: Path | None = None,
) -> None:
    """Print `answer` as JSON for `text`, or else for each line of `path` or of stdin.

    A refused line gets `blank(line)` with an "error" field, so that later lines stay in step.
    Where answers are arrays there is no `blank`: it gets an empty one, and a message on stderr.
    """
    if text is not None:
        print_json(answer(text))
        return
    for number, line in enumerate(input_lines(path), 1):
        try:
            print_json(answer(checked(line)))
        except CausetteError as error:
            if blank:
                print_json({**blank(line[:MAX_LINE_CHARACTERS]), "error": str(error)})
            else:
                print_json([])
                print(f"causette: line {number}: {error}", file=sys.stderr)
