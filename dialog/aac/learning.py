"""The words and word sequences that a profile has said, kept for prediction."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from dialog.aac.database import Database
from dialog.lexicon.lookup import lookup

Ngram = tuple[str, ...]

MAX_NGRAMS = 200_000
# A word that the lexicon lacks may be a typo: it is offered only once it has come back.
TIMES_TO_TRUST = 3
_SEPARATOR = "\t"


class LearnedWord(NamedTuple):
    word: str
    times: int
    offered: bool


def _is_trusted(word: str, times: int) -> bool:
    return (
        times >= TIMES_TO_TRUST or not _is_word(word) or bool(lookup(word) or lookup(word.lower()))
    )


def _is_word(item: str) -> bool:
    """False for the marks and sentence boundaries that n-grams also hold."""
    return item[:1].isalpha()


class Learning:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._trusted: dict[int, dict[Ngram, int]] = {}
        self._outside_changes = database.outside_changes()

    def counts(self, profile: int) -> dict[Ngram, int]:
        rows = self._database.query(
            "SELECT words, count FROM ngrams WHERE profile = ? ORDER BY rowid", profile
        )
        return {tuple(words.split(_SEPARATOR)): count for words, count in rows}

    def trusted(self, profile: int) -> Mapping[Ngram, int]:
        """The counts without likely typos. It is the same object until they change."""
        changes = self._database.outside_changes()
        if changes not in (None, self._outside_changes):
            self._outside_changes = changes
            self._trusted.clear()
        if (trusted := self._trusted.get(profile)) is None:
            with self._database.transaction():
                doubtful = {item.word for item in self.words(profile) if not item.offered}
                counts = self.counts(profile).items()
                trusted = {ngram: count for ngram, count in counts if doubtful.isdisjoint(ngram)}
                self._trusted[profile] = trusted
        return trusted

    def words(self, profile: int) -> list[LearnedWord]:
        """The learned words, the newest first."""
        sql = "SELECT words, count FROM ngrams WHERE profile = ? AND NOT instr(words, ?)"
        rows = self._database.query(f"{sql} ORDER BY rowid DESC", profile, _SEPARATOR)
        return [
            LearnedWord(word, times, _is_trusted(word, times))
            for word, times in rows
            if _is_word(word)
        ]

    def add(self, profile: int, counts: Mapping[Ngram, int]) -> None:
        query = self._database.query
        with self._database.transaction():
            self._trusted.pop(profile, None)
            for ngram, count in counts.items():
                query(
                    "INSERT INTO ngrams VALUES (?, ?, ?) "
                    "ON CONFLICT (profile, words) DO UPDATE SET count = count + excluded.count",
                    *(profile, _SEPARATOR.join(ngram), count),
                )
            excess = (
                query("SELECT count(*) FROM ngrams WHERE profile = ?", profile)[0][0] - MAX_NGRAMS
            )
            if excess > 0:
                # Rare, old sequences make room. Single words are never dropped.
                query(
                    "DELETE FROM ngrams WHERE rowid IN (SELECT rowid FROM ngrams "
                    "WHERE profile = ? AND instr(words, ?) ORDER BY count, rowid LIMIT ?)",
                    *(profile, _SEPARATOR, excess),
                )

    def teach(self, profile: int, word: str) -> None:
        """Offer a word from now on, such as a relative's name."""
        self.add(profile, {(part,): TIMES_TO_TRUST for part in word.split()})

    def forget(self, profile: int, word: str) -> None:
        """Delete a word, and every sequence that holds it."""
        with self._database.transaction():
            self._trusted.pop(profile, None)
            self._database.query(
                "DELETE FROM ngrams WHERE profile = ? AND instr(? || words || ?, ?)",
                *(profile, _SEPARATOR, _SEPARATOR, _SEPARATOR + word + _SEPARATOR),
            )
