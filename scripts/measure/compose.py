"""Pictogram rows made into a right sentence, beside the bare labels said in order."""

from __future__ import annotations

from pathlib import Path

from dialog.aac.language.compose import compose
from scripts.measure.common import data_parser

ROWS = Path(__file__).parent / "sets" / "pictograms.tsv"


def _plain(sentence: str) -> str:
    return " ".join(sentence.lower().replace(",", " ").rstrip(".!").split())


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--errors", action="store_true", help="list them, which spends the set")
    show_errors = parser.parse_args().errors
    lines = ROWS.read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith(("#", "labels\t"))]
    first = offered = bare = 0
    for labels, sentences in rows:
        right = set(map(_plain, sentences.split("|")))
        readings = compose(labels.split(","))
        first += _plain(readings[0]) in right
        offered += not right.isdisjoint(map(_plain, readings))
        bare += _plain(labels) in right
        if show_errors and _plain(readings[0]) not in right:
            print(f"{labels}\t{readings[0]}\t{sentences}")
    print(f"{len(rows)} rows: first reading {first / len(rows):.1%}, ", end="")
    print(f"among five {offered / len(rows):.1%}, bare labels {bare / len(rows):.1%}")


if __name__ == "__main__":
    main()
