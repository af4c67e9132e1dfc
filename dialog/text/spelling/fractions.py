"""Fractions, and the other things written with a slash between two numbers."""

from __future__ import annotations

import re
import unicodedata

from dialog.config import load_config
from dialog.text.numerals import cardinal, digit_group, ordinal
from dialog.text.spelling.line import Line
from dialog.text.spelling.units import unit_names, unit_pattern

_CONFIG = load_config("text/numbers")
_FRACTION = re.compile(r"(?P<top>[0-9]+)[/⁄](?P<bottom>[0-9][0-9 ]*)(?P<ending>[a-zè]*)")


def read_fraction(line: Line, index: int) -> int | None:
    """ "3/4", "½", "1 1/2", and the slash of "15/20" and "2019/2020"."""
    form = line.form(index)
    written = _FRACTION.fullmatch(unicodedata.normalize("NFKC", form))
    if not written:
        return None
    top, bottom = int(written["top"]), int(written["bottom"].replace(" ", ""))
    after = line.form(index + 1)
    if after in load_config("text/calendar")["months"]:
        return line.say_token(
            f"{cardinal(top, line.region)} {cardinal(bottom, line.region)}", index, "NUM"
        )
    counts_plural = after.endswith("s") and line.tokens[index + 1].pos == "NOUN"
    if 1 < top < bottom < 20 and counts_plural and not _is_mark(line, index):
        low, high = (cardinal(end, line.region) for end in (top, bottom))
        return line.say_token(f"{low} à {high}", index)
    if not (written["ending"] or len(form) == 1 or _is_fraction(line, index, top, bottom)):
        in_series = 1000 <= top < bottom or top == bottom == 50 or after == "/"
        line.say_token(digit_group(written["top"], line.region), index, "NUM")
        line.say_token("" if in_series else "sur", index)
        return line.say_token(
            digit_group(written["bottom"].replace(" ", ""), line.region), index, "NUM"
        )
    end = line.ends[index]
    unit = unit_pattern().match(line.text, end)
    name = unit_names()[unit["unit"]] if unit else None
    feminine = name.feminine if name else line.counts_feminine(end, False)
    if line.form(index - 1) in ("h", "heure", "heures", "ans"):
        return _say_and_fraction(line, index, (top, bottom), line.form(index - 1) != "ans")
    if (top, bottom) != (1, 2) or line.form(index - 1) != "et" or after.isalpha():
        line.say_token(cardinal(top, line.region, feminine and bottom == 2), index, "NUM")
    line.say_token(_part_name(line, top, bottom), index, "ADJ" if bottom == 2 else "NOUN")
    if not unit or not name:
        return end
    joint = "" if bottom == 2 else "d'" if name.singular[0] in "aeiouh" else "de "
    return line.say(joint + name.singular, *unit.span("unit"))


def read_mixed_number(line: Line, index: int) -> int | None:
    """ "1 1/2 tasse" is "une tasse et demie"."""
    whole = line.form(index)
    written = _FRACTION.fullmatch(unicodedata.normalize("NFKC", line.form(index + 1)))
    if not written or not whole.isdigit() or len(whole) > 3:
        return None
    fraction = int(written["top"]), int(written["bottom"].replace(" ", ""))
    if not 0 < fraction[0] < fraction[1] <= 16 or written["top"][0] == "0":
        return None
    end = line.ends[index + 1]
    noun, feminine = "", False
    if unit := unit_pattern().match(line.text, end):
        name = unit_names()[unit["unit"]]
        noun, feminine, end = name.counted(int(whole) > 1), name.feminine, unit.end()
    elif index + 2 < len(line.tokens) and line.tokens[index + 2].pos == "NOUN":
        noun, feminine = line.form(index + 2), line.counts_feminine(end, False)
        end = line.ends[index + 2]
    line.say_token(cardinal(int(whole), line.region, feminine), index, "NUM")
    line.say(noun, line.starts[index + 1], end)
    _say_and_fraction(line, index + 1, fraction, feminine)
    return end


def _say_and_fraction(line: Line, index: int, fraction: tuple[int, int], feminine: bool) -> int:
    top, bottom = fraction
    if fraction == (1, 2):
        return line.say_token("et demie" if feminine else "et demi", index)
    count = "" if fraction == (1, 4) and feminine else cardinal(top, line.region)
    return line.say_token(f"et {count} {_part_name(line, top, bottom)}", index)


def _part_name(line: Line, top: int, bottom: int) -> str:
    name = _CONFIG["fractions"].get(bottom) or ordinal(bottom, line.region)
    return f"{name}s" if top > 1 and not name.endswith("s") else name


def _is_fraction(line: Line, index: int, top: int, bottom: int) -> bool:
    if bottom < 2 or line.form(index).startswith("0"):
        return False
    if line.form(index + 1) in ("de", "des", "du", "d'") and top < bottom != 20:
        return True
    if _is_mark(line, index):
        return False
    if top < bottom != 20 and top < 1000 and all(token.kind != "word" for token in line.tokens):
        return True
    return top == 1 or top < bottom < 10 or (top < bottom and bottom in (16, 100, 1000))


def _is_mark(line: Line, index: int) -> bool:
    return any(word in _CONFIG["marks"] for word in line.previous(index, 3))
