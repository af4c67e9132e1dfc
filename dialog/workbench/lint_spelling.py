"""Misspelt features, values and tags. Unification never complains of them: they just fit."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from dialog.grammar.rules import WordClass
from dialog.grammar.structures import FeatureStructure
from dialog.grammar.symbols import ANY, names_in
from dialog.grammar.unifier import Path
from dialog.workbench.findings import Finding, nearest, suggestion
from dialog.workbench.flow import Flow, Producer
from dialog.workbench.flow_values import leaves
from dialog.workbench.word_shapes import lexicon_values, offered_to

_LIKE_A_SLIP = 0.65
_VALUE_LIKE_A_SLIP = 0.75  # for a value that is given only once
_ALMOST_THE_SAME = 0.85
_MOST_VALUES = 50  # a feature with more holds lemmas, which may well look alike


class _Mention(NamedTuple):
    """A feature written in a grammar: `given` on a left side or a word, else asked for."""

    where: Producer
    categories: tuple[str, ...]
    path: Path
    values: list[str]
    given: bool


def _mentions(flow: Flow) -> Iterator[_Mention]:
    places: list[tuple[Producer, tuple[str, ...], FeatureStructure, bool]] = [
        (word, (word.category,), word.structure, True) for word in flow.grammar.word_classes
    ]
    for rule in flow.grammar.rules:
        places.append((rule, rule.mother.categories, rule.mother.structure, True))
        places += [(rule, each.categories, each.structure, False) for each in rule.constituents]
    for where, categories, structure, given in places:
        for path, mask, is_complex in leaves(structure):
            values = [] if mask == ANY or is_complex else names_in(mask)
            yield _Mention(where, categories, path, values, given)


def misspellings(flow: Flow) -> Iterator[Finding]:
    mentions = list(_mentions(flow))
    yield from _features(flow, mentions)
    yield from _values(flow, mentions)
    for word in flow.grammar.word_classes:
        yield from _lexicon_tests(word)


def _features(flow: Flow, mentions: list[_Mention]) -> Iterator[Finding]:
    declared = flow.grammar.features
    counts = Counter(mention.path[-1] for mention in mentions)
    asked = {mention.path[-1] for mention in mentions if not mention.given}
    borne: dict[str, set[Path]] = defaultdict(set)
    for producer, shape in flow.shapes.items():
        borne[producer.category].update(shape)
    for mention in mentions:
        for category in mention.categories if mention.given else ():
            borne[category].add(mention.path)
    for where, categories, path, _, given in mentions:
        names, feature = " or ".join(categories), path[-1]
        known = [name for category in categories for name in declared.get(category, ())]
        paths = {each for category in categories for each in borne[category]}
        if len(path) == 1 and all(category in declared for category in categories):
            if feature not in known:
                message = f"{names} has no feature {feature}{suggestion(feature, known)}"
                yield Finding.at(where, "misspelt-feature", message)
        elif not given and paths and path not in paths:
            siblings = {each[-1] for each in paths if each[:-1] == path[:-1]}
            if len(path) == 1 or nearest(feature, siblings):
                message = (
                    f"no {names} is ever given {'.'.join(path)}{suggestion(feature, siblings)}"
                )
                yield Finding.at(where, "misspelt-feature", message)
        elif given and feature not in asked and feature not in known:
            commoner = (name for name, count in counts.items() if count > counts[feature])
            if close := nearest(feature, commoner, _LIKE_A_SLIP):
                message = f"no rule reads {feature}; did you mean {close}?"
                yield Finding.at(where, "misspelt-feature", message)


def _values(flow: Flow, mentions: list[_Mention]) -> Iterator[Finding]:
    given: dict[str, Counter[str]] = defaultdict(Counter)
    asked: dict[str, Counter[str]] = defaultdict(Counter)
    for mention in mentions:
        (given if mention.given else asked)[mention.path[-1]].update(mention.values)
    flowing: dict[str, set[str]] = defaultdict(set)
    for producer, shape in flow.shapes.items():
        for path, flown in shape.items():
            # A value that a rule only asks for does not count as given, though it then flows on.
            sources = (s for s in flown.sources if s.value not in asked[path[-1]])
            flowing[path[-1]].update(source.value for source in sources)
            if isinstance(producer, WordClass):
                flowing[path[-1]].update(source.value for source in flown.sources)
    stated = {value for values in given.values() for value in values}
    known = {feature: {*given[feature], *flowing[feature]} for feature in (*given, *asked)}
    for where, _, path, values, is_given in mentions:
        feature = path[-1]
        for value in values:
            if value in ("+", "-") or value in flow.grammar.types:
                continue
            if is_given:
                if close := _meant(value, given[feature], asked[feature], known[feature]):
                    message = f"no rule asks for {feature}={value}; did you mean {close}?"
                    yield Finding.at(where, "misspelt-value", message)
            elif known[feature] and value not in known[feature] and value not in stated:
                # Several rules may ask for `acc` only to keep out the words that are `nom`.
                hint = suggestion(value, known[feature])
                if hint or asked[feature][value] == 1:
                    yield Finding.at(where, "misspelt-value", f"{feature} is never {value}{hint}")


def _meant(value: str, given: Counter[str], asked: Counter[str], known: set[str]) -> str | None:
    """The usual value that a given one, which no rule asks for, looks like a slip of."""
    if value in asked or len(known) > _MOST_VALUES:
        return None
    commoner = [other for other in known if given[other] >= given[value]]
    close = nearest(value, [*commoner, *asked], _ALMOST_THE_SAME)
    if close or given[value] > 1:
        return close
    return nearest(value, [v for v in known if given[v] != 1 or v in asked], _VALUE_LIKE_A_SLIP)


def _lexicon_tests(word: WordClass) -> Iterator[Finding]:
    unknown = word.tags - lexicon_values().keys()
    for tag in unknown:
        message = f"no word has the tag {tag}{suggestion(tag, lexicon_values())}"
        yield Finding.at(word, "misspelt-tag", message)
    if unknown:
        return
    offered = offered_to(word)
    for feature, values in word.tests.items():
        if feature not in offered:
            message = f"the lexicon gives no {feature} here{suggestion(feature, offered)}"
            yield Finding.at(word, "misspelt-feature", message)
            continue
        for value in values - offered[feature]:
            message = (
                f"the lexicon's {feature} is never {value}{suggestion(value, offered[feature])}"
            )
            yield Finding.at(word, "misspelt-value", message)
