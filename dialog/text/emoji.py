"""The French names of emoji and symbols, from the Unicode CLDR."""

from __future__ import annotations

import re
from functools import cache

from dialog.files import MODELS

NAMES_FILE = MODELS / "emoji-names.tsv"
_SKIN_TONE = re.compile("(?<=.)[\U0001f3fb-\U0001f3ff]")


@cache
def _names() -> dict[str, str]:
    lines = NAMES_FILE.read_text(encoding="utf-8").splitlines()
    return dict(line.split("\t") for line in lines if "\t" in line)


def emoji_name(symbol: str) -> str | None:
    """The name without the skin tone; a sequence too new to be known is named by its head.

    >>> emoji_name("👍🏽")
    'pouce vers le haut'
    """
    plain = _SKIN_TONE.sub("", symbol)
    return _names().get(plain) or _names().get(plain[:1])
