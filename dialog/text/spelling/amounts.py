"""A number as it is written in digits, and how it is said."""

from __future__ import annotations

import re
from typing import NamedTuple

from dialog.text.numerals import MAX_DIGITS, digit_by_digit, digit_group

_LONGEST_DECIMALS = 3
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:[ '.][0-9]{3})+(?:,[0-9]+)?|[0-9 ']+(?:[,.][0-9 ]+)?")


class Amount(NamedTuple):
    """The digits before and after the decimal mark."""

    whole: str
    decimals: str = ""

    @classmethod
    def parse(cls, form: str) -> Amount | None:
        """
        >>> Amount.parse("1.250,5"), Amount.parse("2.5")
        (Amount(whole='1250', decimals='5'), Amount(whole='2', decimals='5'))
        """
        if not form[:1].isdigit() or not _GROUPED.fullmatch(form):
            return None
        if "," not in form and not re.fullmatch(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})+", form):
            form = form.replace(".", ",")
        whole, _, decimals = form.partition(",")
        return cls(re.sub(r"\D", "", whole), decimals.replace(" ", ""))

    @property
    def value(self) -> int:
        """The whole part; a number too long to be named counts as merely very large."""
        return int(self.whole[: MAX_DIGITS + 1])

    @property
    def is_plural(self) -> bool:
        return self.value >= 2

    @property
    def ends_in_noun(self) -> bool:
        """Round millions take "de" before what they count."""
        return not self.decimals and self.value > 0 and self.value % 1_000_000 == 0

    def spoken(self, region: str, feminine: bool = False) -> str:
        whole = digit_group(self.whole, region, feminine and not self.decimals)
        if not self.decimals:
            return whole
        if len(self.decimals.lstrip("0")) > _LONGEST_DECIMALS:
            return f"{whole} virgule {digit_by_digit(self.decimals)}"
        return f"{whole} virgule {digit_group(self.decimals, region)}"
