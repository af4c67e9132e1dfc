"""Accent groups gathered into intonation units: their boundaries, lists and parentheses."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from dialog.config import load_config
from dialog.prosody.chink_chunk import marks_between
from dialog.prosody.contours import contour_of
from dialog.utterance import Group

_DASHES = "—–"


def split_units(groups: Sequence[Group]) -> Iterator[Sequence[Group]]:
    """The runs of groups that each end in a boundary stronger than a minor one."""
    start = 0
    for end, group in enumerate(groups, 1):
        if group.boundary != "minor":
            yield groups[start:end]
            start = end


def split_sentences(groups: Sequence[Group]) -> Iterator[Sequence[Group]]:
    """The runs of groups that each end in a final boundary; a quotation can make several."""
    start = 0
    for end, group in enumerate(groups, 1):
        if group.boundary == "final":
            yield groups[start:end]
            start = end


def marks_after(groups: Sequence[Group]) -> list[str]:
    following = [*(group.words[0] for group in groups[1:]), None]
    return [marks_between(g.words[-1], word) for g, word in zip(groups, following, strict=True)]


def shape_units(groups: Sequence[Group], syntax: Mapping[int, float] | None) -> None:
    """Give each group its boundary, its contour, and whether it is an aside."""
    closing = load_config("prosody/phrasing")["closing_marks"]
    marks = marks_after(groups)
    for group, mark in zip(groups, marks, strict=True):
        if group is groups[-1] or any(character in closing for character in mark):
            group.boundary = "final"
        elif mark or group.words[-1].pause_ms:
            group.boundary = "continuation"
    _mark_parentheses(groups, marks)
    _mark_lists(list(split_units(groups)))
    for unit in list(split_units(groups)):
        _break_long_unit(unit, syntax)
    for sentence in split_sentences(groups):
        contour = contour_of([word for group in sentence for word in group.words])
        for group in sentence:
            group.contour = contour


def _mark_parentheses(groups: Sequence[Group], marks: Sequence[str]) -> None:
    dashes_left = sum(character in _DASHES for mark in marks for character in mark)
    depth = 0
    between_dashes = False
    for group, mark in zip(groups, marks, strict=True):
        group.parenthetical = depth > 0 or between_dashes
        for character in mark:
            if character in _DASHES:
                dashes_left -= 1
                between_dashes = not between_dashes and dashes_left > 0
            else:
                depth = max(0, depth + (character in "([") - (character in ")]"))


def _mark_lists(units: Sequence[Sequence[Group]]) -> None:
    """A comma before a short verbless item is a list's, when a third item follows."""
    rules = load_config("prosody/phrasing")

    def is_item(unit: Sequence[Group]) -> bool:
        short = sum(len(group.syllables) for group in unit[:2]) <= 2 * rules["longest_list_item"]
        finite = any(w.features.get("VerbForm") == "Fin" for g in unit[:2] for w in g.words)
        return short and not finite and not unit[0].parenthetical

    for index, unit in enumerate(units[:-1]):
        if unit[-1].words[-1].after != "," or not is_item(item := units[index + 1]):
            continue
        closes_list = any(w.text.lower() in rules["list_words"] for g in item for w in g.words)
        goes_on = item[-1].words[-1].after == "," and any(map(is_item, units[index + 2 :][:1]))
        in_list = index > 0 and units[index - 1][-1].boundary == "list"
        if closes_list or goes_on or in_list:
            unit[-1].boundary = "list"


def _break_long_unit(unit: Sequence[Group], syntax: Mapping[int, float] | None) -> None:
    """Let the voice breathe at the fittest place in each stretch that is too long."""
    rules = load_config("prosody/phrasing")
    openers = rules["unit_openers"]
    longest, shortest = rules["longest_unit"], rules["shortest_unit"]
    left = sum(len(group.syllables) for group in unit)
    start = 0
    while left > longest:
        options = []
        length = 0
        for index in range(start, len(unit) - 1):
            length += len(unit[index].syllables)
            if length > longest or left - length < shortest:
                break
            if length >= shortest and not any(p.liaison for p in unit[index].words[-1].phones):
                opener = unit[index + 1].words[0]
                fitness = openers.get(opener.text.lower(), openers.get(opener.pos, 0.0))
                if syntax is not None:
                    fitness += rules["parse_weight"] * syntax.get(opener.start, 0.0)
                balance = abs(length - min(left / 2, longest)) / longest
                options.append((fitness - balance, index, length))
        if not options:
            left -= len(unit[start].syllables)
            start += 1
            continue
        _, index, length = max(options)
        unit[index].boundary = "continuation"
        left -= length
        start = index + 1
