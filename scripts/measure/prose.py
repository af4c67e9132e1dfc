"""Phone errors on running prose, beside espeak-ng.

Mid vowels' height, schwa and doubled consonants are set aside, and so are optional liaisons.
"""

from __future__ import annotations

import re
from itertools import product

from rapidfuzz.distance import Levenshtein

from dialog.phonetics.espeak import transcribe
from dialog.pipeline import Pipeline
from scripts.measure.common import data_parser
from scripts.measure.pronunciation import SETS, comparable, espeak_ipa, our_ipa


def readings(reference: str) -> list[str]:
    """Every way to keep or leave out what is in brackets."""
    parts = re.split(r"\((.*?)\)", reference)
    options = [(part, "") if at % 2 else (part,) for at, part in enumerate(parts)]
    return [comparable("".join(chosen)) for chosen in product(*options)]


def errors(ipa: str, references: list[str]) -> int:
    return min(Levenshtein.distance(comparable(ipa), reference) for reference in references)


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--errors", action="store_true", help="print the rows that we get wrong")
    arguments = parser.parse_args()
    pipeline = Pipeline(until="phonetize")
    lines = (SETS / "prose.tsv").read_text(encoding="utf-8").splitlines()
    phones = ours = peer = 0
    for text, reference in (line.split("\t") for line in lines if not line.startswith("#")):
        references, said = readings(reference), our_ipa(pipeline, text)
        phones += len(references[-1])
        ours += errors(said, references)
        peer += min(
            errors(ipa, references) for ipa in (transcribe(text, "fr-fr"), espeak_ipa(text))
        )
        if arguments.errors and errors(said, references):
            print(f"{said}\n{reference}\n")
    print(f"{'phones':>6}{'Causette':>10}{'espeak-ng':>11}")
    print(f"{phones:6}{ours / phones:10.2%}{peer / phones:11.2%}")


if __name__ == "__main__":
    main()
