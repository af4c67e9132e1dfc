"""Writes sheets and their inverted index to a new database."""

from __future__ import annotations

import json
import sqlite3
import zlib
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

import numpy as np

from dialog.conversation.guide.sheet import Sheet, walk
from dialog.conversation.guide.store import FIELDS, FORMAT_VERSION
from dialog.conversation.guide.terms import analyse, pairs_of, terms_of, words_of

_SCHEMA = """
CREATE TABLE sheets (
    number INTEGER PRIMARY KEY, id TEXT UNIQUE, title TEXT, date TEXT, themes TEXT,
    signpost INTEGER, citations INTEGER DEFAULT 0, title_terms TEXT, summary_terms TEXT,
    description TEXT
);
CREATE TABLE contents (number INTEGER PRIMARY KEY, blocks BLOB);
CREATE TABLE postings (term TEXT PRIMARY KEY, entries BLOB);
CREATE TABLE lengths (entries BLOB);
"""
_MAX_COUNT = 65_535
_SUMMARY_CHARACTERS = 1000


def write_guide(path: Path, sheets: Iterable[Sheet]) -> list[str]:
    """Store the sheets and return their dates. Of two with one id, the newer is kept."""
    with closing(sqlite3.connect(path)) as database:
        # The file is a scratch one until it is complete, so it needs no journal.
        database.executescript(
            f"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; {_SCHEMA}"
            f"PRAGMA user_version = {FORMAT_VERSION};"
        )
        index = _Index()
        dates: dict[str, str] = {}
        for sheet in sheets:
            if sheet.id not in dates or sheet.date > dates[sheet.id]:
                dates[sheet.id] = sheet.date
                _store(database, index.add(sheet), sheet)
        index.save(database)
        database.commit()
    return list(dates.values())


def _store(database: sqlite3.Connection, number: int, sheet: Sheet) -> None:
    title_terms = " ".join(dict.fromkeys(terms_of(sheet.title)))
    summary = " ".join([sheet.description[:_SUMMARY_CHARACTERS], *sheet.themes[1:]])
    summary_terms = " ".join(dict.fromkeys(terms_of(summary)))
    database.execute(
        "REPLACE INTO sheets VALUES (?, ?, ?, ?, ?, ?, 0, ?, ?, ?)",
        (
            *(number, sheet.id, sheet.title, sheet.date, "\n".join(sheet.themes)),
            *(sheet.signpost, title_terms, summary_terms, sheet.description),
        ),
    )
    blocks = zlib.compress(json.dumps(sheet.blocks, ensure_ascii=False).encode(), 1)
    database.execute("REPLACE INTO contents VALUES (?, ?)", (number, blocks))


class _Index:
    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}
        self.counts: dict[int, dict[str, tuple[list[str], array[int]]]] = {}
        self.links: dict[str, dict[str, set[str]]] = {}

    def add(self, sheet: Sheet) -> int:
        number = self.numbers.setdefault(sheet.id, len(self.numbers))
        # Sets, since branches repeat each other word for word.
        headings: set[str] = set()
        body: set[str] = set()
        for block in walk(sheet.blocks):
            is_heading = block.kind in ("chapter", "case", "service")
            (headings if is_heading else body).add(block.text)
        self.counts[number] = {
            "title": _count([sheet.title]),
            "description": _count([sheet.description]),
            "themes": _count(sheet.themes),
            "headings": _count(headings),
            "body": _count(body, with_pairs=False),
        }
        self.links[sheet.id] = {} if sheet.signpost else sheet.links
        return number

    def save(self, database: sqlite3.Connection) -> None:
        self._follow_links(database)
        postings: dict[str, array[int]] = defaultdict(lambda: array("H"))
        lengths = []
        for number, fields in self.counts.items():
            lengths.append([sum(fields[name][1]) for name in FIELDS])
            for field, name in enumerate(FIELDS):
                for term, count in zip(*fields[name], strict=True):
                    postings[term].extend((number, field, count))
        rows = ((term, _little_endian(postings[term])) for term in sorted(postings))
        database.executemany("INSERT INTO postings VALUES (?, ?)", rows)
        database.execute("INSERT INTO lengths VALUES (?)", (json.dumps(lengths),))

    def _follow_links(self, database: sqlite3.Connection) -> None:
        """The words with which other sheets cite a sheet are more names for it."""
        citing: dict[str, list[set[str]]] = defaultdict(list)
        for links in self.links.values():
            for target, wordings in links.items():
                citing[target].append(wordings)
        for sheet, number in self.numbers.items():
            self.counts[number]["citations"] = _count(set[str]().union(*citing[sheet]))
            database.execute(
                "UPDATE sheets SET citations = ? WHERE number = ?", (len(citing[sheet]), number)
            )


def _count(texts: Iterable[str], with_pairs: bool = True) -> tuple[list[str], array[int]]:
    """Terms and their counts side by side, which takes a fifth of a Counter's memory."""
    counts: Counter[str] = Counter()
    if with_pairs:
        for terms in map(terms_of, texts):
            counts.update(terms + pairs_of(terms))
    else:
        for word, count in Counter(words_of(" ".join(texts))).items():
            counts[analyse(word).term] += count
        del counts[""]
    return list(counts), array("H", (min(count, _MAX_COUNT) for count in counts.values()))


def _little_endian(numbers: array[int]) -> bytes:
    return np.asarray(numbers, dtype="<u2").tobytes()
