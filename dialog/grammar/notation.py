"""Reads grammar files. docs/grammar-notation.md describes the notation.

>>> grammar = read_grammar('''
... rule sentence: S -> subject:NP[num=?n] Adv* ^V[num=?n]
... ''')
>>> print(grammar.rules[0])
S -> subject:NP Adv* ^V
"""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from dialog.decoding import read_text
from dialog.errors import CausetteError
from dialog.grammar.fcfg import read_fcfg
from dialog.grammar.inheritance import UNNAMED, Draft, Place, finish, inherit
from dialog.grammar.rules import MAX_CONSTITUENTS, Grammar, WordClass, terminal
from dialog.grammar.scanner import MAX_GRAMMAR_CHARACTERS, NAME, Scanner
from dialog.grammar.symbols import TypeHierarchy
from dialog.grammar.terms import Builder, Term, TermReader

MAX_INCLUDES = 100

_WEIGHT = re.compile(r"[-+]?\d{1,6}(?:\.\d+)?")
_COUNT = re.compile(r"[?*+!]")
_EXTENDS = re.compile(r"extends\b")


def load_grammar(path: Path) -> Grammar:
    """Read a file in our notation, or in NLTK's when it is named .fcfg or .cfg."""
    text = _read(path)
    if path.suffix.lower() in (".fcfg", ".cfg"):
        return read_fcfg(text, str(path))
    return read_grammar(text, str(path))


def read_grammar(text: str, file: str = "<grammar>") -> Grammar:
    reader = _Reader()
    reader.read(text, file)
    return reader.grammar(file)


def _read(path: Path) -> str:
    return read_text(path, 4 * MAX_GRAMMAR_CHARACTERS)


