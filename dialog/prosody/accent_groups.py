"""Chunks merged and split into accent groups of a sayable length."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from dialog.config import load_config
from dialog.prosody.chink_chunk import Role
from dialog.utterance import Word

# No group of more words is worth trying, and the bound keeps the search linear.
_MOST_WORDS = 10


def boundary_worths(
    words: Sequence[Word],
    word_roles: Sequence[Role],
    chunk_starts: Collection[int],
    syntax: Mapping[int, float] | None,
) -> list[float]:
    """How good a boundary before each word would be; `syntax` is keyed by source offset."""
    rules = load_config("prosody/phrasing")
    inner = rules["inner_boundary"]
    worths = [0.0]
    for index in range(1, len(words)):
        left, right = words[index - 1], words[index]
        if word_roles[index - 1] == "chink" or right.text.startswith("-"):
            worths.append(rules["forbidden_boundary"])
            continue
        if left.pos == right.pos == "NUM" and left.start == right.start:
            worth = rules["number_boundary"].get(left.text, rules["number_boundary"]["default"])
        elif index in chunk_starts:
            worth = rules["chunk_boundary"]
        else:
            worth = inner.get(left.pos, {}).get(right.pos, inner["default"])
        if syntax is not None and right.start != left.start:
            strength = syntax.get(right.start, 0.0)
            worth += rules["parse_weight"] * (strength - rules["parse_midpoint"])
        worths.append(worth)
    return worths


def best_cut(stretch: range, worths: Sequence[float], syllables: Sequence[int]) -> list[range]:
    """Cut a stretch of words so that its boundaries' worth, less its lengths' cost, is highest."""
    costs = load_config("prosody/phrasing")["length_cost"]
    longest = len(costs) - 1
    best = {stretch.start: (0.0, stretch.start)}
    for end in range(stretch.start + 1, stretch.stop + 1):
        length = 0
        options = []
        for start in range(end - 1, max(stretch.start, end - _MOST_WORDS) - 1, -1):
            length += syllables[start]
            if length <= longest:
                cost = costs[length]
            else:
                cost = costs[-1] + (length - longest) * (costs[-1] - costs[-2])
            worth = worths[start] if start > stretch.start else 0.0
            options.append((best[start][0] + worth - cost, start))
        best[end] = max(options)
    groups = []
    end = stretch.stop
    while end > stretch.start:
        groups.append(range(best[end][1], end))
        end = best[end][1]
    return groups[::-1]
