"""Numbers that are not plain counts: ordinals, codes, and the marks between numbers."""

from __future__ import annotations

import re
import unicodedata

from dialog.config import load_config
from dialog.text.numerals import MAX_DIGITS, cardinal, digit_group, ordinal, roman_value
from dialog.text.spelling.amounts import Amount
from dialog.text.spelling.line import Line
from dialog.text.spelling.quantities import say_rates
from dialog.text.spelling.units import unit_pattern

_CONFIG = load_config("text/numbers")
_ORDINAL = re.compile(r"(?P<digits>[0-9][0-9 ]*)(?P<ending>[a-zè]+)", re.IGNORECASE)
_ROMAN = re.compile(
    r"(?P<letters>[IVXLCDM]+|[ivx]+(?=e))(?P<ending>i?[eè]mes?|ers?|è?res?|es?|nde?|(?<=II)de?)?"
)
_TELEPHONE = re.compile(
    r"(?:\+ ?[0-9]{1,3}(?: ?\(0\))?(?:[ .-]?[0-9]){7,12}"
    r"|0[0-9](?:[ .-]?[0-9]{2}){4}|0 ?8[0-9]{2}(?: [0-9]{2,3}){2,3}"
    r"|0[0-9]{1,3}[ /][0-9]{2,3}(?:[ .][0-9]{2}){2}"
    r"|\(?[0-9]{3}\)?[ -][0-9]{3}-[0-9]{4}|[0-9]{1,2}(?: [0-9]{2}){3}(?: [0-9]{2,3})*)(?![0-9])"
)
# A country's code, a group as it is written, or else pairs counted from the end.
_TELEPHONE_GROUP = re.compile(
    r"(?<=\+)(?:3[23]|41)|^0[0-9]{3}(?= )|(?<![0-9])[0-9]{1,3}(?![0-9])"
    r"|[0-9](?=(?:[0-9]{2})*(?![0-9]))|[0-9]{2}"
)
_RANGE_START = re.compile(r"(?<![0-9][-–])(?<![0-9])([0-9][0-9,h]*)(?:e|er| ?h| ?[%€°])? ?$")
_RANGE_END = re.compile(r" ?([0-9][0-9,h]*)(?![0-9,h]|[-–][0-9])")
_EQUATION = re.compile(r"(?:[-+×x*/ ]{0,3}[0-9]++(?:,[0-9]+)?){1,6} ?(?:=|font\b|égale?\b)")
_REFERENCE = re.compile(r"(?:articles?|art\.|n°|\b[lrd]\.?|guerre(?: de)?|loi|décret) ?$")
_DECADE = re.compile(r"(?:19|20)?[0-9]0'?s\b")
_YEAR = re.compile(r"1[0-9]{3}|20[0-9]{2}")


def read_ordinal(line: Line, index: int) -> int | None:
    """ "12e", "1re", "2nd", and "6°" where it is no temperature."""
    form = line.form(index)
    if written := _ORDINAL.fullmatch(form):
        digits = written["digits"].replace(" ", "")
        if len(digits) <= MAX_DIGITS:
            return _say_ordinal(line, index, int(digits), written["ending"].lower())
    if form.isdigit() and len(form) < 3 and line.form(index + 1) == "°":
        following = line.form(index + 2)
        numbers_item = index == 0 and not following.islower() and int(form) <= 20
        if numbers_item or following in _CONFIG["ranked"]:
            _say_ordinal(line, index, int(form), "e")
            return line.ends[index + 1]
    return None


def read_decade(line: Line, index: int) -> int | None:
    """ "les années 80s", where the s is English and no unit."""
    decade = line.match(_DECADE, index)
    if not decade or line.form(index - 1).lower() not in ("années", "les", "des"):
        return None
    line.say_token(cardinal(int(line.form(index)), line.region), index, "NUM")
    return decade.end()


def _say_ordinal(line: Line, index: int, number: int, ending: str) -> int:
    plural = "s" * ending.endswith("s")
    ending = ending.removesuffix("s")
    if number == 2 and ending in ("d", "nd", "de", "nde"):
        spoken = "seconde" if ending.endswith("e") else "second"
    else:
        unmarked = not ending.endswith(("er", "re"))
        feminine = line.counts_feminine(line.ends[index], False) if unmarked else ending != "er"
        spoken = ordinal(number, line.region, feminine and ending != "ier")
    head, _, last = spoken.rpartition(" ")
    if number >= 1_000_000 and not head and not (index and line.tokens[index - 1].pos == "DET"):
        head = "un"
    line.say_token(head, index, "NUM")
    return line.say_token(last + plural, index, "ADJ")


def read_roman(line: Line, index: int) -> int | None:
    """Roman numerals, where the letters cannot be a word, an initial or an acronym."""
    written = _ROMAN.fullmatch(line.form(index).removesuffix("."))
    value = roman_value(written["letters"].upper()) if written else None
    if not written or not value:
        return None
    letters, ending = written["letters"], written["ending"]
    before, after = "".join(line.previous(index)), line.form(index + 1).lower()
    ranked = after in _CONFIG["ranked"]
    small = value < 40
    if ending:
        is_word = (len(letters) == 1 and not small) or (letters.islower() and "siècle" not in after)
        fits = (value == 1) == ("r" in ending) and (value == 2 or "d" not in ending)
        return _say_ordinal(line, index, value, ending) if fits and not is_word else None
    if before in _CONFIG["rulers"] or before in _CONFIG["queens"]:
        if not small or (len(letters) == 1 and line.form(index + 1).istitle()):
            return None
        if value == 1:
            return _say_ordinal(line, index, 1, "re" if before in _CONFIG["queens"] else "er")
    elif ranked and small:
        return _say_ordinal(line, index, value, "e")
    elif not (
        (before in _CONFIG["labels"] and (small or (len(letters) > 1 and value < 100)))
        or (small and len(letters) > 1 and letters != "XXX")
        or (small and index == 0 and after in (".", ")"))
        or len(letters) > 3
        or (before == "en" and letters.startswith("MM"))
    ):
        return None
    return line.say_token(cardinal(value, line.region), index, "NUM")


