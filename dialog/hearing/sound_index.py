"""Items found by a sound that is the same as theirs, or a few slips away from it."""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache
from itertools import permutations
from typing import Generic, TypeVar

from dialog.config import load_config

_CONFIG = load_config("hearing/soundalike")
_SWAPS = {
    pair: _CONFIG["slips"][kind]
    for kind in ("also_close", "close")
    for phones in _CONFIG[kind]
    for pair in permutations(phones, 2)
}
_LOSSES = dict.fromkeys(_CONFIG["faint"], _CONFIG["slips"]["faint"])
_COARSE = str.maketrans(
    {phone: phones[0] for phones in _CONFIG["close"] for phone in phones} | {"ø": None}
)
_SHORTEST_INEXACT = 3  # in phones; anything shorter is a slip away from too many words
_SHORTEST_TWICE_CUT = 6

Item = TypeVar("Item")


@lru_cache(maxsize=4096)
def slips(heard: str, meant: str) -> float:
    """The edit distance between two packed sounds, where likely confusions count for less.

    >>> slips("ʁetʃose", "ʁedʃose"), slips("lAp", "lAk")
    (0.4, 1.0)
    """
    losses = [_LOSSES.get(phone, 1.0) for phone in meant]
    above = [0.0]
    for loss in losses:
        above.append(above[-1] + loss)
    for phone in heard:
        added = _LOSSES.get(phone, 1.0)
        row = [above[0] + added]
        for index, other in enumerate(meant):
            swap = 0.0 if phone == other else _SWAPS.get((phone, other), 1.0)
            row.append(min(above[index] + swap, above[index + 1] + added, row[-1] + losses[index]))
        above = row
    return float(above[-1])


def _shortened(key: str) -> set[str]:
    return {key[:index] + key[index + 1 :] for index in range(len(key))}


class SoundIndex(Generic[Item]):
    """Two near sounds share a key once close phones are merged and one phone is left out."""

    def __init__(self) -> None:
        self.longest = 0
        self._exact: dict[str, list[Item]] = {}
        self._near: dict[str, list[str]] = defaultdict(list)

    def add(self, sound: str, item: Item) -> None:
        if sound not in self._exact:
            self._exact[sound] = []
            self.longest = max(self.longest, len(sound))
            if len(sound) >= _SHORTEST_INEXACT:
                coarse = sound.translate(_COARSE)
                for key in {coarse, *_shortened(coarse)}:
                    self._near[key].append(sound)
        self._exact[sound].append(item)

    def exact(self, sound: str) -> list[Item]:
        return self._exact.get(sound, [])

    def near(self, sound: str, most: float) -> list[tuple[float, Item]]:
        """The items that sound different, by at most so many slips."""
        if not _SHORTEST_INEXACT <= len(sound) <= self.longest + most:
            return []
        coarse = sound.translate(_COARSE)
        keys = {coarse, *_shortened(coarse)}
        if most >= _CONFIG["max_slips"] and len(coarse) >= _SHORTEST_TWICE_CUT:
            keys = keys.union(*map(_shortened, keys))
        rivals = {rival for key in keys for rival in self._near.get(key, ())} - {sound}
        found = []
        for rival in sorted(rivals):
            allowed = min(most, _CONFIG["slips_per_phone"] * max(len(rival), len(sound)))
            if (distance := slips(sound, rival)) <= allowed:
                found += [(distance, item) for item in self._exact[rival]]
        return found
