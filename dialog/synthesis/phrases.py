"""Any run of phones, cut into phrases that both engines can render in bounded memory."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from dialog.synthesis.inventory import split_line
from dialog.synthesis.pho import PhoLine
from dialog.utterance import SILENCE

# The mbrola program fails on a phone of about 7 s, and on about 250 phones with no pitch target.
LONGEST_PHONE_MS = 3_000
USUAL_PHONES = 200
USUAL_MS = 20_000
_FORCED_CUT = 3  # times the usual size, with no pause to cut at


def split_phrases(lines: Sequence[PhoLine]) -> Iterator[Sequence[PhoLine]]:
    lengths = [line.ms for line in lines]
    usual = len(lines) <= USUAL_PHONES and sum(lengths) <= USUAL_MS
    if usual and max(lengths, default=0) <= LONGEST_PHONE_MS:
        yield lines
        return
    phrase: list[PhoLine] = []
    ms = 0.0
    for line in _with_own_pitch(list(_shortened(lines))):
        size = max(len(phrase) / USUAL_PHONES, ms / USUAL_MS)
        if size >= (1 if line.name == SILENCE else _FORCED_CUT):
            yield phrase
            phrase, ms = [], 0.0
        phrase.append(line)
        ms += line.ms
    yield phrase


def _shortened(lines: Sequence[PhoLine]) -> Iterator[PhoLine]:
    for line in lines:
        parts = math.ceil(line.ms / LONGEST_PHONE_MS)
        yield from split_line(line, [line.name] * parts) if parts > 1 else (line,)


def _with_own_pitch(lines: Sequence[PhoLine]) -> Iterator[PhoLine]:
    """Pin the curve at both ends of each phone, so that it is the same wherever we cut."""
    edges = np.cumsum([0.0, *(line.ms for line in lines)])
    targets = [
        (start + line.ms * at / 100, hz)
        for start, line in zip(edges, lines, strict=False)
        for at, hz in line.pitch
    ]
    if not targets:
        yield from lines
        return
    instants, pitches = np.array(targets).T
    at_edges = np.interp(edges, instants, pitches).round(1).tolist()
    for line, first, last in zip(lines, at_edges, at_edges[1:], strict=False):
        inner = (target for target in line.pitch if 0 < target[0] < 100)
        yield line._replace(pitch=((0, first), *inner, (100, last)))
