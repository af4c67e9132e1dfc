"""The timing stage: a length and a volume for every phone, and the pauses between them."""

from __future__ import annotations

from collections.abc import Iterator

from dialog.config import load_config
from dialog.prosody.duration_model import contexts, phone_classes, predict_ms
from dialog.prosody.units import marks_after
from dialog.settings import Settings
from dialog.utterance import SILENCE, Group, Phone, Utterance, Word


def assign_durations(utterance: Utterance, settings: Settings) -> None:
    timing = load_config("prosody/timing")
    style = load_config("prosody/styles")[settings.style]
    groups = utterance.groups
    if not any(word.phones for word in utterance.words):
        utterance.phones = list(_silence(sum(utterance.breaks.values()), utterance.start))
        return

    natural = {phone: predict_ms(context) for phone, context in contexts(groups)}
    tempo = timing["tempo"] * timing["short_utterance"].get(len(utterance.syllables), 1.0)
    opening = sum(ms for at, ms in utterance.breaks.items() if at <= utterance.words[0].start)
    lead_in = round(timing["lead_in"] / _share_of(max(settings.rate, 1.0), "pauses"))
    phones = list(_silence(lead_in + opening, utterance.start))
    for group, marks in zip(groups, marks_after(groups), strict=True):
        for word in group.words:
            stretch, volume = _prominence(word, group)
            rate = _share_of(settings.rate * word.markup.rate, "speech") * style["rate"]
            _time_word(word, [natural[phone] * tempo * stretch for phone in word.phones], rate)
            volume = volume * word.markup.volume * style["volume"] * settings.volume
            for phone in word.phones:
                phone.volume = volume
            phones += word.phones
        last = group.words[-1]
        if last.pause_ms is not None:
            group.pause_ms = last.pause_ms
        else:
            pause = _pause(utterance, group, marks) * style["pauses"]
            group.pause_ms = round(pause / _share_of(settings.rate * last.markup.rate, "pauses"))
        if group is groups[-1]:  # the last diphone needs a silence to end in
            group.pause_ms = max(group.pause_ms, lead_in)
        phones += _silence(group.pause_ms, group.end)
    utterance.phones = phones


def _share_of(rate: float, part: str) -> float:
    return float(rate ** load_config("prosody/timing")["haste"][part]) if rate > 1 else rate


def _prominence(word: Word, group: Group) -> tuple[float, float]:
    """Factors on the word's length and volume."""
    timing = load_config("prosody/timing")
    stretch = timing["emphasis"] ** word.markup.emphasis
    volume = timing["emphasis_volume"] ** word.markup.emphasis
    if word.spelled:
        stretch *= timing["spelled"]
    if group.parenthetical:
        stretch *= timing["parenthesis"]
        volume *= timing["parenthesis_volume"]
    return stretch, volume


def _time_word(word: Word, lengths: list[float], rate: float) -> None:
    """Divide the word's length by `rate`, taking most from the phones that can spare it."""
    timing = load_config("prosody/timing")
    if rate != 1.0 and lengths:
        elasticity, classes = timing["elasticity"], phone_classes()
        shares = [
            ms / rate ** elasticity.get(classes.get(phone.ipa), 1.0)
            for phone, ms in zip(word.phones, lengths, strict=True)
        ]
        scale = sum(lengths) / rate / sum(shares)
        lengths = [share * scale for share in shares]
    shortest, longest = timing["shortest_phone"], timing["longest_phone"]
    for phone, ms in zip(word.phones, lengths, strict=True):
        phone.ms = shortest if ms < shortest else longest if ms > longest else round(ms)


def _pause(utterance: Utterance, group: Group, marks: str) -> int:
    timing = load_config("prosody/timing")
    if group is utterance.groups[-1]:
        return int(timing["paragraph_pause" if utterance.ends_paragraph else "sentence_pause"])
    if marks:
        return int(max(timing["pauses"][mark] for mark in marks))
    return 0 if group.boundary == "minor" else int(timing["unmarked_pause"])


def _silence(ms: int, offset: int) -> Iterator[Phone]:
    longest = load_config("prosody/timing")["longest_phone"]
    for done in range(0, ms, longest):
        yield Phone(SILENCE, offset, offset, min(longest, ms - done))
