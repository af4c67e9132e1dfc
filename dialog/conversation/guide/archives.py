"""The files of the guide, out of the official zip, the npm archive or a folder."""

from __future__ import annotations

import gzip
import os
import re
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from dialog.errors import CausetteError

MEGABYTE = 1_000_000
MAX_SHEET_BYTES = 20 * MEGABYTE  # the largest real sheet has 2.7 MB
MAX_UNPACKED_BYTES = 2000 * MEGABYTE  # the npm archive unpacks to 411 MB
MAX_FILES = 100_000  # the npm archive has 7,606
MAX_TAR_HEADER_BYTES = MEGABYTE

_SHEET_NAME = re.compile(r"F\d{1,9}\.(xml|json)", re.IGNORECASE)
# The npm archive also holds the guides for businesses, which reuse the same sheet numbers.
_OTHER_GUIDES = {"professionnels", "associations"}
_DAMAGE = (
    zipfile.BadZipFile,
    gzip.BadGzipFile,
    tarfile.TarError,
    zlib.error,
    EOFError,
    UnicodeDecodeError,
    NotImplementedError,
)


class SheetFile(NamedTuple):
    name: str  # for messages: the archive, then the path inside it
    data: bytes
    done: float  # how much of the source has been read, from 0 to 1


def sheet_files(path: Path) -> Iterator[SheetFile]:
    """Each sheet's bytes, one at a time. Nothing is ever unpacked to disk."""
    try:
        if path.is_dir():
            yield from _from_folder(path)
        elif _SHEET_NAME.fullmatch(path.name):
            yield _from_disk(path, 1.0)
        else:
            yield from _from_archive(path)
    except _DAMAGE as error:
        raise CausetteError(f"the archive is damaged or cut short ({error})", file=path) from error
    except OSError as error:
        cause = f"cannot read: {error.strerror or error}"
        raise CausetteError(cause, file=error.filename or path) from error


class _Budget:
    """Counts what a source holds, to refuse one that could not be the guide."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.files = self.size = 0

    def spend(self, size: int) -> None:
        self.files += 1
        self.size += size
        if self.files > MAX_FILES:
            raise CausetteError(f"more than {MAX_FILES:,} files", file=self.path)
        if self.size > MAX_UNPACKED_BYTES:
            limit = MAX_UNPACKED_BYTES // MEGABYTE
            raise CausetteError(f"unpacks to more than {limit:,} MB", file=self.path)


def _is_sheet(name: str) -> bool:
    inside = PurePosixPath(name.replace("\\", "/"))
    return bool(_SHEET_NAME.fullmatch(inside.name)) and not _OTHER_GUIDES & set(inside.parts)


def _read(file: IO[bytes], name: str, done: float) -> SheetFile:
    data = file.read(MAX_SHEET_BYTES + 1)
    if len(data) > MAX_SHEET_BYTES:
        raise CausetteError(f"a sheet may have {MAX_SHEET_BYTES // MEGABYTE} MB at most", file=name)
    return SheetFile(name, data, done)


def _from_disk(path: Path, done: float) -> SheetFile:
    with path.open("rb") as file:
        return _read(file, str(path), done)


def _from_folder(folder: Path) -> Iterator[SheetFile]:
    budget = _Budget(folder)
    found = []
    for parent, _, names in os.walk(folder):
        for name in names:
            path = Path(parent, name)
            wanted = _is_sheet(path.relative_to(folder).as_posix()) and path.is_file()
            budget.spend(path.stat().st_size if wanted else 0)
            if wanted:
                found.append(path)
    for count, path in enumerate(sorted(found), 1):
        yield _from_disk(path, count / len(found))


def _from_archive(path: Path) -> Iterator[SheetFile]:
    with path.open("rb") as file:
        start = file.read(tarfile.BLOCKSIZE)
        file.seek(0)
        if start.startswith(b"PK"):
            yield from _from_zip(file, path)
        elif start.startswith(b"\x1f\x8b") or start[257:262] == b"ustar":
            yield from _from_tar(file, path, compressed=start.startswith(b"\x1f\x8b"))
        else:
            raise CausetteError("not a zip, a .tgz archive or a folder of sheets", file=path)


def _from_zip(file: IO[bytes], path: Path) -> Iterator[SheetFile]:
    budget = _Budget(path)
    with zipfile.ZipFile(file) as archive:
        for entry in archive.infolist():
            budget.spend(entry.file_size)
        entries = [entry for entry in archive.infolist() if _is_sheet(entry.filename)]
        for count, entry in enumerate(entries, 1):
            if entry.flag_bits & 1:
                raise CausetteError("the zip is protected by a password", file=path)
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                # Python unpacks the other methods with no bound on memory.
                raise CausetteError("only zips made with deflate can be read", file=path)
            with archive.open(entry) as member:
                yield _read(member, f"{path}/{entry.filename}", count / len(entries))


class _BoundedHeader(tarfile.TarInfo):
    """tarfile reads a long name or an extended header whole, whatever size it claims."""

    @classmethod
    def frombuf(cls, buf: bytes | bytearray, encoding: str, errors: str) -> _BoundedHeader:
        header = super().frombuf(buf, encoding, errors)
        if not header.isreg() and header.size > MAX_TAR_HEADER_BYTES:
            raise tarfile.ReadError("a header is too large")
        return header


def _from_tar(file: IO[bytes], path: Path, compressed: bool) -> Iterator[SheetFile]:
    budget = _Budget(path)
    size = os.fstat(file.fileno()).st_size
    stream = gzip.GzipFile(fileobj=file) if compressed else file
    with tarfile.open(fileobj=stream, mode="r:", tarinfo=_BoundedHeader) as archive:
        for entry in archive:
            budget.spend(entry.size)
            if entry.isreg() and _is_sheet(entry.name) and (member := archive.extractfile(entry)):
                yield _read(member, f"{path}/{entry.name}", file.tell() / size)
        stream.read(MEGABYTE)  # gzip verifies its checksum only once the end is read
