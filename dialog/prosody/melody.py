"""The melody stage: pitch targets on the vowels, over a falling baseline."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from dialog.config import load_config
from dialog.prosody.accents import last_full_syllable
from dialog.prosody.units import split_sentences, split_units
from dialog.settings import Settings
from dialog.utterance import Group, Phone, Syllable, Utterance

_Tone = list[tuple[int, float]]  # (percent of the phone, semitones from the usual pitch)
_Target = tuple[Syllable, Phone, _Tone]
_VOICELESS = frozenset("ptkfsʃ")


def draw_melody(utterance: Utterance, settings: Settings) -> None:
    style = load_config("prosody/styles")[settings.style]
    low, high = load_config("prosody/melody")["limits_hz"]
    register = utterance.base_pitch * settings.pitch * 2 ** (style["shift"] / 12)
    for sentence in split_sentences(utterance.groups):
        if not any(group.syllables for group in sentence):
            continue
        for syllable, phone, tone in (*_inner_tones(sentence, style), *_ending(sentence, style)):
            usual = register * syllable.word.markup.pitch
            phone.pitch = tuple(
                (percent, round(min(max(usual * 2 ** (semitones / 12), low), high)))
                for percent, semitones in tone
            )
    _anchor_edges(utterance.phones, round(register))


def _tone_name(group: Group, index: int, final: Syllable) -> str | None:
    syllable = group.syllables[index]
    if syllable.accent in ("initial", "emphatic", "question"):
        return syllable.accent
    if syllable is final:
        return "minor" if group.boundary == "final" else group.boundary
    before_accent = index + 1 < len(group.syllables) and group.syllables[index + 1].accent != "none"
    return "low" if index == 0 or before_accent else None


def _inner_tones(sentence: Sequence[Group], style: dict[str, Any]) -> Iterator[_Target]:
    melody = load_config("prosody/melody")
    baseline, aside = melody["baseline"], melody["parenthesis"]
    contour = melody["contours"][sentence[-1].contour]
    start = baseline["start"] + contour["lift"]
    slope = (baseline["end"] - start) / sum(len(group.syllables) for group in sentence)
    done = 0
    for unit in split_units(sentence):
        length = sum(len(group.syllables) for group in unit)
        unit_start = done
        for group in filter(lambda group: group.syllables, unit):
            final = last_full_syllable(group.syllables)
            span = style["range"] * (aside["range"] if group.parenthetical else 1.0)
            for index, syllable in enumerate(group.syllables):
                if name := _tone_name(group, index, final):
                    reset = baseline["unit_reset"] * (0.5 - (done - unit_start) / length)
                    level = start + slope * done + reset + aside["shift"] * group.parenthetical
                    scale = span if name in ("emphatic", "question") else span * contour["range"]
                    if syllable.word.markup.emphasis < 0:
                        scale *= aside["range"]
                    tone = [(at, level + scale * rise) for at, rise in melody["tones"][name]]
                    yield syllable, syllable.nucleus, tone
                done += 1


def _ending(sentence: Sequence[Group], style: dict[str, Any]) -> Iterator[_Target]:
    """The tones that tell the listener what kind of sentence it was; they replace inner ones."""
    melody = load_config("prosody/melody")
    syllables = [syllable for group in sentence for syllable in group.syllables]
    final = last_full_syllable(syllables)
    index = syllables.index(final)
    # A question word in last place takes the rise of a yes/no question.
    contour = "question" if final.accent == "question" else sentence[-1].contour
    ending = melody["endings"][contour]
    if final.accent == "emphatic" and ending["tail"] < 0:
        ending = melody["endings"]["exclamation"]
    scale = style["fall"] if ending["tail"] < 0 else 1.0

    tone = [(at, level * scale) for at, level in ending["nucleus"]]
    if index == 0 and contour in melody["lone_syllable_start"]:
        tone[0] = (tone[0][0], melody["lone_syllable_start"][contour])
    elif index > 0 and (before := syllables[index - 1]).accent in ("none", "initial"):
        aside = melody["parenthesis"]["shift"] * sentence[-1].parenthetical
        opening = melody["lone_syllable_start"].get(contour, 0.0) if index == 1 else 0.0
        yield before, before.nucleus, [(50, ending["before"] + aside + opening)]
    phones = [phone for syllable in syllables[index:] for phone in syllable.phones]
    voiced = [p for p in phones[phones.index(final.nucleus) :] if p.ipa not in _VOICELESS]
    tail = [(100, ending["tail"] * scale)]
    if not voiced or voiced[-1] is final.nucleus:
        yield final, final.nucleus, tone + tail
    else:
        yield final, final.nucleus, tone
        yield final, voiced[-1], tail


def _anchor_edges(phones: Sequence[Phone], fallback: int) -> None:
    """Pin both ends, so that no engine has to guess the pitch outside the targets."""
    if not phones:
        return
    targets = [hz for phone in phones for _, hz in phone.pitch] or [fallback]
    phones[0].pitch = ((0, targets[0]),)
    phones[-1].pitch += ((100, targets[-1]),)
