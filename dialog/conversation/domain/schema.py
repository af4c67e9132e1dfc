"""The shape of a domain file, as docs/domains.md describes it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import date
from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
)

from dialog.text.cleaning import clean

VERSION = 1
QUANTITIES = ("number", "percent", "degrees", "duration", "time", "years")


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _short_for(key: str) -> Callable[[Any], Any]:
    """Let a value stand for a mapping with that one key."""
    return lambda value: value if isinstance(value, dict) else {key: value}


def _named_as_concepts(value: Any) -> Any:
    return {str(name): name for name in value} if isinstance(value, list) else value


def _iso_date(value: str) -> str:
    try:
        return date.fromisoformat(value).isoformat()
    except ValueError:
        raise ValueError(f"{value!r} is not a date written YYYY-MM-DD") from None


def _straightened(text: str) -> str:
    """With plain apostrophes, and without the curly quotes that were meant as YAML's."""
    text = " ".join(clean(text).text.split())
    return text[1:-1] if len(text) > 2 and (text[0], text[-1]) == ("“", "”") else text


Text = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1), AfterValidator(_straightened)
]
Texts = Annotated[list[Text], BeforeValidator(_listed)]
Conditions = dict[Text, Texts]
Selectors = Annotated[dict[Text, Text], BeforeValidator(_named_as_concepts)]


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class Value(Part):
    words: Texts = []
    hints: Texts = []
    name: Text | None = None
    implies: dict[Text, Text] = {}
    beats: Texts = []
    range: tuple[float, float] | None = None


class Aspect(Value):
    otherwise: Text | None = None


Values = dict[Text, Annotated[Value, BeforeValidator(_short_for("words"))]]


class Concept(Part):
    words: Texts = []
    values: Values = {}
    scope: Text = "topic"
    speaker: Text | None = None
    measure: Text | None = None
    after: Texts = []
    linked_by: Texts = ["de"]
    introduced_by: Texts = []


class Question(Part):
    ask: Text | None = None
    yes: Text | None = None
    no: Text | None = None
    choices: Texts = []
    assume: Text | None = None
    assumption: Text | None = None


Questions = dict[Text, Annotated[Question, BeforeValidator(_short_for("ask"))]]


class Source(Part):
    sheet: Text
    date: Annotated[str, AfterValidator(_iso_date)]
    when: Conditions = {}


class Case(Part):
    say: Text
    when: Conditions = {}
    also: Answer = []
    more: Texts = []
    source: Source | None = None


Answer = Annotated[
    list[Annotated[Case, BeforeValidator(_short_for("say"))]], BeforeValidator(_listed)
]
Case.model_rebuild()


class Item(Part):
    name: Text
    words: Texts
    answers: dict[Text, Answer] = {}
    source: Source | None = None


class Topic(Item):
    hints: Texts = []
    prompt: Text | None = None
    sources: list[Source] = []
    items: dict[Text, Item] = {}
    questions: Questions = {}
    implies: dict[Text, Text] = {}


class Event(Part):
    name: Text
    words: Texts
    topics: Annotated[Texts, Field(min_length=1)]
    instead: dict[Text, Text] = {}
    despite: dict[Text, Text] = {}


class Stepping(Part):
    after: Texts = []
    more: Text | None = None
    less: Text | None = None


class Form(Part):
    verb: Texts = ["none"]
    needs: Texts = []
    allows: Texts = []
    type: Literal["order", "wish", "question", "remark", "any"] = "order"
    slots: Selectors = {}
    bare: bool = False
    embeds: Text | None = None
    sets: dict[Text, str | int] = {}


class Frame(Part):
    forms: Annotated[list[Form], BeforeValidator(_listed)]
    slots: Selectors = {}
    allows: Texts = []
    requires: Texts = []
    steps: Annotated[list[Stepping], BeforeValidator(_listed)] = []
    confirm: Text | None = None
    say: Text | None = None
    action: Text | None = None


class Fallback(Part):
    read: Text
    answer: Text
    follow_up: Text | None = None


class DomainFile(Part):
    version: int
    greeting: Text
    help: Text | None = None
    examples: Texts = []
    neutral: Texts = []
    concepts: dict[Text, Annotated[Concept, BeforeValidator(_short_for("words"))]] = {}
    questions: Questions = {}
    aspects: dict[Text, Annotated[Aspect, BeforeValidator(_short_for("words"))]] = {}
    events: dict[Text, Event] = {}
    topics: dict[Text, Topic] = {}
    items: dict[Text, Item] = {}
    frames: dict[Text, Frame] = {}
    allows: Texts = []
    families: list[Texts] = []
    referents: Texts = []
    acts: dict[Text, Text] = {}
    replies: dict[Text, Text] = {}
    world: Text | None = None
    fallback: Fallback | None = None


def every_case(answer: list[Case]) -> Iterator[Case]:
    for case in answer:
        yield case
        yield from every_case(case.also)
