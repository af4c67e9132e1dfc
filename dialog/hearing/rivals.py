"""What else a stretch of words could be: the same letters, the same sound, or nearly."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, pairwise
from typing import NamedTuple

from dialog.config import load_config
from dialog.hearing.heard import Heard
from dialog.hearing.vocabulary import Vocabulary, letters, readings, sound_of
from dialog.lexicon.elision import elides_before
from dialog.lexicon.entry import allows
from dialog.lexicon.lookup import lookup
from dialog.lexicon.sounds import loose

_CONFIG = load_config("hearing/soundalike")
_COST = _CONFIG["cost"]
_ELIDING = frozenset(_CONFIG["eliding"].split())
_ENCLITICS = {letters([form]): form for form in _CONFIG["enclitics"].split()}
_AFTER_DETERMINER = ("NOUN", "PROPN", "ADJ", "NUM", "ADV", "DET")
_LONGEST_STRETCH = 4  # words heard that one rival may replace
_RIVALS_KEPT = 3  # for each stretch
_SHORTEST_PART = 3  # in phones, of an expected word that is cut out of a longer sound

_Options = Iterator[tuple[float, tuple[str, ...]]]


class Rival(NamedTuple):
    """Other words for those heard from `first` up to, but not including, `last`."""

    cost: float
    first: int
    last: int
    forms: tuple[str, ...]


def find_rivals(heard: Sequence[Heard], vocabulary: Vocabulary) -> Iterator[Rival]:
    for first in range(len(heard)):
        before = [heard[first - 1].form] if first else []
        for last in range(first + 1, min(first + _LONGEST_STRETCH, len(heard)) + 1):
            if not heard[last - 1].sound:
                break
            stretch = heard[first:last]
            costs: dict[tuple[str, ...], float] = {}
            for cost, forms in _options(stretch, vocabulary):
                if not _same_words(forms, stretch):
                    cost += _disagreement([*before, *forms]) + (0 if first else _as_order(forms[0]))
                    costs[forms] = min(cost, costs.get(forms, cost))
            for forms in sorted(costs, key=costs.__getitem__)[:_RIVALS_KEPT]:
                yield Rival(_COST["rival"] + costs[forms], first, last, forms)


def _same_words(forms: tuple[str, ...], stretch: Sequence[Heard]) -> bool:
    """Whether the rival is what was heard, or only another inflection of it."""
    return len(forms) == len(stretch) and all(
        form.lower() == word.form.lower() or _lemmas(form) & _lemmas(word.form)
        for form, word in zip(forms, stretch, strict=True)
    )


def _lemmas(form: str) -> set[str]:
    return {entry.lemma for entry in readings(form)}


def _as_order(form: str) -> float:
    """At the start of a turn, "éteins" is likelier than "éteint"."""
    is_order = any("Imp" in entry.features.get("Mood", "") for entry in readings(form))
    return float(_COST["order"] * is_order)


def _disagreement(forms: list[str]) -> float:
    """A determiner tells "volets" from "volet", and rules out a verb."""
    for first, second in pairwise(forms):
        determiner, following = readings(first)[:1], readings(second)
        if determiner and determiner[0].pos == "DET" and following:
            wanted = {k: v for k, v in determiner[0].features.items() if k in ("Gender", "Number")}
            if not any(
                e.pos in _AFTER_DETERMINER and allows(e.features, wanted) for e in following
            ):
                return float(_COST["disagreement"])
    return 0.0


def _options(stretch: Sequence[Heard], vocabulary: Vocabulary) -> _Options:
    content = sum(word.standing != "neutral" for word in stretch)
    doubted = any(word.doubt for word in stretch)
    if content:
        for expected in vocabulary.spellings.get(letters(word.form for word in stretch), ()):
            bonus = _COST["same_letters"] if len(expected.forms) < len(stretch) else 0.0
            yield vocabulary.cost(expected) + bonus, expected.forms
    if not doubted and content < 2:
        return
    sound = loose("".join(word.sound for word in stretch))
    for expected in vocabulary.sounds.exact(sound):
        bonus = _COST["same_sound"] if len(expected.forms) < content else 0.0
        yield vocabulary.cost(expected) + bonus, expected.forms
    if not doubted:
        return
    unknown = any(word.standing == "unknown" for word in stretch)
    one_real_word = len(stretch) == 1 and not unknown
    for slips, expected in vocabulary.sounds.near(sound, _CONFIG["max_slips"] if unknown else 1.0):
        cost = _COST["slip"] * slips + _COST["real_word"] * one_real_word
        cost += _COST["swallowed"] * sum(not word.doubt for word in stretch)
        yield vocabulary.cost(expected) + cost, expected.forms
    if not one_real_word:
        recut = chain(
            _after_glue(sound, vocabulary, unknown),
            _cut_elsewhere(sound, vocabulary, len(stretch) == 1),
        )
        for cost, forms in recut:
            # If an end word keeps its sound, a shorter stretch has the same repair.
            if all(sound_of(forms[end]) != stretch[end].sound for end in (0, -1)):
                yield cost, forms


@cache
def _glue() -> dict[str, list[str]]:
    by_sound: dict[str, list[str]] = {}
    for word in _CONFIG["glue"].split():
        by_sound.setdefault(sound_of(word), []).append(word)
    return by_sound


def _after_glue(sound: str, vocabulary: Vocabulary, inexact: bool = False) -> _Options:
    """A short function word, then an expected one: "la larme" is "l'alarme"."""
    for cut in range(1, min(3, len(sound) - 1)):
        glues, rest = _glue().get(sound[:cut]), sound[cut:]
        if not glues:
            continue
        words = [(0.0, word) for word in vocabulary.sounds.exact(rest)]
        for slips, word in words or (vocabulary.sounds.near(rest, 1.0) if inexact else ()):
            cost = vocabulary.cost(word) + _COST["slip"] * slips + _COST["extra_word"]
            for glue in glues:
                elided = glue.endswith("'")
                if (not elided and glue not in _ELIDING) or elided == elides_before(word.forms[0]):
                    yield cost, (glue, *word.forms)


def _cut_elsewhere(sound: str, vocabulary: Vocabulary, one_word: bool) -> _Options:
    """An expected word, then another: "couplé clérage" is "coupe l'éclairage"."""
    for cut in range(_SHORTEST_PART, len(sound)):
        firsts, rest = vocabulary.sounds.exact(sound[:cut]), sound[cut:]
        if not firsts:
            continue
        endings = list(_after_glue(rest, vocabulary))
        if len(rest) >= _SHORTEST_PART:
            endings += [
                (vocabulary.cost(word), word.forms) for word in vocabulary.sounds.exact(rest)
            ]
        if one_word:
            endings += [(0.0, (glue,)) for glue in _glue().get(rest, ()) if glue[-1] != "'"]
        for first in sorted(firsts, key=vocabulary.cost)[:_RIVALS_KEPT]:
            for cost, forms in endings:
                yield vocabulary.cost(first) + cost + _COST["extra_word"], (*first.forms, *forms)


def lost_marks(heard: Sequence[Heard]) -> Iterator[Rival]:
    """Apostrophes and hyphens that were dropped: "l entrée", "reste t il"."""
    for first, word in enumerate(heard):
        if not word.sound:
            continue
        for last in range(first + 1, min(first + 2, len(heard)) + 1):
            enclitic = _ENCLITICS.get(letters(each.form for each in heard[first:last]))
            if enclitic and enclitic != word.form and first and heard[first - 1].verb_share:
                yield Rival(-_COST["rival"], first, last, (enclitic,))
        following = heard[first + 1].form if first + 1 < len(heard) else ""
        elided = f"{word.form}'"
        if word.doubt and lookup(elided.lower()) and elides_before(following):
            yield Rival(0.0, first, first + 1, (elided,))
