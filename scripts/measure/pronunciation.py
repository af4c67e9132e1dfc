"""Homographs, liaisons and tricky words said right, beside espeak-ng.

A row's `expected` lists IPA stretches that must all occur, in order; ^ and $ mark the sentence's
ends. Spaces, schwas, doubled consonants and the contrasts e/ɛ, o/ɔ, ø/œ, ɛ̃/œ̃, ɲ/nj are ignored.
"""

from __future__ import annotations

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from dialog.lexicon.sounds import loose, pack, parse_ipa
from dialog.phonetics.espeak import transcribe
from dialog.pipeline import Pipeline
from scripts.measure.common import data_parser

SETS = Path(__file__).parent / "sets"


class Case(NamedTuple):
    kind: str
    text: str
    expected: str


def read_cases(path: Path) -> list[Case]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [
        Case(*line.split("\t")) for line in lines if line and not line.startswith(("#", "kind\t"))
    ]


def comparable(ipa: str) -> str:
    return loose(pack(parse_ipa(ipa, strict=False)))


def is_right(ipa: str, expected: str) -> bool:
    stretches = [
        "^" * part.startswith("^") + comparable(part) + "$" * part.endswith("$")
        for part in expected.split()
    ]
    return re.search(".*".join(stretches), comparable(ipa)) is not None


def our_ipa(pipeline: Pipeline, text: str) -> str:
    words = (word for utterance in pipeline.run(text) for word in utterance.words)
    return " ".join("".join(phone.ipa for phone in word.phones) for word in words)


def espeak_ipa(text: str) -> str:
    """espeak-ng writes y for ɥ; that is notation, so it is not counted against it."""
    return re.sub("y(?=[iɛeaɑ])", "ɥ", transcribe(text, "fr-fr"))


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--cases", type=Path, default=SETS / "pronunciation.tsv")
    parser.add_argument("--errors", action="store_true", help="print the rows that we get wrong")
    arguments = parser.parse_args()
    pipeline = Pipeline(until="phonetize")
    counts: Counter[tuple[str, str]] = Counter()
    for kind, text, expected in read_cases(arguments.cases):
        ours, plain = our_ipa(pipeline, text), transcribe(text, "fr-fr")
        counts[kind, "all"] += 1
        counts[kind, "ours"] += is_right(ours, expected)
        counts[kind, "peer"] += is_right(plain, expected) or is_right(espeak_ipa(text), expected)
        if arguments.errors and not is_right(ours, expected):
            print(f"{text}  {ours}  expected {expected}")
    print(f"{'':12}{'cases':>6}{'Causette':>10}{'espeak-ng':>11}")
    for kind in dict.fromkeys(kind for kind, _ in counts):
        total = counts[kind, "all"]
        ours_share, peer_share = counts[kind, "ours"] / total, counts[kind, "peer"] / total
        print(f"{kind:12}{total:6}{ours_share:10.1%}{peer_share:11.1%}")


if __name__ == "__main__":
    main()
