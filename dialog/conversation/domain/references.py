"""Checks what a domain's parts say of each other: every name, phrase and template."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from difflib import get_close_matches
from typing import Any

from dialog.config import load_config
from dialog.conversation.domain import schema
from dialog.conversation.domain.functions import find_function
from dialog.conversation.domain.source import DomainSource, Key
from dialog.conversation.generation import FIELD
from dialog.conversation.phrases import expand
from dialog.conversation.selectors import FUNCTIONS, parse_selectors
from dialog.conversation.words import language
from dialog.errors import CausetteError

RESERVED = ("topic", "item", "aspect", "none", *schema.QUANTITIES)


def suggest(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name, sorted(set(known) - {name}), n=1, cutoff=0.7)
    return f" (did you mean {close[0]!r}?)" if close else ""


class CrossCheck:
    def __init__(
        self, source: DomainSource, domain: schema.DomainFile, aside: Collection[object] = ()
    ) -> None:
        self.aside = aside  # the names of parts that are there, but ill-formed
        self.complain = source.complain
        self.folder = source.main.parent
        self.domain = domain
        self.concepts = {*domain.concepts, *schema.QUANTITIES}

    def run(self) -> None:
        domain = self.domain
        if not (domain.topics or domain.frames or domain.fallback or self.aside):
            self.complain([], "a domain needs 'topics', 'frames' or a 'fallback'")
        if domain.topics and not domain.aspects and not self.aside:
            self.complain(["topics"], "topics need 'aspects'")
        self.phrases(("neutral",), domain.neutral)
        self.values(("aspects",), domain.aspects)
        for name, aspect in domain.aspects.items():
            self.known(("aspects", name, "otherwise"), aspect.otherwise, domain.aspects, "aspect")
        for name, event in domain.events.items():
            self.event(("events", name), event)
        self.questions(("questions",), domain.questions)
        for name, concept in domain.concepts.items():
            self.concept(("concepts", name), concept)
        for name, item in domain.items.items():
            self.item(("items", name), item, domain.questions)
        for name, topic in domain.topics.items():
            self.topic(("topics", name), topic)
        for name, frame in domain.frames.items():
            self.frame(("frames", name), frame)
        for number, family in enumerate(domain.families):
            self.names(("families", number), family, self.concepts, "concept")
        for number, text in enumerate(domain.allows):
            self.selector(("allows", number), text)
        self.names(("referents",), domain.referents, self.concepts, "concept")
        for act in domain.acts:
            self.known(("acts", act), act, load_config("conversation/language")["acts"], "act")
        shared = load_config("conversation/replies")
        for name, text in domain.replies.items():
            fields = [field for _, field in FIELD.findall(shared.get(name, text))]
            self.template(("replies", name), text, fields)
        self.template(("greeting",), domain.greeting, ())
        self.template(("help",), domain.help, ())
        self.function(("world",), domain.world)
        for name, target in domain.fallback or ():
            self.function(("fallback", name), target)

    def known(self, key: Key, name: str | None, known: Collection[str], kind: str) -> bool:
        if name is not None and name not in known and name not in self.aside:
            self.complain(key, f"unknown {kind} {name!r}{suggest(name, known)}")
        return name in known

    def names(self, key: Key, names: Iterable[str], known: Collection[str], kind: str) -> None:
        for number, name in enumerate(names):
            self.known((*key, number), name, known, kind)

    def phrases(self, key: Key, phrases: Iterable[str]) -> None:
        for number, phrase in enumerate(phrases):
            try:
                expand(phrase)
            except ValueError as error:
                self.complain((*key, number), f"bad phrase {phrase!r}: {error}")

    def assignments(self, key: Key, slots: Mapping[str, Any]) -> None:
        for slot, values in slots.items():
            if self.known((*key, slot), slot, self.domain.concepts, "concept"):
                listed = [values] if isinstance(values, str) else values
                known = self.domain.concepts[slot].values
                self.names((*key, slot), listed, known, f"value of {slot}")

    def template(self, key: Key, text: str | None, fields: Collection[str]) -> None:
        for _, field in FIELD.findall(text or ""):
            self.known(key, field.strip(), fields, "field")
        rest = FIELD.sub("", text or "")
        if "{" in rest or "}" in rest or rest.count("*") % 2:
            self.complain(key, "a brace or a star is not closed")

    def function(self, key: Key, target: str | None) -> None:
        try:
            if target:
                find_function(target, self.folder)
        except CausetteError as error:
            self.complain(key, str(error))

    def values(self, key: Key, values: Mapping[str, schema.Value]) -> None:
        for name, value in values.items():
            self.phrases((*key, name, "words"), value.words)
            self.phrases((*key, name, "hints"), value.hints)
            self.assignments((*key, name, "implies"), value.implies)
            self.names((*key, name, "beats"), value.beats, values, "value")

    def event(self, key: Key, event: schema.Event) -> None:
        self.phrases((*key, "words"), event.words)
        self.names((*key, "topics"), event.topics, self.domain.topics, "topic")
        self.assignments((*key, "despite"), event.despite)
        for named, meant in event.instead.items():
            self.known((*key, "instead", named), named, self.domain.topics, "topic")
            self.known((*key, "instead", named), meant, self.domain.topics, "topic")

    def concept(self, key: Key, concept: schema.Concept) -> None:
        if key[-1] in RESERVED or str(key[-1]).startswith("_"):
            self.complain(key, f"the name {key[-1]!r} is reserved")
        self.phrases((*key, "words"), concept.words)
        self.phrases((*key, "introduced_by"), concept.introduced_by)
        self.values((*key, "values"), concept.values)
        self.names((*key, "after"), concept.after, self.concepts, "concept")
        self.known((*key, "scope"), concept.scope, {"topic", "call", *self.concepts}, "scope")
        self.known((*key, "speaker"), concept.speaker, concept.values, "value")
        self.known(
            (*key, "measure"), concept.measure, set(schema.QUANTITIES) - {"time"}, "quantity"
        )

    def questions(self, key: Key, questions: Mapping[str, schema.Question]) -> None:
        frame_slots = {slot for frame in self.domain.frames.values() for slot in frame.slots}
        fields = {*self.concepts, *frame_slots, "topic", "item"}
        for slot, question in questions.items():
            self.known((*key, slot), slot, self.concepts | frame_slots, "slot")
            concept = self.domain.concepts.get(slot, schema.Concept())
            if slot in self.aside:
                continue
            for name in ("yes", "no", "assume"):
                value = getattr(question, name)
                self.known((*key, slot, name), value, concept.values, f"value of {slot}")
            self.names((*key, slot, "choices"), question.choices, concept.values, "value")
            self.template((*key, slot, "ask"), question.ask, fields)
            self.template((*key, slot, "assumption"), question.assumption, fields)
            if not question.ask and (question.assumption or not question.assume):
                self.complain((*key, slot), "'ask' is missing")

    def topic(self, key: Key, topic: schema.Topic) -> None:
        questions = {**self.domain.questions, **topic.questions}
        self.item(key, topic, questions)
        self.phrases((*key, "hints"), topic.hints)
        self.template((*key, "prompt"), topic.prompt, ())
        self.questions((*key, "questions"), topic.questions)
        self.assignments((*key, "implies"), topic.implies)
        for number, source in enumerate(topic.sources):
            self.assignments((*key, "sources", number, "when"), source.when)
        for name, item in topic.items.items():
            self.item((*key, "items", name), item, questions)
        if not topic.answers:
            self.complain(key, "'answers' is missing")

    def item(self, key: Key, item: schema.Item, questions: Collection[str]) -> None:
        self.phrases((*key, "words"), item.words)
        for aspect, answer in item.answers.items():
            self.known((*key, "answers", aspect), aspect, self.domain.aspects, "aspect")
            self.cases((*key, "answers", aspect), answer, questions)

    def cases(self, key: Key, cases: list[schema.Case], questions: Collection[str]) -> None:
        fields = {*self.concepts, "topic", "item", "date"}
        for number, case in enumerate(cases):
            self.assignments((*key, number, "when"), case.when)
            for slot in case.when:
                concept = self.domain.concepts.get(slot)
                if concept and not concept.speaker and slot not in {*questions, *self.aside}:
                    self.complain((*key, number, "when", slot), f"no question asks for {slot!r}")
            self.template((*key, number, "say"), case.say, fields)
            for text in case.more:
                self.template((*key, number, "more"), text, fields)
            self.cases((*key, number, "also"), case.also, questions)
            if not case.when and number + 1 < len(cases) and key[-1] != "also":
                self.complain((*key, number + 1), "never said: the case before it always fits")

    def selector(self, key: Key, text: str) -> None:
        for selector in parse_selectors(text):
            qualifiers = {*FUNCTIONS, *language().prepositions, *self.concepts}
            self.known(key, selector.qualifier, qualifiers, "preposition, function or concept")
            if self.known(key, selector.concept, self.concepts, "concept"):
                values = self.domain.concepts.get(selector.concept, schema.Concept()).values
                for value in selector.values:
                    self.known(key, value, values, f"value of {selector.concept}")

    def selectors(self, key: Key, part: schema.Frame | schema.Form) -> None:
        for slot, text in part.slots.items():
            self.selector((*key, "slots", slot), text)
        for number, text in enumerate(part.allows):
            self.selector((*key, "allows", number), text)

    def frame(self, key: Key, frame: schema.Frame) -> None:
        slots = {*frame.slots}
        self.selectors(key, frame)
        for number, form in enumerate(frame.forms):
            place = (*key, "forms", number)
            self.names((*place, "verb"), form.verb, {"none", *self.concepts}, "concept")
            self.selectors(place, form)
            for position, text in enumerate(form.needs):
                self.selector((*place, "needs", position), text)
            if "none" in form.verb and not form.needs:
                self.complain(place, "a form with no verb must have 'needs'")
            slots |= {*form.slots, *form.sets}
        for number, step in enumerate(frame.steps):
            for text in step.after:
                self.selector((*key, "steps", number), text)
        self.names((*key, "requires"), frame.requires, slots, "slot")
        for slot in (slots & set(frame.requires)) - {*self.domain.questions, *self.aside}:
            self.complain((*key, "requires"), f"no question asks for {slot!r}")
        slots |= {s.replace("*", unit) for s in slots for unit in ("hours", "minutes", "seconds")}
        self.template((*key, "say"), frame.say, slots)
        self.template((*key, "confirm"), frame.confirm, slots)
        self.function((*key, "action"), frame.action)
        if not (frame.say or frame.action):
            self.complain(key, "a frame needs 'say' or 'action'")
