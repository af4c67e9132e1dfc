"""Each word as it was heard: how it sounds, and how much it surprises the dialogue."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

from dialog.config import load_config
from dialog.hearing.vocabulary import Vocabulary, is_everywhere, letters, readings, sound_of
from dialog.lexicon.lookup import fold
from dialog.utterance import Token

_CONFIG = load_config("hearing/soundalike")
_DOUBT = _CONFIG["doubt"]
_COMMON = 100.0  # per million
_SHORT = 3  # letters

Standing = Literal["expected", "neutral", "unexpected", "unknown"]


class Heard(NamedTuple):
    """`form` has its accents back. A mark or a figure has no `sound`, and is never replaced."""

    token: Token
    form: str
    sound: str
    standing: Standing
    doubt: float = 0.0

    @property
    def verb_share(self) -> float:
        """How often this spelling is a verb, from 0 to 1."""
        entries = readings(self.form)
        verbal = sum(entry.frequency for entry in entries if entry.pos in ("VERB", "AUX"))
        return verbal / sum(entry.frequency for entry in entries) if verbal else 0.0


def hear(previous: Token | None, token: Token, vocabulary: Vocabulary) -> Heard:
    form = token.form
    counted = previous is not None and previous.kind == "number"
    if token.kind != "word" or (counted and len(form) <= _SHORT):  # a unit: h, min, km
        return Heard(token, form, "", "neutral")
    entries, sound = readings(form), sound_of(form)
    spelt_alike = [
        expected.forms[0]
        for expected in vocabulary.spellings.get(letters([form]), ())
        if len(expected.forms) == 1 and fold(expected.forms[0]) == fold(form)
    ]
    if not entries and not spelt_alike:
        is_name = previous is not None and form.istitle()
        is_compound = "-" in form and all(map(readings, form.split("-")))
        doubt = _DOUBT["plausible" if is_name or is_compound else "unknown"]
        return Heard(token, form, sound, "unexpected" if is_compound else "unknown", doubt)
    if not entries or entries[0].form.lower() != form.lower():
        form = _cased_like(form, spelt_alike[0] if spelt_alike else entries[0].form)
    if vocabulary.is_topical(form):
        return Heard(token, form, sound, "expected")
    listed = form.lower() in map(str.lower, spelt_alike)
    if listed or is_everywhere(entries) or any(e.lemma in vocabulary.lemmas for e in entries):
        return Heard(token, form, sound, "neutral")
    if previous and previous.form[1:] == "'" and len(form) <= _SHORT:
        # The "in" of "t'in" was spelt to be read with its consonant, not as the English word.
        sound = sound_of(previous.form[0] + form)[1:] or sound
    rarity = math.log10(_COMMON / max(sum(entry.frequency for entry in entries), 1e-3))
    doubt = min(_DOUBT["common"] + _DOUBT["per_decade"] * rarity, _DOUBT["rarest"])
    return Heard(token, form, sound, "unexpected", doubt)


def _cased_like(model: str, form: str) -> str:
    return form[:1].upper() + form[1:] if model[:1].isupper() else form
