"""Words that are not read as they stand: acronyms, initials, codes and other alphabets."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from dialog.config import load_config
from dialog.lexicon.lookup import lookup, lookup_blind
from dialog.text.numerals import cardinal, digit_group, roman_value
from dialog.text.spelling.line import Line

_VOWELS = "aeiouyàâäéèêëîïôöùûüÿœæ"
_VOWEL = re.compile(f"[{_VOWELS}]")
_FOREIGN = re.compile(rf"[^a-z0-9{_VOWELS}ç'.·²³°-]")
_PARTS = re.compile(r"[0-9]+|[A-ZÀ-Ý]{2,}s?(?![a-zà-ÿ]{2})|[A-ZÀ-Ý]?[a-zà-ÿœ']+|[A-ZÀ-ÝŒ]")
_COUNTDOWN = re.compile(r"([JHNn])-([0-9]{1,3})")
_TIMES = re.compile(r"x([0-9]{1,2})")
_NUMBERED_NAME = re.compile(r"(\w+[a-zé](?:-\w+[a-zé])?)-([IVX]{2,})")
_STRETCH = re.compile(r"(.)\1{2,}")
_FORMULA_SIGNS = frozenset("=+<>×²")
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
    frequency = sum(entry.frequency for entry in lookup_blind(capitals) if not entry.form.isupper())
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
    if part in _listed("said") and not shouted:
        return part  # in capitals, "PIN" is not the tree
    if part.isupper():
        return spell(part) if len(part) == 1 or is_spelled(part, shouted) else part.lower()
    lower = part.lower()
    if lower in ("à", "y"):
        return lower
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
    if _FOREIGN.match(letter.lower()) or letter in "àÀôÔ":
        return None
    could_be_word = letter in "aAyY" or (letter == "O" and index == 0)
    if could_be_word and not _names_letter(line, index):
        return None
    return line.say_token(spell(letter), index)


def _names_letter(line: Line, index: int) -> bool:
    form, before, after = line.form(index), line.form(index - 1), line.form(index + 1)
    if form.endswith(".") or (index == 0 and not any(map(str.isalnum, after))):
        return True
    if {before, after} & _FORMULA_SIGNS or (before.isdigit() and line.touches_previous(index)):
        return True
    if form.isupper():
        mid_sentence = before[-1:].isalnum() or before.endswith("'") or not after[:1].isalnum()
        return mid_sentence and not line.is_shouted
    return before.lower() in _listed("letter_nouns") and (form == "y" or not after.isalpha())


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
    if len(form) > _LONGEST_WORD:
        pieces = re.findall(rf"[^\W\d]{{1,{_LONGEST_WORD}}}|[0-9]{{1,2}}", form.lower())
        return line.say_token(" ".join(say_part(piece, line.region) for piece in pieces), index)
    if len(form) == 1 or form.endswith("'") or form.startswith("-"):
        return None
    if "." in form:
        letters = form.replace(".", "")
        return line.say_token(letters if letters in _listed("said") else spell(form), index)
    if countdown := _COUNTDOWN.fullmatch(form):
        return line.say_token(
            f"{countdown[1].upper()} moins {digit_group(countdown[2], line.region)}", index
        )
    if times := _TIMES.fullmatch(form):
        return line.say_token(f"fois {digit_group(times[1], line.region)}", index)
    if (ruler := _NUMBERED_NAME.fullmatch(form)) and (rank := roman_value(ruler[2])):
        return line.say_token(f"{ruler[1]} {cardinal(rank, line.region)}", index, "PROPN")
    if word := _unstretched(form):
        return line.say_token(word, index)
    parts = split_parts(form)
    spoken = [say_part(part, line.region, line.is_shouted) for part in parts]
    if "-".join(spoken) == form.lower() or _is_known_word(form):
        return None
    for part, phrase in zip(parts, spoken, strict=True):
        line.say_token(phrase, index, "NUM" if part.isdigit() else None)
    return line.ends[index]


def _unstretched(form: str) -> str | None:
    """The word that "ouiiii" or "bonnnne" draws out."""
    if form.isalpha() and not form.isupper() and _STRETCH.search(form) and not lookup_blind(form):
        shorter = (_STRETCH.sub(kept, form) for kept in (r"\1", r"\1\1"))
        entries = [entry for word in shorter for entry in lookup_blind(word) if len(word) > 1]
        if entries and _VOWEL.search(form.lower()):
            return max(entries, key=lambda entry: entry.frequency).form
    return None


def _is_known_word(form: str) -> bool:
    """True of "eu", "tête-à-tête", "iPhone" and "O'Brien", whatever their parts look like."""
    if not _VOWEL.search(form.lower()) or any(map(str.isdigit, form)):
        return False
    if "'" in form or form.startswith("Mc"):
        return True
    return bool(lookup_blind(form)) and not (form.isupper() and form.isalpha())
