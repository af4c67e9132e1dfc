"""Everything in one zip: profiles, photos, pronunciations and banked voices.

The carers' code and Home Assistant's token belong to the device, and stay out of it.
"""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, closing
from datetime import datetime
from pathlib import Path
from typing import IO, Annotated, Literal

from pydantic import Field, StringConstraints, ValidationError

from dialog.aac.archives import Archive, explain
from dialog.aac.boards import Board, Key, Record
from dialog.aac.database import DamagedFile, default_path
from dialog.aac.exchange import exchange_folder
from dialog.aac.media import Media, read_picture, read_sound
from dialog.aac.preferences import Abbreviation, Phrase, Profile, Sentence
from dialog.aac.store import HISTORY_LENGTH, Store
from dialog.errors import CausetteError
from dialog.files import replacing
from dialog.lexicon.editing import add_words, list_words
from dialog.lexicon.sounds import parse_ipa
from dialog.lexicon.user import UserWord
from dialog.synthesis.catalog import SUFFIX, user_voices
from dialog.synthesis.voice_file import load_voice

BACKUP_VERSION = 1
MAX_BACKUP_VALUES = 10_000_000
_CONTENT = "causette-backup.json"

_MediaKind = Literal["image", "audio"]
_Count = Annotated[int, Field(ge=1, le=10**9)]
_FileName = Annotated[str, StringConstraints(pattern=r"^[^./\\:\x00][^/\\:\x00]{0,200}$")]


class _SavedProfile(Profile):
    boards: list[Board]
    phrases: list[Phrase]
    abbreviations: list[Abbreviation]
    history: Annotated[list[Sentence], Field(max_length=HISTORY_LENGTH)]
    ngrams: list[tuple[tuple[str, ...], _Count]]


class _Backup(Record):
    version: int
    current: Annotated[int, Field(ge=0)]  # a place in `profiles`
    profiles: Annotated[list[_SavedProfile], Field(min_length=1)]
    media: dict[Key, _MediaKind]
    pronunciations: list[UserWord]
    voices: list[_FileName]


def write_backup(store: Store, file: IO[bytes]) -> None:
    voices = sorted(user_voices().glob(f"[!.]*{SUFFIX}"))
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        with store.transaction():
            kinds: dict[str, _MediaKind] = {}
            for key in sorted(store.used_media()):
                if media := store.media(key):
                    archive.writestr(f"media/{key}", media.data)
                    kinds[key] = "audio" if media.type.startswith("audio/") else "image"
            backup = _Backup(
                version=BACKUP_VERSION,
                current=list(store.profiles()).index(store.current_profile()),
                profiles=[_save_profile(store, profile) for profile in store.profiles()],
                media=kinds,
                pronunciations=list_words(),
                voices=[path.stem for path in voices],
            )
        archive.writestr(_CONTENT, backup.model_dump_json())
        for path in voices:
            archive.write(path, f"voices/{path.name}")


def save_backup(store: Store, path: Path) -> None:
    with replacing(path) as scratch, scratch.open("wb") as file:
        write_backup(store, file)


def _save_profile(store: Store, profile: int) -> _SavedProfile:
    return _SavedProfile(
        **dict(store.profile(profile)),
        boards=list(store.own_boards(profile).values()),
        phrases=store.phrases(profile),
        abbreviations=store.abbreviations(profile),
        history=store.history(profile),
        ngrams=list(store.learning.counts(profile).items()),
    )


def _read_backup(archive: Archive) -> _Backup:
    content = (
        archive.read_json(_CONTENT, MAX_BACKUP_VALUES) if _CONTENT in archive.members else None
    )
    if not isinstance(content, dict) or not isinstance(content.get("version"), int):
        raise CausetteError("ce n'est pas une sauvegarde de Causette", file=archive.name)
    if content["version"] > BACKUP_VERSION:
        cause = "cette sauvegarde vient d'une version plus récente de Causette : mettez-la à jour"
        raise CausetteError(cause, file=archive.name)
    try:
        return _Backup.model_validate(content)
    except ValidationError as error:
        raise explain(error, archive.name) from error


def restore_backup(store: Store, file: IO[bytes], name: str) -> Path:
    """Replace every profile, and add the pronunciations and voices. On any fault, nothing changes.

    Returns the backup of what was there before.
    """
    archive = Archive(file, name)
    backup = _read_backup(archive)
    words = [
        word._replace(phones=parse_ipa("".join(word.phones))) for word in backup.pronunciations
    ]
    previous = exchange_folder() / f"avant-restauration-{_now()}.zip"
    with ExitStack() as voices:
        for voice in backup.voices:
            user_voices().mkdir(parents=True, exist_ok=True)
            scratch = voices.enter_context(replacing(user_voices() / f"{voice}{SUFFIX}"))
            scratch.write_bytes(archive.read(f"voices/{voice}{SUFFIX}"))
            _check_voice(scratch, voice, name)
        media = dict(_read_media(archive, backup))
        save_backup(store, previous)
        with store.transaction():
            _replace_profiles(store, backup, media)
            add_words(words)
    return previous


def restore_file(path: Path) -> Path:
    """Restore even over a damaged database, which is then kept under another name."""
    with path.open("rb") as file:
        try:
            with closing(Store()) as store:
                return restore_backup(store, file, path.name)
        except DamagedFile:
            _read_backup(Archive(file, path.name))
        damaged = default_path().rename(default_path().with_name(f"abime-{_now()}.sqlite"))
        with closing(Store()) as store:
            restore_backup(store, file, path.name)
    return damaged


def _now() -> str:
    return f"{datetime.now():%Y-%m-%d-%H%M%S}"


def _check_voice(path: Path, voice: str, name: str) -> None:
    try:
        load_voice(path)
    except CausetteError as error:
        raise CausetteError(f"la voix « {voice} » est abîmée", file=name) from error


def _read_media(archive: Archive, backup: _Backup) -> Iterator[tuple[str, Media]]:
    """Checked and cleaned as on the day they first came in: a backup may have been altered."""
    for key, kind in backup.media.items():
        read = read_picture if kind == "image" else read_sound
        yield key, read(archive.read(f"media/{key}"))


def _replace_profiles(store: Store, backup: _Backup, media: dict[str, Media]) -> None:
    store.delete_everything()
    for key, item in media.items():
        store.add_media(item, key)
    for place, saved in enumerate(backup.profiles):
        profile = store.add_profile(saved)
        for board in saved.boards:
            store.add_board(profile, board)
        for phrase in saved.phrases:
            store.add_phrase(profile, phrase)
        for abbreviation in saved.abbreviations:
            store.add_abbreviation(profile, abbreviation)
        for text in reversed(saved.history):
            store.add_to_history(profile, text)
        store.learning.add(profile, dict(saved.ngrams))
        if place == backup.current:
            store.use_profile(profile)
