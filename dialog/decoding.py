"""Bytes to text: the one place where users' files are decoded."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import IO

from dialog.errors import CausetteError

MAX_FILE_BYTES = 100_000_000
"""The largest file that `read_text` takes whole. `stream_text` has no limit."""

_Name = str | Path | None

_BLOCK = 64 * 1024
_ODD_CHARACTERS = 40  # up to so many control characters make odd lines, not a binary file
_BINARY = "this is binary data, not text"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNATURES = {
    b"%PDF-": "a PDF document",
    b"{\\rtf": "an RTF document",
    b"PK\x03\x04": "a ZIP archive or an office document",
    b"\xd0\xcf\x11\xe0": "an office document",
    b"\x1f\x8b": "a gzip archive",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"fLaC": "a sound file",
    b"OggS": "a sound file",
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_PILE = re.compile(r"([^\w\x00-\u02ff]{64})")
_LINE_END = re.compile("\r\n?|[\x85\u2028]")

# What a character costs as evidence against an encoding: the rarer in French, the more.
_COSTS = {
    character: cost
    for characters, cost in (
        ("é", 0), ("èà’\xa0", 1), ("êç«»ôîâùûœ…É€", 2), ("ïëÀÇ°“”–—•‘", 3), ("ÈÊÔÎÂŒ²·\xadüö§º", 4),
        ("äñáíóúÿæ£©®™µ½¼¾³×±ÛÙÏËß", 6),
    )
    for character in characters
}  # fmt: skip
_UNKNOWN_COST, _MISPLACED_COST = 10, 6
_CLEAR_MARGIN = 2
_RARE_COST, _USUAL_COST = 7, 5  # the most that French averages: in a few characters, and in many
_LATIN_9 = "iso8859-15"
_LEGACY = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman"}
# "l’é" in Mac Roman, and "É" before a non-breaking space in Windows-1252, are valid UTF-8.
_VALID_BY_ACCIDENT = re.compile(r"[A-Za-z][\u0540-\u057f]|[A-Z][ɠɻɅ]")
# The bytes of "Ça" and "Êtes" in Windows-1252 are "«a" and a non-breaking space in Mac Roman.
_SWAPPED = re.compile(r"«[aA]\b|(?<!\w)Ç(?![aAà]\b)|\s\xa0t[er]")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")


def decode(data: bytes, name: _Name = None) -> str:
    """Decode a whole file to composed (NFC) text with Unix line ends.

    >>> decode("Un été à la mer\\r".encode("mac_roman"))
    'Un été à la mer\\n'
    """
    return "".join(_tidy(_decode_blocks(iter([data]), name), name))


def read_text(path: Path, max_bytes: int = MAX_FILE_BYTES) -> str:
    """The size is counted as it is read, since a pipe or a device states none."""
    try:
        with path.open("rb") as file:
            blocks, size = [], 0
            while block := file.read(_BLOCK):
                blocks.append(block)
                if (size := size + len(block)) > max_bytes:
                    raise CausetteError(f"larger than {max_bytes / 10**6:g} MB", file=path)
    except OSError as error:
        raise CausetteError(f"cannot read: {error.strerror}", file=path) from error
    return decode(b"".join(blocks), path)


def stream_text(file: IO[bytes], name: _Name = None) -> Iterator[str]:
    """Like `decode`, piece by piece, and without waiting on a pipe for more than has arrived."""
    return _tidy(_decode_blocks(_arriving(file), name), name)


def stream_lines(file: IO[bytes], name: _Name, longest: int) -> Iterator[str]:
    """Lines as they arrive, not composed, so that offsets into them are the sender's own.

    A doubtful line is not refused, since each needs its answer. Of a line that has over `longest`
    characters, only the first `longest + 1` are given.
    """
    blocks = _arriving(file)
    head, encoding = _opening(blocks, name)
    blocks = chain([head.removeprefix(codecs.BOM_UTF8)], blocks)
    if encoding and encoding != "utf-8-sig":
        blocks = (text.encode() for text in codecs.iterdecode(blocks, encoding, "replace"))
    elif len(_CONTROL.findall(head.decode("latin-1"))) > max(_ODD_CHARACTERS, len(head) / 20):
        raise CausetteError(_BINARY, file=name)
    costs = dict.fromkeys([*_LEGACY, _LATIN_9], 0)
    for lines in _whole_lines(blocks, 4 * (longest + 1)):
        texts = [_as_utf8(line) for line in lines]
        # One line is often too short to tell its encoding, so all that have come so far vote.
        sample = b"\n".join(line for line, text in zip(lines, texts, strict=True) if text is None)
        costs = {codec: cost + _cost(sample[:_BLOCK], codec) for codec, cost in costs.items()}
        legacy = min(costs, key=costs.__getitem__)
        for line, text in zip(lines, texts, strict=True):
            yield (line.decode(legacy, "replace") if text is None else text)[: longest + 1]


def _arriving(file: IO[bytes]) -> Iterator[bytes]:
    read = getattr(file, "read1", file.read)
    return iter(lambda: read(_BLOCK), b"")


def _whole_lines(blocks: Iterable[bytes], longest: int) -> Iterator[list[bytes]]:
    """The lines that each block completes. A lone CR ends lines only where there is no LF."""
    held, line_end, is_skipping = b"", b"", False
    for block in chain(blocks, [None]):
        held += block or b""
        if not line_end and b"\n" in held:
            line_end = b"\n"
        elif not line_end and b"\r" in held[:-1] and (block is None or len(held) > _BLOCK):
            line_end = b"\r"
        *lines, held = held.split(line_end or b"\n")
        if is_skipping:
            lines, held, is_skipping = lines[1:], held if lines else b"", not lines
        if len(held) > longest or (held and block is None):
            lines, held, is_skipping = [*lines, held], b"", True
        yield [line.removesuffix(b"\r") for line in lines]


def _as_utf8(data: bytes, last: bool = True) -> str | None:
    """None unless most of what is not ASCII is UTF-8: a stray byte does not make it another."""
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(data, final=last)
    if text.isascii():
        return text
    invalid = text.count("\ufffd") - data.count("\ufffd".encode())
    invalid += len(_VALID_BY_ACCIDENT.findall(text))
    return text if 2 * invalid < len(text) - len(text.encode("ascii", "ignore")) else None


def _opening(blocks: Iterator[bytes], name: _Name) -> tuple[bytes, str | None]:
    """The first bytes, and the encoding if they show it."""
    head = b""
    for block in blocks:
        head += block
        if len(head) >= 16 or (b"\0" not in head and (len(head) >= 4 or head.endswith(b"\n"))):
            break
    for signature, kind in _SIGNATURES.items():
        if head.startswith(signature):
            raise CausetteError(f"this is {kind}, not plain text", file=name)
    encoding = next((codec for mark, codec in _MARKS if head.startswith(mark)), None)
    return head, encoding or _unmarked_utf16(head)


def _decode_blocks(blocks: Iterator[bytes], name: _Name) -> Iterator[str]:
    head, encoding = _opening(blocks, name)
    blocks = chain([head], blocks)
    if encoding:
        yield from _decode_as(encoding, blocks, name)
        return
    # Plain ASCII is the same in every encoding that is left, so the choice can wait.
    line, context = 1, b""
    for block in blocks:
        if not block.isascii():
            break
        line += block.count(b"\n")
        context = block[-1:].strip()
        yield block.decode("ascii")
    else:
        return
    _refuse_binary(block[:_BLOCK].decode("latin-1"), name)
    while not (encoding := _guess(context + block, name, line, last=False)):
        more = next(blocks, b"") if len(block) < _BLOCK else b""
        if not more:
            encoding = _guess(context + block, name, line, last=True)
            break
        block += more
    yield from _decode_as(encoding or "utf-8", chain([block], blocks), name, line)


def _unmarked_utf16(head: bytes) -> str | None:
    """In UTF-16, Latin text has a zero in every other byte."""
    even, odd = head[:4096:2], head[1:4096:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > len(high) / 2 and low.count(0) <= len(low) / 20:
            return encoding
    return None


def _decode_as(encoding: str, blocks: Iterable[bytes], name: _Name, line: int = 1) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()
    for block in chain(blocks, [None]):
        try:
            text = decoder.decode(block or b"", final=block is None)
        except UnicodeDecodeError as error:
            line += error.object.count(b"\n", 0, error.start)
            label = _LEGACY.get(encoding) or encoding.removesuffix("-sig").upper()
            cause = f"not valid {label} here: the text is damaged, or mixes encodings"
            raise CausetteError(cause, file=name, line=line) from error
        line += text.count("\n")
        yield text


def _guess(data: bytes, name: _Name, line: int, last: bool) -> str | None:
    """The encoding of bytes that are not all ASCII, or None if more of them are needed."""
    if (text := _as_utf8(data, last)) is not None:
        return None if text.isascii() else "utf-8"
    if not last and len(data) < _BLOCK and (data[-1] > 0x7F or data[-1:].isalpha()):
        return None  # half a word misleads
    first = next(at for at, byte in enumerate(data) if byte > 0x7F)
    sample = data[max(0, first - 1) : first + _BLOCK]
    (best, encoding), (other, _) = sorted((_cost(sample, codec), codec) for codec in _LEGACY)
    # Latin-9 differs from Windows-1252 only where it has "œ" and "€" for "½" and "¤".
    if (cost := _cost(sample, _LATIN_9)) < best:
        best, encoding, other = cost, _LATIN_9, _cost(sample, "mac_roman")
    count = sum(byte > 0x7F for byte in sample)
    plausible = best <= min(_RARE_COST * count, _USUAL_COST * count + _UNKNOWN_COST)
    if plausible and other - best >= _CLEAR_MARGIN * (1 if last else 3):
        return encoding
    if not last:
        return None
    line += data.count(b"\n", 0, first)
    if not plausible:
        cause = "the encoding is none of UTF-8, UTF-16, Windows-1252 and Mac Roman"
    else:
        word = re.sub(rb"(?s)\s.*", b"", data[first : first + 12])
        readings = (
            f"{label} ({word.decode(codec, 'replace')!r})" for codec, label in _LEGACY.items()
        )
        cause = f"the encoding could be {' or '.join(readings)}"
    raise CausetteError(f"{cause}: save the text as UTF-8", file=name, line=line)


def _cost(data: bytes, encoding: str) -> int:
    text = f" {data.decode(encoding, 'replace')}  "
    total = _MISPLACED_COST * len(_SWAPPED.findall(text))
    for found in _NOT_ASCII.finditer(text):
        before, character, after = text[found.start() - 1], found[0], text[found.end()]
        if character.isupper():
            misplaced = before.islower() or not (
                before.isalpha() or after.isalpha() or character == "À"
            )
        elif character.isalpha():
            misplaced = not (before.isalpha() or after.isalpha() or character in "àôº")
            misplaced |= before.isupper() and after.isupper()
        else:
            misplaced = before.isalpha() and after.isalpha() and character not in "’\xa0\xad·"
        # French never has three such letters in a row, where other scripts have nothing else.
        misplaced |= all(
            sign.isalpha() and not sign.isascii() for sign in (before, character, after)
        )
        total += _COSTS.get(character, _UNKNOWN_COST) + _MISPLACED_COST * misplaced
    return total


def _refuse_binary(text: str, name: _Name) -> None:
    """A stray control character is tolerated; a zero byte, or many of them, is not text."""
    if "\0" in text or len(_CONTROL.findall(text)) > max(2, len(text) / 50):
        raise CausetteError(_BINARY, file=name)


def _tidy(pieces: Iterable[str], name: _Name) -> Iterator[str]:
    held, after_return = "", False
    for piece in filter(None, pieces):
        _refuse_binary(piece, name)
        text = held + (piece.removeprefix("\n") if after_return else piece)
        after_return = piece.endswith("\r")
        # Where a long file was cut, the next piece may begin with this letter's accent.
        cut = len(text) - (len(piece) > _BLOCK // 8 and text[-1].isalpha())
        text, held = text[:cut].removesuffix("\x1a"), text[cut:]
        if text:
            yield _LINE_END.sub("\n", _composed(text))
    if held:
        yield _composed(held)


def _composed(text: str) -> str:
    """Accents piled on one letter are sorted in quadratic time, so they are taken by the batch."""
    return "".join(unicodedata.normalize("NFC", piece) for piece in _PILE.split(text))
