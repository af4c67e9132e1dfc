"""Sets of atoms and of types as bit masks, so that unifying two values is one `&`.

Python's negative integers have endless leading ones, which makes `~mask` "anything but these".
"""

from __future__ import annotations

import threading
from collections.abc import Iterable, Mapping

from dialog.errors import CausetteError

ANY = -1

_bits: dict[str, int] = {}
_names: list[str] = []
_lock = threading.Lock()


def atom(name: str) -> int:
    """The bit that stands for a name, the same for the whole process."""
    bit = _bits.get(name)
    if bit is None:
        with _lock:
            if name not in _bits:
                _names.append(name)
                _bits[name] = 1 << (len(_names) - 1)
            bit = _bits[name]
    return bit


def atoms(names: Iterable[str]) -> int:
    mask = 0
    for name in names:
        mask |= atom(name)
    return mask


def names_in(mask: int) -> list[str]:
    """The members of a finite set, or the exceptions of a negated one, in alphabetical order."""
    mask = ~mask if mask < 0 else mask
    found = []
    while mask:
        index = mask.bit_length() - 1
        found.append(_names[index])
        mask ^= 1 << index
    return sorted(found)


class TypeHierarchy:
    """Types and their subtypes; a type may have several parents.

    A type's mask holds the most specific types below it, so two types meet in those they share.

    >>> types = TypeHierarchy({"nominal": ["noun", "gerund"], "verbal": ["verb", "gerund"]})
    >>> types.describe(types.mask("nominal") & types.mask("verbal"))
    'gerund'
    """

    def __init__(self, subtypes: Mapping[str, Iterable[str]] | None = None) -> None:
        self._masks: dict[str, int] = {}
        self._below: dict[str, set[str]] = {}
        for parent, children in (subtypes or {}).items():
            self.declare(parent, children)

    def declare(self, parent: str, children: Iterable[str]) -> None:
        self._below.setdefault(parent, {parent})
        for child in children:
            family = self._below.setdefault(child, {child})
            if parent in family:
                raise CausetteError(f"the type {child} would be its own subtype")
            for below in self._below.values():
                if parent in below:
                    below |= family
        self._masks = {
            name: atoms(each for each in below if len(self._below[each]) == 1)
            for name, below in self._below.items()
        }

    def __contains__(self, name: str) -> bool:
        return name in self._masks

    def mask(self, name: str) -> int:
        return self._masks.get(name) or atom(name)

    def describe(self, mask: int) -> str:
        """A value as the notation writes it: `sg`, `1|3`, `~3`, `~(1|2)` or `?` for any."""
        if mask == ANY:
            return "?"
        members = rest = ~mask if mask < 0 else mask
        highest = []
        for name, below in sorted(self._masks.items(), key=lambda item: -item[1].bit_count()):
            if below & rest and not below & ~members:
                highest.append(name)
                rest &= ~below
        highest = [_quoted(name) for name in sorted(highest + names_in(rest))]
        text = "|".join(highest)
        if mask >= 0:
            return text
        return f"~{text}" if len(highest) == 1 else f"~({text})"


def _quoted(name: str) -> str:
    if name in ("+", "-") or name.replace("_", "a").isalnum():
        return name
    return f"'{name}'" if '"' in name else f'"{name}"'


NO_TYPES = TypeHierarchy()
