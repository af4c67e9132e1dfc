"""Speech without its fillers, false starts and repeats."""

from __future__ import annotations

import re
from functools import cache

from dialog.config import load_config
from dialog.lexicon.lookup import fold
from dialog.text.cleaning import clean

_TRAILING_OFF = re.compile(r"\.{2,}|…")
_CUT_SHORT = re.compile(r"(?<![\w-])([^\W\d_]{1,12})(?:-|\.{2,}|…)[\s,]+(?=([^\W\d_]+))")
_REPEATED = re.compile(
    r"(?<![\w'.,-])((?:[\w']+[ -]){0,3}?(?:\w+'|[\w']+\b))(?:,?\s+\1(?:(?<=')|(?![\w'])))+",
    re.IGNORECASE,
)


@cache
def _fillers() -> re.Pattern[str]:
    fillers = "|".join(load_config("conversation/language")["hesitations"])
    return re.compile(rf"(?:,\s*)?(?<![\w-])(?:{fillers})(?![\w-])(?:\s*(?:,|\.{{2,}}|…))?", re.I)


def _drop_false_start(match: re.Match[str]) -> str:
    return "" if fold(match[2]).startswith(fold(match[1])) else match[0]


def without_hesitations(text: str) -> str:
    """The turn as the caller meant it.

    >>> without_hesitations("euh, allume la... la lu- lumière hum du du salon")
    'allume la lumière du salon'
    """
    text = _fillers().sub(" ", " ".join(clean(text).text.split()))
    text = _TRAILING_OFF.sub(" ", _CUT_SHORT.sub(_drop_false_start, text))
    text = _REPEATED.sub(r"\1", " ".join(text.split()))
    return re.sub(r"(?<=\w') ", "", text).lstrip(" ,.").rstrip(" ,")
