"""Which words allow elision and liaison before them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache

from dialog.config import load_config
from dialog.lexicon.entry import fold
from dialog.lexicon.lookup import lookup, lookup_blind
from dialog.lexicon.sounds import GLIDES, VOWELS


@cache
def _rules() -> dict[str, bool]:
    """Whether a word ("onze") or a beginning ("hach-") blocks linking."""
    config = load_config("lexicon/onsets")
    return {
        **dict.fromkeys(map(fold, config["blocking"].split()), True),
        **dict.fromkeys(map(fold, config["linking"].split()), False),
    }


@lru_cache(maxsize=4096)
def blocks_linking(word: str) -> bool:
    """Whether the word starts with an aspirated h, or behaves so (onze, yaourt)."""
    rules, folded = _rules(), fold(word).lstrip("-")
    if (whole := rules.get(folded.partition("-")[0])) is not None:
        return whole
    # Most names in H are Germanic or Arabic, and aspirated; common nouns are mostly Greek or Latin.
    for length in range(len(folded), 1, -1):
        if (listed := rules.get(folded[:length] + "-")) is not None:
            return listed
    if folded.startswith("h"):
        return all(entry.pos == "PROPN" for entry in lookup_blind(folded))
    return folded.startswith("w") or (folded.startswith("y") and folded[1:2] in tuple("aeiou"))


def starts_open(word: str, phones: Sequence[str]) -> bool:
    """Whether a word that is said `phones` accepts a liaison or an elision."""
    if not phones or (phones[0] not in VOWELS and phones[0] not in GLIDES):
        return False
    # Jägermeister and Juan start with a glide, but are written with a consonant.
    return fold(word).lstrip("-")[:1] != "j" and not blocks_linking(word)


def elides_before(word: str) -> bool:
    """Whether "le" becomes "l'" before this word, or before the first word of this phrase.

    >>> [elides_before(word) for word in ("homme", "héros", "oiseau", "yaourt", "onze")]
    [True, False, True, False, False]
    """
    first = next(iter(word.split()), "")
    if entries := lookup(first) or lookup_blind(first):
        phones = entries[0].phones
        if phones:
            return starts_open(first, phones)
    return fold(first)[:1] in tuple("aeiouyh") and not blocks_linking(first)
