"""The French phone set, and its packed form: a string with one character for each phone."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from dialog.errors import CausetteError

NASAL_VOWELS = frozenset(("ɛ̃", "ɑ̃", "ɔ̃", "œ̃"))
VOWELS = frozenset("ieɛaɔouyøœə") | NASAL_VOWELS
GLIDES = frozenset("jwɥ")
LIQUIDS = frozenset("lʁ")
OBSTRUENTS = frozenset("ptkbdɡfsʃvzʒ")
CONSONANTS = OBSTRUENTS | LIQUIDS | frozenset("mnɲŋ")
PHONES = VOWELS | GLIDES | CONSONANTS

_PACKED = {"ɛ̃": "I", "ɑ̃": "A", "ɔ̃": "O", "œ̃": "U"}
_UNPACKED = {short: phone for phone, short in _PACKED.items()}
_LOOSE = str.maketrans({"ɛ": "e", "ɔ": "o", "œ": "ø", "U": "I", "ɲ": "nj", "ə": None})
_DOUBLED = re.compile(r"([^ieaouyøIAO])\1")

# What a French speaker makes of other sounds and notations, longest first.
_NEAREST = {
    **{"ã": "A", "ɐ̃": "A", "ɒ̃": "A", "ẽ": "I", "æ̃": "I", "ĩ": "I", "õ": "O", "ũ": "O", "ø̃": "U"},
    **{"aɪ": "aj", "ɔɪ": "ɔj", "eɪ": "ɛ", "aʊ": "aw", "oʊ": "o", "əʊ": "o", "ç": "ʃ"},
    **{"ʧ": "tʃ", "ʤ": "dʒ", "ʦ": "ts", "ʣ": "dz", "ɚ": "œʁ", "ɝ": "œʁ", "ʎ": "j", "ʝ": "j"},
    **dict.fromkeys("ɑæɐä", "a"),
    **dict.fromkeys("rʀɹɾɻɽχxɣ", "ʁ"),
    **dict.fromkeys("ɪɨᵻ", "i"),
    **dict.fromkeys("ʊɯʉ", "u"),
    **dict.fromkeys("ʌɜɞɶ", "œ"),
    **dict.fromkeys("ɵɘɤ", "ø"),
    **dict.fromkeys("ɫɭɬ", "l"),
    **dict.fromkeys("ɕʂ", "ʃ"),
    **dict.fromkeys("ʑʐ", "ʒ"),
    **dict.fromkeys("gɢɟ", "ɡ"),
    **dict.fromkeys("cq", "k"),
    **dict.fromkeys("ɳɴ", "n"),
    **{"ε": "ɛ", "ε̃": "I", "ǝ": "ə", "ɒ": "ɔ", "ʏ": "y", "θ": "s", "ð": "z", "β": "b", "ɸ": "f"},
    **{"ʋ": "v", "ʍ": "w", "ɰ": "w", "ɱ": "m", "ʈ": "t", "ɖ": "d"},
    **dict.fromkeys("hɦħʔʕˈˌːˑ.‿'’:/[]()|‖-ʰʲʷˤ", ""),
}
_SYMBOLS = {
    unicodedata.normalize("NFD", symbol): packed
    for symbol, packed in (
        {phone: _PACKED.get(phone, phone) for phone in PHONES} | _NEAREST
    ).items()
}


def pack(phones: Iterable[str]) -> str:
    return "".join([_PACKED.get(phone, phone) for phone in phones])


def unpack(packed: str) -> tuple[str, ...]:
    return tuple([_UNPACKED.get(short, short) for short in packed])


def loose(packed: str) -> str:
    """Drop what varies among speakers: mid vowels' height, schwa, doubled consonants."""
    return _DOUBLED.sub(r"\1", packed.translate(_LOOSE))


def parse_ipa(text: str, *, strict: bool = True) -> tuple[str, ...]:
    """The French phones nearest to an IPA string. Unless `strict`, other signs are skipped.

    >>> parse_ipa("/ˈgrɑ̃.də/")
    ('ɡ', 'ʁ', 'ɑ̃', 'd', 'ə')
    """
    letters = unicodedata.normalize("NFD", text)
    packed = []
    at = 0
    while at < len(letters):
        symbol = letters[at : at + 2] if letters[at : at + 2] in _SYMBOLS else letters[at]
        if symbol in _SYMBOLS:
            packed.append(_SYMBOLS[symbol])
        elif strict and not symbol.isspace() and not unicodedata.combining(symbol):
            raise CausetteError(f"{symbol!r} is not an IPA phone, in {text[:60]!r}")
        at += len(symbol)
    return unpack("".join(packed))
