"""Words that are not read as they stand: acronyms, initials, codes and other alphabets."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from dialog.config import load_config
from dialog.lexicon.lookup import lookup, lookup_blind
from dialog.text.numerals import digit_group
from dialog.text.spelling.line import Line

_VOWELS = "aeiouyàâäéèêëîïôöùûüÿœæ"
_VOWEL = re.compile(f"[{_VOWELS}]")
_FOREIGN = re.compile(rf"[^a-z0-9{_VOWELS}ç'.·²³°-]")
_PARTS = re.compile(r"[0-9]+|[A-ZÀ-Ý]{2,}s?(?![a-zà-ÿ])|[A-ZÀ-Ý]?[a-zà-ÿœ']+|[A-ZÀ-ÝŒ]")
_COMMON = 20.0  # per million: in capitals, such a word is stressed rather than an acronym
_LONGEST_WORD = 60


@cache
def _listed(name: str) -> frozenset[str]:
    return frozenset(load_config("text/acronyms")[name])


def spell(letters: str) -> str:
    """A phrase in which each letter is said by its name."""
    return " ".join(letter.upper()[0] for letter in letters if letter.isalpha())


def is_sayable(word: str) -> bool:
    """Whether the letters fall into French syllables.

    >>> is_sayable("unesco"), is_sayable("ratp")
    (True, False)
    """
    onset, *rest = re.split(f"[{_VOWELS}]+", word.lower())
    if not rest:
        return False
    *inner, coda = rest
    return (
        (len(onset) < 2 or onset in _listed("onsets"))
        and (len(coda) < 2 or coda in _listed("codas"))
        and all(
            len(group) < 3 or group[1:] in _listed("onsets") or group[:2] in _listed("codas")
            for group in inner
        )
    )


def is_spelled(capitals: str, shouted: bool = False) -> bool:
    """Whether a word in capitals is said letter by letter."""
    if capitals in _listed("said"):
        return False
    frequency = sum(entry.frequency for entry in lookup_blind(capitals))
    has_vowel = bool(_VOWEL.search(capitals.lower()))
    if shouted and frequency >= _COMMON / 2 and has_vowel:
        return False
    if capitals in _listed("spelled") or not has_vowel:
        return True
    if len(capitals) <= 3:
        closed_syllable = re.fullmatch(f"[^{_VOWELS}][aiou][^{_VOWELS}]", capitals.lower())
        return frequency < _COMMON and not closed_syllable
    return not (frequency or is_sayable(capitals) or len(capitals) > 6)


def say_part(part: str, region: str, shouted: bool = False) -> str:
    """One run of letters or digits from a code or an address."""
    if part.isdigit():
        return digit_group(part, region)
    if len(part) > 2 and part[:-1].isupper() and part.endswith("s"):
        part = part[:-1]
    if part.isupper():
        return spell(part) if len(part) == 1 or is_spelled(part, shouted) else part.lower()
    lower = part.lower()
    unsayable = not _VOWEL.search(lower) and lower not in _listed("voiced")
    return spell(part) if len(part) == 1 or unsayable or lower in _listed("lower_case") else lower


def split_parts(text: str) -> list[str]:
    return _PARTS.findall(text)


def read_letter(line: Line, index: int) -> int | None:
    """A letter by itself, unless it is the word "a", "à", "y" or "ô"."""
    letter = line.form(index).removesuffix(".")
    if len(letter) != 1 or not letter.isalpha():
        return None
    if name := load_config("text/symbols")["greek_names"].get(letter.lower()):
        return line.say_token(name, index)
    if _FOREIGN.match(letter.lower()):
        return None
    if letter.lower() in "aày" or letter in "ôÔ" or (letter == "O" and index == 0):
        before, after = line.form(index - 1), line.form(index + 1)
        alone = not any(t.kind != "punctuation" for t in line.tokens if t is not line.tokens[index])
        named = before.lower() in _listed("letter_nouns") and (letter == "y" or not after.isalpha())
        in_formula = bool({before, after} & set("=+<>×²")) or letter != line.form(index)
        capital = (letter.isupper() and before[-1:].isalnum()) or (
            before.endswith("'") and letter.isupper()
        )
        in_code = line.touches_previous(index) and before.isdigit()
        if letter in "àÀôÔ" or not (
            alone or named or in_formula or in_code or (capital and not line.is_shouted)
        ):
            return None
    return line.say_token(spell(letter), index)


def read_foreign(line: Line, index: int) -> int | None:
    """Other alphabets are respelled where we know how, and else passed over."""
    form = line.form(index)
    if not _FOREIGN.search(form.lower()) or lookup(form) or lookup(form.lower()):
        return None
    respelled = to_french_letters(form)
    parts = (say_part(part, line.region) for part in split_parts(respelled))
    return line.say_token(" ".join(parts), index, "PROPN")


def to_french_letters(text: str) -> str:
    table = load_config("text/symbols")["transliteration"]

    def respell(match: re.Match[str]) -> str:
        base = unicodedata.normalize("NFKD", match[0])[0].lower()
        return str(table.get(match[0]) or table.get(base) or (base if base.isascii() else ""))

    return _FOREIGN.sub(respell, text.lower())


def read_unusual(line: Line, index: int) -> int | None:
    """Acronyms, initials, codes, and words with no vowel."""
    form = line.form(index)
    if len(form) > _LONGEST_WORD and not split_parts(form)[1:]:
        pieces = re.findall(f".{{1,{_LONGEST_WORD}}}", form.lower())
        return line.say_token(" ".join(say_part(p, line.region) for p in pieces), index)
    if form.endswith("'") or form.startswith("-"):
        return None
    if "." in form:
        letters = form.replace(".", "")
        return line.say_token(letters.lower() if letters in _listed("said") else spell(form), index)
    parts = split_parts(form)
    spoken = [say_part(part, line.region, line.is_shouted) for part in parts]
    if spoken == [part.lower() for part in parts] and "-".join(spoken) == form.lower():
        return None
    if len(parts) > 1 and not form.isupper() and form.replace("-", "").isalpha():
        if lookup_blind(form) or form.startswith("Mc") or "'" in form:
            return None
    for part, phrase in zip(parts, spoken, strict=True):
        line.say_token(phrase, index, "NUM" if part.isdigit() else None)
    return line.ends[index]
