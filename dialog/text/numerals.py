"""Whole numbers as French words, in traditional spelling."""

from __future__ import annotations

import re

from dialog.config import load_config

_CONFIG = load_config("text/numbers")
_SMALL: list[str] = _CONFIG["small"]
SCALES: list[str] = _CONFIG["scales"]
MAX_DIGITS = 3 * (len(SCALES) + 2)
"""Longer numbers have no name, and are read digit by digit."""

_ROMAN = re.compile(r"M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_ROMAN_DIGITS = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}


def cardinal(number: int, region: str = "france", feminine: bool = False) -> str:
    """
    >>> cardinal(71), cardinal(71, "belgium", feminine=True)
    ('soixante et onze', 'septante et une')
    """
    if number == 0:
        return _SMALL[0]
    words = []
    for power in range(len(SCALES) + 1, 1, -1):
        if count := number // 1000**power % 1000:
            words += [_below_thousand(count, region), SCALES[power - 2] + "s" * (count > 1)]
    if thousands := number // 1000 % 1000:
        count_words = re.sub(r"(?<=cent)s$|(?<=vingt)s$", "", _below_thousand(thousands, region))
        words += ["mille"] if thousands == 1 else [count_words, "mille"]
    if rest := number % 1000:
        words.append(_below_thousand(rest, region))
    spoken = " ".join(words)
    return f"{spoken}e" if feminine and spoken.endswith("un") else spoken


def _below_thousand(number: int, region: str) -> str:
    hundreds, rest = divmod(number, 100)
    words = [_SMALL[hundreds]] if hundreds > 1 else []
    if hundreds:
        words.append("cents" if hundreds > 1 and not rest else "cent")
    if rest:
        words.append(_below_hundred(rest, region))
    return " ".join(words)


def _below_hundred(number: int, region: str) -> str:
    if number < len(_SMALL):
        return _SMALL[number]
    tens: dict[int, str] = _CONFIG["tens"][region]
    base = max(ten for ten in tens if ten <= number)
    rest, scores = number - base, "-" in tens[base]
    if not rest:
        return tens[base] + "s" * scores
    joint = " et " if rest in (1, 11) and not scores else "-"
    return f"{tens[base]}{joint}{_SMALL[rest]}"


def ordinal(number: int, region: str = "france", feminine: bool = False) -> str:
    """
    >>> ordinal(1, feminine=True), ordinal(21), ordinal(80)
    ('première', 'vingt et unième', 'quatre-vingtième')
    """
    if number == 1:
        return "première" if feminine else "premier"
    stem = re.sub(r"(?<!troi)s$|e$", "", cardinal(number, region))
    stem = re.sub(r"^un (?=\w+$)", "", stem)
    return re.sub(r"q$", "qu", re.sub(r"f$", "v", stem)) + "ième"


def digit_by_digit(digits: str) -> str:
    return " ".join(_SMALL[int(digit)] for digit in digits)


def digit_group(digits: str, region: str = "france", feminine: bool = False) -> str:
    """Digits as one number, after any zeros that lead: "007" is "zéro zéro sept"."""
    significant = digits.lstrip("0")
    if len(significant) > MAX_DIGITS:
        return digit_by_digit(digits)
    words = [_SMALL[0]] * (len(digits) - len(significant))
    if significant:
        words.append(cardinal(int(significant), region, feminine))
    return " ".join(words)


def roman_value(letters: str) -> int | None:
    """The value of a well-formed Roman numeral in capitals."""
    if not letters or not _ROMAN.fullmatch(letters):
        return None
    values = [_ROMAN_DIGITS[letter] for letter in letters]
    pairs = zip(values, [*values[1:], 0], strict=True)
    return sum(-value if value < following else value for value, following in pairs)
