"""Abbreviations, said in full."""

from __future__ import annotations

import re

from dialog.config import load_config
from dialog.text.abbreviations import could_abbreviate, find_abbreviation, phrase_opening
from dialog.text.spelling.line import Line

_SAINT = re.compile(r"(St|Ste)-(?=[A-ZÀ-Ý])")


def read_abbreviation(line: Line, index: int) -> int | None:
    form, start, end = line.form(index), line.starts[index], line.ends[index]
    if phrase := phrase_opening(line.text, start):
        written, spoken = phrase
        return line.say(spoken, start, start + len(written.removesuffix(" :")))
    if saint := _SAINT.match(form):
        full = load_config("text/abbreviations")["before_name"][saint[1]].capitalize()
        return line.say_token(f"{full}-{form[saint.end() :]}", index, "PROPN")
    if could_abbreviate(form):
        before, after = line.text[max(0, start - 12) : start], line.text[end : end + 30]
        if abbreviation := find_abbreviation(form, before, after):
            return line.say_token(abbreviation.spoken, index)
    return None
