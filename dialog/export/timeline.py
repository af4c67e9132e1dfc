"""Sentences laid end to end on one clock, in milliseconds, as `say` plays them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from dialog.export.record import to_ipa
from dialog.text.spelling import spoken_text
from dialog.utterance import SILENCE, Phone, Syllable, Utterance

TIERS = ("sentences", "groups", "words", "syllables", "phones")
_ACCENT_MARKS = {"none": "", "initial": "ˌ", "final": "ˈ", "emphatic": "ˈˈ"}


class Interval(NamedTuple):
    start: int
    end: int
    label: str


def syllable_label(syllable: Syllable) -> str:
    return _ACCENT_MARKS[syllable.accent] + to_ipa(syllable.phones)


@dataclass
class Timeline:
    """Labelled intervals for each of `TIERS`, and pitch targets as (time, Hz)."""

    tiers: dict[str, list[Interval]] = field(default_factory=lambda: {name: [] for name in TIERS})
    pitch: list[tuple[float, int]] = field(default_factory=list)
    duration: int = 0

    @classmethod
    def of(cls, utterances: Iterable[Utterance]) -> Timeline:
        timeline = cls()
        for utterance in utterances:
            timeline.add(utterance)
        return timeline

    def add(self, utterance: Utterance) -> None:
        onsets = {}
        for phone in utterance.phones:
            onsets[phone] = self.duration
            self.pitch += [(self.duration + phone.ms * at / 100, hz) for at, hz in phone.pitch]
            self.duration += phone.ms

        def mark(tier: str, phones: Sequence[Phone], label: str) -> None:
            if phones:
                end = onsets[phones[-1]] + phones[-1].ms
                self.tiers[tier].append(Interval(onsets[phones[0]], end, label))

        sounded = [phone for phone in utterance.phones if phone.ipa != SILENCE]
        mark("sentences", sounded, " ".join(utterance.text.split()))
        for group in utterance.groups:
            mark(
                "groups", [p for word in group.words for p in word.phones], spoken_text(group.words)
            )
        for word in utterance.words:
            mark("words", word.phones, word.text)
        for syllable in utterance.syllables:
            mark("syllables", syllable.phones, syllable_label(syllable))
        for phone in sounded:
            mark("phones", [phone], phone.ipa)
