"""A sentence cut into written words and marks, where the French UD treebanks cut it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from dialog.config import load_config
from dialog.lexicon.lookup import lookup_blind
from dialog.text.abbreviations import could_abbreviate, find_abbreviation, is_initials
from dialog.text.cleaning import clean
from dialog.utterance import Token, TokenKind

_Piece = tuple[int, int, str, TokenKind]

_CONFIG = load_config("text/tokens")
_WHOLE = frozenset(_CONFIG["whole"])
_LETTER = r"[^\W\d_²³¹¼-¾⁰-₟⅐-⅟]"
_ALNUM = r"[^\W_²³¹¼-¾⁰-₟⅐-⅟]"
_FEMININE = "|".join(_CONFIG["inclusive_endings"])
_PICTURE = "[\u2190-\u2bff\U0001f000-\U0001faff][\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]*"
_ELISION = rf"(?i:{'|'.join(_CONFIG['elided'])})'"
_ORDINAL = rf"(?: ?(?i:i?[eè]mes?|i?ers?|i?[eè]res?)|res?|RE|(?<=\b2)n?de?s?|es?|è)(?!{_ALNUM})"
_DECIMALS = r"(?:,[0-9]{3}(?: [0-9]{3})* [0-9]{1,3}|[,.][0-9]+)(?![0-9]|,[0-9])"
_ENDINGS = "|".join(_CONFIG["domains"] + _CONFIG["extensions"])
_PATH = r"""[^\s<>«»"“”]*[^\s<>«»"“”.,;:!?)\]'*…]"""
_PUNCTUATION = frozenset(".,;:!?…()[]{}«»\"“”„‹›'-–—―¿¡•·‣◦▪/。、")

# At each place, the first pattern that matches wins. A repeat that can fail later is bounded, so
# that matching stays linear.
_PATTERNS = {
    "plain": [rf"{_ELISION}(?=[A-Z]\.)", r"[nN]°s?", r"\b[vV](?=[0-9]+\.[0-9])"],
    "address": [
        rf"(?:(?:https?|ftp)://|www\.){_PATH}",
        r"\w[\w.+-]{0,63}+@[\w-]+(?:\.[\w-]+)+",
        rf"(?:\w[\w-]{{0,62}}+\.){{1,5}}(?:{_ENDINGS})(?![\w'-])(?:/(?:{_PATH})?)?",
    ],
    "number": [
        r"[0-9]{1,2}[hH][0-9]{2}(?![0-9])",  # 21h01
        r"[0-9]{1,4}(?P<mark>[-/.])[0-9]{1,2}(?P=mark)[0-9]{2,4}(?![-/.]?[0-9])",  # a date
        r"[0-9]{1,2}(?::[0-9]{2}){1,2}(?![0-9])",  # 21:01
        rf"[0-9]{{1,4}}/[0-9]{{1,7}}+(?: 000)*(?![/0-9]|[,.][0-9])(?:{_ORDINAL})?",  # 3/4
        r"(?<=[0-9],)[0-9]+",  # the rest of "1,2,3"
        # Thousands in groups, unless they continue a telephone number or a code.
        r"(?<!\b[0-9] )(?<!\b[0-9]{2} )(?<!\b[0-9]{3} )(?<!\+(?=3[23]|41))"
        rf"[1-9][0-9]{{0,2}}(?:(?:[ ']|\r?\n)[0-9]{{3}}(?![0-9])){{1,8}}"
        rf"(?:{_ORDINAL}|{_DECIMALS})?",
        rf"[0-9]+(?:\.[0-9]+)*(?:{_ORDINAL}|{_DECIMALS})?",
    ],
    "inclusive": [
        rf"(?<![0-9]){_LETTER}{{2,30}}+(?:(?:[·•⋅‧∙]{_LETTER}{{1,6}}){{1,2}}"
        rf"|\.(?:{_FEMININE})(?:\.?s)?|[-/](?:{_FEMININE})[-/]s|[-/]es?"
        rf"|(?i:\((?:(?:{_FEMININE})s?|s|x)\)(?:s|\(s\))?))(?![\w'-])"
    ],
    "unit": [
        r"\b[kcdm]?m[²³]",
        rf"(?<=[0-9])(?:[kcdm]?m[²³]|{_LETTER}+)",
        r"[IVX]+e(?=-[IVX]+e)",  # XIIe-XIIIe
    ],
    "word": [
        # J.-C., c.-à-d.
        rf"(?:{_LETTER}[hl]?\.-?){{1,12}}(?:(?<=-){_LETTER}-)?(?:{_LETTER}|ex)(?![\w'])",
        rf"{_LETTER}{_ALNUM}*(?:['-]{_LETTER}{_ALNUM}*|-[0-9]+(?!\w|[,.][0-9]))*",
    ],
    "symbol": [
        r"[\U0001f1e6-\U0001f1ff]{2}",  # a flag
        rf"{_PICTURE}(?:\u200d{_PICTURE})*",
        r"(?<!\S)(?:[:;]-?[()DPp]|<3)(?![\w(])",
        r"°[CF](?!\w)|[<>!]=|[-=]>|\+/-|[*_~`#=]+|[⁰¹²³⁴-⁹⁻]+",
    ],
    "punctuation": [r"\.{2,}|[!?]+|-{2,}"],
    "other": [r"\S"],
}
# Tried first: most sentences need nothing else, and the full pattern is slow to compile.
_SIMPLE = re.compile(
    r"\s*+(?:(?P<plain>[a-zà-öø-ÿA-Z][a-zà-öø-ÿ]*+(?=[ ,]|$))"
    r"|(?P<word>(?:[A-Za-z]')?[a-zà-öø-ÿA-Z][a-zà-öø-ÿ]*+(?=[ ,]|[.!?]?$))"
    r"|(?P<punctuation>,|[.!?]$))"
)
_ELIDED = re.compile(_ELISION)
_ENCLITIC = re.compile(
    rf"-(?:{'|'.join(_CONFIG['enclitics'])})$|(?<=-[mtl]')(?:en|y)$|-t'(?:il|elle|on)s?$",
    re.IGNORECASE,
)
_INCLUSIVE_MARKS = re.compile(r"[·•⋅‧∙.()/-]+")
_LONGEST_SPLIT = 80


