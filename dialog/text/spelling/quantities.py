"""Numbers with what they count: units, money, or the noun that they agree with."""

from __future__ import annotations

import re

from dialog.config import load_config
from dialog.lexicon.lookup import lookup
from dialog.text.numerals import MAX_DIGITS, SCALES, cardinal, digit_group
from dialog.text.spelling.amounts import Amount
from dialog.text.spelling.line import Line
from dialog.text.spelling.units import Name, hundredth, unit_names, unit_pattern

_SCALE = re.compile(rf" (?:{'|'.join(SCALES)})s?\b")
_PER = re.compile(r" ?/ ?(?:(?P<count>[0-9]+) ?)?(?P<unit>[^\W\d][\w²³]*)")
_REMAINDER = re.compile(r" ?(?P<digits>[0-9]{2})(?![0-9/:]|[,.][0-9]| ?[%€$£]|[^\W\d])")
_LEADING_CURRENCY = re.compile(r"(?P<unit>[€$£¥]|US\$|CHF|EUR|USD) ?(?=[0-9])")
_THOUSANDS = re.compile(r"k(?!\w)| ?(?:M|[Mm]ds?)(?= d[e'])")
_SECOND_NUMBER = re.compile(r"(?: (?:à|ou|et) |[-–])[0-9]+")
_STREET = re.compile(
    rf" (?:{'|'.join(load_config('text/numbers')['streets'])}) (?:\S+ ){{0,2}}\S*[A-ZÉ]"
)
_LONGEST_PLAIN = 10


def read_quantity(line: Line, index: int) -> int | None:
    """A number, and its unit if it has one."""
    amount = Amount.parse(line.form(index))
    if amount is None:
        return None
    start, end = line.starts[index], line.ends[index]
    scale = _SCALE.match(line.text, end)
    unit = _unit_at(line, index, scale.end() if scale else end)
    if unit is None:
        return _say_bare(line, index, amount)
    if scale or unit["multiplier"]:
        noun = scale[0] if scale else load_config("text/units")["multipliers"][unit["multiplier"]]
        _say_scaled(line, amount, noun.strip(), (start, end), unit)
        return say_rates(line, unit.end())
    _say_with_unit(line, amount, unit["unit"], (start, end), unit.span("unit"))
    return say_rates(line, _say_remainder(line, amount, unit))


def read_leading_currency(line: Line, index: int) -> int | None:
    """ "$20" and "CHF 5.50", which are said the other way round."""
    unit = line.match(_LEADING_CURRENCY, index)
    if unit is None:
        return None
    number = line.index_at(unit.end())
    # Written before the number, the sign is English, and so is the comma.
    amount = Amount.parse(re.sub(r"(?<!^0),(?=[0-9]{3}$)", "", line.form(number)))
    if amount is None:
        return None
    span = (unit.start(), line.ends[number])
    if scale := _SCALE.match(line.text, span[1]):
        line.say(amount.spoken(line.region), *span, "NUM")
        return line.say(f"{scale[0]} {unit_names()[unit['unit']].after_noun}", span[0], scale.end())
    _say_with_unit(line, amount, unit["unit"], span, span)
    return say_rates(line, span[1])


def read_lone_unit(line: Line, index: int) -> int | None:
    """A unit with no digits before it: "le prix au m²", "trois km"."""
    symbol = line.form(index)
    if symbol not in load_config("text/units")["alone"]:
        return None
    before = "".join(line.previous(index))
    name = unit_names()[symbol]
    singular = before in ("au", "le", "du", "un", "une", "par", "chaque", "l'", "/", "")
    return say_rates(line, line.say_token(name.counted(not singular), index))


def say_rates(line: Line, position: int) -> int:
    """What follows a slash: "km/h", "€/mois", "l/100 km"."""
    while per := _PER.match(line.text, position):
        name = unit_names().get(per["unit"])
        if name is None and not any(entry.pos == "NOUN" for entry in lookup(per["unit"])):
            break
        noun = name.counted(bool(per["count"])) if name else per["unit"]
        line.say(
            "pour" if per["count"] else "par", line.text.index("/", position), per.start("unit")
        )
        if per["count"]:
            line.say(digit_group(per["count"], line.region), *per.span("count"), "NUM")
        position = line.say(noun, *per.span("unit"))
    return position


def _unit_at(line: Line, index: int, position: int) -> re.Match[str] | None:
    unit = unit_pattern().match(line.text, position)
    if not unit or len(unit["unit"]) > 1 or not unit["unit"].isalpha():
        return unit
    labelled = "".join(line.previous(index)) in load_config("text/numbers")["labels"]
    doubtful = unit["unit"] in load_config("text/units")["letters"]
    is_initial = unit["unit"].isupper() and line.form(index + 1).endswith(".")
    in_code = line.touches_previous(index) and line.form(index - 1).isalnum()
    if is_initial and line.form(index + 2).istitle():
        return None
    if (unit["unit"].isupper() and (labelled or in_code)) or (doubtful and unit[0][0] != " "):
        return None
    return unit


