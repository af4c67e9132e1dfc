"""What the measuring and building scripts share: the data folder and the treebank splits."""

from __future__ import annotations

import argparse
import gzip
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Split = Literal["train", "dev", "test"]
GENRES = ("written", "spoken", "questions")

# Files that have no published split are cut by a hash of the sentence: (dev %, test %).
_FILES: dict[str, dict[str, Split | tuple[int, int]]] = {
    "written": {
        "fr_sequoia-ud-train": "train",
        "fr_sequoia-ud-dev": "train",
        "fr_sequoia-ud-test": "dev",
        "fr_gsd-ud-dev": (12, 18),
        "fr_pud-ud-test": (0, 25),
    },
    "spoken": {
        "fr_rhapsodie-ud-train": "train",
        "fr_rhapsodie-ud-dev": "train",
        "fr_rhapsodie-ud-test": "test",
        "fr_parisstories-ud-train": "train",
        "fr_parisstories-ud-dev": (35, 35),
    },
    "questions": {"fr_fqb-ud-part": (12, 18)},
}


@dataclass(frozen=True)
class Sentence:
    """A CoNLL-U sentence: its rows of ten columns, multiword ranges included."""

    source: str
    text: str
    rows: list[list[str]]


def data_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--data", type=Path, required=True, help="folder of the public data sets")
    return parser


def split_of(text: str, dev: int = 10, test: int = 10) -> Split:
    """A stable split for an item of a set that has none; `dev` and `test` are percentages."""
    bucket = zlib.crc32(text.encode()) % 100
    return "test" if bucket < test else "dev" if bucket < test + dev else "train"


def read_conllu(path: Path) -> Iterator[Sentence]:
    with gzip.open(path, "rt", encoding="utf-8") as file:
        blocks = file.read().split("\n\n")
    for block in blocks:
        lines = block.splitlines()
        rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
        text = next((line[9:] for line in lines if line.startswith("# text = ")), None)
        if rows:
            yield Sentence(path.name.split(".")[0], text or " ".join(r[1] for r in rows), rows)


def treebank(data: Path, genre: str, split: Split) -> Iterator[Sentence]:
    """Every model and every figure uses these splits, so no stage has seen a test sentence."""
    for name, share in _FILES[genre].items():
        if isinstance(share, str) and share != split:
            continue
        for sentence in read_conllu(data / "treebanks" / f"{name}.conllu.gz"):
            if isinstance(share, str) or split_of(sentence.text, *share) == split:
                yield sentence


def sentences(data: Path, name: str, split: Split) -> list[str]:
    """Lines of sentences/NAME.txt.gz: 2% are for tuning and 2% for measuring."""
    with gzip.open(data / "sentences" / f"{name}.txt.gz", "rt", encoding="utf-8") as file:
        return [line for line in map(str.strip, file) if line and split_of(line, 2, 2) == split]
