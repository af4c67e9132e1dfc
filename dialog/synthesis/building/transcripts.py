"""The phones that a text leads us to expect, with the choices left to the speaker."""

from __future__ import annotations

import re

from dialog.pipeline import Pipeline
from dialog.settings import Settings
from dialog.synthesis.building.alignment import Slot
from dialog.synthesis.building.articulation import articulations
from dialog.synthesis.inventory import names_of
from dialog.utterance import SILENCE, Word

# Log odds. A phone that is not there still matches three frames of its neighbours fairly well,
# so even a likely one has to earn its place.
_LIKELY = -4.0
_UNLIKELY = -30.0
_SCHWA = "@"
_MUTE_ENDING = re.compile(r"e(s|nt)?$")


def _words(text: str, liaison: str) -> list[Word]:
    pipeline = Pipeline(Settings(liaison=liaison), until="phonetize")
    return [word for utterance in pipeline.run(text) for word in utterance.words if word.phones]


def usual_phones(text: str) -> list[str]:
    """As Causette itself would say it, with a silence at each end and at each mark."""
    names = [SILENCE]
    for word in _words(text, "standard"):
        names += [name for phone in word.phones for name in names_of(phone.ipa)]
        if word.after:
            names.append(SILENCE)
    return names if names[-1] == SILENCE else [*names, SILENCE]


def expected_slots(text: str) -> list[Slot]:
    """Every liaison, schwa and pause that the speaker might make is optional."""
    slots = [Slot(SILENCE)]
    for word in _words(text, "formal"):
        own = [name for phone in word.phones if not phone.liaison for name in names_of(phone.ipa)]
        slots += [Slot(name, _LIKELY if name == _SCHWA else None) for name in own]
        if own and _MUTE_ENDING.search(word.text) and articulations()[own[-1]].manner != "vowel":
            slots.append(Slot(_SCHWA, _UNLIKELY, likely=False))
        slots += [Slot(names_of(phone.ipa)[0], _LIKELY) for phone in word.phones if phone.liaison]
        if not word.text.endswith("'"):
            slots.append(Slot(SILENCE, _LIKELY if word.after else _UNLIKELY, likely=False))
    if slots[-1].name == SILENCE and len(slots) > 1:
        slots.pop()
    return [*slots, Slot(SILENCE)]
