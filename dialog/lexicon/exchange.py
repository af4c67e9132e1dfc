"""The user lexicon as a CSV file, read as spreadsheets save it."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from dialog.config import load_config
from dialog.decoding import read_text
from dialog.errors import CausetteError
from dialog.lexicon.entry import fold
from dialog.lexicon.user import UserWord

MAX_CSV_BYTES = 20_000_000
MAX_CELL_CHARACTERS = 5_000

_COLUMNS = ("word", "respelling", "ipa", "pos", "lemma", "features")
_WITHOUT_HEADINGS = ("word", "respelling", "pos")
_DELIMITERS = "\t;,|="
_SAMPLED_LINES = 200
_FORMULA_STARTS = ("=", "+", "-", "@")


class Row(NamedTuple):
    """The cells of one entry by column name, and the line where it ends."""

    line: int
    cells: dict[str, str]


def _parse(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    for row in reader:
        cells = [cell.strip() for cell in row]
        if any(cells) and not (cells[0].startswith("# ") or cells[0].lower().startswith("sep=")):
            yield reader.line_num, cells


def _delimiter(text: str) -> str:
    """The separator that gives the most lines a second cell."""
    sample = "\n".join(text.split("\n", _SAMPLED_LINES)[:_SAMPLED_LINES])
    return max(_DELIMITERS, key=lambda sign: sum(len(row) > 1 for _, row in _parse(sample, sign)))


def _headings(cells: list[str]) -> list[str] | None:
    """The column names, if this row is a row of headings. Unknown columns are named ""."""
    known = load_config("lexicon/csv_headings")
    names = []
    for cell in cells:
        title = fold(cell).replace("(", " ").replace(")", " ").replace("_", " ").split()
        exact = (name for name in known if " ".join(title) in known[name])
        names.append(
            next(exact, None) or next((n for n in known if set(title) & set(known[n])), "")
        )
    is_heading = "word" in names and not {"respelling", "ipa"}.isdisjoint(names)
    return names if is_heading else None


def _unguarded(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and cell.lstrip("'").startswith(_FORMULA_STARTS) else cell


def _guarded(cell: str) -> str:
    """A spreadsheet would run a cell such as "=1+1"; a quote keeps it text."""
    return f"'{cell}" if cell.lstrip("'").startswith(_FORMULA_STARTS) else cell


def _read_table(path: Path) -> list[tuple[int, list[str]]]:
    text = read_text(path, MAX_CSV_BYTES)
    try:
        table = list(_parse(text, _delimiter(text)))
    except csv.Error as error:
        raise CausetteError(f"not a CSV file: {error}", file=path) from error
    for line, cells in table:
        if max(map(len, cells)) > MAX_CELL_CHARACTERS:
            cause = f"a cell has over {MAX_CELL_CHARACTERS:,} characters: is a quote left open?"
            raise CausetteError(cause, file=path, line=line)
    return table


def read_rows(path: Path) -> list[Row]:
    """The entries of a file. Titles above them, empty rows and empty columns are skipped."""
    table = _read_table(path)
    heading = next((at for at, (_, cells) in enumerate(table[:10]) if _headings(cells)), None)
    if heading is not None:
        names, table = _headings(table[heading][1]) or [], table[heading + 1 :]
        table = [(line, cells) for line, cells in table if _headings(cells) != names]
    else:
        first = next((at for at, (_, cells) in enumerate(table) if sum(map(bool, cells)) > 1), None)
        table = [] if first is None else table[first:]
        margin = min(
            (next(at for at, cell in enumerate(cells) if cell) for _, cells in table), default=0
        )
        names = [*[""] * margin, *_WITHOUT_HEADINGS]
    if not table:
        raise CausetteError(
            "no entry found: each row needs a word and its pronunciation", file=path
        )
    rows = []
    for line, cells in table:
        named: dict[str, str] = {}
        for name, cell in zip(names, cells, strict=False):
            if name and cell:
                named.setdefault(name, _unguarded(cell))
        if "word" not in named or named.keys().isdisjoint(("respelling", "ipa")):
            missing = "pronunciation" if "word" in named else "word"
            raise CausetteError(f"this row has no {missing}", file=path, line=line)
        rows.append(Row(line, named))
    return rows


def format_csv(words: Iterable[UserWord], delimiter: str = ",") -> str:
    output = io.StringIO()
    writer = csv.writer(output, delimiter=delimiter, lineterminator="\n")
    writer.writerow(_COLUMNS)
    for word in words:
        cells = (
            word.form,
            word.respelling,
            "".join(word.phones),
            word.pos,
            word.lemma,
            word.features,
        )
        writer.writerow(map(_guarded, cells))
    return output.getvalue()
