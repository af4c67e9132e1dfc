"""The voices on this computer: shipped, banked by the user, or installed for mbrola."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
from pathlib import Path
from typing import Any

from dialog.config import read_yaml
from dialog.errors import CausetteError
from dialog.files import VOICES, user_home
from dialog.synthesis.voice_file import Pair, VoiceFile, load_voice

DEFAULT_VOICE = "mezzo"
SUFFIX = ".db"
NOTES_VERSION = 1  # of the `key: value` notes that describe a voice built by Causette

_LOWEST_FEMALE_PITCH = 160
_MBROLA_LAYOUTS = ("mbrola/{0}/{0}", "mbrola/{0}", "mbrola/voices/{0}", "mbrola/voices/{0}/{0}")


@dataclass(frozen=True, eq=False)
class Voice:
    """`path` is None for a voice that is only described, and `file` when we cannot read it."""

    name: str
    gender: str
    pitch: float
    sample_rate: int
    description: str
    mbrola_only: bool
    diphones: Collection[Pair]
    path: Path | None
    file: VoiceFile | None

    @property
    def phones(self) -> frozenset[str]:
        return frozenset(left for left, _ in self.diphones)


def user_voices() -> Path:
    return user_home() / "voices"


def find_voice(name: str | None = None) -> Voice:
    """A voice by its name or its file; None is the default voice."""
    name = DEFAULT_VOICE if name is None else name
    if name in _described()["voices"]:
        return _mbrola_voice(name, _installed(name))
    for path in _places(name):
        if os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on an over-long name
            status = path.stat()
            return _voice_in(path, (status.st_mtime_ns, status.st_size))
    known = ", ".join(voice.name for voice in list_voices())
    raise CausetteError(f"no voice {name[:200]!r}: give a voice file, or choose from {known}")


def list_voices(*, absent: bool = False) -> list[Voice]:
    """The default voice first. With `absent`, also the mbrola voices that are not installed."""
    paths = sorted(VOICES.glob(f"*{SUFFIX}"), key=lambda path: (path.stem != DEFAULT_VOICE, path))
    paths += sorted(user_voices().glob(f"[!.]*{SUFFIX}"))
    voices = []
    for name in dict.fromkeys([*(path.stem for path in paths), *_described()["voices"]]):
        try:
            voices.append(find_voice(name))
        except CausetteError:
            continue  # one damaged file must not hide the others
    return [voice for voice in voices if absent or voice.path]


def is_reserved(name: str) -> bool:
    return name in _described()["voices"] or (VOICES / f"{name}{SUFFIX}").exists()


def describing_notes(pitch: float, description: str) -> list[str]:
    return [f"causette: {NOTES_VERSION}", f"pitch: {pitch:.0f}", f"description: {description}"]


def _places(name: str) -> Iterator[Path]:
    if "\0" in name:
        return
    if Path(name).name == name:
        yield VOICES / f"{name}{SUFFIX}"
        yield user_voices() / f"{name}{SUFFIX}"
    yield Path(os.path.expanduser(name))  # noqa: PTH111 - Path.expanduser raises on an unknown user


@cache
def _described() -> Any:
    return read_yaml(VOICES / "mbrola.yaml")


def _installed(name: str) -> Path | None:
    from platformdirs import site_data_dir, user_data_dir

    shares = [user_data_dir(), *site_data_dir(multipath=True).split(os.pathsep)]
    shares += ["/usr/local/share", "/usr/share", "/opt/homebrew/share"]
    places = [user_voices() / name, user_voices() / name / name]
    places += [Path(share, layout.format(name)) for share in shares for layout in _MBROLA_LAYOUTS]
    return next((place for place in places if os.path.isfile(place)), None)  # noqa: PTH113


def _mbrola_voice(name: str, path: Path | None) -> Voice:
    facts = _described()["voices"][name]
    phones = [*_described()["phones"].split(), *facts.get("extra_phones", ())]
    try:
        file = load_voice(path) if path else None
    except CausetteError:
        file = None  # the program reads older layouts than we do
    return Voice(
        name=name,
        gender=facts["gender"],
        pitch=facts["pitch"],
        sample_rate=file.sample_rate if file else _described()["sample_rate"],
        description=facts["description"],
        mbrola_only=True,
        diphones=file.index if file else frozenset(product(phones, phones)),
        path=path,
        file=file,
    )


@lru_cache(maxsize=8)
def _voice_in(path: Path, _revision: tuple[int, int]) -> Voice:
    if path.stem in _described()["voices"]:
        return _mbrola_voice(path.stem, path)
    file = load_voice(path)
    facts = {key: value for key, _, value in (note.partition(": ") for note in file.notes)}
    ours = "causette" in facts
    if ours and facts["causette"] != str(NOTES_VERSION):
        raise CausetteError("this voice was built by a newer Causette: upgrade", file=path)
    stated = facts.get("pitch", "")
    pitch = int(stated) if stated.isdecimal() else round(file.sample_rate / file.period)
    return Voice(
        name=path.stem,
        gender="female" if pitch >= _LOWEST_FEMALE_PITCH else "male",
        pitch=pitch,
        sample_rate=file.sample_rate,
        description=facts.get("description", ""),
        # The MBROLA project's voices name the program in their licence, whatever the file's name.
        mbrola_only=not ours and any("mbrola" in note.lower() for note in file.notes),
        diphones=file.index,
        path=path,
        file=file,
    )
