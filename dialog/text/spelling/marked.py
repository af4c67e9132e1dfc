"""Text whose reading is given by SSML: `sub`, `phoneme` and `say-as`."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from dialog.text.numerals import (
    MAX_DIGITS,
    cardinal,
    digit_by_digit,
    digit_group,
    ordinal,
    roman_value,
)
from dialog.text.spelling.amounts import Amount
from dialog.text.spelling.calendar import say_date
from dialog.text.spelling.letters import spell, to_french_letters
from dialog.text.spelling.line import Line
from dialog.text.spelling.symbols import character_name
from dialog.text.tokens import tokenize
from dialog.utterance import Word

_DATE_FIELDS = {"d": ("day", 31), "m": ("month", 12), "y": ("year", 9999)}


def read_marked(line: Line, index: int, read_plain: Callable[[Line], None]) -> int:
    """Say a marked token as asked; what does not fit its `say-as` is read as plain text."""
    token = line.tokens[index]
    markup = token.markup
    if markup.ipa:
        line.add(Word(token.form, token.start, token.end, token.lemma, token.pos, {}, markup))
        return line.ends[index]
    reader = _READERS.get(markup.say_as or "") if markup.alias is None else None
    if reader and (end := reader(line, index)) is not None:
        return end
    inner = Line(tokenize(token.form if markup.alias is None else markup.alias), line.region)
    read_plain(inner)
    for word in inner.words:
        word.start, word.end = token.start, token.end
        word.markup = replace(markup, alias=None, say_as=None)
        line.add(word)
    return line.ends[index]


def _characters(line: Line, index: int) -> int:
    for character in line.form(index):
        if character.isspace():
            line.add_break()
        elif character.isdecimal():
            line.say_token(digit_by_digit(character), index, "NUM")
        elif character.isalpha():
            line.say_token(spell(to_french_letters(character)), index)
        else:
            line.say_token(character_name(character), index)
    return line.ends[index]


def _whole_number(text: str) -> int | None:
    amount = Amount.parse(re.sub(r"(?<=[0-9])(?:e|er|re|ère|ème|\.)$", "", text))
    if amount and not amount.decimals and len(amount.whole) <= MAX_DIGITS:
        return amount.value
    return roman_value(text.upper())


def _cardinal(line: Line, index: int) -> int | None:
    if line.tokens[index].markup.format in ("ordinal", "digits", "telephone"):
        return _READERS[line.tokens[index].markup.format or ""](line, index)
    number = _whole_number(line.form(index))
    if number is None:
        return None
    return line.say_token(
        cardinal(number, line.region, _is_feminine(line, index, number > 1)), index, "NUM"
    )


def _ordinal(line: Line, index: int) -> int | None:
    number = _whole_number(line.form(index))
    if number is None:
        return None
    return line.say_token(
        ordinal(number, line.region, _is_feminine(line, index, False)), index, "ADJ"
    )


def _is_feminine(line: Line, index: int, plural: bool) -> bool:
    asked = line.tokens[index].markup.format == "feminine" or line.form(index).endswith("re")
    return asked or line.counts_feminine(line.ends[index], plural)


def _telephone(line: Line, index: int) -> int | None:
    form = line.form(index)
    groups = re.findall(r"(?<![0-9])[0-9]{3}(?![0-9])|[0-9]{1,2}", form)
    if not groups or form.startswith("+") or re.search(r"[^\W\d]", form):
        return None
    return line.say_token(", ".join(digit_group(g, line.region) for g in groups), index, "NUM")


def _date(line: Line, index: int) -> int | None:
    form, order = line.form(index), line.tokens[index].markup.format or ""
    fields = re.split(r"[-/. ]", form)
    if len(order) == 3 and len(form) == 8 and form.isdigit():
        fields = (
            [form[:4], form[4:6], form[6:]] if order[0] == "y" else [form[:2], form[2:4], form[4:]]
        )
    if len(fields) != len(order) or not set(order) <= set(_DATE_FIELDS):
        return None
    parts = {}
    for letter, digits in zip(order, fields, strict=True):
        name, highest = _DATE_FIELDS[letter]
        if not re.fullmatch(r"[0-9]{1,4}", digits) or not 0 < int(digits) <= highest:
            return None
        parts[name] = digits
    return say_date(line, index, parts)


_READERS: dict[str, Callable[[Line, int], int | None]] = {
    "characters": _characters,
    "spell-out": _characters,
    "verbatim": _characters,
    "letters": _characters,
    "digits": _characters,
    "tts:char": _characters,
    "cardinal": _cardinal,
    "number": _cardinal,
    "ordinal": _ordinal,
    "telephone": _telephone,
    "date": _date,
}
