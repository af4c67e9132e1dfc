"""Words to a written sentence: contraction, elision, commas and the capital."""

from __future__ import annotations

from collections.abc import Sequence

from dialog.aac.language.compose.knowledge import forms
from dialog.lexicon.elision import elides_before


class Clitic(str):
    """An object pronoun, which unlike an article does not contract: "de le voir"."""

    __slots__ = ()


def _before(word: str, following: str) -> str:
    if word == "si" and following in ("il", "ils"):
        return "s'"
    if not following[:1].isalpha() or not elides_before(following.partition("-")[0]):
        return word
    if word in ("ça", "ce") and following.startswith(("est", "étai")):
        return "c'"
    return str(forms()["elisions"].get(word) or forms()["before_a_vowel"].get(word, word))


def write(pieces: Sequence[str], end: str) -> str:
    words = [
        word for piece in pieces for word in (piece.split() if " " in piece else [piece]) if word
    ]
    words = [_before(word, after) for word, after in zip(words, [*words[1:], ""], strict=False)]
    text = ""
    at = 0
    while at < len(words):
        word, following = words[at], words[at + 1] if at + 1 < len(words) else ""
        if not isinstance(following, Clitic) and (
            both := forms()["contractions"].get(f"{word} {following}")
        ):
            word, at = both, at + 1
        glued = not text or text.endswith("'") or word.startswith(("-", ","))
        text += word if glued else f" {word}"
        at += 1
    text = text.strip(", ").replace(",,", ",")
    return text[:1].upper() + text[1:] + end if text else ""
