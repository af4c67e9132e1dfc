"""Which words are abbreviations where, for the splitter, the tokenizer and the speller alike."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from dialog.config import load_config

_NAME = re.compile(r"\s*(?:d[eu] |d')?[A-ZÀ-Ý]")
_PLACE = re.compile(r"\s*(?:d[eu]s?\s|d'|[A-ZÀ-Ý])")
_NUMBER = re.compile(r"\s*(?:\d|[IVXLC]+\b(?!')|[LRD]\.? ?\d)")
_AFTER_NUMBER = re.compile(r"(?:\d|[\dIVX](?:er|re|e|ème)),?\s*$")
_INITIALS = re.compile(r"(?:[A-ZÀ-Ý][hl]?\.?-|[A-ZÀ-Ý]\.)*(?:[A-ZÀ-Ý]|Ph|Ch|Th)\.")


class Abbreviation(NamedTuple):
    """What is said, and whether the abbreviation can be a sentence's last word."""

    spoken: str
    may_end: bool


@cache
def _table() -> dict[str, dict[str, str]]:
    """Written form -> context -> spoken form."""
    table: dict[str, dict[str, str]] = {}
    for context, entries in load_config("text/abbreviations").items():
        for written, spoken in entries.items() if context != "phrases" else ():
            table.setdefault(written, {})[context] = spoken
            # Capitals alone are initials, and "Pb" or "Pk" are something else.
            if written[0].islower() and len(written) > 2:
                table.setdefault(written[0].upper() + written[1:], {}).setdefault(context, spoken)
    for written in ("N°", "No", "Bd", "Cf", "Av", "Qd", "Qq"):
        table[written] = table[written.lower()]
    table["MME"], table["MLLE"] = table["Mme"], table["Mlle"]
    return table


def could_abbreviate(word: str) -> bool:
    return word in _table()


def find_abbreviation(word: str, before: str, after: str) -> Abbreviation | None:
    """The abbreviation that `word` is between these two stretches of text, if any.

    >>> find_abbreviation("art.", "voir ", " 12").spoken
    'article'
    >>> find_abbreviation("art.", "J'aime l'", " Et toi ?")
    """
    contexts = _table().get(word)
    if not contexts:
        return None
    counted = bool(_AFTER_NUMBER.search(before[-12:]))
    # "J'aime l'art. 12 musées…": after an article, the word is the plain noun.
    plain_noun = word[:-1] in ("jeu", "mer", "vol") and before.endswith(("le ", "la ", "un "))
    for context, holds, may_end in (
        ("before_number", not counted and not plain_noun and _NUMBER.match(after), False),
        ("after_number", counted, True),
        ("before_number", counted and _NUMBER.match(after), False),
        ("before_name", _NAME.match(after) and not (counted and word in ("M", "M.")), False),
        ("before_place", _PLACE.match(after) and (counted or len(word) > 2), False),
        ("leading", True, False),
        ("anywhere", True, True),
    ):
        if holds and context in contexts:
            return Abbreviation(contexts[context], may_end)
    return None


def is_initials(word: str) -> bool:
    """True of "J.", "J.-P." and "S.N.C.F."."""
    return bool(_INITIALS.fullmatch(word))
