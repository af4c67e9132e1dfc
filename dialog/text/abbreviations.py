"""Which words are abbreviations where, for the splitter, the tokenizer and the speller alike."""

from __future__ import annotations

import re
from functools import cache
from itertools import chain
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
        for written, spoken in entries.items() if context not in ("phrases", "eras") else ():
            table.setdefault(written, {})[context] = spoken
            # Capitals alone are initials, and "Pb" or "Pk" are something else.
            if written[0].islower() and len(written) > 2:
                # "Max." and "Sam." are names, unless a number follows.
                narrowed = "before_number" if context == "anywhere" and "." in written else context
                table.setdefault(written[0].upper() + written[1:], {}).setdefault(narrowed, spoken)
    for written in ("N°", "No", "Bd", "Cf", "Av", "Qd", "Qq"):
        table[written] = table[written.lower()]
    table["MME"], table["MLLE"] = table["Mme"], table["Mlle"]
    return table


@cache
def _phrases() -> dict[str, list[tuple[str, str]]]:
    """Written and spoken forms, the longest first, by their first three characters."""
    config = load_config("text/abbreviations")
    sides, names = config["eras"]
    phrases = {f"{a} {b}": f"{sides[a]} {names[b]}" for a in sides for b in names}
    phrases |= config["phrases"]
    phrases |= {written[0].upper() + written[1:]: spoken for written, spoken in phrases.items()}
    table: dict[str, list[tuple[str, str]]] = {}
    for written in sorted(phrases, key=len, reverse=True):
        table.setdefault(written[:3], []).append((written, phrases[written]))
    return table


@cache
def _dotted_parts() -> dict[str, list[tuple[str, str]]]:
    """For each word with a dot in a phrase, what stands before and after it there."""
    parts: dict[str, list[tuple[str, str]]] = {}
    for written, _ in chain.from_iterable(_phrases().values()):
        for word in re.finditer(r"\S+\.(?= |$)", written):
            parts.setdefault(word[0], []).append((written[: word.start()], written[word.end() :]))
    return parts


def phrase_opening(text: str, at: int) -> tuple[str, str] | None:
    """The written and spoken forms of a phrase such as "av. J.-C." that starts here."""
    for written, spoken in _phrases().get(text[at : at + 3], ()):
        following = text[at + len(written) : at + len(written) + 1]
        if text.startswith(written, at) and (written[-1] == "'" or not following.isalnum()):
            return written, spoken
    return None


def could_abbreviate(word: str) -> bool:
    return word in _table() or word in _dotted_parts()


def find_abbreviation(word: str, before: str, after: str) -> Abbreviation | None:
    """The abbreviation that `word` is between these two stretches of text, if any.

    >>> find_abbreviation("art.", "voir ", " 12").spoken
    'article'
    >>> find_abbreviation("art.", "J'aime l'", " Et toi ?")
    """
    before, after = re.sub(r"\s+", " ", before), re.sub(r"\s+", " ", after)
    contexts = _table().get(word, {})
    counted = bool(_AFTER_NUMBER.search(before[-12:]))
    # "J'aime l'art. 12 musées…": after an article, the word is the plain noun.
    plain_noun = word[:-1] in ("jeu", "mer", "vol") and before.endswith(("le ", "la ", "un "))
    for context, holds, may_end in (
        ("before_number", not counted and not plain_noun and _NUMBER.match(after), False),
        ("after_number", counted, True),
        ("before_number", counted and _NUMBER.match(after), False),
        ("before_name", _is_title(word, before, after, counted), False),
        ("before_place", _PLACE.match(after) and (counted or len(word) > 2), False),
        ("leading", True, False),
        ("anywhere", True, True),
    ):
        if holds and context in contexts:
            return Abbreviation(contexts[context], may_end)
    for head, tail in _dotted_parts().get(word, ()):
        if before.endswith(head) and after.startswith(tail[:4]):
            return Abbreviation(word.removesuffix("."), may_end=not tail)
    return None


def _is_title(word: str, before: str, after: str, counted: bool) -> bool:
    if not (before + after).strip():
        return word not in ("M", "Me", "Gal", "Col.")
    return bool(_NAME.match(after)) and not (counted and word in ("M", "M."))


def is_initials(word: str) -> bool:
    """True of "J.", "J.-P." and "S.N.C.F."."""
    return bool(_INITIALS.fullmatch(word))
