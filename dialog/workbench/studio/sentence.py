"""Every layer of one sentence, from the pipeline's own stages."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from dialog.errors import CausetteError
from dialog.export.record import to_ipa, words_of
from dialog.export.timeline import Timeline
from dialog.grammar.properties.shallow import shallow_groups
from dialog.lexicon.editing import list_words
from dialog.pipeline import Pipeline
from dialog.settings import CHOICES, Settings
from dialog.speech import Speaker, Spoken
from dialog.text.sentences import read_sentences
from dialog.utterance import Token, Utterance
from dialog.workbench.studio.entries import entries_of
from dialog.workbench.studio.syntax import frames_and_trees
from dialog.workbench.subject import check_length

Record = dict[str, Any]
_COLUMN_MS = 8  # longer than a pitch period, so that the outline is smooth
_FULL_SCALE = 32768
_LEAST_PROBABILITY_SHOWN = 0.005


def first_sentence(text: str) -> Utterance:
    """The studio looks at one sentence at a time."""
    for utterance in read_sentences([text]):
        if any(token.kind != "punctuation" for token in utterance.tokens):
            check_length(utterance.tokens)
            return utterance
    raise CausetteError("there is no word to analyse")


def speak(text: str, settings: Settings) -> tuple[Spoken, int]:
    """The first sentence spoken, and its sample rate."""
    speaker, start = Speaker(settings), first_sentence(text).start
    for spoken in speaker.speak(text):
        if spoken.utterance.start == start:
            return spoken, speaker.sample_rate
    raise CausetteError("there is nothing to say in this sentence")


def examine(text: str, settings: Settings) -> Record:
    spoken, _ = speak(text, settings)
    utterance = spoken.utterance
    own = {word.form.lower() for word in list_words()}
    return {
        "others": [each.text for each in read_sentences([text]) if each.start > utterance.start],
        "tokens": [_token(token, utterance, own) for token in utterance.tokens],
        "chunks": [{"start": start, "end": end} for start, end in utterance.chunks],
        "groups": [
            {"label": group.category, "start": group.start, "end": group.end}
            for group in shallow_groups(utterance.tokens)
        ],
        "phrasing": {
            depth: _phrasing(text, replace(settings, depth=depth)) for depth in CHOICES["depth"]
        },
        "signal": _signal(spoken),
        **frames_and_trees(utterance),
    }


def _token(token: Token, utterance: Utterance, own: set[str]) -> Record:
    words = words_of(token, utterance)
    readings = (r for r in token.readings if r.probability >= _LEAST_PROBABILITY_SHOWN)
    return {
        "text": token.text,
        "form": token.form,
        "start": token.start,
        "end": token.end,
        "mark": token.kind == "punctuation",
        "own": token.form.lower() in own,
        "readings": [
            reading._asdict() | {"features": dict(reading.features)} for reading in readings
        ],
        "entries": entries_of(token.form),
        "said": [
            {
                "text": word.text,
                "ipa": to_ipa(phone for phone in word.phones if not phone.liaison),
                "liaison": to_ipa(phone for phone in word.phones if phone.liaison),
                "reasons": word.reasons,
            }
            for word in words
        ],
    }


def _phrasing(text: str, settings: Settings) -> list[Record]:
    utterance = Pipeline(settings, until="phrase").process(first_sentence(text))
    return [
        {
            "start": group.start,
            "end": group.end,
            "boundary": group.boundary,
            "contour": group.contour,
            "syllables": len(group.syllables),
            "pause": group.pause_ms,
        }
        for group in utterance.groups
    ]


def _signal(spoken: Spoken) -> Record:
    """Times are in milliseconds. `peaks` is the waveform's outline, from 0 to 1."""
    timeline = Timeline.of([spoken.utterance])
    count = max(1, timeline.duration // _COLUMN_MS)
    columns = np.array_split(np.abs(spoken.samples.astype(np.int32)), count)
    said = [word for word in spoken.utterance.words if word.phones]
    return {
        "duration": timeline.duration,
        "peaks": [round(int(column.max(initial=0)) / _FULL_SCALE, 3) for column in columns],
        "pitch": timeline.pitch,
        "words": [
            {"from": start, "to": end, "label": label, "start": word.start, "end": word.end}
            for (start, end, label), word in zip(timeline.tiers["words"], said, strict=True)
        ],
        "syllables": [
            {"from": start, "to": end, "label": label}
            for start, end, label in timeline.tiers["syllables"]
        ],
    }
