"""Reads NLTK's feature grammars (.fcfg), all but their lambda terms."""

from __future__ import annotations

import re
from collections import Counter

from dialog.errors import CausetteError
from dialog.grammar.rules import (
    MAX_CONSTITUENTS,
    SELF,
    Constituent,
    Grammar,
    Rule,
    build_pattern,
    terminal,
)
from dialog.grammar.scanner import BACKSLASH_BLANKS, Scanner
from dialog.grammar.symbols import atom
from dialog.grammar.terms import Term

CATEGORY = "CAT_"  # NLTK's *type*, for a category that is itself a value
SLASH = "SLASH_"  # NLTK's *slash*: the X of S/X, and "-" where none is written
_UNTYPED = "[]"

_CATEGORY = re.compile(r"\w(?:\w|-(?!>))*")
_FEATURE = re.compile(r"(?:[^\s()<>\"'=\[\],-]|-(?!>))+")
_VARIABLE = re.compile(r"\?\w+")
_TAG = re.compile(r"\(\d+\)(?=[^\S\n]*[\w?\[])")
_TARGET = re.compile(r"\(\d+\)")
_SYMBOL = re.compile(r"-?\w+")
_STRUCTURE = re.compile(r"(?:\(\d+\)\s*)?(?:\??[\w-]+)?\[")
_CONSTANTS = {"True": "+", "False": "-"}


def read_fcfg(text: str, file: str = "<fcfg>") -> Grammar:
    """Each rule is named after its left category, and numbered within it.

    >>> print(read_fcfg("S -> NP[NUM=?n] VP[NUM=?n]").rules[0].full_name)
    S#1
    """
    scanner = Scanner(text, file, BACKSLASH_BLANKS)
    reader = _Reader(scanner, slashed=bool(re.search(r"^[^#\n]*/", text, re.MULTILINE)))
    rules: list[Rule] = []
    start = None
    while scanner.next_statement():
        if scanner.take("%"):
            scanner.expect("start")
            start = reader.constituent()
        else:
            rules += reader.rules()
        scanner.end_statement()
    if not rules:
        raise CausetteError("this grammar has no rule", file=file)
    start = start or rules[0].mother
    return Grammar(
        start.categories[0], tuple(rules), start_structure=start.pattern[(SELF,)], file=file
    )


class _Reader:
    def __init__(self, scanner: Scanner, slashed: bool) -> None:
        self.scanner = scanner
        self.slashed = slashed
        self.counts: Counter[str] = Counter()

    def rules(self) -> list[Rule]:
        scanner = self.scanner
        line = scanner.line_of(scanner.position)
        mother = self.constituent()
        scanner.expect("->")
        sides: list[list[Constituent]] = [[]]
        while not scanner.ended:
            if scanner.take("|"):
                sides.append([])
            elif len(sides[-1]) >= MAX_CONSTITUENTS:
                raise scanner.error(f"more than {MAX_CONSTITUENTS} constituents")
            elif (form := scanner.quoted()) is not None:
                sides[-1].append(Constituent((terminal(form),), build_pattern([])))
            else:
                sides[-1].append(self.constituent())
        name, rules = mother.categories[0], []
        for side in sides:
            self.counts[name] += 1
            rules.append(
                Rule(name, self.counts[name], mother, tuple(side), 0.0, scanner.file, line)
            )
        return rules

    def constituent(self) -> Constituent:
        position = self.scanner.position
        name, term = self._structure(0)
        if name.startswith("?"):
            raise self.scanner.error("a rule's category cannot be a variable", position)
        for part in term.walk():
            # NLTK's (1) tags hold within one category, unlike its variables.
            part.variables = [
                f"?{tag[1:-1]}_{position}" if tag[0] == "(" else tag for tag in part.variables
            ]
        return Constituent((name or _UNTYPED,), build_pattern([(term, "")]))

    def _structure(self, depth: int) -> tuple[str, Term]:
        scanner = self.scanner
        scanner.check_nesting(depth)
        term = Term(scanner, scanner.position)
        term.variables = [tag] if (tag := scanner.match(_TAG)) else []
        name = scanner.match(_VARIABLE) or scanner.match(_CATEGORY) or ""
        if not name and not scanner.sees("["):
            raise scanner.error("expected a category, or a word in quotes")
        bracket = scanner.sees("[") and not (name and scanner.spaced)
        features = self._features(depth) if bracket else []
        if scanner.take("/"):
            features.append((SLASH, self._nested(depth + 1)))
        elif self.slashed and name:
            features.append((SLASH, Term(scanner, term.position, atom("-"))))
        term.features = features
        return name, term

    def _nested(self, depth: int) -> Term:
        name, term = self._structure(depth)
        if name:
            term.features = [*(term.features or ()), (CATEGORY, self._leaf(name, term.position))]
        return term

    def _leaf(self, name: str, position: int) -> Term:
        if name.startswith("?"):
            return Term(self.scanner, position, variables=[name])
        return Term(self.scanner, position, atom(_CONSTANTS.get(name, name)))

    def _features(self, depth: int) -> list[tuple[str, Term]]:
        scanner = self.scanner
        scanner.expect("[")
        found = []
        while not scanner.take("]"):
            position = scanner.position
            sign = "+" if scanner.take("+") else "-" if scanner.take("-") else ""
            name = scanner.require(_FEATURE, "a feature's name")
            if sign:
                value = Term(scanner, position, atom(sign))
            elif scanner.take("->"):
                value = Term(scanner, position, variables=[scanner.require(_TARGET, "a tag: (1)")])
            else:
                scanner.expect("=")
                value = self._value(depth + 1)
            found.append((name, value))
            if not scanner.take(",") and not scanner.sees("]"):
                raise scanner.error("expected ',' or ']'")
        return found

    def _value(self, depth: int) -> Term:
        scanner = self.scanner
        scanner.check_nesting(depth)
        position = scanner.position
        if scanner.sees("<"):
            raise scanner.error("lambda terms are not supported")
        if _STRUCTURE.match(scanner.text, position):
            return self._nested(depth)
        if scanner.sees("(", "{"):
            return self._sequence(depth)
        if (quoted := scanner.quoted()) is not None:
            return Term(scanner, position, atom(quoted))
        return self._leaf(scanner.match(_VARIABLE) or scanner.require(_SYMBOL, "a value"), position)

    def _sequence(self, depth: int) -> Term:
        """A tuple, a set or a concatenation, kept as a structure with numbered members."""
        scanner = self.scanner
        position = scanner.position
        kind, closing = ("tuple", ")") if scanner.take("(") else ("set", "}")
        if kind == "set":
            scanner.expect("{")
        scanner.take("/")
        members = []
        while not scanner.take(closing):
            members.append(self._value(depth + 1))
            if scanner.take("+"):
                kind = "joined"
            elif not scanner.take(",") and not scanner.sees(closing):
                raise scanner.error(f"expected ',' or {closing!r}")
        if kind == "set":
            members.sort(key=lambda member: member.mask)
        features = [(str(number), member) for number, member in enumerate(members, 1)]
        return Term(scanner, position, atom(f"{kind}{len(members)}"), features)
