"""A sentence cut into written words and marks, where the French UD treebanks cut it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from dialog.config import load_config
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
_ORDINAL = r"(?:i?[eè]mes?|ers?|[eè]?res?|ères?|nde?s?|des?|es?|è)"
PUNCTUATION = frozenset(".,;:!?…()[]{}«»\"“”„‹›'-–—―¿¡•·‣◦▪/。、")

# Every repeat that can fail later is bounded, so that matching stays linear.
_TOKEN = re.compile(
    rf"""
    (?P<plain>[a-zà-öø-ÿA-Z][a-zà-öø-ÿ]*+(?=[ ,]|$))
  | (?P<address>
        (?:(?:https?|ftp)://|www\.)[^\s<>«»"“”]*[^\s<>«»"“”.,;:!?)\]'*…]
      | \w[\w.+-]{{0,63}}+@[\w-]+(?:\.[\w-]+)+
      | (?:\w[\w-]{{0,62}}+\.){{1,5}}(?:{"|".join(_CONFIG["domains"] + _CONFIG["extensions"])})
        (?![\w'-])(?:/(?:[^\s<>«»"“”]*[^\s<>«»"“”.,;:!?)\]'*…])?)?)
  | (?P<number>
        (?:[0-9]{{1,2}}[hH][0-9]{{2}}(?![0-9])
        | [0-9]{{1,4}}(?P<mark>[-/.])[0-9]{{1,2}}(?P=mark)[0-9]{{2,4}}(?![-/.]?[0-9])
        | [0-9]{{1,2}}(?::[0-9]{{2}}){{1,2}}(?![0-9])
        | [0-9]{{1,4}}/[0-9]{{1,4}}(?![/0-9]|[,.][0-9])(?:{_ORDINAL}(?!{_ALNUM}))?
        | (?:(?<![0-9][ ])(?<!\+)[1-9][0-9]{{0,2}}(?:(?:[ ']|\r?\n)[0-9]{{3}}(?![0-9])){{1,8}}
            | [0-9]+(?:\.[0-9]+)*)
          (?:{_ORDINAL}(?!{_ALNUM})|[,.][0-9]+(?![0-9]|,[0-9]))?))
  | (?P<numero>[nN]°s?)
  | (?P<inclusive>(?<![0-9]){_LETTER}{{2,30}}+
        (?:(?:[·•⋅‧∙]{_LETTER}{{1,6}}){{1,2}}
        | \.(?:{_FEMININE})(?:\.?s)? | [-/](?:{_FEMININE})[-/]s | [-/]es?
        | \((?:(?:{_FEMININE})s?|s|x)\)(?:s|\(s\))?)(?![\w'-]))
  | (?P<dotted>(?:{_LETTER}[hl]?\.-?){{1,12}}(?:(?<=-){_LETTER}-)?(?:{_LETTER}|ex)(?![\w']))
  | (?P<unit>\b[kcdm]?m[²³] | (?<=[0-9])(?:[kcdm]?m[²³]|{_LETTER}+))
  | (?P<word>{_LETTER}{_ALNUM}*(?:['-]{_LETTER}{_ALNUM}*|-[0-9]+(?!\w|[,.][0-9]))*)
  | (?P<symbol>[\U0001f1e6-\U0001f1ff]{{2}}|{_PICTURE}(?:\u200d{_PICTURE})*
      | (?<!\S)(?:[:;]-?[()DPp]|<3)(?![\w(])|°[CF](?!\w)|[<>!]=|[-=]>|\+/-|[*_~`\#=]+|[⁰¹²³⁴-⁹⁻]+)
  | (?P<punctuation>\.{{2,}}|[!?]+|-{{2,}})
  | (?P<other>\S)
    """,
    re.VERBOSE,
)
_ELIDED = re.compile(rf"(?:{'|'.join(_CONFIG['elided'])})'", re.IGNORECASE)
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
        tokens.append(Token(text[start:end], offset + start, offset + end, form, kind))
    return tokens


def _pieces(text: str) -> Iterator[_Piece]:
    position = 0
    while match := _TOKEN.search(text, position):
        start, position = match.span()
        form, group = match[0], match.lastgroup
        if group in ("plain", "numero", "unit"):
            yield start, position, form, "word"
        elif group in ("word", "dotted"):
            pieces = list(_word_pieces(text, start, position))
            position = pieces[-1][1]
            yield from pieces
        elif group == "inclusive":
            yield start, position, _first_gender(form), "word"
        elif group == "number":
            yield start, position, " ".join(form.split()), "number"
        elif group == "address":
            yield start, position, form, "address"
        elif group == "punctuation" or form in PUNCTUATION:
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
    if word in _phrase_parts() or is_initials(word):
        return "." in word[:-1] or bool(after.strip(' \n\r»")”'))
    return "." in word[:-1]


@cache
def _phrase_parts() -> frozenset[str]:
    phrases = load_config("text/abbreviations")["phrases"]
    return frozenset(part for phrase in phrases for part in phrase.split() if part[-1] == ".")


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
    plural = endings[-1].lower().endswith(("s", "x")) and word[-3:] not in ("(s)", "(x)")
    if not plural or stem.lower().endswith(("s", "x")):
        return stem
    if stem.endswith("al"):
        return f"{stem[:-2]}aux"
    return stem + ("x" if stem.endswith("eau") else "s")
