"""What the network is told about a word: short strings, each with a learned vector."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from math import log10

from dialog.lexicon.lookup import fold
from dialog.text.tagging.candidates import Accents, Candidate, Origin
from dialog.text.tagging.labels import label_values

# Keeps a reading with no measured frequency comparable with the others, per million words.
FREQUENCY_FLOOR = 0.05


def _shape(form: str) -> str:
    if form.isalpha() and form.islower():
        return "xx"[: len(form)]
    kinds = (
        "X"
        if letter.isupper()
        else "x"
        if letter.isalpha()
        else "9"
        if letter.isdigit()
        else letter
        for letter in form
    )
    return "".join(kind * min(len(list(run)), 2) for kind, run in groupby(kinds))[:6]


def identity_clue(form: str) -> str:
    return f"word {form.lower()}"


@lru_cache(maxsize=1024)
def _grammar_clues(origin: Origin, pos: str, features: tuple[tuple[str, str], ...]) -> list[str]:
    values = label_values(dict(features))
    agreement = " ".join(",".join(values.get(n, "")) for n in ("Person", "Number", "Gender"))
    return [
        f"agrees {origin} {'VERB' if pos == 'AUX' else pos} {agreement}",
        *(f"inflected {origin} {value}" for value in values.get("Inflection", ())),
    ]


def word_clues(form: str, found: Sequence[Candidate]) -> list[str]:
    plain = fold(form)
    clues = [f"shape {_shape(form)}"]
    if not plain[:1].isdigit():
        clues += [identity_clue(form), f"word folded {plain}"]
    clues += [f"ending {plain[-size:]}" for size in (1, 2, 3, 4) if len(plain) > size]
    if not found:
        return [*clues, f"unknown {form[:1].isupper()}"]

    frequencies: dict[tuple[Origin, str], float] = defaultdict(float)
    for entry, origin in found:
        frequencies[origin, entry.pos] += entry.frequency + FREQUENCY_FLOOR
        clues += _grammar_clues(origin, entry.pos, tuple(entry.features.items()))
    total = sum(frequencies.values())
    for (origin, pos), frequency in frequencies.items():
        rarity = min(int(2 * log10(total / frequency) + 0.8), 6)
        clues += [f"can {origin} {pos}", f"share {origin} {pos} {rarity}"]
    likeliest = max(found, key=lambda candidate: candidate.entry.frequency).entry
    clues.append(f"word lemma {likeliest.lemma}")
    clues.append(f"likeliest {likeliest.pos} {int(log10(total + 1))} {form[:1].isupper()}")
    return list(dict.fromkeys(clues))


def sentence_clues(forms: Sequence[str], accents: Accents) -> list[str]:
    """How the sentence was typed, which says how far its capitals and accents can be trusted."""
    text = "".join(forms)
    case = "lower" if text.islower() else "upper" if text.isupper() else "mixed"
    return [f"typed {case}", f"typed accents {accents}"]
