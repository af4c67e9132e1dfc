"""Adds to and removes from the user lexicon, safely when several programs do so at once."""

from __future__ import annotations

import os
import re
import threading
import time
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress

from dialog.errors import CausetteError
from dialog.lexicon.entry import format_features
from dialog.lexicon.user import UserWord, read_words, user_file, write_words

MAX_USER_WORDS = 100_000
MAX_FORM_LENGTH = 200
MAX_PHONES = 400
CATEGORIES = (
    *("NOUN", "PROPN", "ADJ", "VERB", "ADV", "INTJ", "NUM"),
    *("AUX", "PRON", "DET", "ADP", "CCONJ", "SCONJ"),
)

_FRENCH_CATEGORIES = {"nom": "NOUN", "nom propre": "PROPN", "adjectif": "ADJ", "verbe": "VERB"}
_FRENCH_CATEGORIES |= {"adverbe": "ADV", "interjection": "INTJ"}
_PLAIN_MARKS = str.maketrans("’‘ʼ‐‑", "'''--", "\u00ad\u200b\ufeff")
_FEATURE = re.compile(r"([A-Z][A-Za-z\[\]]*)=([A-Za-z0-9,]+)")
_ABANDONED_SECONDS = 20.0
_thread_lock = threading.Lock()


def clean_form(text: str) -> str:
    """The text as the tokenizer would give it: composed, with plain spaces, quotes and hyphens."""
    return " ".join(unicodedata.normalize("NFC", text.translate(_PLAIN_MARKS)).split())


def checked(word: UserWord) -> UserWord:
    """The entry tidied, or an error that says what is wrong with it."""
    form, lemma = clean_form(word.form), clean_form(word.lemma)
    if not form:
        raise CausetteError("the word is empty")
    if max(len(form), len(lemma)) > MAX_FORM_LENGTH or len(word.phones) > MAX_PHONES:
        raise CausetteError(
            f"an entry holds {MAX_FORM_LENGTH} letters and {MAX_PHONES} phones at most"
        )
    if any(unicodedata.category(sign) in ("Cc", "Cs") for sign in form + lemma + word.respelling):
        raise CausetteError(f"{form!r} holds a control character")
    if not word.phones:
        raise CausetteError(f"the pronunciation of {form!r} has no sound")
    pos = _FRENCH_CATEGORIES.get(word.pos.strip().lower(), word.pos.strip().upper())
    if pos and pos not in CATEGORIES:
        raise CausetteError(f"unknown category {word.pos!r}: choose from {', '.join(CATEGORIES)}")
    pairs = [_FEATURE.fullmatch(pair.strip()) for pair in word.features.split("|") if pair.strip()]
    if not all(pairs):
        raise CausetteError(f"features are written Gender=Fem|Number=Sing, not {word.features!r}")
    features = format_features({pair[1]: pair[2] for pair in pairs if pair})
    return word._replace(form=form, pos=pos, lemma=lemma, features=features)


@contextmanager
def _editing() -> Iterator[dict[tuple[str, str], UserWord]]:
    """The entries by form and category; they are saved if the block changed them."""
    lock = user_file().with_suffix(".lock")
    with _thread_lock:
        try:
            lock.parent.mkdir(parents=True, exist_ok=True)
            while True:
                with suppress(FileExistsError):
                    os.close(os.open(lock, os.O_CREAT | os.O_EXCL))
                    break
                with suppress(FileNotFoundError):
                    if abs(time.time() - lock.stat().st_mtime) > _ABANDONED_SECONDS:
                        lock.unlink()
                time.sleep(0.02)
        except OSError as error:
            raise CausetteError(f"cannot write: {error.strerror}", file=lock.parent) from error
        try:
            words = {(word.form, word.pos): word for word in list_words()}
            before = dict(words)
            yield words
            if words != before:
                write_words(words.values())
        finally:
            lock.unlink(missing_ok=True)


def list_words() -> list[UserWord]:
    return read_words(user_file())


def add_words(new: Iterable[UserWord]) -> list[UserWord]:
    """Add all the entries or none. Each replaces the one with the same form and category."""
    added = [checked(word) for word in new]
    with _editing() as words:
        words.update(((word.form, word.pos), word) for word in added)
        if len(words) > MAX_USER_WORDS:
            raise CausetteError(f"the user lexicon holds {MAX_USER_WORDS:,} entries at most")
    return added


def remove_word(form: str, pos: str | None = None) -> list[UserWord]:
    """Remove the entries spelled so, or failing that those that differ only by case."""
    form = clean_form(form)
    with _editing() as words:
        keys = [key for key in words if pos in (None, key[1]) and key[0].lower() == form.lower()]
        keys = [key for key in keys if key[0] == form] or keys
        if not keys:
            raise CausetteError(f"{form!r} is not in the user lexicon")
        return [words.pop(key) for key in keys]
