"""Abbreviations, said in full."""

from __future__ import annotations

import re

from dialog.text.abbreviations import could_abbreviate, find_abbreviation, phrase_opening
from dialog.text.spelling.line import Line

_PART_OF_NAME = re.compile(r"\b[A-Z][a-z]{1,2}(?=-[A-ZÀ-Ý])")


def read_abbreviation(line: Line, index: int) -> int | None:
    form, start, end = line.form(index), line.starts[index], line.ends[index]
    if phrase := phrase_opening(line.text, start):
        written, spoken = phrase
        return line.say(spoken, start, start + len(written.removesuffix(" :")))
    if "-" in form and (name := _PART_OF_NAME.sub(_in_full, form)) != form:
        return line.say_token(name, index, "PROPN")
    if could_abbreviate(form):
        before, after = line.text[max(0, start - 12) : start], line.text[end : end + 30]
        if abbreviation := find_abbreviation(form, before, after):
            return line.say_token(abbreviation.spoken, index)
    return None


def _in_full(part: re.Match[str]) -> str:
    """The "St" of "Mont-St-Michel"."""
    abbreviation = find_abbreviation(part[0], "", part.string[part.end() + 1 :])
    return abbreviation.spoken.capitalize() if abbreviation else part[0]
