"""Phone durations against real readers, group boundaries on Rhapsodie, and final pitch by Praat."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from random import Random

import numpy as np
import parselmouth

from dialog.pipeline import Pipeline
from dialog.settings import Settings
from dialog.speech import Speaker
from dialog.utterance import Utterance
from scripts.measure.common import Split, data_parser, read_conllu, sentences, split_of
from scripts.measure.timed_speech import READERS, UNSEEN_READER, timed_phones

SENTENCES_PER_CONTOUR = 60
ENDING_SECONDS = 0.06


def durations(data: Path, split: Split) -> None:
    print("Correlation of phone durations with a reader's")
    for reader in (UNSEEN_READER, *READERS):
        seen = defaultdict(list)
        for phone in timed_phones(data, reader, "dev", "accent"):
            seen[phone.context.phone].append(phone.recorded_ms)
        phones = list(timed_phones(data, reader, split, "time"))
        recorded = [phone.recorded_ms for phone in phones]
        means = {ipa: np.mean(lengths) for ipa, lengths in seen.items()}
        baseline = [means.get(phone.context.phone, np.mean(recorded)) for phone in phones]
        ours = np.corrcoef(recorded, [phone.our_ms for phone in phones])[0, 1]
        peer = np.corrcoef(recorded, baseline)[0, 1]
        print(
            f"  {reader:14}{len(phones):6} phones  Causette {ours:.2f}  mean durations {peer:.2f}"
        )


def _rhapsodie(data: Path, split: Split) -> Iterator[tuple[str, dict[int, bool]]]:
    """Each sentence's text, and for each word's end but the last, whether a group ends there."""
    held_out = {s.text for s in read_conllu(data / "treebanks" / "fr_rhapsodie-ud-test.conllu.gz")}
    for sentence in read_conllu(data / "timed_speech" / "rhapsodie-prosody.conllu.gz"):
        # The tagger has trained on all of Rhapsodie but its published test split.
        if ("test" if sentence.text in held_out else split_of(sentence.text, 30, 0)) != split:
            continue
        ends, cursor = {}, 0
        for number, form, _, pos, *_, notes in sentence.rows:
            at = sentence.text.find(form, cursor, cursor + len(form) + 4)
            if number.isdigit() and at >= 0:
                cursor = at + len(form)
                group = next((n[6:] for n in notes.split("|") if n.startswith("Group=")), None)
                if group and pos != "PUNCT":
                    ends[cursor] = group in ("Last", "Unique")
        if ends:
            ends.popitem()
            yield sentence.text, ends


def _group_ends(utterances: list[Utterance]) -> set[int]:
    return {group.end for utterance in utterances for group in utterance.groups}


def boundaries(data: Path, split: Split) -> None:
    counts: dict[str, Counter[tuple[bool, bool]]] = defaultdict(Counter)
    pipelines = {
        d: Pipeline(Settings(depth=d), until="phrase") for d in ("chunk", "shallow", "deep")
    }
    for text, gold in _rhapsodie(data, split):
        runs = {depth: list(pipeline.run(text)) for depth, pipeline in pipelines.items()}
        found = {"plain chink/chunk": {end for u in runs["chunk"] for _, end in u.chunks}}
        found |= {f"Causette, {depth}": _group_ends(run) for depth, run in runs.items()}
        for name, ends in found.items():
            counts[name].update((is_end, at in ends) for at, is_end in gold.items())
    print("Accent-group boundaries inside Rhapsodie's sentences")
    for name, count in counts.items():
        right, missed, extra = count[True, True], count[True, False], count[False, True]
        precision, recall = right / (right + extra), right / (right + missed)
        score = 2 * precision * recall / (precision + recall)
        print(f"  {name:20} precision {precision:.3f}  recall {recall:.3f}  F {score:.3f}")


def final_semitones(samples: np.ndarray, rate: int) -> float:
    """The last 60 ms of voicing, against the sentence's median pitch."""
    track = parselmouth.Sound(samples / 32768, rate).to_pitch(time_step=0.005)
    voiced = track.selected_array["frequency"]
    voiced = voiced[voiced > 0]
    ending = voiced[-round(ENDING_SECONDS / 0.005) :]
    return float(12 * np.log2(np.median(ending) / np.median(voiced)))


def endings(data: Path, split: Split) -> None:
    speaker = Speaker(Settings())
    found: dict[str, list[float]] = {"question": [], "statement": [], "wh-question": []}
    lines = sentences(data, "tatoeba", split)
    for line in Random(0).sample(lines, min(len(lines), 1200)):
        spoken = list(speaker.speak(line))
        levels = found.get(spoken[0].utterance.contour) if len(spoken) == 1 else None
        if levels is not None and len(levels) < SENTENCES_PER_CONTOUR:
            levels.append(final_semitones(spoken[0].samples, speaker.sample_rate))
    print("Last 60 ms against the median pitch, in semitones")
    for contour, levels in found.items():
        low, median, high = np.percentile(levels, (5, 50, 95))
        print(f"  {contour:12}{len(levels):3} sentences  median {median:+.1f}", end="")
        print(f"  nine in ten from {low:+.1f} to {high:+.1f}")


def main() -> None:
    measures = {measure.__name__: measure for measure in (durations, boundaries, endings)}
    parser = data_parser(__doc__)
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--only", choices=measures)
    arguments = parser.parse_args()
    for name, measure in measures.items():
        if arguments.only in (None, name):
            measure(arguments.data, arguments.split)


if __name__ == "__main__":
    main()
