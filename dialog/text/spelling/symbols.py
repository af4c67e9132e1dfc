"""Symbols, emoji, Markdown marks and Internet addresses."""

from __future__ import annotations

import re

from dialog.config import load_config
from dialog.lexicon.lookup import lookup_blind
from dialog.text.emoji import emoji_name
from dialog.text.numerals import cardinal
from dialog.text.spelling.letters import is_sayable, say_part, spell, split_parts, to_french_letters
from dialog.text.spelling.line import Line

_CONFIG = load_config("text/symbols")
_LINK_TARGET = re.compile(r"\]\([^\s()]+(?: \"[^\"]*\")?\)")
_CHECKBOX = re.compile(r"\[[ xX]?\]|\[\^?[0-9]{1,3}\]|!(?=\[)|```[a-z]*")
_STARS = re.compile("[★⭐]{2,10}")
_LENGTH = re.compile(r"[ 0-9,x]{1,20}[cm]?m\b")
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
    """A sign whose meaning depends on what is around it."""
    sign, after = line.form(index), line.form(index + 1)
    if sign in _CONFIG["operators"] and _has_operands(line, index):
        is_size = sign in "xX" and _LENGTH.match(line.text, line.ends[index])
        return line.say_token("par" if is_size else _CONFIG["operators"][sign], index)
    counts = line.touches_previous(index) and line.form(index - 1).isdigit()
    if counts and sign == "x":
        return line.say_token("fois", index)
    if counts and sign == "*" and line.form(index - 1) in "12345" and line.text.count("*") == 1:
        return line.say_token("étoile" + "s" * (line.form(index - 1) != "1"), index)
    if stars := line.match(_STARS, index):
        count = len(stars[0])
        return line.say(
            f"{cardinal(count, feminine=True)} étoile{'s' * (count > 1)}", *stars.span()
        )
    opens_block = index == 0 and sign in "#>" and not line.touches_previous(1)
    if sign in _CONFIG["before_number"] and after[:1].isdigit() and not opens_block:
        return line.say_token(_CONFIG["before_number"][sign], index)
    if sign == "#" and line.touches_previous(index) and line.form(index - 1).isalpha():
        return line.say_token("dièse", index)
    if sign == "#" and after.isalnum() and line.touches_previous(index + 1):
        return line.say_token("hashtag", index)
    return None


def _has_operands(line: Line, index: int) -> bool:
    sign, before, after = line.form(index), line.form(index - 1), line.form(index + 1)
    if before[-1:].isdigit() and after[:1].isdigit():
        return True
    if line.touches_previous(index) != line.touches_previous(index + 1) or sign.isalpha():
        return False
    if sign in "<>" and not line.touches_previous(index):
        compared = before[-1:].isalnum() and line.tokens[index - 1].pos not in ("DET", "ADP")
        return (compared or (len(before) == 1 and before.isalpha())) and after[:1].isalnum()
    return sign != "/" and all(
        side.isdigit() or (len(side) == 1 and side.isalpha()) for side in (before, after)
    )


def read_symbol(line: Line, index: int) -> int:
    sign = line.form(index)
    is_bullet = index == 0 and sign == "+" and line.form(1).istitle()
    if len(line.tokens) == 1 and sign in _CONFIG["characters"]:
        line.say_token(_CONFIG["characters"][sign], index)
    elif sign in _CONFIG["breaks"] or is_bullet:
        line.add_break()
    elif sign in _CONFIG["anywhere"]:
        line.say_token(_CONFIG["anywhere"][sign], index)
    elif sign[0] not in _CONFIG["silent"] and sign != line.form(index - 1):
        parts = re.findall(r"[^\W_]+(?:['-][^\W\d_]+)*|[,:]", emoji_name(sign) or "")
        line.add_break()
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
            is_code = (
                part.isalpha() and len(part) < 6 and not (is_sayable(part) or lookup_blind(part))
            )
            spoken = spell(part) if is_code else say_part(part, line.region)
            line.say_token(
                _CONFIG["address_words"].get(part, spoken),
                index,
                "NUM" if part.isdigit() else "PROPN",
            )
    return line.ends[index]
