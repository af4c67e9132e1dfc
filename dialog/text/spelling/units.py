"""The names of units and currencies, and the patterns that find their symbols."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from dialog.config import load_config


class Name(NamedTuple):
    singular: str
    plural: str
    feminine: bool

    @classmethod
    def parse(cls, entry: str) -> Name:
        text = entry.removeprefix("f ")
        singular, _, plural = text.partition("|")
        return cls(singular.replace("*", ""), plural or text.replace("*", "s"), text != entry)

    def counted(self, plural: bool) -> str:
        return self.plural if plural else self.singular

    @property
    def after_noun(self) -> str:
        """As it follows "millions"."""
        if self.plural.startswith("pour "):
            return self.plural
        return f"d'{self.plural}" if self.plural[0] in "aeéiouh" else f"de {self.plural}"


def any_of(symbols: Iterable[str]) -> str:
    """A pattern for any of these strings, the longest first."""
    return "|".join(map(re.escape, sorted(symbols, key=len, reverse=True)))


@cache
def unit_names() -> dict[str, Name]:
    config = load_config("text/units")
    entries = dict(config["units"])
    for length in ("km", "m", "dm", "cm", "mm"):
        for power, name in config["powers"].items():
            entries[length + power] = f"{entries[length]} {name}"
    entries.update({symbol: names[0] for symbol, names in config["currencies"].items()})
    return {symbol: Name.parse(entry) for symbol, entry in entries.items()}


@cache
def unit_pattern() -> re.Pattern[str]:
    """A unit's symbol, after an optional space and multiplier: " km", "M€"."""
    config = load_config("text/units")
    multiplier = rf"(?P<multiplier>{any_of(config['multipliers'])}) ?(?=[€$£]|EUR|USD|CHF|d'|de )"
    return re.compile(
        rf" ?(?:{multiplier}(?:d'|de )?)?"
        rf"(?P<unit>{any_of(unit_names())})(?:(?<![^\W\d])|(?![^\W\d]|'|-[^\W\d]))(?<!m[23](?=\d))"
    )


def hundredth(symbol: str) -> Name | None:
    names = load_config("text/units")["currencies"].get(symbol, ())
    return Name.parse(names[1]) if len(names) > 1 else None
