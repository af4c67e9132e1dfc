"""The user's own entries: a small JSON file that every stage sees, read again when it changes."""

from __future__ import annotations

import json
import os
import time
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from dialog.decoding import read_text
from dialog.errors import CausetteError
from dialog.files import replacing, user_home
from dialog.lexicon.entry import fold, parse_features
from dialog.lexicon.sounds import parse_ipa

VERSION = 1
_RECHECK_SECONDS = 0.5


class UserWord(NamedTuple):
    """A word or phrase and its sound. With no `pos`, all its readings are said this way."""

    form: str
    phones: tuple[str, ...]
    pos: str = ""
    lemma: str = ""
    features: str = ""
    respelling: str = ""

    def matches(self, written: str) -> bool:
        """An entry in lower case matches in any case; a capital in it must be in the text."""
        return len(written) == len(self.form) and all(
            seen == own or seen.lower() == own for seen, own in zip(written, self.form, strict=True)
        )


class UserLexicon:
    """The file's content at one time. `revision` differs from that of any earlier content."""

    def __init__(self, words: Iterable[UserWord] = (), revision: int = 0) -> None:
        self.revision = revision
        self.by_fold: dict[str, list[UserWord]] = {}
        # Entries with more capitals, then those with a category, are the more specific.
        for word in sorted(words, key=lambda word: (word.form, not word.pos)):
            self.by_fold.setdefault(fold(word.form), []).append(word)
        self.longest = max(map(len, self.by_fold), default=0)

    def find(self, written: str) -> list[UserWord]:
        return [word for word in self.by_fold.get(fold(written), ()) if word.matches(written)]


def user_file() -> Path:
    return user_home() / "lexicon.json"


def read_words(path: Path) -> list[UserWord]:
    if not path.exists():
        return []
    try:
        stored = json.loads(read_text(path))
        if stored["version"] > VERSION:
            raise CausetteError("this lexicon was saved by a newer Causette", file=path)
        return [_stored_word(item) for item in stored["words"]]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise CausetteError(
            "the user lexicon is damaged: mend this file or move it away",
            file=path,
            line=getattr(error, "lineno", None),
        ) from error


def _stored_word(item: dict[str, str]) -> UserWord:
    if not all(isinstance(value, str) for value in item.values()):
        raise TypeError("a field is not text")
    details = {name: item.get(name, "") for name in ("pos", "lemma", "features", "respelling")}
    parse_features(details["features"])
    return UserWord(item["form"], parse_ipa(item["ipa"], strict=False), **details)


def write_words(words: Iterable[UserWord]) -> None:
    items = []
    for word in sorted(words, key=lambda word: (fold(word.form), word)):
        fields = {**word._asdict(), "phones": "", "ipa": "".join(word.phones)}
        items.append({name: value for name, value in fields.items() if value})
    with replacing(user_file()) as scratch:
        text = json.dumps({"version": VERSION, "words": items}, ensure_ascii=False, indent=1)
        scratch.write_text(text + "\n", encoding="utf-8")
    _watcher.next_check = 0.0


class _Watcher:
    """Looks at the file at most twice a second, since every look-up asks for it."""

    def __init__(self) -> None:
        self.lexicon = UserLexicon()
        self.next_check = 0.0
        self._home: str | None = None
        self._stamp: tuple[object, ...] | None = None

    def current(self) -> UserLexicon:
        home = os.environ.get("CAUSETTE_HOME")
        if home != self._home or time.monotonic() >= self.next_check:
            self._reload()
            self._home = home
            self.next_check = time.monotonic() + _RECHECK_SECONDS
        return self.lexicon

    def _reload(self) -> None:
        path = user_file()
        try:
            status = path.stat()
            stamp = (path, status.st_ino, status.st_mtime_ns, status.st_size)
        except OSError:
            stamp = None
        if stamp != self._stamp:
            words = read_words(path) if stamp else ()
            self.lexicon = UserLexicon(words, self.lexicon.revision + 1)
            self._stamp = stamp


_watcher = _Watcher()
user_lexicon = _watcher.current
