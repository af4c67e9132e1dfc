"""Zip archives from elsewhere: checked as a whole, then read in memory, never unpacked."""

from __future__ import annotations

import json
import posixpath
import re
import unicodedata
import zipfile
import zlib
from typing import IO, Any

from pydantic import ValidationError

from dialog.decoding import decode
from dialog.errors import CausetteError

MAX_ARCHIVE_BYTES = 300_000_000
MAX_UNPACKED_BYTES = 500_000_000
MAX_MEMBER_BYTES = 100_000_000
MAX_MEMBERS = 50_000
MAX_JSON_VALUES = 500_000

_ESCAPING = re.compile(r"^/|^[A-Za-z]:|(^|/)\.\.(/|$)")
_UTF8_NAME_FLAG = 0x800
_DAMAGE = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError)


def parse_json(data: bytes, name: str, max_values: int = MAX_JSON_VALUES) -> Any:
    # Parsed, a tiny value takes thirty times its length.
    if data.count(b",") > max_values:
        raise CausetteError(f"ce JSON contient plus de {max_values} valeurs", file=name)
    try:
        return json.loads(decode(data, name))
    except json.JSONDecodeError as error:
        raise CausetteError("ce n'est pas du JSON valide", file=name, line=error.lineno) from error
    except (RecursionError, ValueError) as error:
        raise CausetteError("ce JSON est trop imbriqué ou trop long", file=name) from error


def explain(error: ValidationError, file: str | None = None) -> CausetteError:
    """One line that names the first field at fault."""
    field = ".".join(map(str, error.errors()[0]["loc"]))[:80]
    fault = f"le champ « {field} » manque ou est incorrect" if field else "contenu inattendu"
    return CausetteError(fault, file=file)


def plain_path(path: str) -> str:
    return posixpath.normpath(unicodedata.normalize("NFC", path).replace("\\", "/"))


def _name_of(member: zipfile.ZipInfo) -> str:
    if not member.flag_bits & _UTF8_NAME_FLAG:
        # macOS writes UTF-8 names without saying so.
        try:
            return member.filename.encode("cp437").decode()
        except UnicodeError:
            pass
    return member.filename


class Archive:
    def __init__(self, file: IO[bytes], name: str) -> None:
        self.name = name
        try:
            self._zip = zipfile.ZipFile(file)
        except _DAMAGE as error:
            raise CausetteError(
                "cette archive est abîmée ou n'en est pas une", file=name
            ) from error
        members = self._zip.infolist()
        self._check(members)
        self.members = {plain_path(_name_of(item)): item for item in members if not item.is_dir()}

    def _check(self, members: list[zipfile.ZipInfo]) -> None:
        sizes = [member.file_size for member in members]
        if len(members) > MAX_MEMBERS:
            cause = f"elle contient plus de {MAX_MEMBERS} fichiers"
        elif sum(sizes) > MAX_UNPACKED_BYTES:
            cause = f"décompressée, elle dépasse {MAX_UNPACKED_BYTES // 10**6} Mo"
        elif max(sizes, default=0) > MAX_MEMBER_BYTES:
            cause = f"un de ses fichiers dépasse {MAX_MEMBER_BYTES // 10**6} Mo"
        elif any(_ESCAPING.search(member.filename.replace("\\", "/")) for member in members):
            cause = "un de ses fichiers sort de son dossier"
        elif any(
            m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members
        ):
            # The other methods cannot be stopped at the size that the archive declares.
            cause = "sa méthode de compression n'est pas celle d'un zip ordinaire"
        else:
            return
        raise CausetteError(f"archive refusée : {cause}", file=self.name)

    def read(self, path: str) -> bytes:
        member = self.members.get(plain_path(path))
        if member is None:
            raise CausetteError(f"il manque {path[:80]!r} dans l'archive", file=self.name)
        try:
            with self._zip.open(member) as content:
                # Asking for a size keeps a member that lies about its own from filling memory.
                return content.read(member.file_size + 1)
        except _DAMAGE as error:
            raise CausetteError(f"{path[:80]!r} est abîmé ou chiffré", file=self.name) from error

    def read_json(self, path: str, max_values: int = MAX_JSON_VALUES) -> Any:
        return parse_json(self.read(path), f"{self.name}/{path[:80]}", max_values)
