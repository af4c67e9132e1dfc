"""How often numbers, dates, units and abbreviations are read right, beside espeak-ng.

Half of NeMo's French rows are for tuning and half for measuring. Hyphens, case and the silent
plural of number words do not count. espeak-ng is right when it gives the written text the same
phones as it gives one of the right readings, liaisons, schwas and mid vowels aside.
"""

from __future__ import annotations

import re
import shutil
import subprocess
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from dialog.pipeline import Pipeline
from dialog.text.spelling import spoken_text
from scripts.measure.common import Split, data_parser, split_of

Case = tuple[str, list[str]]

FRESH_SET = Path(__file__).parent / "sets" / "reading.tsv"
# word.txt lists English words that must come through unchanged: they are not French readings.
NOT_READINGS = ("word.txt",)


def nemo_rows(folder: Path) -> Iterator[tuple[str, str, Split]]:
    for path in sorted(folder.glob("*.txt")):
        for line in path.read_text(encoding="utf-8").splitlines():
            if path.name not in NOT_READINGS and "~" in line:
                left, right = line.split("~", 1)
                yield left, right, split_of(line, 0, 50)


def written_to_spoken(data: Path, split: Split) -> list[Case]:
    rows = nemo_rows(data / "normalisation" / "written-to-spoken")
    return [(written, [spoken]) for written, spoken, its_split in rows if its_split == split]


def spoken_to_written(data: Path, split: Split) -> list[Case]:
    """The rows turned round. A written form is for measuring only if all of its rows are."""
    readings, tuned = defaultdict(list), set()
    for spoken, written, its_split in nemo_rows(data / "normalisation" / "spoken-to-written"):
        readings[written].append(spoken)
        if its_split != "test":
            tuned.add(written)
    return [case for case in readings.items() if (case[0] in tuned) == (split != "test")]


def fresh_cases() -> list[Case]:
    lines = FRESH_SET.read_text(encoding="utf-8").splitlines()[2:]
    return [(text, spoken.split("|")) for text, spoken in (line.split("\t") for line in lines)]


def plain(text: str) -> str:
    words = re.sub(r"[-']", " ", text.lower())
    return " ".join(re.sub(r"\b(cent|vingt|\w+illion|\w+illiard)s\b", r"\1", words).split())


def espeak_phones(text: str) -> str:
    command = ["espeak-ng", "-q", "--ipa", "-v", "fr", "--stdin"]
    ipa = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
    return re.sub(r"\(\w+\)|[\sˈˌːə_ztn-]", "", ipa).translate(str.maketrans("ɛɔœ", "eoø"))


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--tuning", action="store_true", help="list the errors on the tuning half")
    arguments = parser.parse_args()
    split: Split = "train" if arguments.tuning else "test"
    sets = {
        "NeMo, written to spoken": written_to_spoken(arguments.data, split),
        "NeMo, spoken to written, reversed": spoken_to_written(arguments.data, split),
    }
    if not arguments.tuning:
        sets["Model-labelled sentences"] = fresh_cases()
    pipeline = Pipeline(until="spell")
    print(f"{'Set':36}{'Rows':>6}{'Causette':>10}{'espeak-ng':>11}")
    for name, cases in sets.items():
        ours = peer = 0
        for text, readings in cases:
            spoken = " ".join(spoken_text(utterance.words) for utterance in pipeline.run(text))
            right = plain(spoken) in map(plain, readings)
            ours += right
            if arguments.tuning and not right:
                print(f"  {text}: {spoken!r}, not {readings}")
            if not arguments.tuning and shutil.which("espeak-ng"):
                peer += espeak_phones(text) in map(espeak_phones, readings)
        peer_figure = f"{peer / len(cases):.1%}" if peer else "-"
        print(f"{name:36}{len(cases):>6}{ours / len(cases):>10.1%}{peer_figure:>11}")


if __name__ == "__main__":
    main()
