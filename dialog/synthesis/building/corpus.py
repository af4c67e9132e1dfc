"""A folder of recordings, and the text of each: in prompts.tsv, or in a .txt beside each sound."""

from __future__ import annotations

import csv
import io
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from dialog.decoding import read_text
from dialog.errors import CausetteError
from dialog.files import replacing

LIST_NAME = "prompts.tsv"
LIST_VERSION = 1
MAX_RECORDINGS = 5_000

_SOUND_SUFFIXES = (".wav", ".flac", ".ogg", ".opus", ".mp3")
_VERSION_LINE = re.compile(r"# causette recordings (\d+)")
_FIRST_CELL = re.compile(
    rf"""\s*+"?([^\t;|"]+?(?:{"|".join(map(re.escape, _SOUND_SUFFIXES))}))"? *([\t;|,])""",
    re.IGNORECASE,
)


class Recording(NamedTuple):
    path: Path
    text: str


def read_corpus(folder: Path) -> list[Recording]:
    if not folder.is_dir():
        raise CausetteError("no such folder of recordings", file=folder)
    if (folder / LIST_NAME).exists():
        recordings = read_list(folder / LIST_NAME)
    else:
        recordings = [
            Recording(path, " ".join(read_text(path.with_suffix(".txt")).split()))
            for path in sorted(folder.iterdir())
            if path.suffix.lower() in _SOUND_SUFFIXES and path.with_suffix(".txt").is_file()
        ]
    if not recordings:
        raise CausetteError(
            f"no recordings: list them in {LIST_NAME} as FILE<tab>TEXT, "
            "or put a .txt file beside each sound",
            file=folder,
        )
    if len(recordings) > MAX_RECORDINGS:
        raise CausetteError(f"more than {MAX_RECORDINGS:,} recordings", file=folder)
    return recordings


def read_list(path: Path) -> list[Recording]:
    """Rows of a sound file and its text, as saved by us or by a spreadsheet."""
    recordings: list[Recording] = []
    for number, line in enumerate(read_text(path).splitlines(), 1):
        if (version := _VERSION_LINE.match(line)) and int(version[1]) > LIST_VERSION:
            raise CausetteError("these recordings are from a newer Causette: upgrade", file=path)
        if line.startswith("#") or not line.strip('\t;,|" '):
            continue
        if cell := _FIRST_CELL.match(line):
            text = _second_cell(line[cell.end() :], cell[2])
            recordings.append(Recording(_sound_path(path.parent, cell[1].strip()), text))
        elif recordings:  # before the first row, it is a title or a heading
            raise CausetteError("expected a sound file, a tab and its text", file=path, line=number)
    return recordings


def write_list(path: Path, recordings: Iterable[Recording]) -> None:
    rows = "".join(f"{recording.path.name}\t{recording.text}\n" for recording in recordings)
    with replacing(path) as scratch:
        scratch.write_bytes(f"# causette recordings {LIST_VERSION}\nfile\ttext\n{rows}".encode())


def _sound_path(folder: Path, name: str) -> Path:
    """A list may come from Windows, with backslashes, and sounds from a Mac, with split accents."""
    name = name.replace("\\", "/")
    decomposed = folder / unicodedata.normalize("NFD", name)
    return decomposed if os.path.isfile(decomposed) else folder / name  # noqa: PTH113


def _second_cell(rest: str, separator: str) -> str:
    rest = rest.strip().rstrip(separator)
    if rest.startswith('"') and rest.endswith('"'):
        rest = next(csv.reader(io.StringIO(rest[:100_000]), delimiter=separator))[0]
    return rest.split("\t")[0].strip()
