"""A domain found by name or path, checked, and made ready to use."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from dialog.config import load_config
from dialog.conversation.domain import schema
from dialog.conversation.domain.checking import check
from dialog.conversation.domain.functions import find_function
from dialog.conversation.domain.source import MERGED_SECTIONS, read_source
from dialog.conversation.generation import fill
from dialog.conversation.goals import Goal
from dialog.errors import CausetteError
from dialog.files import CONFIGS

_SHIPPED = CONFIGS / "domains"


class Domain:
    """`reference` is what finds it again: a shipped name or an absolute path."""

    def __init__(self, path: Path, spec: schema.DomainFile) -> None:
        self.reference = path.name if path.parent == _SHIPPED else str(path)
        self.folder = path if path.is_dir() else path.parent
        self.spec = spec
        self.default_aspect = next(iter(spec.aspects), "")
        self.verbs = frozenset(
            verb for frame in spec.frames.values() for form in frame.forms for verb in form.verb
        )
        self._replies = {**load_config("conversation/replies"), **spec.replies}
        self._replies |= {"greeting": spec.greeting} | ({"help": spec.help} if spec.help else {})

    def say(
        self, reply: str, values: Mapping[str, Any] | None = None, *, sentence: bool = True
    ) -> str:
        if reply not in self._replies:
            raise CausetteError(f"the domain has no reply {reply!r}", file=self.reference)
        return fill(self._replies[reply], values or {}, sentence=sentence)

    def call(self, function: str, argument: object) -> Any:
        """Run one of the domain's Python functions."""
        try:
            return find_function(function, self.folder)(argument)
        except (CausetteError, OSError):
            raise
        except Exception as error:  # the domain's own code can raise anything
            raise CausetteError(f"{function} failed: {type(error).__name__}: {error}") from error

    def question(self, slot: str, intent: str) -> schema.Question:
        topic = self.spec.topics.get(intent)
        own = topic.questions.get(slot) if topic else None
        return own or self.spec.questions.get(slot) or schema.Question()

    def value_name(self, concept: str, value: Any) -> Any:
        """How replies say a slot's value."""
        known = self.spec.concepts.get(concept)
        named = known.values.get(value) if known and isinstance(value, str) else None
        return named.name if named and named.name else value

    def value_for(self, concept: str, amount: float, *, at_most: bool = False) -> str | None:
        """The value whose range holds a quantity, and with `at_most` all those below it too."""
        for name, value in self.spec.concepts[concept].values.items():
            if value.range and value.range[0] <= amount < value.range[1] + 1:
                return None if at_most and value.range[0] > 0 else name
        return None

    def aspect_of(self, intent: str, aspect: str) -> str:
        """The aspect, or the one that stands in for it where a topic has no such answer."""
        topic, known = self.spec.topics.get(intent), self.spec.aspects.get(aspect)
        if known and known.otherwise and not (topic and aspect in topic.answers):
            return known.otherwise
        return aspect

    def aspects_turning_on(self, intent: str, slots: Collection[str]) -> list[str]:
        """The aspects of a topic whose answer depends on one of these slots."""
        topic = self.spec.topics.get(intent)
        return [
            aspect
            for aspect, answer in (topic.answers if topic else {}).items()
            if any(slot in slots for case in schema.every_case(answer) for slot in case.when)
        ]

    def facts_in(self, goal: Goal) -> dict[str, str]:
        return {slot: value for slot, value in goal.slots.items() if slot in self.spec.concepts}

    def slots_of(self, intent: str) -> set[str]:
        """The slots that matter to a topic: those it branches on, and those that outlast it."""
        slots = {name for name, concept in self.spec.concepts.items() if concept.scope != "topic"}
        if topic := self.spec.topics.get(intent):
            items = [topic, *topic.items.values()]
            answers = [answer for item in items for answer in item.answers.values()]
            slots.update(
                slot for a in answers for case in schema.every_case(a) for slot in case.when
            )
            slots.update(slot for source in topic.sources for slot in source.when)
        return slots

    def source_for(self, intent: str, facts: Mapping[str, Any]) -> schema.Source | None:
        topic = self.spec.topics.get(intent)
        for source in topic.sources if topic else ():
            if all(facts.get(slot) in values for slot, values in source.when.items()):
                return source
        return topic.source if topic else None

    def sheets_of(self, goal: Goal) -> list[str]:
        """The sheets behind a topic, the one that fits the goal's slots first."""
        topic = self.spec.topics.get(goal.intent)
        if topic is None:
            return []
        sources = [self.source_for(goal.intent, goal.slots), topic.source]
        return list(dict.fromkeys(source.sheet for source in sources if source))

    def items_of(self, intent: str | None) -> dict[str, schema.Item]:
        topic = self.spec.topics.get(intent or "")
        return {**self.spec.items, **(topic.items if topic else {})}


def shipped_domains() -> list[str]:
    return sorted(folder.name for folder in _SHIPPED.iterdir() if folder.is_dir())


def find_domain(name: str | Path) -> Path:
    if isinstance(name, str) and name in shipped_domains():
        return _SHIPPED / name
    path = Path(name).expanduser()
    if not name or not path.exists():
        choices = ", ".join(shipped_domains())
        raise CausetteError(f"unknown domain {str(name)!r}: give a YAML file, or one of {choices}")
    return path.parent if path.is_file() and _belongs_to_folder(path) else path


def _belongs_to_folder(path: Path) -> bool:
    """Whether the file is one of several that make a domain, and not a whole one beside others."""

    def is_part(file: Path) -> bool:
        keys = read_source(file).data.keys()
        return "version" not in keys and (not keys or not keys.isdisjoint(MERGED_SECTIONS))

    if path.name != "domain.yaml":
        return path.with_name("domain.yaml").exists() and is_part(path)
    others = [file for file in path.parent.glob("[!.]*.y*ml") if file.name != path.name]
    return bool(others) and all(map(is_part, others))


def check_domain(name: str | Path) -> tuple[schema.DomainFile | None, list[CausetteError]]:
    """The domain's content, and all its mistakes in the order of the files."""
    source = read_source(find_domain(name))
    spec = check(source)
    distinct = {str(mistake): mistake for mistake in source.mistakes}.values()
    return spec, sorted(distinct, key=lambda mistake: (mistake.file or "", mistake.line or 0))


def load_domain(name: str | Path) -> Domain:
    path = find_domain(name).resolve()
    files = () if path.parent == _SHIPPED else path.glob("*.y*ml") if path.is_dir() else [path]
    return _load(path, tuple(sorted((file, file.stat().st_mtime_ns) for file in files)))


@lru_cache(maxsize=8)
def _load(path: Path, _stamps: tuple[tuple[Path, int], ...]) -> Domain:
    spec, mistakes = check_domain(path)
    if mistakes:
        raise mistakes[0]
    assert spec is not None
    return Domain(path, spec)