class _Reader:
    def __init__(self) -> None:
        self.start: str | None = None
        self.types = TypeHierarchy()
        self.features: dict[str, tuple[str, ...]] = {}
        self.groups: dict[str, list[str]] = {}
        self.relaxed: dict[str, float] = {}
        self.named: dict[str, list[Draft]] = {}
        self.drafts: list[Draft] = []
        self.word_classes: list[WordClass] = []
        self.files: list[Path] = []

    def read(self, text: str, file: str) -> None:
        statements: dict[str, Callable[[Scanner], object]] = {
            "start": self._start,
            "include": self._include,
            "type": self._type,
            "category": self._category,
            "group": self._group,
            "relax": self._relax,
            "class": self._drafts,
            "rule": lambda scanner: self.drafts.extend(self._drafts(scanner)),
            "word": self._word,
        }
        self.files.append(Path(file).absolute())
        scanner = Scanner(text, file)
        while scanner.next_statement():
            position = scanner.position
            statement = statements.get(scanner.match(NAME) or "")
            if statement is None:
                raise scanner.error(f"expected one of {', '.join(statements)}", position)
            statement(scanner)
            scanner.end_statement()

    def grammar(self, file: str) -> Grammar:
        rules = tuple(finish(draft, self.features) for draft in self.drafts)
        if not rules:
            raise CausetteError("this grammar has no rule", file=file)
        start, classes = self.start or rules[0].category, tuple(self.word_classes)
        return Grammar(start, rules, classes, self.features, self.relaxed, self.types, file=file)

    def _start(self, scanner: Scanner) -> None:
        self.start = scanner.require(NAME, "a category")

    def _include(self, scanner: Scanner) -> None:
        position = scanner.position
        name = scanner.quoted()
        if not name or "\0" in name:
            raise scanner.error("expected a file name in quotes", position)
        path = Path(scanner.file).parent / name
        if path.absolute() in self.files:
            raise scanner.error(f"{name} is already included", position)
        if len(self.files) > MAX_INCLUDES:
            raise scanner.error(f"more than {MAX_INCLUDES} files are included", position)
        try:
            found = path.is_file()
        except OSError:
            found = False
        if not found:
            raise scanner.error(f"no such file: {name}", position)
        self.read(_read(path), str(path))

    def _type(self, scanner: Scanner) -> None:
        position = scanner.position
        if self.named or self.word_classes:
            raise scanner.error("types must come before the first rule or word")
        parent = scanner.require(NAME, "a type")
        children = _names(scanner, "a subtype") if scanner.take(":") else []
        try:
            self.types.declare(parent, children)
        except CausetteError as error:
            raise scanner.error(error.cause, position) from error

    def _category(self, scanner: Scanner) -> None:
        categories = _names(scanner, "a category")
        features = _names(scanner, "a feature") if scanner.take(":") else []
        for category in categories:
            known = self.features.get(category, ())
            self.features[category] = tuple(dict.fromkeys([*known, *features]))

    def _group(self, scanner: Scanner) -> None:
        name = scanner.require(NAME, "the group's name")
        scanner.expect(":")
        self.groups[name] = self._expanded(_names(scanner, "a category or a label"))

    def _expanded(self, names: list[str]) -> list[str]:
        return list(dict.fromkeys(each for name in names for each in self.groups.get(name, [name])))

    def _relax(self, scanner: Scanner) -> None:
        features = _names(scanner, "a feature")
        if not scanner.sees("@"):
            raise scanner.error("expected '@' and the weight of a clash")
        self.relaxed |= dict.fromkeys(features, _weight(scanner))

    def _drafts(self, scanner: Scanner) -> list[Draft]:
        position = scanner.position
        name = scanner.require(NAME, "the rule's name")
        if name in self.named:
            raise scanner.error(f"there is already a rule named {name}", position)
        parents = self._parents(scanner) if scanner.match(_EXTENDS) else []
        scanner.expect(":")
        mother = Place([scanner.require(NAME, "a category")], [(self._features(scanner), "")])
        drafts: list[Draft] = []
        written = scanner.take("->")
        if not written and not parents:
            raise scanner.error("expected '->'")
        while not drafts or (written and scanner.take("|")):
            start = scanner.position if drafts else position
            places = self._right_side(scanner) if written else None
            draft = Draft(name, len(drafts) + 1, mother, places, _weight(scanner), scanner, start)
            for parent in parents:
                draft = inherit(draft, parent)
            drafts.append(draft)
        self.named[name] = drafts
        return drafts

    def _parents(self, scanner: Scanner) -> list[Draft]:
        parents: list[Draft] = []
        while not parents or not scanner.sees(":"):
            position = scanner.position
            name = scanner.require(NAME, "the name of a class or rule")
            if name not in self.named:
                raise scanner.error(f"no class or rule named {name} comes before", position)
            if len(self.named[name]) > 1:
                raise scanner.error(f"{name} has alternatives, so it cannot be extended", position)
            parents += self.named[name]
            scanner.take(",")
        return parents

    def _right_side(self, scanner: Scanner) -> list[Place]:
        places: list[Place] = []
        while not scanner.ended and not scanner.sees("|", "@"):
            position = scanner.position
            places.append(self._place(scanner))
            if sum(place.head for place in places) > 1:
                raise scanner.error("a rule has only one head", position)
            if places[-1].head and places[-1].count:
                raise scanner.error("the head must be there, once", position)
            if len(places) > MAX_CONSTITUENTS:
                raise scanner.error(f"more than {MAX_CONSTITUENTS} constituents", position)
        return places

    def _place(self, scanner: Scanner) -> Place:
        head = scanner.take("^")
        labels: list[str] = []
        categories = _choice(scanner)
        if scanner.take(":"):
            labels, categories = categories, _choice(scanner)
        term = self._features(scanner)
        count = "" if scanner.spaced else scanner.match(_COUNT) or ""
        return Place(self._expanded(categories), [(term, "")], self._expanded(labels), head, count)

    def _features(self, scanner: Scanner) -> Term:
        position = scanner.position
        found = TermReader(scanner, self.types).features() if scanner.sees("[") else []
        return Term(scanner, position, features=found)

    def _word(self, scanner: Scanner) -> None:
        line = scanner.line_of(scanner.position)
        category = scanner.require(NAME, "a category")
        builder = Builder()
        structure = builder.structure(builder.build(self._features(scanner)))
        scanner.expect("<-")
        tags = frozenset(_choice(scanner)) - {UNNAMED}
        asked = builder.structure(builder.build(self._features(scanner)))
        lemmas, forms = set(), set()
        while not scanner.ended and not scanner.sees("@"):
            if (form := scanner.quoted()) is not None:
                forms.add(form.replace("’", "'"))
            else:
                lemmas.add(scanner.require(NAME, "a lemma, or a form in quotes"))
        tests = {feature: frozenset(asked[feature].options) for feature in asked.features}
        listed = frozenset(lemmas), frozenset(forms)
        self.word_classes.append(
            WordClass(
                category, structure, tags, tests, *listed, _weight(scanner), scanner.file, line
            )
        )


def _names(scanner: Scanner, what: str) -> list[str]:
    names = [scanner.require(NAME, what)]
    while name := scanner.match(NAME):
        names.append(name)
    return names


def _choice(scanner: Scanner) -> list[str]:
    """One name or quoted word, or several in braces."""
    if not scanner.take("{"):
        return [_symbol(scanner, "a category, or a word in quotes")]
    names = [_symbol(scanner, "a name")]
    while not scanner.take("}"):
        names.append(_symbol(scanner, "a name or '}'"))
    return names


def _symbol(scanner: Scanner, what: str) -> str:
    form = scanner.quoted()
    return scanner.require(NAME, what) if form is None else terminal(form.replace("’", "'"))


def _weight(scanner: Scanner) -> float:
    if not scanner.take("@"):
        return 0.0
    position = scanner.position
    weight = float(scanner.require(_WEIGHT, "a weight, such as -1.5"))
    if weight > 0:
        raise scanner.error("a weight is a logarithm: 0 or less", position)
    return weight
