"""From rules as written to rules in full: what they inherit, and what their head passes up."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from dialog.grammar.rules import Constituent, Rule, build_pattern
from dialog.grammar.scanner import Scanner
from dialog.grammar.terms import Term

UNNAMED = "_"


@dataclass(frozen=True)
class Place:
    """A constituent as written. Each term has the suffix that keeps its variables apart."""

    categories: list[str]
    terms: list[tuple[Term, str]]
    labels: list[str] = field(default_factory=list)
    head: bool = False
    count: str = ""  # one of ? * + ! or nothing


@dataclass(frozen=True)
class Draft:
    """One alternative as written. `places` is None when the right side is left to a parent."""

    name: str
    alternative: int
    mother: Place
    places: list[Place] | None
    weight: float
    scanner: Scanner
    position: int


def inherit(child: Draft, parent: Draft) -> Draft:
    """Add the parent's features and weight. Places correspond by head, label or category."""
    suffix = f"@{parent.name}"
    places = child.places
    if places is None:
        places = [replace(place, terms=[]) for place in parent.places or ()]
        pairs = zip(places, parent.places or (), strict=True)
        places = [_extended(place, source, suffix) for place, source in pairs]
    else:
        for source in parent.places or ():
            if not source.count and not any(_corresponds(place, source) for place in places):
                what = "a head" if source.head else " or ".join(source.labels or source.categories)
                cause = f"{parent.name} speaks of {what}, which {child.name} lacks"
                raise child.scanner.error(cause, child.position)
            places = [
                _extended(place, source, suffix) if _corresponds(place, source) else place
                for place in places
            ]
    mother = _extended(child.mother, parent.mother, suffix)
    return replace(child, mother=mother, places=places, weight=child.weight + parent.weight)


def _corresponds(place: Place, source: Place) -> bool:
    if place.head or source.head:
        return place.head and source.head
    if source.labels:
        return not set(source.labels).isdisjoint(place.labels)
    return source.categories in ([UNNAMED], place.categories)


def _extended(place: Place, source: Place, suffix: str) -> Place:
    # A class reached by two routes counts once, which keeps diamonds from growing.
    known = {id(term) for term, _ in place.terms}
    inherited = [(term, own or suffix) for term, own in source.terms if id(term) not in known]
    categories = source.categories if place.categories == [UNNAMED] else place.categories
    return replace(place, categories=categories, terms=[*place.terms, *inherited])


def finish(draft: Draft, declared: Mapping[str, tuple[str, ...]]) -> Rule:
    """The head convention: the head passes up each declared feature that the left side omits."""
    mother = draft.mother
    places = [
        replace(place, categories=mother.categories)
        if place.head and place.categories == [UNNAMED]
        else place
        for place in draft.places or ()
    ]
    if any(UNNAMED in place.categories for place in [mother, *places]):
        raise draft.scanner.error("only a class may leave a category as _", draft.position)
    stated = {feature for term, _ in mother.terms for feature, _ in term.features or ()}
    for index, place in enumerate(places):
        if place.head:
            borne = {name for category in place.categories for name in declared.get(category, ())}
            passed = [
                (name, Term(draft.scanner, draft.position, variables=[f"?^{name}"]))
                for name in declared.get(mother.categories[0], ())
                if name in borne and name not in stated
            ]
            shared = Term(draft.scanner, draft.position, features=passed), ""
            mother = replace(mother, terms=[*mother.terms, shared])
            places[index] = replace(place, terms=[*place.terms, shared])
    constituents = tuple(each for place in places for each in _constituents(place))
    line = draft.scanner.line_of(draft.position)
    left = _constituents(mother)[0]
    return Rule(
        draft.name, draft.alternative, left, constituents, draft.weight, draft.scanner.file, line
    )


def _constituents(place: Place) -> list[Constituent]:
    once = Constituent(
        tuple(place.categories), build_pattern(place.terms), tuple(place.labels), place.head
    )
    repeated = replace(once, optional=True, repeated=True)
    return {
        "": [once],
        "?": [replace(once, optional=True)],
        "!": [replace(once, losable=True)],
        "*": [repeated],
        "+": [once, repeated],
    }[place.count]
