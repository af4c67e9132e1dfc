"""A lattice of the words heard and of the expected words that sound like them.

There is no list of mishearings. A word as heard costs more the more it surprises the dialogue; a
rival costs more the less it sounds the same, and the more the sentence is about something else.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from dialog.config import load_config
from dialog.grammar.lattice import Arc, Lattice
from dialog.hearing.heard import Heard, hear
from dialog.hearing.rivals import Rival, find_rivals, lost_marks
from dialog.hearing.vocabulary import Vocabulary
from dialog.lexicon.sounds import loose
from dialog.text.tokens import tokenize
from dialog.utterance import Token

__all__ = ["Vocabulary", "best_path", "sound_alike_lattice"]

_CONFIG = load_config("hearing/soundalike")
_COST = _CONFIG["cost"]
_BEAM = 4.0  # how much worse than the words heard a rival may be, and stay in the lattice
_OPENING = 3  # words
_INDEXES_KEPT = 8
_GLUE = frozenset(_CONFIG["glue"].split())

_indexes: dict[int, tuple[Mapping[str, float], dict[str, float], Vocabulary]] = {}


def sound_alike_lattice(text: str, expected: Mapping[str, float]) -> Lattice:
    """Weigh `text` against `expected`: words, lemmas or phrases, each with a weight from 0 to 1.

    >>> lattice = sound_alike_lattice("et teint la lampe", {"éteindre": 1, "lampe": 1})
    >>> [token.form for token in best_path(lattice)]
    ['éteins', 'la', 'lampe']
    """
    vocabulary = _indexed(expected)
    tokens = tokenize(text)
    heard = [hear(*pair, vocabulary) for pair in zip([None, *tokens], tokens, strict=False)]
    heard = _doubting_a_verbless_start(heard, vocabulary)
    rivals = _in_context(list(find_rivals(heard, vocabulary)), heard, vocabulary)
    return _lattice(text, heard, [*rivals, *lost_marks(heard)])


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
    """In "mais la musique" or "et clair la cuisine", the opening must be the missing verb."""
    if len(heard) < _OPENING or heard[0].standing != "neutral" or not heard[0].sound:
        return heard
    for length in range(1, _OPENING):
        alike = vocabulary.sounds.exact(loose("".join(word.sound for word in heard[:length])))
        if any(rival.is_verb and vocabulary.is_topical(rival.forms[0]) for rival in alike):
            if all(word.verb_share < 0.5 for word in heard[: _OPENING + length]):
                return [heard[0]._replace(doubt=_CONFIG["doubt"]["verbless"]), *heard[1:]]
            break
    return heard


def _in_context(rivals: list[Rival], heard: list[Heard], vocabulary: Vocabulary) -> Iterator[Rival]:
    """Weigh rivals by what the rest of the sentence is about. Real words need more evidence."""
    topical = {rival: sum(map(vocabulary.is_topical, rival.forms)) for rival in rivals}
    mendable = {
        index
        for rival in rivals
        if topical[rival] and rival.cost < _doubt(heard, rival)
        for index in range(rival.first, rival.last)
    }
    strangers = {n for n, word in enumerate(heard) if word.standing == "unexpected"} - mendable
    supports = {n for n, word in enumerate(heard) if word.standing == "expected"}
    spoken = sum(bool(word.sound) for word in heard)
    for rival in rivals:
        inside = range(rival.first, rival.last)
        against = len(strangers) - sum(index in strangers for index in inside)
        support = len(supports) - sum(index in supports for index in inside)
        cost = rival.cost + _COST["stranger"] * min(against, 2) * 2 / max(support + 1, 2)
        cost += _COST["support"] * min(max(support - 1, 0), 2)
        if all(heard[index].standing != "unknown" for index in inside):
            nearly_all = spoken - len(inside) <= 1
            cost += _COST["unsupported"] * (not nearly_all and support + topical[rival] < 2)
        idle = sum(form not in _GLUE for form in rival.forms) - topical[rival]
        if not topical[rival] or idle > 0:
            lone_unknown = len(inside) == 1 and heard[rival.first].standing == "unknown"
            cost += _COST["not_topical"] / (2 if lone_unknown else 1)
        if cost < _doubt(heard, rival) + _BEAM:
            yield rival._replace(cost=cost)


def _doubt(heard: list[Heard], rival: Rival) -> float:
    return sum(word.doubt for word in heard[rival.first : rival.last])


def _lattice(text: str, heard: Sequence[Heard], rivals: Sequence[Rival]) -> Lattice:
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
