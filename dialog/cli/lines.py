"""The line protocol of `--json`: one input a line, and exactly one flushed answer for each."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterator

from dialog.decoding import decode
from dialog.errors import CausetteError


def stdin_lines() -> Iterator[str]:
    """Lines as they arrive, without their line end, and otherwise untouched."""
    for number, raw in enumerate(sys.stdin.buffer):
        line = raw.removesuffix(b"\n").removesuffix(b"\r")
        try:
            yield line.decode("utf-8" if number else "utf-8-sig")
        except UnicodeDecodeError:
            yield decode(line, "stdin")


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
