"""Numbers with their units: amounts, percentages, temperatures, measures and durations."""

from __future__ import annotations

from typing import NamedTuple

from dialog.meaning.values.atoms import CONFIG, Atoms, Phrases
from dialog.meaning.values.model import Kind
from dialog.meaning.values.moments import MONTHS, is_article
from dialog.meaning.values.numbers import Number, read_fraction, read_group, read_number, tidy

_UNITS: Phrases[tuple[Kind, str]] = Phrases(
    (phrase, (kind, unit))
    for kind, units in CONFIG["units"].items()
    for unit, phrases in units.items()
    for phrase in phrases
)
_SECONDS: dict[str, int] = CONFIG["seconds"]
_CURRENCY_SIGNS = ("€", "$", "£")


class Quantity(NamedTuple):
    kind: Kind
    value: float
    unit: str | None
    end: int
    parts: dict[str, float]


def read_quantity(atoms: Atoms, at: int) -> Quantity | None:
    """A number with its unit, or else by itself."""
    if atoms[at] in _CURRENCY_SIGNS and (price := read_number(atoms, at + 1)):
        currency = _UNITS.meanings[(atoms[at],)][1]
        return Quantity("amount", price.value, currency, price.end, {})
    fraction = read_fraction(atoms, at)
    number = fraction or read_number(atoms, at)
    if number is None:
        return None
    number = _with_half(atoms, number)
    # "trois quarts d'heure", "un million d'euros", "une dizaine de minutes".
    takes_de = fraction or atoms[number.end - 1].removesuffix("s").endswith(
        ("ion", "iard", "aine", "ier")
    )
    unit = atoms.starting(number.end + bool(takes_de and atoms[number.end] in ("de", "d'")), _UNITS)
    if unit is None or _is_adjective(atoms, unit[1] - 1):
        return Quantity("number", tidy(number.value), None, number.end, {})
    (kind, name), end = unit
    if kind == "duration":
        return _read_duration(atoms, number.value, name, end)
    if name == "cent":
        return Quantity(kind, tidy(number.value / 100), "EUR", end, {})
    value, end = _with_remainder(atoms, Number(number.value, end), kind, name)
    return Quantity(kind, tidy(value), name, end, {})


def _is_adjective(atoms: Atoms, at: int) -> bool:
    """ "une seconde fois"."""
    return atoms[at] == "seconde" and (
        atoms[at + 1] == "fois"
        or (
            atoms.tokens[at].pos == "ADJ"
            and atoms[at + 1].isalpha()
            and atoms.tokens[at + 1].pos == "NOUN"
        )
    )


def _with_half(atoms: Atoms, number: Number) -> Number:
    """ "et demi", "et quart", or the "1/2" of "1 1/2"."""
    joined = atoms[number.end] == "et"
    if joined and atoms[number.end + 1] == "quart":
        return Number(number.value + 0.25, number.end + 2)
    fraction = read_fraction(atoms, number.end + joined)
    if (
        fraction
        and fraction.value < 1
        and number.value >= 1
        and atoms[fraction.end] not in ("de", "d'")
    ):
        return Number(number.value + fraction.value, fraction.end)
    return number


def _with_remainder(atoms: Atoms, number: Number, kind: Kind, unit: str) -> Number:
    """ "deux euros cinquante", "un mètre quatre-vingts", "vingt degrés cinq", "un kilo et demi"."""
    if (half := _with_half(atoms, number)) != number:
        return half
    joined = atoms[number.end] == "et"
    rest = read_group(atoms, number.end + joined)
    if not rest or is_article(atoms, number.end + joined, rest) or rest.value >= 100:
        return number
    own_unit = atoms.starting(rest.end, _UNITS)
    if kind == "amount" and own_unit and own_unit[0][1] == "cent":
        return Number(number.value + rest.value / 100, own_unit[1])
    if own_unit or joined or atoms[rest.end] in ("fois", *MONTHS):
        return number
    if kind == "amount" or unit == "m":
        return Number(number.value + rest.value / 100, rest.end)
    if kind == "temperature" and rest.value < 10:
        return Number(number.value + rest.value / 10, rest.end)
    return number


def _read_duration(atoms: Atoms, count: float, unit: str, end: int) -> Quantity:
    """The rest of "1 heure et 30 secondes", "une heure et demie" or "2 min 30"."""
    parts: dict[str, float] = {}
    while True:
        count, end = _with_half(atoms, Number(count, end))
        _add_part(parts, unit, count)
        joined = atoms[end] in ("et", ",")
        rest = read_number(atoms, end + joined)
        if rest is None:
            break
        following = atoms.starting(rest.end, _UNITS)
        if following and _SECONDS.get(following[0][1], _SECONDS[unit]) < _SECONDS[unit]:
            count, unit, end = rest.value, following[0][1], following[1]
            continue
        is_bare = not (following or joined or is_article(atoms, end, rest))
        if is_bare and unit in ("hours", "minutes") and rest.value < 60:
            _add_part(parts, CONFIG["smaller"][unit][0], rest.value)
            end = rest.end
        break
    seconds = tidy(sum(_SECONDS[name] * amount for name, amount in parts.items()))
    return Quantity("duration", seconds, "s", end, {n: a for n, a in parts.items() if a} or parts)


def _add_part(parts: dict[str, float], unit: str, count: float) -> None:
    """A fraction of a unit goes to the next one down: half an hour is 30 minutes."""
    if count != int(count) and unit in CONFIG["smaller"]:
        smaller, ratio = CONFIG["smaller"][unit]
        _add_part(parts, unit, int(count))
        _add_part(parts, smaller, tidy(count % 1 * ratio))
    else:
        parts[unit] = tidy(parts.get(unit, 0) + count)
