"""The lexicon, as the studio lists and searches it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal

from dialog.lexicon.editing import clean_form
from dialog.lexicon.entry import Entry
from dialog.lexicon.lookup import by_rhyme, by_sound, lookup_blind, with_prefix
from dialog.lexicon.sounds import parse_ipa
from dialog.phonetics.respelling import looks_like_ipa
from dialog.phonetics.words import pronounce

Search = Literal["word", "prefix", "sound", "rhyme"]
MAX_RESULTS = 40


def _records(entries: Iterable[Entry]) -> list[dict[str, Any]]:
    return [
        entry._asdict() | {"features": dict(entry.features), "phones": "".join(entry.phones)}
        for entry in entries
    ][:MAX_RESULTS]


def entries_of(form: str) -> list[dict[str, Any]]:
    return _records(lookup_blind(form))


def search(query: str, by: Search) -> list[dict[str, Any]]:
    """A sound or a rhyme is given by a word, or in IPA."""
    query = clean_form(query)
    if not query or by == "word":
        return entries_of(query)
    if by == "prefix":
        return _records(with_prefix(query, blind=True, limit=MAX_RESULTS))
    phones = parse_ipa(query) if looks_like_ipa(query) else pronounce(query)
    return _records(by_sound(phones, loosely=True) if by == "sound" else by_rhyme(phones))
