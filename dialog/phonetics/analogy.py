"""Says an unknown word like the known words that share its stem or its end.

The known words' sounds become hints to the letter-to-sound network, which joins them up.
"""

from __future__ import annotations

from collections.abc import Container, Iterator
from itertools import islice

from dialog.lexicon.entry import Entry, fold, shared_length
from dialog.lexicon.sounds import pack
from dialog.lexicon.store import shipped
from dialog.phonetics.alignment import align, plain_letters
from dialog.phonetics.network import Query, network

Hint = tuple[int, str, float]

_SHORTEST_STEM, _SHORTEST_END = 5, 5
_BEAM = 3
# A letter's sound depends on the next ones, so a hint weakens near the point where words part.
_STRENGTH_BY_MARGIN = (0.0, 0.0, 1.5, 3.0, 4.0)


def _strength(margin: int) -> float:
    return _STRENGTH_BY_MARGIN[min(margin, len(_STRENGTH_BY_MARGIN) - 1)]


def stem_hints(letters: str, model: str, packed: str) -> list[Hint]:
    """The sounds of the letters with which both words begin."""
    shared = shared_length(letters, model)
    sounds = align(model, packed) or []
    return [(at, sound, _strength(shared - at)) for at, sound in enumerate(sounds[:shared])]


def _entries(folded: str, hidden: Container[str]) -> Iterator[Entry]:
    for entry in shipped().entries(folded):
        if entry.form.lower() not in hidden and not entry.form.isupper():
            yield entry


def _same_stem(letters: str, hidden: Container[str]) -> Entry | None:
    for length in range(len(letters), _SHORTEST_STEM - 1, -1):
        stem = letters[:length]
        forms = islice(shipped().forms_starting(fold(stem)), 40)
        folded = {fold(form) for form in forms if form.lower().startswith(stem)}
        entries = [
            e
            for key in sorted(folded, key=lambda k: (len(k), k))[:6]
            for e in _entries(key, hidden)
        ]
        if entries := [entry for entry in entries if entry.form.lower().startswith(stem)]:
            return max(entries, key=lambda entry: entry.frequency)
    return None


def _same_end(letters: str, kind: str, hidden: Container[str]) -> Entry | None:
    for start in range(1, len(letters) - _SHORTEST_END + 1):
        end = letters[start:]
        for entry in _entries(fold(end), hidden):
            # "couvent" ends "recouvent" only as a verb.
            if entry.form == end and (
                kind == "unknown" or (kind == "verb") == (entry.pos == "VERB")
            ):
                return entry
    return None


def say_by_analogy(letters: str, kind: str, hidden: Container[str] = ()) -> tuple[str, list[str]]:
    """Packed phones, and the words that served as models. `hidden` words may not serve."""
    hints: list[Hint] = []
    models = []
    if stem := _same_stem(letters, hidden):
        hints += stem_hints(letters, plain_letters(stem.form), pack(stem.phones))
        models.append(stem.form)
    if end := _same_end(letters, kind, hidden):
        sounds = align(plain_letters(end.form), pack(end.phones)) or []
        offset = len(letters) - len(sounds)
        hints += [(offset + at, sound, _strength(at + 1)) for at, sound in enumerate(sounds)]
        models.append(end.form)
    return network().say([Query(letters, kind, hints)], _BEAM)[0], models
