"""A property grammar, read from YAML: compounds, categories, and layers of phrases."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from dialog.config import parse_yaml, read_yaml_text
from dialog.errors import CausetteError
from dialog.files import CONFIGS
from dialog.grammar.properties.automaton import Layer, PhraseType
from dialog.grammar.properties.constituents import Category, Compounds
from dialog.grammar.properties.kinds import KINDS, Obligation, Property

VERSION = 1
MAX_GRAMMAR_CHARACTERS = 200_000
FRENCH = CONFIGS / "properties" / "french.yaml"
_CONDITIONS = ("label", "form", "lemma", "except_form", "has", "lacks")


@dataclass(frozen=True)
class PropertyGrammar:
    """The first layer groups words, and each later one groups what the one before it made."""

    compounds: Compounds
    layers: tuple[Layer, ...]
    phrases: dict[str, PhraseType]


@cache
def french() -> PropertyGrammar:
    return load(FRENCH)


def load(path: Path) -> PropertyGrammar:
    return loads(read_yaml_text(path), path)


def loads(text: str, name: str | Path | None = None) -> PropertyGrammar:
    if len(text) > MAX_GRAMMAR_CHARACTERS:
        raise CausetteError(f"longer than {MAX_GRAMMAR_CHARACTERS} characters", file=name)
    return _Reader(text, name).grammar()


class _Reader:
    def __init__(self, text: str, name: str | Path | None) -> None:
        self.text = text
        self.name = name
        self.source = self.mapping(parse_yaml(text, name), "a property grammar")

    def error(self, cause: str, near: str) -> CausetteError:
        """An error at the first line that holds `near` outside a comment."""
        pattern = re.compile(rf"[^#]*(?<!\w){re.escape(near)}(?!\w)")
        lines = enumerate(self.text.splitlines(), 1)
        line = next((number for number, text in lines if pattern.match(text)), 1)
        return CausetteError(cause, file=self.name, line=line)

    def mapping(self, value: Any, name: str) -> dict[str, Any]:
        if not isinstance(value, dict):
            raise self.error(f"{name} must be a mapping", name)
        return {str(key): item for key, item in value.items()}

    def strings(self, value: Any, name: str) -> list[str]:
        items = value if isinstance(value, list) else [value]
        if not all(isinstance(item, str | int) for item in items):
            raise self.error(f"{name} takes text, or a list of texts; quote any colon", name)
        return [str(item) for item in items]

    def section(self, name: str) -> dict[str, Any]:
        return self.mapping(self.source.get(name, {}), name)

    def grammar(self) -> PropertyGrammar:
        if self.source.get("version", VERSION) != VERSION:
            raise self.error(f"only version {VERSION} of this format can be read", "version")
        for key in self.source.keys() - {"version", "compounds", "categories", "shared", "layers"}:
            raise self.error(f"unknown section '{key}'", key)
        listed = self.source.get("layers")
        if not listed or not isinstance(listed, list):
            raise self.error("layers must list at least one mapping of phrases", "layers")
        categories = list(self.categories())
        layers = [
            [self.phrase(*item) for item in self.mapping(layer, "layers").items()]
            for layer in listed
        ]
        phrases = {phrase.name: phrase for layer in layers for phrase in layer}
        categories += [Category(name, label=frozenset([name])) for name in phrases]
        known = {category.name for category in categories}
        for phrase in phrases.values():
            for unknown in sorted((phrase.members | phrase.adopts) - known):
                raise self.error(f"unknown category '{unknown}' in {phrase.name}", unknown)
        compiled = tuple(Layer(layer, categories) for layer in layers)
        return PropertyGrammar(self.compounds(), compiled, phrases)

    def compounds(self) -> Compounds:
        by_first_word: dict[str, list[tuple[tuple[str, ...], str]]] = {}
        for tag, listed in self.section("compounds").items():
            for compound in filter(str.split, self.strings(listed, tag)):
                for words in product(*(word.split("|") for word in compound.split())):
                    by_first_word.setdefault(words[0], []).append((words, tag))
        for rivals in by_first_word.values():
            rivals.sort(key=lambda rival: -len(rival[0]))
        return by_first_word

    def categories(self) -> Iterator[Category]:
        for name, ways in self.section("categories").items():
            for way in ways if isinstance(ways, list) else [ways]:
                conditions = {
                    key: frozenset(" ".join(self.strings(value, name)).split())
                    for key, value in self.mapping(way, name).items()
                }
                features = {key: conditions.pop(key) for key in way if str(key)[:1].isupper()}
                for key in conditions.keys() - set(_CONDITIONS):
                    raise self.error(f"unknown condition '{key}' in {name}", key)
                yield Category(name, features=features, **conditions)

    def phrase(self, name: str, source: Any) -> PhraseType:
        own = self.mapping(source, name)
        features = self.mapping(own.pop("features", {}), "features")
        adopts = frozenset(self.strings(own.pop("adopts", []), "adopts"))
        blocks = []
        for included in self.strings(own.pop("include", []), "include"):
            if included not in self.section("shared"):
                raise self.error(f"{name} includes '{included}', which is not shared", included)
            blocks.append(self.mapping(self.source["shared"][included], included))
        properties = tuple(rule for block in [*blocks, own] for rule in self.properties(block))
        if not any(isinstance(rule, Obligation) for rule in properties):
            raise self.error(f"{name} needs an obligation, which names its heads", name)
        values = {key: str(value) for key, value in features.items()}
        return PhraseType(name, properties, values, adopts)

    def properties(self, block: dict[str, Any]) -> Iterator[Property]:
        for kind, lines in block.items():
            if kind not in KINDS:
                raise self.error(f"unknown property '{kind}': choose from {', '.join(KINDS)}", kind)
            for line in self.strings(lines, kind):
                try:
                    yield from KINDS[kind].read(line)
                except CausetteError as error:
                    raise self.error(error.cause, line) from error
