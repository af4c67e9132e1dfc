"""The line protocol of `--json`: one input a line, and exactly one flushed answer for each."""

from __future__ import annotations

import codecs
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress

from dialog.decoding import decode
from dialog.errors import CausetteError


def stdin_lines() -> Iterator[str]:
    """Lines as they arrive, without their line end, and otherwise untouched."""
    for number, raw in enumerate(sys.stdin.buffer):
        line = raw.removesuffix(b"\n").removesuffix(b"\r")
        yield _decode_line(line.removeprefix(b"" if number else codecs.BOM_UTF8))


def _decode_line(line: bytes) -> str:
    """Never fails: a line is often too short to tell its encoding, and each needs its answer."""
    with suppress(UnicodeDecodeError):
        return line.decode("utf-8")
    with suppress(CausetteError):
        return decode(line, "stdin")
    return line.decode("cp1252", errors="replace")


def print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False), flush=True)


def answer_lines(
    text: str | None,
    answer: Callable[[str], object],
    blank: Callable[[str], dict[str, object]] | None = None,
) -> None:
    """Print `answer` as JSON for `text`, or else for each line of stdin.

    A refused line gets `blank(line)` with an "error" field, so that later lines stay in step.
    """
    if text is not None:
        print_json(answer(text))
        return
    for line in stdin_lines():
        try:
            print_json(answer(line))
        except CausetteError as error:
            print_json({**(blank(line) if blank else {}), "error": str(error)})
