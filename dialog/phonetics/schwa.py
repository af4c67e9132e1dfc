"""Adds a schwa where consonants would pile up, and drops it where speakers do."""

from __future__ import annotations

import re

from dialog.lexicon.sounds import GLIDES, LIQUIDS, OBSTRUENTS, VOWELS, pack
from dialog.phonetics.patterns import word_class
from dialog.phonetics.sites import Site

_VOWELS = pack(sorted(VOWELS))
_V, _C = f"[{_VOWELS}]", f"[^{_VOWELS}]"
# One consonant before it, and no liquid and yod after it (atelier, serions).
_DROPPABLE = re.compile(f"(?<={_V}{_C})ə(?![lʁ]j)(?={_C}+{_V})")
_MUTE_ENDING = re.compile(r"e(s|nt)?$")


def _needs_final_schwa(site: Site, following: Site) -> str | None:
    sound = site.sound
    if sound[-1] in _VOWELS or not _MUTE_ENDING.search(site.key):
        return None
    onset = (site.liaison or following.sound)[0]
    if onset in _VOWELS or (onset in GLIDES and following.is_open):
        is_aspirated = following.key.startswith("h") and not following.is_open
        return "before an aspirated h" if is_aspirated and site.pos in ("DET", "ADJ") else None
    if len(sound) > 1 and sound[-2] not in _VOWELS:
        if sound[-1] in LIQUIDS and sound[-2] in OBSTRUENTS:
            return "between a cluster and a consonant"
        if site.key in word_class("keeps_schwa") or (site.hyphenated and len(following.sound) < 5):
            return "between three consonants"
    return None


def _drops_in_speech(site: Site, following: Site) -> bool:
    """In "tu le vois" and "pas de pain", a vowel just before lets the schwa go."""
    before = site.previous
    if before is None or before.pause_after or before.liaison or site.key.startswith("-"):
        return False
    return (
        len(site.sound) == 2
        and site.sound[1] == "ə"
        and before.sound[-1:] in tuple(_VOWELS)
        and following.sound[0] not in _VOWELS + "jwɥ" + site.sound[0]
    )


def settle_schwas(site: Site, style: str) -> None:
    if site.given or not site.sound or site.word.spelled:
        return
    if style != "formal" and "ə" in site.sound and "-" not in site.key:
        shorter = _DROPPABLE.sub("", site.sound, count=1)
        if shorter != site.sound:
            site.sound = shorter
            site.explain("schwa dropped after a single consonant")
    following = site.neighbour
    if following is None or not following.sound:
        if site.key.endswith("'") or site.key in word_class("keeps_schwa_alone"):
            site.sound = site.sound.removesuffix("ə") + "ə"
    elif reason := _needs_final_schwa(site, following):
        site.sound += "ə"
        site.explain(f"schwa said {reason}")
    elif style == "casual" and _drops_in_speech(site, following):
        site.sound = site.sound[0]
        site.explain("schwa dropped after a vowel, in the casual style")
