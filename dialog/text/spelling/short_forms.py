"""Abbreviations, said in full."""

from __future__ import annotations

import re
from functools import cache

from dialog.config import load_config
from dialog.text.abbreviations import could_abbreviate, find_abbreviation
from dialog.text.spelling.line import Line
from dialog.text.spelling.units import any_of

_SAINT = re.compile(r"(St|Ste)-(?=[A-ZÀ-Ý])")


@cache
def _phrases() -> tuple[re.Pattern[str], dict[str, str]]:
    phrases = dict(load_config("text/abbreviations")["phrases"])
    phrases |= {written[0].upper() + written[1:]: spoken for written, spoken in phrases.items()}
    return re.compile(rf"(?:{any_of(phrases)})(?:(?<=')|(?!\w))"), phrases


@cache
def phrase_openers() -> frozenset[str]:
    return frozenset(written.split()[0] for written in _phrases()[1])


def read_abbreviation(line: Line, index: int) -> int | None:
    form, start, end = line.form(index), line.starts[index], line.ends[index]
    pattern, phrases = _phrases()
    if form in phrase_openers() and (phrase := line.match(pattern, index)):
        return line.say(phrases[phrase[0]], start, start + len(phrase[0].removesuffix(" :")))
    if saint := _SAINT.match(form):
        full = load_config("text/abbreviations")["before_name"][saint[1]].capitalize()
        return line.say_token(f"{full}-{form[saint.end() :]}", index, "PROPN")
    if could_abbreviate(form):
        before, after = line.text[max(0, start - 12) : start], line.text[end : end + 30]
        if abbreviation := find_abbreviation(form, before, after):
            return line.say_token(abbreviation.spoken, index)
    return None
