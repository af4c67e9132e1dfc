"""Each word as it was heard: how it sounds, and how much it surprises the dialogue."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

from dialog.config import load_config
from dialog.hearing.vocabulary import Vocabulary, letters, readings, sound_of
from dialog.lexicon.lookup import fold
from dialog.utterance import Token

_CONFIG = load_config("hearing/soundalike")
_DOUBT = _CONFIG["doubt"]
_COMMON, _RARE = 100.0, 0.5  # per million

Standing = Literal["expected", "neutral", "unexpected", "unknown"]


class Heard(NamedTuple):
    """`form` has its accents back. A mark or a figure has no `sound`, and is never replaced."""

    token: Token
    form: str
    sound: str
    standing: Standing
    doubt: float = 0.0
    may_be_verb: bool = False


def hear(token: Token, vocabulary: Vocabulary, first: bool) -> Heard:
    form = token.form
    if token.kind != "word":
        return Heard(token, form, "", "neutral")
    entries = readings(form)
    sound = sound_of(form)
    may_be_verb = any(
        entry.features.get("VerbForm") in ("Fin", "Inf") and entry.frequency >= _RARE
        for entry in entries
    )
    spelt_alike = [
        expected.forms[0]
        for expected in vocabulary.spellings.get(letters([form]), ())
        if len(expected.forms) == 1 and fold(expected.forms[0]) == fold(form)
    ]
    if not entries and not spelt_alike:
        is_name = not first and form.istitle()
        return Heard(token, form, sound, "unknown", _DOUBT["name" if is_name else "unknown"])
    if not entries or entries[0].form.lower() != form.lower():
        form = _cased_like(form, spelt_alike[0] if spelt_alike else entries[0].form)
    if entries and entries[0].pos in _CONFIG["function_words"]:
        return Heard(token, form, sound, "neutral", 0.0, may_be_verb)
    listed = form.lower() in map(str.lower, spelt_alike)
    if listed or any(entry.lemma in vocabulary.lemmas for entry in entries):
        return Heard(token, form, sound, "expected", 0.0, may_be_verb)
    rarity = math.log10(_COMMON / max(sum(entry.frequency for entry in entries), 1e-3))
    if rarity < -1:
        return Heard(token, form, sound, "neutral", 0.0, may_be_verb)
    doubt = min(_DOUBT["common"] + _DOUBT["per_decade"] * max(rarity, 0.0), _DOUBT["rarest"])
    return Heard(token, form, sound, "unexpected", doubt, may_be_verb)


def _cased_like(model: str, form: str) -> str:
    return form[:1].upper() + form[1:] if model[:1].isupper() else form
