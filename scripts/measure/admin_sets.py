"""The sentences on which the search of the guide is tuned and measured."""

from __future__ import annotations

import random
from pathlib import Path

from scripts.measure.common import Split, sentences

SETS = Path(__file__).parent / "sets"


def labelled_questions(path: Path) -> list[tuple[str, set[str]]]:
    """Each question with the sheets that answer it."""
    lines = [line for line in path.read_text("utf-8").splitlines() if not line.startswith("#")]
    rows = [line.split("\t") for line in lines[1:]]
    return [(text, set(sheets.split())) for text, sheets in rows]


def off_topic(data: Path, split: Split) -> list[str]:
    """Everyday sentences. A few do ask for the guide ("J'ai perdu mon passeport")."""
    found = sentences(data, "tatoeba", split)
    random.Random(0).shuffle(found)  # the file is in alphabetical order, and callers take a slice
    return found
