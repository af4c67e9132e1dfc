"""MBROLA's .pho format: one phone a line, with its duration and its pitch targets.

>>> [lines] = parse_pho(";; T=2\\n_ 50\\na 100 (50,200)")
>>> print(dump_pho(lines), end="")
_ 100
a 200 50 200
"""

from __future__ import annotations

import math
import re
from collections.abc import Container, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from dialog.errors import CausetteError

MAX_PHO_CHARACTERS = 20_000_000  # about 40 hours of speech
MAX_PHONE_MS = 600_000
MAX_TARGETS = 50  # on one phone; more would pass the mbrola program's 1,024 bytes a line
MAX_HZ = 2_000
FLUSH = "#"

_RATIO = re.compile(r";;\s*([TF])\s*=\s*([^\s;]+)")
_NEW_FLUSH = re.compile(r";;\s*FLUSH\s+(\S+)")
_PAIR = re.compile(r"\([^(),]*,[^(),]*\)")
_NUMBER_SEPARATORS = re.compile(r"[\s(),]+")
_LINE = re.compile(r"^.*$", re.MULTILINE)


class PhoLine(NamedTuple):
    """A phone by its name in a voice. Pitch targets are (percent of the phone, Hz).

    `volume` has no place in a .pho file, and is applied to the samples afterwards.
    """

    name: str
    ms: float
    pitch: tuple[tuple[float, float], ...] = ()
    volume: float = 1.0


def dump_pho(lines: Iterable[PhoLine]) -> str:
    return "".join(
        f"{line.name} {line.ms:g}{''.join(f' {at:g} {hz:g}' for at, hz in line.pitch)}\n"
        for line in lines
    )


def parse_pho(
    text: str,
    name: str | Path | None = None,
    *,
    phones: Container[str] | None = None,
    rate: float = 1.0,
    pitch: float = 1.0,
) -> Iterator[list[PhoLine]]:
    """The stretches between flushes, with ratios applied and names checked against `phones`."""
    ratios = {"T": 1.0, "F": 1.0}
    flush = FLUSH
    stretch: list[PhoLine] = []
    for number, found in enumerate(_LINE.finditer(text), 1):
        line = found[0].strip()
        content = line.partition(";")[0].strip()
        try:
            if command := _RATIO.match(line):
                ratios[command[1]] = _ratio(command[2])
            elif command := _NEW_FLUSH.match(line):
                flush = command[1]
            elif line.startswith(flush):  # whatever follows it, as in MBROLA
                if stretch:
                    yield stretch
                stretch = []
            elif content:
                stretch.append(_phone(content, phones, ratios["T"] / rate, ratios["F"] * pitch))
        except CausetteError as error:
            raise CausetteError(error.cause, file=name, line=number) from None
    if stretch:
        yield stretch


def _number(field: str) -> float:
    try:
        value = float(field)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise CausetteError(f"expected a number, not {field[:20]!r}")
    return value


def _ratio(field: str) -> float:
    ratio = _number(field.replace(",", "."))
    if ratio <= 0:
        raise CausetteError("a ratio must be above 0")
    return ratio


def _phone(content: str, phones: Container[str] | None, time: float, pitch: float) -> PhoLine:
    name, *rest = content.split(maxsplit=1)
    if phones is not None and name not in phones:
        raise CausetteError(f"this voice has no phone {name[:20]!r}")
    written = "".join(rest)
    if "," in _PAIR.sub("", written):  # "62,5" would be taken for two numbers
        raise CausetteError("decimals take a point: a comma belongs only in (percent,Hz)")
    numbers = [_number(field) for field in _NUMBER_SEPARATORS.split(written) if field]
    if len(numbers) % 2 == 0:
        raise CausetteError("expected a phone, its milliseconds, then pairs of percent and Hz")
    ms = numbers[0] * time
    targets = tuple(zip(numbers[1::2], (hz * pitch for hz in numbers[2::2]), strict=True))
    if not 0 <= ms <= MAX_PHONE_MS:
        raise CausetteError(f"a phone lasts from 0 to {MAX_PHONE_MS} ms, not {ms:g}")
    if len(targets) > MAX_TARGETS:
        raise CausetteError(f"more than {MAX_TARGETS} pitch targets on one phone")
    for at, hz in targets:
        if not 0 <= at <= 100:
            raise CausetteError(f"a pitch target sits from 0 to 100 percent, not at {at:g}")
        if not 0 <= hz <= MAX_HZ:
            raise CausetteError(f"pitch goes up to {MAX_HZ} Hz, not {hz:g}")
    # Pitch trackers write 0 Hz for "unvoiced", which is no target at all.
    return PhoLine(name, ms, tuple(sorted(target for target in targets if target[1])))
