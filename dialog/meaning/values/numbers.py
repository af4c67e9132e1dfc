"""Numbers, in digits or in words."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from dialog.meaning.values.atoms import CONFIG, SCALE_WORDS, SMALL_NUMBERS, Atoms
from dialog.text.numerals import MAX_DIGITS, roman_value
from dialog.text.spelling.amounts import Amount

_DIGIT_RANK = re.compile(r"([0-9]{1,9})(?:i?emes?|ers?|e?res?|n?de?s?|es?)")
_ROMAN_RANK = re.compile(r"([IVX]+)(?:e|er|ème)")
_SLASHED = re.compile(r"([0-9]{1,3})[/⁄]([1-9][0-9]{0,2})")
_RANK_STEMS = {
    re.sub(r"f$", "v", re.sub(r"q$", "qu", word.removesuffix("e"))): word
    for word in [*SMALL_NUMBERS, "cent", "mille", "million"]
    if word != "une"
}
_LONGEST_RANK = 12


class Number(NamedTuple):
    """A number, and the index of the atom after it."""

    value: float
    end: int


def tidy(value: float) -> float:
    """Whole values as integers, the rest without binary noise."""
    return int(value) if value == int(value) else round(value, 9)


def read_number(atoms: Atoms, at: int) -> Number | None:
    """ "12 000", "mille cent", "dix-neuf virgule cinq", "2,5 millions", "une douzaine"."""
    number = read_whole(atoms, at) if atoms[at][:1].isalpha() else _read_digits(atoms, at)
    if number is None:
        return None
    if atoms[number.end] in ("virgule", "point"):
        number = _with_decimals(atoms, number)
    word = atoms[number.end]
    if word in SCALE_WORDS or (word == "k" and atoms.touches_previous(number.end)):
        scale = SCALE_WORDS.get(word, 1000)
        rest = read_number(atoms, number.end + 1) if atoms[at][0].isdigit() else None
        if rest and rest.value < scale:
            return Number(tidy(number.value * scale + rest.value), rest.end)
        return Number(tidy(number.value * scale), number.end + 1)
    if size := CONFIG["collectives"].get(word.removesuffix("s")):
        return Number(tidy(number.value * size), number.end + 1)
    if atoms[number.end - 1] in SCALE_WORDS and (word, atoms[number.end + 1]) == ("et", "demi"):
        return Number(number.value + SCALE_WORDS[atoms[number.end - 1]] // 2, number.end + 2)
    return number


def _read_digits(atoms: Atoms, at: int) -> Number | None:
    amount = Amount.parse(atoms[at])
    if amount is None or len(amount.whole) > MAX_DIGITS:
        return None
    value = float(f"{amount.whole}.{amount.decimals}") if amount.decimals else amount.value
    return Number(tidy(value), at + 1)


def _with_decimals(atoms: Atoms, number: Number) -> Number:
    digits, at = "", number.end + 1
    while len(digits) < 9 and (group := read_group(atoms, at)):
        digits += atoms[at] if atoms[at].isdigit() else str(group.value)
        at = group.end
    return Number(tidy(number.value + float(f"0.{digits}")), at) if digits else number


def read_group(atoms: Atoms, at: int) -> Number | None:
    """A whole number of three digits at most, however it is written."""
    if atoms[at].isascii() and atoms[at].isdigit():
        return Number(int(atoms[at]), at + 1) if len(atoms[at]) <= 3 else None
    return _below_thousand(atoms, at)


def read_whole(atoms: Atoms, at: int) -> Number | None:
    total, ceiling, end = 0.0, float("inf"), at
    while True:
        group = _below_thousand(atoms, end)
        scale = SCALE_WORDS.get(atoms[group.end if group else end], 0)
        if not 0 < scale < ceiling or not (group or scale == 1000):
            break
        total = int(total) + (group.value if group else 1) * scale
        ceiling, end = scale, (group.end if group else end) + 1
        if atoms[end] == "et" and atoms[end + 1] in ("un", "une") and scale == 1000:
            return Number(total + 1, end + 2)
    if group and (end == at or (0 < group.value < 1000 and not scale)):
        return Number(int(total) + group.value, group.end)
    return Number(total, end) if end > at else None


def _below_thousand(atoms: Atoms, at: int) -> Number | None:
    """Hundreds go up to nineteen, as in "dix-neuf cent trente"."""
    head = _below_hundred(atoms, at)
    after = head.end if head else at
    if atoms[after] not in ("cent", "cents") or (head and not 1 < head.value < 20):
        return head
    hundreds = 100 * (head.value if head else 1)
    rest = _below_hundred(atoms, after + 1)
    return (
        Number(hundreds + rest.value, rest.end)
        if rest and rest.value
        else Number(hundreds, after + 1)
    )


def _below_hundred(atoms: Atoms, at: int) -> Number | None:
    value = SMALL_NUMBERS.get(atoms[at])
    if value is None:
        return None
    end, scores = at + 1, value == 4 and atoms[at + 1] in ("vingt", "vingts")
    if scores:
        value, end = 80, at + 2
    if value == 10 and SMALL_NUMBERS.get(atoms[end]) in (7, 8, 9):
        return Number(10 + SMALL_NUMBERS[atoms[end]], end + 1)
    if value < 20:
        return Number(value, end)
    joined = atoms[end] == "et" and atoms[end + 1] in ("un", "une", "onze")
    is_small = SMALL_NUMBERS.get(atoms[end + joined], 99) < 20
    rest = _below_hundred(atoms, end + joined) if is_small else None
    if rest and 0 < rest.value < (20 if value == 60 or scores else 10):
        return Number(value + rest.value, rest.end)
    return Number(value, end)


def read_rank(atoms: Atoms, at: int) -> Number | None:
    """ "premier", "3e", "XXe", "vingt et unième"."""
    if digits := _DIGIT_RANK.fullmatch(atoms[at]):
        return Number(int(digits[1]), at + 1)
    if rank := CONFIG["first_ranks"].get(atoms[at].removesuffix("s")):
        return Number(rank, at + 1)
    if atoms[at] and (roman := _ROMAN_RANK.fullmatch(atoms.tokens[at].form)):
        return Number(value, at + 1) if (value := roman_value(roman[1])) else None
    for last in range(at, at + _LONGEST_RANK):
        stem, suffix, plural = atoms[last].partition("ieme")
        if suffix and stem in _RANK_STEMS and plural in ("", "s"):
            cardinal = Atoms([])
            cardinal.words = [*atoms.words[at:last], _RANK_STEMS[stem]]
            number = read_whole(cardinal, 0)
            whole = number and number.end == len(cardinal.words)
            return Number(number.value, last + 1) if number and whole else None
        if atoms[last] not in SMALL_NUMBERS and atoms[last] not in ("et", "cent", "mille"):
            break
    return None


def read_fraction(atoms: Atoms, at: int) -> Number | None:
    """ "3/4", "trois quarts", "une demi", "moitié"."""
    if slashed := _SLASHED.fullmatch(unicodedata.normalize("NFKC", atoms[at])):
        top, bottom = int(slashed[1]), int(slashed[2])
        return Number(top / bottom, at + 1) if top < bottom else None
    count = read_group(atoms, at)
    after = count.end if count else at
    part = CONFIG["fractions"].get(atoms[after])
    if part and (count or part == 2 or atoms[at - 1] in ("au", "le")):
        return Number((count.value if count else 1) / part, after + 1)
    return None
