"""The readings that a written word can have, before any context is seen."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from dialog.lexicon.entry import Entry
from dialog.lexicon.lookup import fold, lookup, lookup_blind, revision

Origin = Literal["exact", "case", "accents"]
Accents = Literal["present", "absent", "stripped"]


class Candidate(NamedTuple):
    entry: Entry
    origin: Origin


def _only_lacks_accents(typed: str, spelling: str, *, capitals_only: bool) -> bool:
    if len(typed) != len(spelling):  # a ligature: "oeuf" for "œuf"
        return not capitals_only
    return all(
        letter.lower() == right or (letter.isascii() and (letter.isupper() or not capitals_only))
        for letter, right in zip(typed, spelling.lower(), strict=False)
    )


def candidates(form: str, accents: Accents) -> list[Candidate]:
    """Accents are restored on capitals, on unknown words, and in a sentence that has none."""
    lower = form.lower()
    exact = dict.fromkeys((form, lower, form.capitalize() if form.isupper() else form))
    found = [Candidate(entry, "exact") for spelling in exact for entry in lookup(spelling)]
    capitals_only = accents == "present" and bool(found)
    others = [entry for entry in lookup_blind(form) if entry.form not in exact]
    for entry in others:
        if entry.form.lower() == lower:
            found.append(Candidate(entry, "case"))
        elif _only_lacks_accents(form, entry.form, capitals_only=capitals_only) and (
            entry.form[:1].islower() or form[:1].isupper() or not found
        ):
            found.append(Candidate(entry, "accents"))
    return found or [Candidate(entry, "accents") for entry in others]


@lru_cache(maxsize=4096)
def _needs_accents(form: str, _revision: int) -> bool:
    if not form.islower() or lookup(form):
        return False
    return any(entry.form.islower() and "œ" not in entry.form for entry in lookup_blind(form))


def accent_habit(forms: Sequence[str]) -> Accents:
    """Whether the sentence has accents, has none, or has a word that plainly lacks them."""
    if any(not form.isascii() and form.isalpha() and fold(form) != form.lower() for form in forms):
        return "present"
    current = revision()
    return "stripped" if any(_needs_accents(form, current) for form in forms) else "absent"
