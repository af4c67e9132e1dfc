"""Recorded phone durations, lined up with the phones that Causette gives the same text."""

from __future__ import annotations

import csv
import gzip
import json
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from dialog.config import parse_yaml
from dialog.pipeline import Pipeline
from dialog.prosody.duration_model import Context, contexts
from scripts.measure.common import Split, split_of

READERS = ("upmc-jessica", "upmc-pierre")
SYNTHETIC = "voice-corpus"
UNSEEN_READER = "june"  # never trained on: half of her sentences tune, and half measure
_SHORTEST_SENTENCE = 5

Timed = tuple[str, list[tuple[str, float]]]

# Sources differ on mid vowels, so those match whichever way they were written.
_FROM_SAMPA = {"E": "e", "O": "o", "0": "o", "2": "ø", "9": "ø", "@": "ø", "e~": "ɛ̃", "9~": "ɛ̃"}
_FROM_SAMPA |= {"a~": "ɑ̃", "o~": "ɔ̃", "H": "ɥ", "g": "ɡ", "S": "ʃ", "Z": "ʒ", "R": "ʁ", "N": "ŋ"}
_MERGED = {"ɛ": "e", "ɔ": "o", "œ": "ø", "ə": "ø", "œ̃": "ɛ̃"}


class TimedPhone(NamedTuple):
    context: Context
    recorded_ms: float
    our_ms: int


def _align_june() -> list[Timed]:
    """Debian's telephone announcements, aligned once by the voice builder."""
    from dialog.synthesis.audio_files import read_audio
    from dialog.synthesis.building.alignment import align, fits
    from dialog.synthesis.building.analysis import FRAME_MS, SAMPLE_RATE, analyse
    from dialog.synthesis.building.corpus import read_corpus
    from dialog.synthesis.building.transcripts import expected_slots
    from scripts.measure.banking import CACHE, gather_june

    kept = CACHE / "june-durations.json"
    if not kept.exists():
        gather_june(CACHE / "june-sentences")
        studied = [
            (text, analyse(read_audio(path, SAMPLE_RATE)), expected_slots(text))
            for path, text in read_corpus(CACHE / "june-sentences")
            if len(text.split()) >= _SHORTEST_SENTENCE
        ]
        texts, analyses, slots = zip(*(row for row in studied if fits(*row[1:])), strict=True)
        timed = [
            (text, [(name, (end - start) * FRAME_MS) for name, start, end in found.segments])
            for text, found in zip(texts, align(analyses, slots), strict=True)
        ]
        kept.write_text(json.dumps(timed), encoding="utf-8")
    return json.loads(kept.read_text(encoding="utf-8"))


def _recordings(data: Path, speaker: str) -> Iterator[Timed]:
    if speaker == UNSEEN_READER:
        yield from _align_june()
        return
    if speaker == SYNTHETIC:
        corpus = data / "voice" / "corpus"
        phones = defaultdict(list)
        with (corpus / "alignments.tsv").open(encoding="utf-8") as file:
            for row in csv.DictReader(file, delimiter="\t"):
                phones[row["file"]].append((row["phone"], float(row["ms"])))
        with (corpus / "prompts.tsv").open(encoding="utf-8") as file:
            for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
                yield row["text"], phones[row["file"]]
        return
    with gzip.open(data / "timed_speech" / f"{speaker}.yaml.gz", "rt", encoding="utf-8") as file:
        for item in parse_yaml(file.read()):
            if segments := item.get("segments"):
                yield item["text"], [(str(s["lab"]), 1000 * float(s["dur"])) for s in segments]


def timed_phones(data: Path, speaker: str, split: Split, until: str) -> Iterator[TimedPhone]:
    """The phones on which the recording and the pipeline, run as far as `until`, agree."""
    pipeline = Pipeline(until=until)
    for text, segments in _recordings(data, speaker):
        # Both readers read the same prompts, punctuated differently.
        shares = (50, 50) if speaker == UNSEEN_READER else (10, 10)
        if split_of("".join(filter(str.isalpha, text.lower())), *shares) != split:
            continue
        ours = [pair for utterance in pipeline.run(text) for pair in contexts(utterance.groups)]
        theirs = [(_FROM_SAMPA.get(name, name), ms) for name, ms in segments if name != "_"]
        matcher = SequenceMatcher(
            None,
            [_MERGED.get(phone.ipa, phone.ipa) for phone, _ in ours],
            [ipa for ipa, _ in theirs],
            autojunk=False,
        )
        for our_start, their_start, size in matcher.get_matching_blocks():
            for step in range(size):
                phone, context = ours[our_start + step]
                yield TimedPhone(context, theirs[their_start + step][1], phone.ms)
