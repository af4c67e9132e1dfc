"""From IPA to a voice's phone names, and then to only the diphones that the voice has."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from dialog.config import load_config
from dialog.errors import CausetteError
from dialog.synthesis.pho import PhoLine
from dialog.synthesis.voice_file import Pair
from dialog.utterance import SILENCE, Phone

# A substitute costs its rank; a break between two phones is worse, and losing a phone is worst.
_BREAK_COST = 4
_LOSS_COST = 20


def names_of(ipa: str) -> list[str]:
    try:
        names: list[str] = load_config("synthesis/phones")["names"][ipa]
    except KeyError:
        raise CausetteError(f"no voice has the phone {ipa!r}") from None
    return names


def substitutes() -> dict[str, list[str]]:
    table: dict[str, list[str]] = load_config("synthesis/phones")["substitutes"]
    return table


def to_lines(phones: Iterable[Phone]) -> list[PhoLine]:
    lines = []
    for phone in phones:
        first, *rest = names_of(phone.ipa)
        if rest:
            lines += split_line(PhoLine(first, phone.ms, phone.pitch, phone.volume), [first, *rest])
        else:
            lines.append(PhoLine(first, phone.ms, phone.pitch, phone.volume))
    return lines


def split_line(line: PhoLine, names: Sequence[str]) -> list[PhoLine]:
    """Equal parts of a phone, one for each name, with each pitch target at its instant."""
    count = len(names)
    targets: list[list[tuple[float, float]]] = [[] for _ in names]
    for at, hz in line.pitch:
        part = min(int(at * count / 100), count - 1)
        targets[part].append((at * count - 100 * part, hz))
    return [
        PhoLine(name, line.ms / count, tuple(pitch), line.volume)
        for name, pitch in zip(names, targets, strict=True)
    ]


def fit_to_voice(lines: Sequence[PhoLine], diphones: Collection[Pair]) -> list[PhoLine]:
    """The nearest phrase, of the same length, that needs no other diphones than these.

    >>> have = {("_", "e~"), ("e~", "_"), ("_", "_")}
    >>> [line.name for line in fit_to_voice([PhoLine("9~", 90), PhoLine("e~", 90)], have)]
    ['e~', '_', 'e~']
    """
    wanted = [SILENCE, *(line.name for line in lines), SILENCE]
    if all(pair in diphones for pair in pairwise(wanted)):
        return list(lines)
    chosen = _cheapest_names(wanted, diphones)
    fitted = []
    for line, (before, name) in zip(lines, pairwise(chosen), strict=False):
        if (before, name) not in diphones:
            fitted.append(PhoLine(SILENCE, 0))
        fitted.append(line._replace(name=name))
    return fitted


def _cheapest_names(wanted: Sequence[str], diphones: Collection[Pair]) -> list[str]:
    def step_cost(left: str, right: str) -> float:
        if (left, right) in diphones or left == right == SILENCE:
            return 0
        can_break = (left, SILENCE) in diphones and (SILENCE, right) in diphones
        return _BREAK_COST if can_break else float("inf")

    costs = {SILENCE: 0.0}
    trail: list[dict[str, str]] = []
    for name in wanted[1:]:
        ranks = {option: rank for rank, option in enumerate([name, *substitutes().get(name, ())])}
        best = {
            option: min(
                (cost + step_cost(left, option) + own, left) for left, cost in costs.items()
            )
            for option, own in {SILENCE: _LOSS_COST, **ranks}.items()
        }
        costs = {option: cost for option, (cost, _) in best.items()}
        trail.append({option: left for option, (_, left) in best.items()})
    names = [SILENCE]
    for origins in reversed(trail):
        names.append(origins[names[-1]])
    return names[::-1]
