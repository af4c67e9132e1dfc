"""Symbols, emoji, Markdown marks and Internet addresses."""

from __future__ import annotations

import re

from dialog.config import load_config
from dialog.text.emoji import emoji_name
from dialog.text.spelling.letters import say_part, split_parts, to_french_letters
from dialog.text.spelling.line import Line

_CONFIG = load_config("text/symbols")
_LINK_TARGET = re.compile(r"\]\([^\s()]+(?: \"[^\"]*\")?\)")
_CHECKBOX = re.compile(r"\[[ xX]?\]|\[\^?[0-9]{1,3}\]|!(?=\[)|```[a-z]*")
_ADDRESS_PART = re.compile(r"[^\W_]+|.")


def read_markdown(line: Line, index: int) -> int | None:
    """Links keep their text; check boxes, footnote calls and fences are not said."""
    if mark := line.match(_LINK_TARGET, index) or line.match(_CHECKBOX, index):
        return mark.end()
    closing = line.text.find("]", line.starts[index])
    if line.form(index) == "[" and closing > 0 and _LINK_TARGET.match(line.text, closing):
        return line.ends[index]
    return None


def read_operator(line: Line, index: int) -> int | None:
    """A sign that is arithmetic only between numbers or single letters."""
    sign, before, after = line.form(index), line.form(index - 1), line.form(index + 1)
    if sign in _CONFIG["operators"] and before and after:
        numbers = before[-1].isdigit() and after[0].isdigit()
        spaced = not line.touches_previous(index) and not line.touches_previous(index + 1)
        letters = spaced and all(
            side.isalnum() and (len(side) == 1 or side.isdigit()) for side in (before, after)
        )
        compared = spaced and sign in "<>" and before.isalnum() and after.isalpha()
        if sign in "xX" and numbers and spaced and line.form(index + 2) in ("cm", "m", "mm"):
            return line.say_token("par", index)
        if numbers or compared or (letters and not sign.isalpha()):
            return line.say_token(_CONFIG["operators"][sign], index)
    starts_block = index == 0 and not line.touches_previous(1)
    if (
        sign in _CONFIG["before_number"]
        and after[:1].isdigit()
        and not (starts_block and sign in "#>")
    ):
        return line.say_token(_CONFIG["before_number"][sign], index)
    if sign == "#" and after.isalnum() and line.touches_previous(index + 1):
        return line.say_token("hashtag", index)
    if sign == "#" and line.touches_previous(index) and before.isalpha():
        return line.say_token("dièse", index)
    return None


def read_symbol(line: Line, index: int) -> int:
    sign = line.form(index)
    is_bullet = index == 0 and sign == "+" and len(line.tokens) > 1 and not line.touches_previous(1)
    if len(line.tokens) == 1 and sign in _CONFIG["characters"]:
        return line.say_token(_CONFIG["characters"][sign], index)
    if sign in _CONFIG["anywhere"] and not is_bullet:
        return line.say_token(_CONFIG["anywhere"][sign], index)
    if sign in _CONFIG["breaks"]:
        line.add_break()
    elif sign[0] not in _CONFIG["silent"] and sign != line.form(index - 1) and not is_bullet:
        if name := emoji_name(sign):
            parts = re.findall(r"[^\W_]+(?:['-][^\W\d_]+)*|[,:]", name)
            line.say_token(" ".join(_say_name_part(part, line.region) for part in parts), index)
    return line.ends[index]


def _say_name_part(part: str, region: str) -> str:
    if part in ",:":
        return ","
    return say_part(part, region) if part.isdigit() or part.isupper() else part


def character_name(character: str) -> str:
    name = _CONFIG["characters"].get(character) or _CONFIG["anywhere"].get(character)
    return str(name or emoji_name(character) or "").replace(":", ",")


def read_address(line: Line, index: int) -> int:
    """E-mail and web addresses and file names, without the "https://" that nobody says."""
    address = re.sub(r"^https?://|/$", "", line.form(index))
    for piece in _ADDRESS_PART.findall(address):
        if not piece.isalnum():
            line.say_token(character_name(piece), index, "NOUN")
            continue
        for part in split_parts(to_french_letters(piece)):
            line.say_token(say_part(part, line.region), index, "NUM" if part.isdigit() else "PROPN")
    return line.ends[index]
