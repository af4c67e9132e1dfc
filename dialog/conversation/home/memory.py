"""The state of a house, kept among the user's data so that its own file is never rewritten."""

from __future__ import annotations

import hashlib
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from dialog.errors import CausetteError
from dialog.files import replacing, user_home

VERSION = 1
_PATIENCE_SECONDS = 30
_LOCK = threading.RLock()


class Timer(BaseModel):
    """It runs until `due`, in seconds since the epoch, or is paused with `left` seconds."""

    number: int
    label: str  # as replies say it
    length: int
    due: float | None
    left: float = 0.0
    name: str | None = None
    area: str | None = None
    order: tuple[str, dict[str, Any]] | None = None  # the intent and slots of a delayed order


class HouseState(BaseModel):
    version: int = VERSION
    devices: dict[str, dict[str, Any]] = {}  # what differs from the house file
    timers: list[Timer] = []
    timers_made: int = 0


class Memory:
    """With no `identity`, it starts from `state` and keeps nothing: for a rehearsal."""

    def __init__(self, identity: str | None, state: HouseState | None = None) -> None:
        self._name = identity and hashlib.sha256(identity.encode(errors="replace")).hexdigest()[:16]
        self._state = state or HouseState()
        self._stamp: object = None
        self._is_held = False

    @property
    def path(self) -> Path:
        return user_home() / "houses" / f"{self._name}.json"

    def read(self) -> HouseState:
        """The state as the last change left it, whichever process made that change."""
        with _LOCK:
            if self._name and (stamp := _stamp(path := self.path)) != self._stamp:
                self._state, self._stamp = _load(path), stamp
            return self._state

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keep other threads and processes out. It may be nested."""
        with _LOCK:
            if self._is_held or not self._name:
                yield
                return
            with _file_lock(self.path.with_suffix(".lock")):
                # A stamp can miss a change made within one tick of the clock.
                self._is_held, self._stamp = True, None
                try:
                    yield
                finally:
                    self._is_held = False

    @contextmanager
    def changing(self) -> Iterator[HouseState]:
        with self.locked():
            state = self.read().model_copy(deep=True)
            yield state
            if self._name and state != self._state:
                with replacing(self.path) as scratch:
                    scratch.write_text(state.model_dump_json(indent=1), encoding="utf-8")
                self._stamp = _stamp(self.path)
            self._state = state


@contextmanager
def _file_lock(path: Path) -> Iterator[None]:
    """SQLite's lock works on every platform, and ends with the process that holds it."""
    with ExitStack() as held:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            lock = held.enter_context(closing(sqlite3.connect(path, timeout=_PATIENCE_SECONDS)))
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except (OSError, sqlite3.Error) as error:
            raise CausetteError(f"cannot lock the house's state: {error}", file=path) from error
        yield


def _stamp(path: Path) -> object:
    try:
        status = path.stat()
    except FileNotFoundError:
        return path
    return path, status.st_ino, status.st_mtime_ns, status.st_size


def _load(path: Path) -> HouseState:
    try:
        state = HouseState.model_validate_json(path.read_bytes())
    except FileNotFoundError:
        return HouseState()
    except ValidationError as error:
        raise CausetteError("damaged house state: delete it to start afresh", file=path) from error
    if state.version > VERSION:
        raise CausetteError("this house state needs a newer Causette", file=path)
    return state
