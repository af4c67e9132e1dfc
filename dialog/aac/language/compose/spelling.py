"""Words to a written sentence: contraction, elision, commas and the capital."""

from __future__ import annotations

import re
from collections.abc import Sequence

from dialog.aac.language.compose.knowledge import forms
from dialog.lexicon.elision import elides_before

_COMMAS = re.compile(",{2,}")
_FORM_OF_ETRE = re.compile(r"(est|sont|était|étaient)(-|$)")


class Clitic(str):
    """An object pronoun, which unlike an article does not contract: "de le voir"."""

    __slots__ = ()


def _elided(word: str, later: Sequence[str]) -> str:
    following = later[0] if later else ""
    if word == "si" and following in ("il", "ils"):
        return "s'"
    if word == "ça":
        return _ca_or_ce(later)
    if not following[:1].isalpha() or not elides_before(following.partition("-")[0]):
        return word
    changed: str = forms()["before_a_vowel"].get(word, word)
    return changed


def _ca_or_ce(later: Sequence[str]) -> str:
    """As in "c'est" and "ce n'est pas", against "ça va"."""
    is_negated = later[:1] == ["ne"]
    verb = "".join(later[is_negated : is_negated + 1])
    if verb in ("sera", "sont") or (is_negated and _FORM_OF_ETRE.match(verb)):
        return "ce"
    return "c'" if _FORM_OF_ETRE.match(verb) else "ça"


def _contracted(words: Sequence[str]) -> list[str]:
    contracted: list[str] = []
    for word in words:
        pair = f"{contracted[-1]} {word}" if contracted and not isinstance(word, Clitic) else ""
        if pair in forms()["contractions"]:
            contracted[-1] = forms()["contractions"][pair]
        else:
            contracted.append(word)
    return contracted


def write(pieces: Sequence[str], end: str) -> str:
    """A piece is one word or several; empty ones are ignored."""
    words = [word for piece in pieces for word in (piece.split() if " " in piece else [piece])]
    words = [word for word in words if word]
    elided = [_elided(word, words[at + 1 : at + 3]) for at, word in enumerate(words)]
    text = ""
    for word in _contracted(elided):
        is_glued = not text or text.endswith("'") or word.startswith(("-", ","))
        text += word if is_glued else f" {word}"
    text = _COMMAS.sub(",", text.strip(", "))
    return text[:1].upper() + text[1:] + end if text else ""
