"""What the communicator remembers: profiles, and each one's boards, phrases and history."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from dialog.aac.boards import HOME_BOARD, Board, linked_boards
from dialog.aac.database import Database, default_path
from dialog.aac.learning import Learning
from dialog.aac.library import shipped_boards, shipped_pictures
from dialog.aac.media import SVG, Media
from dialog.aac.preferences import Abbreviation, Draft, Phrase, Preferences, Profile
from dialog.config import load_config
from dialog.errors import CausetteError

MAX_PROFILES = 200
MAX_BOARDS = 2_000
MAX_PHRASES = 5_000
MAX_ABBREVIATIONS = 5_000
HISTORY_LENGTH = 500
# With a banked voice or two, this still makes a backup small enough to be restored.
MAX_STORED_MEDIA_BYTES = 200_000_000


@lru_cache(maxsize=MAX_BOARDS)
def _parse_board(content: str) -> Board:
    """Cached, since each pictogram's prediction looks at every board."""
    return Board.model_validate_json(content)


class Store:
    def __init__(self, path: Path | None = None) -> None:
        self.database = Database(path or default_path())
        self.learning = Learning(self.database)
        self.transaction = self.database.transaction
        self._query = self.database.query
        if not self.profiles():
            self.add_starter_profile("Mon profil")

    def close(self) -> None:
        self.database.close()

    def _check_room(self, table: str, profile: int, limit: int, things: str) -> None:
        if self._query(f"SELECT count(*) FROM {table} WHERE profile = ?", profile)[0][0] > limit:
            raise CausetteError(f"un profil ne peut pas avoir plus de {limit} {things}")

    # Settings of the device, common to all profiles

    def device_setting(self, name: str) -> str:
        rows = self._query("SELECT value FROM device WHERE name = ?", name)
        return str(rows[0][0]) if rows else ""

    def set_device_setting(self, name: str, value: str) -> None:
        self._query("REPLACE INTO device VALUES (?, ?)", name, value)

    # Profiles

    def profiles(self) -> dict[int, str]:
        return dict(self._query("SELECT id, name FROM profiles ORDER BY id"))

    def current_profile(self) -> int:
        """The profile last chosen, or else the first."""
        chosen, profiles = int(self.device_setting("profile") or 0), self.profiles()
        return chosen if chosen in profiles else min(profiles)

    def use_profile(self, profile: int) -> None:
        self.set_device_setting("profile", str(profile))

    def profile(self, profile: int) -> Profile:
        rows = self._query("SELECT name, preferences, draft FROM profiles WHERE id = ?", profile)
        if not rows:
            raise CausetteError("ce profil n'existe plus")
        name, preferences, draft = rows[0]
        return Profile(
            name=name,
            preferences=Preferences.model_validate_json(preferences),
            draft=Draft.model_validate_json(draft),
        )

    def add_profile(self, profile: Profile) -> int:
        with self.transaction():
            if len(self.profiles()) >= MAX_PROFILES:
                raise CausetteError(f"il ne peut pas y avoir plus de {MAX_PROFILES} profils")
            self._query(
                "INSERT INTO profiles VALUES (NULL, ?, ?, ?)",
                profile.name,
                profile.preferences.model_dump_json(),
                profile.draft.model_dump_json(),
            )
            return max(self.profiles())

    def add_starter_profile(self, name: str) -> int:
        """A new profile with the shipped phrases and abbreviations."""
        starter = load_config("boards/phrases")
        with self.transaction():
            profile = self.add_profile(Profile(name=name))
            for category, texts in starter["phrases"].items():
                for text in texts:
                    self.add_phrase(profile, Phrase(category=category, text=text))
            for short, text in starter["abbreviations"].items():
                self.add_abbreviation(profile, Abbreviation(short=short, text=text))
        return profile

    def rename_profile(self, profile: int, name: str) -> None:
        self._query("UPDATE profiles SET name = ? WHERE id = ?", name, profile)

    def set_preferences(self, profile: int, preferences: Preferences) -> None:
        content = preferences.model_dump_json()
        self._query("UPDATE profiles SET preferences = ? WHERE id = ?", content, profile)

    def set_draft(self, profile: int, draft: Draft) -> None:
        self._query("UPDATE profiles SET draft = ? WHERE id = ?", draft.model_dump_json(), profile)

    def delete_profile(self, profile: int) -> None:
        with self.transaction():
            self._query("DELETE FROM profiles WHERE id = ?", profile)
            if not self.profiles():
                raise CausetteError("le dernier profil ne peut pas être supprimé")
            self._drop_unused_media()

    def delete_everything(self) -> None:
        """Only inside a transaction that goes on to add a profile."""
        self._query("DELETE FROM profiles")
        self._query("DELETE FROM media")

    # Boards, with their pictures and sounds

    def own_boards(self, profile: int) -> dict[str, Board]:
        """The boards that the profile has made, imported or changed."""
        rows = self._query("SELECT id, content FROM boards WHERE profile = ?", profile)
        return {key: _parse_board(content) for key, content in rows}

    def boards(self, profile: int) -> dict[str, Board]:
        return {**shipped_boards(), **self.own_boards(profile)}

    def save_boards(
        self, profile: int, boards: Iterable[Board], media: Iterable[Media] = ()
    ) -> None:
        """Pictures and sounds that no board shows any more go at the same time."""
        with self.transaction():
            for item in media:
                self.add_media(item)
            for board in boards:
                self.add_board(profile, board)
            self._check_room("boards", profile, MAX_BOARDS, "tableaux")
            self._drop_unused_media()
            if self._query("SELECT total(length(data)) FROM media")[0][0] > MAX_STORED_MEDIA_BYTES:
                limit = MAX_STORED_MEDIA_BYTES // 10**6
                raise CausetteError(
                    f"les images et les sons ne peuvent dépasser {limit} Mo en tout"
                )

    def add_board(self, profile: int, board: Board) -> None:
        content = board.model_dump_json(exclude_defaults=True)
        self._query("REPLACE INTO boards VALUES (?, ?, ?)", profile, board.id, content)

    def delete_board(self, profile: int, board: str, *, with_linked: bool = False) -> None:
        """Remove a board; a shipped one goes back to how it came.

        `with_linked` also removes the profile's own boards that only this one leads to.
        """
        with self.transaction():
            boards, preferences = self.boards(profile), self.profile(profile).preferences
            doomed = {board}
            if with_linked:
                others = {key: other for key, other in boards.items() if key != board}
                kept = [*shipped_boards(), *linked_boards(others, HOME_BOARD)]
                kept += linked_boards(others, preferences.home_board)
                doomed |= linked_boards(boards, board).keys() - set(kept)
            for key in doomed:
                self._query("DELETE FROM boards WHERE profile = ? AND id = ?", profile, key)
            if preferences.home_board not in self.boards(profile):
                at_home = preferences.model_copy(update={"home_board": HOME_BOARD})
                self.set_preferences(profile, at_home)
            self._drop_unused_media()

    def add_media(self, media: Media, key: str | None = None) -> None:
        self._query("INSERT OR IGNORE INTO media VALUES (?, ?, ?)", key or media.key, *media)

    def media(self, key: str) -> Media | None:
        if key in shipped_pictures():
            return Media(SVG, shipped_pictures()[key])
        rows = self._query("SELECT type, data FROM media WHERE key = ?", key)
        return Media(*rows[0]) if rows else None

    def used_media(self) -> set[str]:
        """The keys of the stored pictures and sounds that some board shows."""
        boards = (
            board for profile in self.profiles() for board in self.own_boards(profile).values()
        )
        stored = {key for (key,) in self._query("SELECT key FROM media")}
        return stored & {key for board in boards for key in board.media()}

    def _drop_unused_media(self) -> None:
        used = self.used_media()
        for (key,) in self._query("SELECT key FROM media"):
            if key not in used:
                self._query("DELETE FROM media WHERE key = ?", key)

    # Phrases, abbreviations and history

    def phrases(self, profile: int) -> list[Phrase]:
        sql = "SELECT category, text FROM phrases WHERE profile = ? ORDER BY rowid"
        return [
            Phrase(category=category, text=text) for category, text in self._query(sql, profile)
        ]

    def add_phrase(self, profile: int, phrase: Phrase) -> None:
        with self.transaction():
            sql = "INSERT OR IGNORE INTO phrases VALUES (?, ?, ?)"
            self._query(sql, profile, phrase.category, phrase.text)
            self._check_room("phrases", profile, MAX_PHRASES, "phrases")

    def delete_phrase(self, profile: int, phrase: Phrase) -> None:
        sql = "DELETE FROM phrases WHERE profile = ? AND category = ? AND text = ?"
        self._query(sql, profile, phrase.category, phrase.text)

    def abbreviations(self, profile: int) -> list[Abbreviation]:
        sql = "SELECT short, text FROM abbreviations WHERE profile = ? ORDER BY short"
        return [Abbreviation(short=short, text=text) for short, text in self._query(sql, profile)]

    def add_abbreviation(self, profile: int, abbreviation: Abbreviation) -> None:
        with self.transaction():
            sql = "REPLACE INTO abbreviations VALUES (?, ?, ?)"
            self._query(sql, profile, abbreviation.short.lower(), abbreviation.text)
            self._check_room("abbreviations", profile, MAX_ABBREVIATIONS, "abréviations")

    def delete_abbreviation(self, profile: int, short: str) -> None:
        self._query("DELETE FROM abbreviations WHERE profile = ? AND short = ?", profile, short)

    def history(self, profile: int) -> list[str]:
        """Spoken messages, the latest first."""
        sql = "SELECT text FROM history WHERE profile = ? ORDER BY rowid DESC"
        return [text for (text,) in self._query(sql, profile)]

    def add_to_history(self, profile: int, text: str) -> None:
        with self.transaction():
            self._query("REPLACE INTO history VALUES (?, ?)", profile, text)
            self._query(
                "DELETE FROM history WHERE rowid IN (SELECT rowid FROM history "
                "WHERE profile = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?)",
                *(profile, HISTORY_LENGTH),
            )

    def delete_from_history(self, profile: int, text: str) -> None:
        self._query("DELETE FROM history WHERE profile = ? AND text = ?", profile, text)

    def clear_history(self, profile: int) -> None:
        self._query("DELETE FROM history WHERE profile = ?", profile)
