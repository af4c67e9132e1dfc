"""The communicator's SQLite file: its schema, its version, and all-or-nothing changes."""

from __future__ import annotations

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from dialog.errors import CausetteError
from dialog.files import user_home

FORMAT_VERSION = 1
APPLICATION_ID = 0x43415553  # "CAUS"

_OWNER = "profile INTEGER NOT NULL REFERENCES profiles ON DELETE CASCADE"
_SCHEMA = (
    "device (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    "media (key TEXT PRIMARY KEY, type TEXT NOT NULL, data BLOB NOT NULL)",
    "profiles (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT, preferences TEXT, draft TEXT)",
    f"boards ({_OWNER}, id TEXT, content TEXT, PRIMARY KEY (profile, id))",
    f"phrases ({_OWNER}, category TEXT, text TEXT, UNIQUE (profile, category, text))",
    f"abbreviations ({_OWNER}, short TEXT, text TEXT, UNIQUE (profile, short))",
    f"history ({_OWNER}, text TEXT, UNIQUE (profile, text))",
    f"ngrams ({_OWNER}, words TEXT, count INTEGER, PRIMARY KEY (profile, words))",
)


class StorageError(CausetteError):
    """The disk refused a read or a change. What was saved before is intact."""


class DamagedFile(StorageError):
    """The file is not a readable database."""


def default_path() -> Path:
    return user_home() / "communicator" / "communicator.sqlite"


class Database:
    """One connection that threads take in turn.

    It keeps SQLite's rollback journal: a write-ahead log must create files even to be read,
    and so would leave the user without boards on a full disk.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._turn = threading.RLock()
        with self._explaining():
            path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            self._connection = sqlite3.connect(path, isolation_level=None, check_same_thread=False)
        try:
            # Deleted words and messages are private: they must not linger in free pages.
            for pragma in ("foreign_keys = ON", "synchronous = EXTRA", "secure_delete = ON"):
                self.query(f"PRAGMA {pragma}")
            self._prepare()
        except CausetteError:
            self.close()
            raise

    def _prepare(self) -> None:
        if not self.query("SELECT 1 FROM sqlite_master"):
            with self.transaction():
                for table in _SCHEMA:
                    self.query(f"CREATE TABLE IF NOT EXISTS {table}")
                self.query(f"PRAGMA application_id = {APPLICATION_ID}")
                self.query(f"PRAGMA user_version = {FORMAT_VERSION}")
        if self.query("PRAGMA application_id") != [(APPLICATION_ID,)]:
            raise DamagedFile("ce fichier n'est pas celui du communicateur", file=self.path)
        if self.query("PRAGMA user_version")[0][0] > FORMAT_VERSION:
            cause = "ces données viennent d'une version plus récente de Causette : mettez-la à jour"
            raise CausetteError(cause, file=self.path)

    def query(self, sql: str, *values: object) -> list[Any]:
        with self._turn, self._explaining():
            return self._connection.execute(sql, values).fetchall()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Everything inside is on disk when the block ends, or nothing is. Blocks may nest."""
        with self._turn, self._explaining():
            if self._connection.in_transaction:
                yield
                return
            self._connection.execute("BEGIN IMMEDIATE")
            try:
                yield
                self._connection.commit()
            finally:
                self._connection.rollback()

    def outside_changes(self) -> int | None:
        """A number that moves when another process writes; None rather than wait for a turn."""
        if not self._turn.acquire(blocking=False):
            return None
        try:
            return int(self.query("PRAGMA data_version")[0][0])
        finally:
            self._turn.release()

    def close(self) -> None:
        with self._turn:
            self._connection.close()

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise StorageError(
                f"dossier inaccessible ({error.strerror})", file=self.path
            ) from error
        except sqlite3.IntegrityError as error:
            raise CausetteError("ce profil n'existe plus") from error
        except sqlite3.DatabaseError as error:
            name = getattr(error, "sqlite_errorname", "")
            if name.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
                cause = "fichier abîmé : reprenez une sauvegarde avec « causette aac restore »"
                raise DamagedFile(cause, file=self.path) from error
            cause = (
                "le disque est plein" if name == "SQLITE_FULL" else f"le disque refuse ({error})"
            )
            raise StorageError(f"{cause} : rien n'a été modifié", file=self.path) from error
