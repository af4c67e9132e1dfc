"""The accent stage: which syllables stand out."""

from __future__ import annotations

from collections.abc import Sequence

from dialog.config import load_config
from dialog.prosody.chink_chunk import roles
from dialog.prosody.contours import question_word
from dialog.prosody.units import split_sentences
from dialog.settings import Settings
from dialog.utterance import Group, Syllable, Utterance

_SCHWA = "ə"


def last_full_syllable(syllables: Sequence[Syllable]) -> Syllable:
    """The last one that is no schwa, unless the schwa is a word's only vowel ("prends-le")."""
    last = syllables[-1]
    if last.nucleus.ipa == _SCHWA and len(syllables) > 1 and syllables[-2].word is last.word:
        return syllables[-2]
    return last


def _accent_group(group: Group) -> None:
    syllables = group.syllables
    final = last_full_syllable(syllables)
    final.accent = "final"
    if len(syllables) >= load_config("prosody/phrasing")["initial_accent_from"]:
        word_roles = dict(zip(group.words, roles(group.words), strict=True))
        # Two accents in a row would clash.
        for syllable in syllables[: syllables.index(final) - 1]:
            if word_roles[syllable.word] != "chink" and syllable.nucleus.ipa != _SCHWA:
                syllable.accent = "initial" if syllable.word.markup.emphasis >= 0 else "none"
                break
    previous = None
    for syllable in syllables:
        word = syllable.word
        if word is not previous and word.markup.emphasis > 0:
            is_chink = roles([word]) == ["chink"] and len(group.words) > 1
            if not is_chink or all(w.markup.emphasis <= 0 for w in group.words if w is not word):
                syllable.accent = "emphatic"
        previous = word


def place_accents(utterance: Utterance, _settings: Settings) -> None:
    for group in utterance.groups:
        if group.syllables:
            _accent_group(group)
    for sentence in split_sentences(utterance.groups):
        if sentence[-1].contour == "wh-question":
            asking = question_word([word for group in sentence for word in group.words])
            syllables = [s for group in sentence for s in group.syllables]
            # An elided "qu'" has no vowel of its own: its syllable is the next word's.
            own = [s for s in syllables if asking and set(s.phones) & set(asking.phones[:1])]
            own += [s for s in syllables if s.word is asking]
            if own:
                last_full_syllable(own).accent = "question"