def read_telephone(line: Line, index: int) -> int | None:
    """Groups of digits, each with a breath after it."""
    number = line.match(_TELEPHONE, index)
    if not number or number.end() not in line.ends:
        return None
    if number[0].startswith("+"):
        line.say_token("plus", index)
    written = number[0].replace("(0)", "   ")
    for count, group in enumerate(_TELEPHONE_GROUP.finditer(written)):
        if count:
            line.add_break()
        start, end = (number.start() + position for position in group.span())
        line.say(digit_group(group[0], line.region), start, end, "NUM")
    return number.end()


def read_dotted(line: Line, index: int) -> int | None:
    """Versions, section numbers and network addresses: "2.0", "3.1.4"."""
    form = line.form(index)
    if not re.fullmatch(r"[0-9]+(?:\.[0-9]+)+", form):
        return None
    before = line.form(index - 1)
    named = before.lower() in _CONFIG["versions"] or (index > 1 and before[:1].isupper())
    amount = Amount.parse(form)
    if amount and (not amount.decimals or unit_pattern().match(line.text, line.ends[index])):
        return None
    if amount and not named and not form.endswith(".0") and index:
        return None
    spoken = " point ".join(digit_group(part, line.region) for part in form.split("."))
    return line.say_token(spoken, index, "NUM")


def read_digit_groups(line: Line, index: int) -> int:
    """The last resort: each run of digits by itself."""
    groups = re.findall(r"[0-9]+", line.form(index))
    return line.say_token(" ".join(digit_group(g, line.region) for g in groups), index, "NUM")


def read_dash(line: Line, index: int) -> int | None:
    """A dash before a number: a sign, a subtraction, a range or a score."""
    start, end = line.starts[index], line.ends[index]
    if line.form(index) not in ("-", "–"):
        return None
    if not line.form(index + 1)[:1].isdigit():
        return line.say_token("moins", index) if index and _is_less(line, index) else None
    low = _RANGE_START.search(line.text, max(0, start - 16), start)
    high = _RANGE_END.match(line.text, end)
    joined = line.touches_previous(index) and line.form(index - 1) not in "([=:/"
    announced = line.form(index - 1) in _CONFIG["before_sign"]
    is_sign = (line.touches_previous(index + 1) or announced) and not joined
    if is_sign or (low and _EQUATION.match(line.text, end)):
        return line.say_token("moins", index)
    if not low or not high:
        return end if joined else None
    before = line.text[max(0, low.start() - 16) : low.start()].lower()
    return line.say_token(_range_link(before, low[1], high[1], line.form(index + 2)), index)


def _is_less(line: Line, index: int) -> bool:
    """ "les - de 18 ans", and the blood group "O-"."""
    before = line.form(index - 1)
    if before in ("A", "B", "AB", "O") and line.touches_previous(index):
        return not line.touches_previous(index + 1) or not line.form(index + 1).isalnum()
    return line.form(index + 1) == "de" and line.tokens[index - 1].pos in ("DET", "ADP", "CCONJ")


def _range_link(before: str, low: str, high: str, following: str) -> str:
    """The word for the dash between two numbers: none in a reference or a pair of years."""
    if re.search(r"\bentre $", before):
        return "et"
    if re.search(r"\bdu $", before):
        return "au"
    if following in load_config("text/calendar")["months"]:
        consecutive = low.isdigit() and str(int(low) + 1) == high
        return "" if consecutive else "au"
    if _YEAR.fullmatch(low):
        return "à" if re.search(r"(?<!guerre )\bde $", before) and len(high) == 4 else ""
    padded = high.startswith("0") and len(high) > 1 and "h" not in high
    return "" if padded or _REFERENCE.search(before) else "à"


def read_slash(line: Line, index: int) -> int | None:
    """ "24h/24", "4,5/5" and "3 fois/jour"; in a series such as "17/18/19" it is silent."""
    if line.form(index) != "/":
        return None
    before, after = line.form(index - 1), line.form(index + 1)
    counted = any(form[0].isdigit() for form in line.previous(index, 3))
    if after in load_config("text/units")["rates"] and (counted or after != "nuit"):
        return say_rates(line, line.ends[index - 1]) if index else None
    if not after[:1].isdigit() or not line.touches_previous(index) or not counted:
        return None
    if "h" in after or (line.form(index + 2) == "h" and after != "24"):
        line.add_break()
        return line.ends[index]
    return line.say_token("" if "/" in before + after + line.form(index + 2) else "sur", index)


def read_exponent(line: Line, index: int) -> int | None:
    """ "10⁶" and "H₂O". After a word, raised digits call a footnote, and are not said."""
    form = line.form(index)
    digits = unicodedata.normalize("NFKC", form)
    if digits == form or not re.fullmatch(r"−?[0-9]+", digits):
        return None
    spoken = "moins " * (digits[0] == "−") + digit_group(digits.lstrip("−"), line.region)
    if form[0] not in "⁰¹²³⁴⁵⁶⁷⁸⁹⁻":
        return line.say_token(spoken, index, "NUM")
    base = line.form(index - 1)
    if (base.isalpha() and len(base) > 2) or base in (".", ",", "»"):
        return line.ends[index]
    return None if form in ("²", "³") else line.say_token(f"puissance {spoken}", index)
