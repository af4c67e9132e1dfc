"""SSML cut into tags and text, with character offsets.

An XML library would give byte offsets, and refuse the bare "&" and "<" that people write.
No entity can be declared, so none can expand.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from dialog.errors import CausetteError

MAX_TAG = 16_384
"""The longest tag, comment or CDATA section, in characters."""

_QUOTED = r""""[^"<]*"|'[^'<]*'|[“”][^“”<]*[“”]|[‘’][^‘’<]*[‘’]"""
_NAME = r"[A-Za-z_][\w:.-]*+"
_ATTRIBUTE = re.compile(rf"({_NAME})\s*=\s*({_QUOTED})")
_TAG = re.compile(
    rf"<(?P<closing>/?)(?P<name>{_NAME})(?P<attributes>(?:\s*{_NAME}\s*=\s*(?:{_QUOTED}))*+)"
    r"\s*(?P<empty>/?)>"
)
_IGNORED = re.compile(r"<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^>\[]*>", re.DOTALL)
_CDATA = re.compile(r"<!\[CDATA\[(.*?)\]\]>", re.DOTALL)
_ENTITY = re.compile(r"&(?:#[0-9]{1,8}|#x[0-9a-fA-F]{1,6}|[A-Za-z0-9]{1,12});")
_PARTIAL_ENTITY = re.compile(r"&#?[A-Za-z0-9]{0,12}\Z")
_TEXT = re.compile(r"[^<&]{1,2048}")


class Text(NamedTuple):
    """Characters as they stand in the source, or what one entity there stands for."""

    text: str
    start: int
    end: int


class Tag(NamedTuple):
    name: str
    attributes: dict[str, str]
    opens: bool
    closes: bool
    start: int
    end: int


class Scanner:
    """Also keeps the source, from the offset last given to `forget`."""

    def __init__(self) -> None:
        self._source = ""
        self._offset = 0
        self._lines_forgotten = 0
        self._keep_from = 0
        self.position = 0

    def scan(self, chunks: Iterable[str]) -> Iterator[Text | Tag]:
        for chunk in chunks:
            for start in range(0, len(chunk), MAX_TAG):
                self._append(chunk[start : start + MAX_TAG])
                yield from self._scan(last=False)
        yield from self._scan(last=True)

    def source(self, start: int, end: int) -> str:
        return self._source[start - self._offset : end - self._offset]

    def forget(self, before: int) -> None:
        self._keep_from = before

    @property
    def kept(self) -> int:
        return self.position - self._keep_from

    def error(self, cause: str) -> CausetteError:
        line = self._lines_forgotten + self.source(self._offset, self.position).count("\n") + 1
        return CausetteError(f"invalid SSML: {cause}", line=line)

    def _append(self, chunk: str) -> None:
        drop = self._keep_from - self._offset
        self._lines_forgotten += self._source.count("\n", 0, drop)
        self._source, self._offset = self._source[drop:] + chunk, self._keep_from

    def _scan(self, last: bool) -> Iterator[Text | Tag]:
        source, offset = self._source, self._offset
        while (at := self.position - offset) < len(source):
            start, limit = self.position, at + MAX_TAG
            if found := _TEXT.match(source, at) or _ENTITY.match(source, at):
                yield Text(html.unescape(found[0]), start, offset + found.end())
            elif found := _TAG.match(source, at, limit):
                yield _tag(found, offset)
            elif found := _CDATA.match(source, at, limit):
                yield Text(found[1], offset + found.start(1), offset + found.end(1))
            elif not (found := _IGNORED.match(source, at, limit)):
                if self._may_complete(at) and not last:
                    return
                if re.match(r"<[A-Za-z_/!?]", source[at : at + 2]):
                    raise self.error(self._fault(at))
                yield Text(source[at], start, start + 1)
            self.position = offset + found.end() if found else start + 1

    def _may_complete(self, at: int) -> bool:
        rest = self._source[at : at + MAX_TAG]
        if rest[0] == "&":
            return bool(_PARTIAL_ENTITY.match(rest))
        return len(rest) < MAX_TAG and bool(re.match(r"<(?:\Z|[!?]|[A-Za-z_/][^<]*\Z)", rest))

    def _fault(self, at: int) -> str:
        if self._source.startswith(("<!DOCTYPE", "<!ENTITY"), at):
            return "entities cannot be declared"
        return f"malformed or overlong tag {self._source[at : at + 24].split('>')[0]!r}"


def _tag(found: re.Match[str], offset: int) -> Tag:
    attributes = {
        name: html.unescape(value[1:-1]) for name, value in _ATTRIBUTE.findall(found["attributes"])
    }
    name = found["name"].rpartition(":")[2].lower()
    closes = bool(found["closing"] or found["empty"])
    return Tag(
        name, attributes, not found["closing"], closes, offset + found.start(), offset + found.end()
    )
