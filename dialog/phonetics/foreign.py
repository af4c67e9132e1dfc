"""Words of other languages and scripts, said as a French reader who knew them would."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from dialog.config import load_config
from dialog.lexicon.sounds import pack, parse_ipa
from dialog.phonetics.espeak import transcribe


@cache
def _spelling_clues() -> dict[str, re.Pattern[str]]:
    clues = load_config("phonetics/foreign")["spellings"]
    return {language: re.compile("|".join(text.split())) for language, text in clues.items()}


def language_of(word: str) -> str | None:
    """The espeak-ng language that the word's script or spelling points to, if not French."""
    first = next(filter(str.isalpha, word), "a")
    script = unicodedata.name(first, "LATIN").split()[0]
    if script != "LATIN":
        return dict[str, str](load_config("phonetics/foreign")["scripts"]).get(script)
    if not word.isalpha() or word[1:] != word[1:].lower():
        return None
    clues = _spelling_clues()
    language = next((name for name, clue in clues.items() if clue.search(word.lower())), None)
    return None if language == "fr" else language


def with_french_accent(ipa: str, language: str) -> str:
    """Packed French phones for espeak-ng's IPA."""
    for foreign, french in load_config("phonetics/foreign")["accents"].get(language, {}).items():
        ipa = re.sub(foreign, french, ipa)
    return re.sub(r"(.)\1+", r"\1", pack(parse_ipa(ipa, strict=False)))


def say_foreign(word: str) -> tuple[str, str] | None:
    """Packed phones and the method's name; None for a word that looks French, or cannot be said."""
    language = language_of(word)
    packed = with_french_accent(transcribe(word, language), language) if language else ""
    return (packed, f"espeak-ng's “{language}”, with a French accent") if packed else None
