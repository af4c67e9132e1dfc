"""One person's recordings and voice. Nothing here is ever overwritten or deleted."""

from __future__ import annotations

import re
import shutil
from itertools import count
from pathlib import Path

from dialog.errors import CausetteError
from dialog.files import replacing, user_home
from dialog.synthesis.building.corpus import LIST_NAME, Recording, read_list, write_list
from dialog.synthesis.catalog import SUFFIX, is_reserved, user_voices
from dialog.synthesis.output import Samples, save_audio

_NAME = re.compile(r"\w[\w-]{0,39}")


def check_name(name: str) -> None:
    if not _NAME.fullmatch(name):
        raise CausetteError(
            f"{name[:50]!r} cannot name a voice: use up to 40 letters, digits or hyphens"
        )
    if is_reserved(name):
        raise CausetteError(f"{name!r} is the name of another voice: choose your own")


def recordings_folder(name: str) -> Path:
    return user_home() / "recordings" / name


class Bank:
    """A folder that `read_corpus` can read, and that is whole after every sentence."""

    def __init__(self, name: str) -> None:
        check_name(name)
        self.folder = recordings_folder(name)

    def recordings(self) -> list[Recording]:
        listing = self.folder / LIST_NAME
        return read_list(listing) if listing.exists() else []

    def texts(self) -> list[str]:
        """What has been recorded, leaving out any row whose sound has gone missing."""
        return [recording.text for recording in self.recordings() if recording.path.exists()]

    def add(self, text: str, samples: Samples, sample_rate: int) -> None:
        """A second take replaces the first in the list; the first stays in the folder."""
        others = [recording for recording in self.recordings() if recording.text != text]
        self.folder.mkdir(parents=True, exist_ok=True)
        paths = (self.folder / f"{number:04}.flac" for number in count(1))
        listed = {recording.path for recording in others}
        path = next(path for path in paths if not path.exists() and path not in listed)
        save_audio(path, [samples], sample_rate)
        write_list(self.folder / LIST_NAME, [*others, Recording(path, text)])


def voice_path(name: str) -> Path:
    check_name(name)
    return user_voices() / f"{name}{SUFFIX}"


def keep_earlier(path: Path) -> Path | None:
    """Copy a voice that is about to be rebuilt into `earlier/`, and say where."""
    if not path.exists():
        return None
    folder = path.parent / "earlier"
    folder.mkdir(exist_ok=True)
    copies = (folder / f"{path.stem}.{number}{SUFFIX}" for number in count(1))
    copy = next(copy for copy in copies if not copy.exists())
    with replacing(copy) as scratch:
        shutil.copyfile(path, scratch)
    return copy
