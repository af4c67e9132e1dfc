"""The compiled lexicon: memory-mapped tries whose keys are tab-separated records.

words     folded form, form, tag number, lemma, packed phones, frequency step
lemmas    lemma, form
sounds    packed phones read backwards (so that rhymes share a prefix), form
frequent  frequency band and folded form, form
verbs     lemma, valency

A form or lemma is stored as an edit of the record's first spelling, which compresses well.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import marisa_trie

from dialog.errors import CausetteError
from dialog.files import MODELS, replacing
from dialog.lexicon.entry import Entry, fold, format_features, parse_features, shared_length
from dialog.lexicon.sounds import pack, unpack

VERSION = 1
RAREST = 0.001
"""The frequency of a reading that no corpus attests."""

_STEPS_PER_DECADE = 24
_BANDS = (100.0, 10.0, 1.0, 0.1, 0.01)


def _edit(base: str, target: str) -> str:
    shared = shared_length(base, target)
    return chr(ord("0") + len(base) - shared) + target[shared:]


def _apply(base: str, edit: str) -> str:
    return base[: len(base) - ord(edit[0]) + ord("0")] + edit[1:]


class Store:
    """A compiled lexicon in a folder. Each trie is mapped when it is first used."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._tries: dict[str, Any] = {}
        try:
            header = json.loads((folder / "header.json").read_text(encoding="utf-8"))
        except (OSError, ValueError) as error:
            raise CausetteError("the lexicon is missing or damaged", file=folder) from error
        if header["version"] > VERSION:
            raise CausetteError("this lexicon needs a newer Causette", file=folder)
        self.size: int = header["entries"]
        self._tags = [(pos, parse_features(features)) for pos, features in header["tags"]]

    def _trie(self, name: str) -> Any:
        if name not in self._tries:
            path = self._folder / f"{name}.marisa"
            try:
                self._tries[name] = marisa_trie.Trie().mmap(str(path))
            except RuntimeError as error:
                raise CausetteError("the lexicon is missing or damaged", file=path) from error
        return self._tries[name]

    def _records(self, name: str, prefix: str) -> Iterator[list[str]]:
        try:
            for key in self._trie(name).iterkeys(prefix):
                yield key.split("\t")
        except UnicodeEncodeError:  # a lone surrogate is in no word
            return

    def entries(self, folded: str) -> list[Entry]:
        """The readings of every spelling that folds to `folded`, most frequent first."""
        if "\t" in folded:
            return []
        found = [self._entry(record) for record in self._records("words", folded + "\t")]
        found.sort(key=lambda entry: -entry.frequency)
        return found

    def __iter__(self) -> Iterator[Entry]:
        return map(self._entry, self._records("words", ""))

    def _entry(self, record: list[str]) -> Entry:
        folded, form_edit, tag, lemma_edit, packed, step = record
        form = _apply(folded, form_edit)
        pos, features = self._tags[int(tag)]
        frequency = round(RAREST * 10 ** (int(step) / _STEPS_PER_DECADE), 4)
        return Entry(form, _apply(form, lemma_edit), pos, features, unpack(packed), frequency)

    def forms_of(self, lemma: str) -> list[str]:
        return [_apply(lemma, edit) for _, edit in self._records("lemmas", lemma + "\t")]

    def forms_ending_in(self, packed: str, *, whole: bool) -> Iterator[str]:
        prefix = packed[::-1] + ("\t" if whole else "")
        return (form for _, form in self._records("sounds", prefix))

    def forms_by_band(self, folded_prefix: str) -> Iterator[Iterator[str]]:
        """The forms with a prefix, in bands of falling frequency. The last band holds them all."""
        for band in range(len(_BANDS)):
            records = self._records("frequent", f"{band}{folded_prefix}")
            yield (_apply(folded[1:], edit) for folded, edit in records)
        yield self.forms_starting(folded_prefix)

    def forms_starting(self, folded_prefix: str) -> Iterator[str]:
        return (_apply(record[0], record[1]) for record in self._records("words", folded_prefix))

    def valency(self, lemma: str) -> str | None:
        return next((record[1] for record in self._records("verbs", lemma + "\t")), None)


@cache
def shipped() -> Store:
    return Store(MODELS / "lexicon")


def write_store(folder: Path, entries: Iterable[Entry], valencies: Mapping[str, str]) -> None:
    tags: dict[tuple[str, str], int] = {}
    keys: dict[str, set[str]] = {name: set() for name in ("words", "lemmas", "sounds", "frequent")}
    totals: dict[str, float] = {}
    for entry in entries:
        form, folded, packed = entry.form, fold(entry.form), pack(entry.phones)
        tag = tags.setdefault((entry.pos, format_features(entry.features)), len(tags))
        step = round(math.log10(max(entry.frequency, RAREST) / RAREST) * _STEPS_PER_DECADE)
        fields = (folded, _edit(folded, form), tag, _edit(form, entry.lemma), packed, step)
        keys["words"].add("\t".join(map(str, fields)))
        keys["lemmas"].add(f"{entry.lemma}\t{_edit(entry.lemma, form)}")
        keys["sounds"].add(f"{packed[::-1]}\t{form}")
        totals[form] = totals.get(form, 0.0) + entry.frequency
    for form, total in totals.items():
        if total >= _BANDS[-1]:
            band = sum(total < floor for floor in _BANDS)
            keys["frequent"].add(f"{band}{fold(form)}\t{_edit(fold(form), form)}")
    keys["verbs"] = {f"{lemma}\t{valency}" for lemma, valency in valencies.items()}

    folder.mkdir(parents=True, exist_ok=True)
    tries = {name: marisa_trie.Trie(records) for name, records in keys.items()}
    for name, trie in tries.items():
        with replacing(folder / f"{name}.marisa") as scratch:
            trie.save(str(scratch))
    with replacing(folder / "header.json") as scratch:
        header = {"version": VERSION, "entries": len(keys["words"]), "tags": list(tags)}
        scratch.write_text(json.dumps(header, indent=0) + "\n", encoding="utf-8")