def _say_bare(line: Line, index: int, amount: Amount) -> int:
    end = line.ends[index]
    if _is_reference(line, index):
        pairs = re.findall(r"^.(?=(?:..)*$)|..", amount.whole)
        return line.say_token(", ".join(digit_group(p, line.region) for p in pairs), index, "NUM")
    labelled = "".join(line.previous(index)) in load_config("text/numbers")["labels"]
    feminine = amount.whole[-1] == "1" and not labelled and _is_feminine(line, end, amount)
    line.say_token(amount.spoken(line.region, feminine), index, "NUM")
    if multiplier := _THOUSANDS.match(line.text, end):
        noun = load_config("text/units")["multipliers"][multiplier[0].strip()]
        plural = "s" * (amount.is_plural and noun != "mille")
        return line.say(noun + plural, line.starts[index + 1], multiplier.end())
    following = line.tokens[index + 1] if index + 1 < len(line.tokens) else None
    if amount.ends_in_noun and following and following.pos == "NOUN":
        line.say_token("d'" if following.form[0] in "aeéêiouh" else "de", index)
    return say_rates(line, end) if line.text.startswith((" /", "/"), end) else end


def _is_reference(line: Line, index: int) -> bool:
    """In a sentence, many digits with no spaces identify something rather than count it."""
    digits = line.form(index)
    if not digits.isdigit() or len(digits.rstrip("0")) <= _LONGEST_PLAIN:
        return False
    in_sentence = any(token.kind == "word" for token in line.tokens[max(0, index - 2) : index])
    return in_sentence or len(digits) > MAX_DIGITS


def _is_feminine(line: Line, end: int, amount: Amount) -> bool:
    """In "1 ou 2 heures" both numbers agree; a house number does not."""
    if _STREET.match(line.text, end):
        return False
    other = _SECOND_NUMBER.match(line.text, end)
    if not other:
        return line.counts_feminine(end, amount.is_plural)
    if unit := unit_pattern().match(line.text, other.end()):
        return unit_names()[unit["unit"]].feminine
    return amount.value < 1000 and line.counts_feminine(other.end(), True)


def _say_scaled(
    line: Line, amount: Amount, noun: str, span: tuple[int, int], unit: re.Match[str]
) -> None:
    name = unit_names()[unit["unit"]]
    rest = (line.starts[line.index_at(span[1])], unit.end())
    if noun == "mille":
        digits = amount.whole + amount.decimals[:3].ljust(3, "0")
        line.say(digit_group(digits.lstrip("0") or "0", line.region), *span, "NUM")
        line.say(name.plural, *rest)
        return
    line.say(amount.spoken(line.region), *span, "NUM")
    line.say(f"{noun.rstrip('s')}{'s' * amount.is_plural} {name.after_noun}", *rest)


def _say_with_unit(
    line: Line, amount: Amount, symbol: str, span: tuple[int, int], unit_span: tuple[int, int]
) -> None:
    name, small = unit_names()[symbol], hundredth(symbol)
    cents = 0
    if small and len(amount.decimals) in (1, 2):
        cents = int(amount.decimals.ljust(2, "0"))
        amount = Amount(amount.whole)
    if small and cents and not amount.value:
        amount, name, cents = Amount(str(cents)), small, 0
    amount = amount._replace(whole=amount.whole.lstrip("0") or "0")
    line.say(amount.spoken(line.region, name.feminine), *span, "NUM")
    line.say(_counted(name, amount), *unit_span)
    if cents:
        # The cents are said after the currency: their span covers both, so spans stay in order.
        line.words[-1].start = line.tokens[line.index_at(span[0])].start
        line.say(cardinal(cents, line.region), span[0], unit_span[1], "NUM")


def _counted(name: Name, amount: Amount) -> str:
    return name.after_noun if amount.ends_in_noun else name.counted(amount.is_plural)


def _say_remainder(line: Line, amount: Amount, unit: re.Match[str]) -> int:
    """The "05" of "2€05" and of "3 min 05", which has no zero when said."""
    rest = _REMAINDER.match(line.text, unit.end())
    divisible = hundredth(unit["unit"]) or unit["unit"] in ("m", "min", "mn")
    if not rest or amount.decimals or not divisible or unit_pattern().match(line.text, rest.end()):
        return unit.end()
    if int(rest["digits"]):
        line.say(cardinal(int(rest["digits"]), line.region), *rest.span("digits"), "NUM")
    return rest.end()
