"""Text as people save it, made plain, with the way back to the source's offsets."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

_SAME_LENGTH = {
    **dict.fromkeys(map(ord, "’‘ʼ´‛"), "'"),
    **dict.fromkeys(map(ord, "‐‑"), "-"),
    **dict.fromkeys([0xA0, 0x202F, 0x205F, 0x3000, *range(0x2000, 0x200B)], " "),
    **dict.fromkeys(
        [*range(9), *range(0xE, 0x1B), *range(0x1C, 0x20), *range(0x7F, 0x85), *range(0x86, 0xA0)],
        " ",
    ),
    **dict.fromkeys(range(0xD800, 0xE000), " "),
    **{code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},  # full-width forms
    **{zero + digit: str(digit) for zero in (0x660, 0x6F0, 0x966) for digit in range(10)},
    ord("º"): "°",
    ord("˚"): "°",
    ord("μ"): "µ",
}
_ODD = re.compile(r"[^\t\n\r -~¡-¬®-³µ-¹»-ſ…–—€]")
_INVISIBLE = "\u00ad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\ufe00-\ufe0f"
_MARKS = "\u0300-\u036f"
_RESIZED = re.compile(
    rf"(?P<gone>\u00ad\r?\n[ \t]*|[{_INVISIBLE}]+|(?<=\w)\u200d"
    r"|\x1b(?:\[[0-9;]*[A-Za-z])?"  # a terminal's colour code
    r"|(?<=[^\W\d]-)\r?\n[ \t]*(?=[^\W\d]))"
    rf"|(?P<accented>[^\W\d][{_MARKS}]+)|(?P<stray>[{_MARKS}]+)"
    r"|(?P<styled>[ﬀ-ﬆĳĲ℃℉№ᵉʳˢᵈᵐᵗᵒⁿᵍˡⅠ-Ⅻ①-⑳㎀-㏟\U0001d400-\U0001d7ff])"
)
_LINE_END_HYPHEN = re.compile(r"-\r?\n")


class Cleaned(NamedTuple):
    """Plain text. Its character `i` came from `starts[i]` to `ends[i]` in the source."""

    text: str
    starts: Sequence[int]
    ends: Sequence[int]


def clean(source: str) -> Cleaned:
    """Compose accents, straighten apostrophes, and drop what cannot be seen.

    >>> clean("l’e\\u0301te\\u0301").text
    "l'été"
    """
    if not _ODD.search(source) and not _LINE_END_HYPHEN.search(source):
        return Cleaned(source, range(len(source)), range(1, len(source) + 1))
    text = source.translate(_SAME_LENGTH)
    pieces: list[str] = []
    starts: list[int] = []
    ends: list[int] = []

    def keep(start: int, end: int) -> None:
        pieces.append(text[start:end])
        starts.extend(range(start, end))
        ends.extend(range(start + 1, end + 1))

    position = 0
    for match in _RESIZED.finditer(text):
        keep(position, match.start())
        plain = _plain(match)
        pieces.append(plain)
        starts.extend([match.start()] * len(plain))
        ends.extend([match.end()] * len(plain))
        position = match.end()
    keep(position, len(text))
    return Cleaned("".join(pieces), starts, ends)


def _plain(match: re.Match[str]) -> str:
    if match.lastgroup == "accented":
        return unicodedata.normalize("NFC", match[0][:4])[0]
    if match.lastgroup == "styled":
        return "n°" if match[0] == "№" else unicodedata.normalize("NFKC", match[0])
    return ""