def tokenize(text: str, offset: int = 0) -> list[Token]:
    """The tokens of `text`, with spans counted from `offset`.

    >>> [token.text for token in tokenize("L'a-t-il payé 12 000 € ?")]
    ["L'", 'a', '-t-il', 'payé', '12 000', '€', '?']
    """
    plain, starts, ends = clean(text)
    tokens = []
    for first, last, form, kind in _pieces(plain):
        start, end = starts[first], ends[last - 1]
        if "-" in form and "\n" in text[start:end]:
            form = _rejoined(form)
        tokens.append(Token(text[start:end], offset + start, offset + end, form, kind))
    return tokens


def _rejoined(word: str) -> str:
    """A word cut at the end of a line keeps its hyphen only if it is written with one."""
    solid = word.replace("-", "")
    return solid if word[0] != "-" and lookup_blind(solid) and not lookup_blind(word) else word


def _pieces(text: str) -> Iterator[_Piece]:
    position = 0
    while position < len(text):
        match = _SIMPLE.match(text, position) or _any_token().search(text, position)
        if match is None:
            return
        group = match.lastgroup or 0
        (start, position), form = match.span(group), match[group]
        if group in ("plain", "unit"):
            yield start, position, form, "word"
        elif group == "word":
            pieces = list(_word_pieces(text, start, position))
            position = pieces[-1][1]
            yield from pieces
        elif group == "inclusive":
            yield start, position, _first_gender(form), "word"
        elif group == "number":
            yield start, position, " ".join(form.split()), "number"
        elif group == "address":
            yield start, position, form, "address"
        elif group == "punctuation" or form in _PUNCTUATION:
            yield start, position, form, "punctuation"
        else:
            yield start, position, form, "symbol"


def _word_pieces(text: str, start: int, end: int) -> Iterator[_Piece]:
    """A run of letters, hyphens and apostrophes, with the dot or apostrophe that it owns."""
    word = text[start:end]
    if text.startswith("'", end) and _ELIDED.fullmatch(f"{word}'"):
        yield start, end + 1, f"{word}'", "word"
        return
    parts = _split_clitics(word) if len(word) <= _LONGEST_SPLIT else (word,)
    if text[end : end + 12].split()[:1] == _CONFIG["verb_before"].get(word.lower()):
        parts = (word[: word.index("-")], word[word.index("-") :])
    for part in parts:
        stop = start + len(part)
        if stop == end and text.startswith(".", end) and _owns_dot(text, start, end):
            part, stop = f"{part}.", stop + 1
        yield start, stop, part, "word"
        start = stop


def _owns_dot(text: str, start: int, end: int) -> bool:
    word, after = text[start : end + 1], text[end + 1 : end + 30]
    if after.startswith(".."):
        return False
    if could_abbreviate(word) and find_abbreviation(word, text[max(0, start - 12) : start], after):
        return True
    if is_initials(word):
        return "." in word[:-1] or bool(after.strip(' \n\r»")”'))
    return "." in word[:-1]


@cache
def _any_token() -> re.Pattern[str]:
    return re.compile("|".join(f"(?P<{name}>{'|'.join(ways)})" for name, ways in _PATTERNS.items()))


@lru_cache(maxsize=2048)
def _split_clitics(word: str) -> tuple[str, ...]:
    if word.lower() in _WHOLE:
        return (word,)
    if (elided := _ELIDED.match(word)) and elided.end() < len(word):
        return (elided[0], *_split_clitics(word[elided.end() :]))
    if (enclitic := _ENCLITIC.search(word)) and enclitic.start():
        return (*_split_clitics(word[: enclitic.start()]), enclitic[0])
    return (word,)


def _first_gender(word: str) -> str:
    """The first of the forms that inclusive writing packs together: "amis" for "ami·e·s"."""
    stem, *endings = filter(None, _INCLUSIVE_MARKS.split(word))
    if known := _CONFIG["inclusive_words"].get("·".join([stem, *endings]).lower()):
        return str(known.capitalize() if stem[0].isupper() else known)
    plural = endings[-1].lower().endswith(("s", "x")) and word[-3:].lower() not in ("(s)", "(x)")
    if not plural or stem.lower().endswith(("s", "x")):
        return stem
    if stem.endswith("al"):
        return f"{stem[:-2]}aux"
    return stem + ("x" if stem.endswith("eau") else "s")
