"""The written form of feature structures: `verb[num=sg, per=1|3, agr=?a, +finite, case=~dat]`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from dialog.grammar.scanner import NAME, Scanner
from dialog.grammar.structures import Clash, FeatureStructure
from dialog.grammar.symbols import ANY, NO_TYPES, TypeHierarchy, atom
from dialog.grammar.unifier import Workspace

_VARIABLE = re.compile(r"\?\w*")
_SIGN = re.compile(r"[+-]")


@dataclass(slots=True)
class Term:
    """A value as written. `features` is None for atoms and variables."""

    scanner: Scanner
    position: int
    mask: int = ANY
    features: list[tuple[str, Term]] | None = None
    variables: list[str] = field(default_factory=list)

    def walk(self) -> Iterable[Term]:
        yield self
        for _, value in self.features or ():
            yield from value.walk()


class TermReader:
    def __init__(self, scanner: Scanner, types: TypeHierarchy) -> None:
        self.scanner = scanner
        self.types = types

    def value(self, depth: int = 0) -> Term:
        """Parts joined by `&`, each a variable, a set of names, or features with their type."""
        scanner = self.scanner
        scanner.check_nesting(depth)
        term = Term(scanner, scanner.position)
        while True:
            if variable := scanner.match(_VARIABLE):
                term.variables += [variable] if variable != "?" else []
            else:
                if not scanner.sees("["):
                    self._restrict(term)
                if scanner.sees("["):
                    term.features = [*(term.features or ()), *self.features(depth)]
            if not scanner.take("&"):
                return term

    def _restrict(self, term: Term) -> None:
        scanner = self.scanner
        negated = scanner.take("~")
        bracketed = scanner.take("(")
        names = [self._name()]
        while (bracketed or not negated) and scanner.take("|"):
            names.append(self._name())
        if bracketed:
            scanner.expect(")")
        mask = 0
        for name in names:
            mask |= self.types.mask(name)
        term.mask &= ~mask if negated else mask
        if not term.mask:
            raise scanner.error("this value allows nothing", term.position)
        if len({name in self.types for name in names}) > 1:
            raise scanner.error("a set cannot mix types and plain atoms", term.position)
        if names[0] in self.types:
            term.features = term.features or []

    def _name(self) -> str:
        quoted = self.scanner.quoted()
        if quoted is not None:
            return quoted
        return self.scanner.match(_SIGN) or self.scanner.require(NAME, "a value")

    def features(self, depth: int = 0) -> list[tuple[str, Term]]:
        scanner = self.scanner
        scanner.expect("[")
        found = []
        while not scanner.take("]"):
            found.append(self._feature(depth))
            if not scanner.take(",") and not scanner.sees("]"):
                raise scanner.error("expected ',' or ']'")
        return found

    def _feature(self, depth: int) -> tuple[str, Term]:
        scanner = self.scanner
        position = scanner.position
        if sign := scanner.match(_SIGN):
            return scanner.require(NAME, "a feature's name"), Term(scanner, position, atom(sign))
        path = [scanner.require(NAME, "a feature's name")]
        while scanner.take("."):
            path.append(scanner.require(NAME, "a feature's name"))
        scanner.expect("=")
        value = self.value(depth + len(path))
        for feature in reversed(path[1:]):
            value = Term(scanner, position, features=[(feature, value)])
        return path[0], value


class Builder:
    """Turns terms into the nodes of one workspace, where a variable's name means one node."""

    def __init__(self) -> None:
        self.space = Workspace()
        self.variables: dict[str, int] = {}

    def variable(self, name: str) -> int:
        if name not in self.variables:
            self.variables[name] = self.space.leaf()
        return self.variables[name]

    def build(self, term: Term, rename: Callable[[str], str] = str) -> int:
        if term.features is None:
            node = self.space.leaf(term.mask)
        else:
            children: dict[str, int] = {}
            for feature, value in term.features:
                child = self.build(value, rename)
                self.join(children.setdefault(feature, child), child, value)
            node = self.space.branch(children.items(), term.mask)
        for name in term.variables:
            self.join(self.variable(rename(name)), node, term)
        return node

    def join(self, first: int, second: int, blamed: Term) -> None:
        if conflict := self.space.unify(first, second):
            clash = Clash.of(self.space, conflict)
            what = str(clash) if clash.path else f"{clash.first} against {clash.second}"
            raise blamed.scanner.error(f"contradiction: {what}", blamed.position)

    def structure(self, node: int) -> FeatureStructure:
        return FeatureStructure(self.space.extract(node))


def read_structure(text: str, types: TypeHierarchy = NO_TYPES) -> FeatureStructure:
    """Read one structure.

    >>> read_structure("[head.agr=?a, subject=[agr=?a, case=~dat], +finite]")
    FeatureStructure([finite=+, head=[agr=?1], subject=[agr=?1, case=~dat]])
    """
    scanner = Scanner(text.replace("\n", "\n "), "<structure>")
    scanner.next_statement()
    term = TermReader(scanner, types).value()
    if scanner.next_statement():
        scanner.end_statement()
    builder = Builder()
    return builder.structure(builder.build(term))
