"""A lattice of the words heard and of the expected words that sound like them.

There is no list of mishearings. A word as heard costs more the more it surprises the dialogue; a
rival costs more the less it sounds the same, and the more the sentence is about something else.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from dialog.config import load_config
from dialog.grammar.lattice import Arc, Lattice
from dialog.hearing.heard import Heard, hear
from dialog.hearing.vocabulary import Expected, Vocabulary, letters, readings, sound_of
from dialog.lexicon.elision import elides_before
from dialog.lexicon.entry import allows
from dialog.lexicon.lookup import lookup
from dialog.lexicon.sounds import loose
from dialog.text.tokens import tokenize
from dialog.utterance import Token

__all__ = ["Vocabulary", "best_path", "sound_alike_lattice"]

_CONFIG = load_config("hearing/soundalike")
_COST = _CONFIG["cost"]
_LONGEST_STRETCH = 4  # words heard that one rival may replace
_RIVALS_KEPT = 3  # for each stretch
_BEAM = 4.0  # how much worse than the words heard a rival may be, and stay in the lattice
_INDEXES_KEPT = 8

_indexes: dict[int, tuple[Mapping[str, float], dict[str, float], Vocabulary]] = {}


class _Rival(NamedTuple):
    """Other words for those heard from `first` up to, but not including, `last`."""

    cost: float
    first: int
    last: int
    forms: tuple[str, ...]


def sound_alike_lattice(text: str, expected: Mapping[str, float]) -> Lattice:
    """Weigh `text` against `expected`: words, lemmas or phrases, each with a weight from 0 to 1.

    >>> lattice = sound_alike_lattice("et teint la lampe", {"éteindre": 1, "lampe": 1})
    >>> [token.form for token in best_path(lattice)]
    ['éteins', 'la', 'lampe']
    """
    vocabulary = _indexed(expected)
    heard = [hear(token, vocabulary, index == 0) for index, token in enumerate(tokenize(text))]
    heard = _doubting_a_verbless_start(heard, vocabulary)
    rivals = _in_context(list(_rivals(heard, vocabulary)), heard)
    return _lattice(text, heard, [*rivals, *_lost_marks(heard)])


def best_path(lattice: Lattice) -> list[Token]:
    """The likeliest words. A repaired one has its new `form`, and its `text` and span as heard."""
    return [arc.token for arc in lattice.best_path()]


def _indexed(expected: Mapping[str, float]) -> Vocabulary:
    """Index a plain mapping once, for as long as it is passed again unchanged."""
    if isinstance(expected, Vocabulary):
        return expected
    known = _indexes.get(id(expected))
    if known is None or known[1] != expected:
        if len(_indexes) >= _INDEXES_KEPT:
            _indexes.clear()
        known = _indexes[id(expected)] = expected, dict(expected), Vocabulary(expected)
    return known[2]


def _doubting_a_verbless_start(heard: list[Heard], vocabulary: Vocabulary) -> list[Heard]:
    if len(heard) < 3 or heard[0].doubt or any(word.may_be_verb for word in heard[:3]):
        return heard
    if not any(rival.is_verb for rival in vocabulary.sounds.exact(heard[0].sound)):
        return heard
    if heard[0].standing != "neutral" or lookup(heard[0].form.lower())[0].pos != "CCONJ":
        return heard
    return [heard[0]._replace(doubt=_CONFIG["doubt"]["verbless"]), *heard[1:]]


def _rivals(heard: list[Heard], vocabulary: Vocabulary) -> Iterator[_Rival]:
    for first in range(len(heard)):
        for last in range(first + 1, min(first + _LONGEST_STRETCH, len(heard)) + 1):
            if not heard[last - 1].sound:
                break
            stretch = heard[first:last]
            as_heard = tuple(word.form.lower() for word in stretch)
            costs: dict[tuple[str, ...], float] = {}
            for cost, forms in _alternatives(stretch, vocabulary):
                if tuple(map(str.lower, forms)) != as_heard:
                    cost += _disagreement(
                        [*(word.form for word in heard[max(0, first - 1) : first]), *forms]
                    )
                    costs[forms] = min(cost, costs.get(forms, cost))
            for forms in sorted(costs, key=costs.__getitem__)[:_RIVALS_KEPT]:
                yield _Rival(_COST["rival"] + costs[forms], first, last, forms)


def _disagreement(forms: list[str]) -> float:
    """A determiner tells "volets" from "volet", and rules out a verb."""
    for first, second in pairwise(forms):
        determiner, following = readings(first)[:1], readings(second)
        if determiner and determiner[0].pos == "DET" and following:
            wanted = {k: v for k, v in determiner[0].features.items() if k in ("Gender", "Number")}
            if not any(e.pos != "VERB" and allows(e.features, wanted) for e in following):
                return float(_COST["disagreement"])
    return 0.0


def _alternatives(
    stretch: list[Heard], vocabulary: Vocabulary
) -> Iterator[tuple[float, tuple[str, ...]]]:
    """What else a stretch of words could be, each with its cost."""
    standings = {word.standing for word in stretch}
    if standings != {"neutral"}:
        for expected in vocabulary.spellings.get(letters(word.form for word in stretch), ()):
            bonus = _COST["same_letters"] if len(expected.forms) < len(stretch) else 0.0
            yield vocabulary.cost(expected) + bonus, expected.forms
    if not any(word.doubt for word in stretch):
        return
    sound = loose("".join(word.sound for word in stretch))
    for expected in vocabulary.sounds.exact(sound):
        yield vocabulary.cost(expected), expected.forms
    most = _CONFIG["max_slips"] if "unknown" in standings else 1.0
    real_word = _COST["real_word"] if len(stretch) == 1 and "unknown" not in standings else 0.0
    for slips, expected in vocabulary.sounds.near(sound, most):
        yield vocabulary.cost(expected) + _COST["slip"] * slips + real_word, expected.forms
    if len(stretch) > 1 or "unknown" in standings:
        for cost, forms in _pairs(sound, vocabulary, most if "unknown" in standings else 0.0):
            yield cost + _COST["extra_word"], forms


def _pairs(
    sound: str, vocabulary: Vocabulary, most: float
) -> Iterator[tuple[float, tuple[str, ...]]]:
    """The same sound cut elsewhere, into an expected word and another or a short function word."""
    for glue in _CONFIG["glue"].split():
        short = sound_of(glue)
        if sound.startswith(short):
            for slips, word in _sounding_like(sound[len(short) :], vocabulary, min(most, 1.0)):
                if _may_precede(glue, word.forms[0]):
                    yield vocabulary.cost(word) + _COST["slip"] * slips, (glue, *word.forms)
        if sound.endswith(short) and not glue.endswith("'"):
            for word in vocabulary.sounds.exact(sound[: -len(short)]):
                if len(sound) - len(short) > 1:
                    yield vocabulary.cost(word), (*word.forms, glue)
    for cut in range(3, len(sound) - 2):
        for left in vocabulary.sounds.exact(sound[:cut]):
            for right in vocabulary.sounds.exact(sound[cut:]):
                yield vocabulary.cost(left) + vocabulary.cost(right), (*left.forms, *right.forms)


def _sounding_like(sound: str, vocabulary: Vocabulary, most: float) -> list[tuple[float, Expected]]:
    same = [(0.0, word) for word in vocabulary.sounds.exact(sound)] if len(sound) > 1 else []
    return same or (vocabulary.sounds.near(sound, most) if most else [])


def _may_precede(glue: str, word: str) -> bool:
    if glue.endswith("'"):
        return elides_before(word)
    return not (glue in _CONFIG["eliding"].split() and elides_before(word))


def _in_context(rivals: list[_Rival], heard: list[Heard]) -> Iterator[_Rival]:
    """Make rivals dearer where the rest of the sentence is about something else."""
    doubts = [word.doubt for word in heard]
    promising = [r for r in rivals if r.cost < sum(doubts[r.first : r.last])]
    mendable = {index for rival in promising for index in range(rival.first, rival.last)}
    strangers = {n for n, word in enumerate(heard) if word.standing == "unexpected"} - mendable
    supports = {n for n, word in enumerate(heard) if word.standing == "expected"}
    for rival in rivals:
        inside = range(rival.first, rival.last)
        against = len(strangers) - sum(index in strangers for index in inside)
        support = len(supports) - sum(index in supports for index in inside)
        cost = rival.cost + _COST["stranger"] * min(against, 2) * 2 / max(support + 1, 2)
        if not support:
            # Alone, one real word for another has nothing to go on.
            lone = (
                len(inside) == len(rival.forms) == 1 and heard[rival.first].standing == "unexpected"
            )
            cost += _COST["unsupported"] + _COST["real_word"] * (lone and len(heard) > 2)
        if cost < sum(doubts[rival.first : rival.last]) + _BEAM:
            yield rival._replace(cost=cost)


def _lost_marks(heard: list[Heard]) -> Iterator[_Rival]:
    """Apostrophes and hyphens that were dropped: "l entrée", "reste t il"."""
    enclitics = {letters([form]): form for form in _CONFIG["enclitics"].split()}
    for first, word in enumerate(heard):
        for last in range(first + 1, min(first + 2, len(heard)) + 1):
            enclitic = enclitics.get(letters(each.form for each in heard[first:last]))
            if enclitic and enclitic != word.form and first and heard[first - 1].sound:
                yield _Rival(-_COST["rival"], first, last, (enclitic,))
        following = heard[first + 1].form if first + 1 < len(heard) else ""
        elided = f"{word.form}'"
        if word.standing == "unknown" and lookup(elided.lower()) and elides_before(following):
            yield _Rival(0.0, first, first + 1, (elided,))


def _lattice(text: str, heard: Sequence[Heard], rivals: Sequence[_Rival]) -> Lattice:
    # A vertex is named by the word heard after it, then by the rival that it lies inside.
    edges = [
        ((index, 0, 0), (index + 1, 0, 0), _respelt(word.token, word.form), word.doubt)
        for index, word in enumerate(heard)
    ]
    for number, rival in enumerate(rivals, 1):
        inner = [(rival.first, number, step) for step in range(1, len(rival.forms))]
        stops = [(rival.first, 0, 0), *inner, (rival.last, 0, 0)]
        span = heard[rival.first].token.start, heard[rival.last - 1].token.end
        for step, token in enumerate(_sharing(text, *span, rival.forms)):
            edges.append((stops[step], stops[step + 1], token, rival.cost / len(rival.forms)))
    vertices = sorted({vertex for edge in edges for vertex in edge[:2]})
    numbers = {vertex: number for number, vertex in enumerate(vertices)}
    return Lattice(Arc(numbers[a], numbers[b], token, -cost) for a, b, token, cost in edges)


def _respelt(token: Token, form: str) -> Token:
    return Token(token.text, token.start, token.end, form, token.kind)


def _sharing(text: str, start: int, end: int, forms: tuple[str, ...]) -> Iterator[Token]:
    """Tokens for `forms`, which share a span in proportion to their lengths."""
    total, done, left = len("".join(forms)), 0, start
    for form in forms:
        done += len(form)
        right = min(end, max(left + 1, start + round((end - start) * done / total)))
        yield Token(text[left:right], left, right, form)
        left = right
