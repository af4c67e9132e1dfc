"""A grammar once read: rules over categories with features, and the words that start them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from dialog.grammar.structures import FeatureStructure
from dialog.grammar.symbols import NO_TYPES, TypeHierarchy
from dialog.grammar.terms import Builder, Term
from dialog.grammar.unifier import Path

SELF = "*"  # in a pattern, the constituent itself, beside the variables that it mentions
MAX_CONSTITUENTS = 50


def terminal(form: str) -> str:
    """The category that only this written word has."""
    return f'"{form}"'


@dataclass(frozen=True, slots=True, eq=False)
class Constituent:
    """One place in a rule, the left side included.

    `pattern` holds the features asked for under `SELF`, and each variable under its name. Those
    that the head convention adds are named `?^Feature`; inherited ones, `?name@parent`.
    """

    categories: tuple[str, ...]
    pattern: FeatureStructure
    labels: tuple[str, ...] = ()
    head: bool = False
    optional: bool = False
    repeated: bool = False
    losable: bool = False  # may stay empty, at the cost of the fill rate

    @property
    def structure(self) -> FeatureStructure:
        return self.pattern[(SELF,)]

    @property
    def variables(self) -> list[str]:
        return [name for name in self.pattern.features if name != SELF]

    def paths_of(self, variable: str) -> list[Path]:
        """Where a variable stands in `structure`, unless it is bound to one atom."""
        node = self.pattern.node_at((variable,))
        inside = (path for path in self.pattern.paths() if path[0] == SELF)
        return [path[1:] for path in inside if self.pattern.node_at(path) == node]

    def __str__(self) -> str:
        label = f"{_one_of(self.labels)}:" if self.labels else ""
        count = "*" if self.repeated else "?" if self.optional else "!" if self.losable else ""
        return f"{'^' if self.head else ''}{label}{_one_of(self.categories)}{count}"


def _one_of(names: Sequence[str]) -> str:
    return names[0] if len(names) == 1 else f"{{{' '.join(names)}}}"


def build_pattern(terms: Iterable[tuple[Term, str]]) -> FeatureStructure:
    """Unify the terms that describe one constituent, each with a suffix for its variables."""
    builder = Builder()
    node = builder.space.branch(())
    for term, suffix in terms:
        builder.join(node, builder.build(term, f"{{}}{suffix}".format), term)
    return builder.structure(builder.space.branch([(SELF, node), *builder.variables.items()]))


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    """One alternative of a named rule. `weight` is a logarithm, 0 at best."""

    name: str
    alternative: int  # from 1
    mother: Constituent
    constituents: tuple[Constituent, ...]
    weight: float = 0.0
    file: str = ""
    line: int = 0

    @property
    def category(self) -> str:
        return self.mother.categories[0]

    @property
    def full_name(self) -> str:
        return f"{self.name}#{self.alternative}"

    @property
    def head(self) -> int:
        """The place of the head: the one marked, or else the first that must be there."""
        places = range(len(self.constituents))
        marked = [place for place in places if self.constituents[place].head]
        needed = [place for place in places if not self.constituents[place].optional]
        return (marked or needed or [0])[0]

    def __str__(self) -> str:
        return " ".join([self.category, "->", *map(str, self.constituents)])


@dataclass(frozen=True, slots=True, eq=False)
class WordClass:
    """Gives a category to the readings that have one of `tags` (any, if none) and fit `tests`.

    With `lemmas` or `forms` it is for those words alone.
    """

    category: str
    structure: FeatureStructure
    tags: frozenset[str] = frozenset()
    tests: Mapping[str, frozenset[str]] = field(default_factory=dict)
    lemmas: frozenset[str] = frozenset()
    forms: frozenset[str] = frozenset()
    weight: float = 0.0
    file: str = ""
    line: int = 0


@dataclass(frozen=True, eq=False)
class Grammar:
    """`features` lists what each declared category bears; `relaxed` weighs each clash allowed."""

    start: str
    rules: tuple[Rule, ...]
    word_classes: tuple[WordClass, ...] = ()
    features: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    relaxed: Mapping[str, float] = field(default_factory=dict)
    types: TypeHierarchy = NO_TYPES
    start_structure: FeatureStructure | None = None
    file: str = ""

    @cached_property
    def uses(self) -> Mapping[str, list[tuple[Rule, int]]]:
        """For each category, the rules that mention it on their right side, with the place."""
        found = defaultdict(list)
        for rule in self.rules:
            for place, constituent in enumerate(rule.constituents):
                for category in constituent.categories:
                    found[category].append((rule, place))
        return dict(found)

    @cached_property
    def empty_rules(self) -> list[Rule]:
        """The rules that can do without any word."""
        return [rule for rule in self.rules if all(c.optional for c in rule.constituents)]

    def anchored_by(self, categories: Iterable[str]) -> set[Rule]:
        """The rules whose obligatory places can all be filled from words of these categories."""
        usable = set(self.empty_rules)
        known = {*categories, *(rule.category for rule in usable)}
        pending = list(known)
        while pending:
            for rule, _ in self.uses.get(pending.pop(), ()):
                if rule not in usable and all(
                    c.optional or c.losable or not known.isdisjoint(c.categories)
                    for c in rule.constituents
                ):
                    usable.add(rule)
                    if rule.category not in known:
                        known.add(rule.category)
                        pending.append(rule.category)
        return usable
