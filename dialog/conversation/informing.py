"""Answers a question on a topic, asking for or assuming the slots that the answer turns on."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import date
from typing import Any

from dialog.config import load_config
from dialog.conversation.details import SENTENCE_END, sentence_with
from dialog.conversation.domain import schema
from dialog.conversation.facts import Facts
from dialog.conversation.generation import (
    describe,
    enumerate_with,
    fill,
    plain,
    say_date,
    stressed,
    uncapitalised,
)
from dialog.conversation.goals import SURE, UNNAMED, Goal, Mention
from dialog.conversation.hooks import Choice
from dialog.conversation.pronouns import bring_up
from dialog.conversation.state import DENIED, REMEMBERED, Pending, State
from dialog.conversation.steps import (
    MAX_SPOKEN_CHOICES,
    Step,
    ask_slot,
    ask_to_choose,
    ask_to_confirm,
)
from dialog.conversation.understanding import Understander
from dialog.conversation.words import language, split_words
from dialog.text.tokens import tokenize

WORDS_TO_HEAR = 50  # past this, a listener loses the thread


class _Unknown(Exception):
    """The answer turns on a slot that only the caller can fill."""


def first_breath(sentences: list[str]) -> tuple[list[str], list[str]]:
    """The sentences to say now, and the rest."""
    count = words = 0
    for sentence in sentences:
        words += len(sentence.split())
        if count and words > WORDS_TO_HEAR:
            break
        count += 1
    return sentences[:count], sentences[count:]


def _with_full_name(text: str, name: str) -> str | None:
    """The text, if its first sentence uses the start of the name, with the name in full.

    >>> _with_full_name("Pour un adulte, la carte est gratuite.", "la carte Vitale")
    'Pour un adulte, la carte Vitale est gratuite.'
    """
    words = name.split()
    for size in range(len(words) - 1, 1, -1):
        start = " ".join(words[:size])
        found = re.match(rf"(?:[^.,]*, )?{re.escape(start)}(?= (\w+))", text, re.IGNORECASE)
        if found and found[1] not in language().prepositions | {"d", "du", "des"}:
            return f"{found[0]}{name[len(start) :]}{text[found.end() :]}"
    return None


class Informer:
    def __init__(self, understander: Understander, state: State, goal: Goal) -> None:
        self.domain = understander.domain
        self.vocabulary = understander.vocabulary
        self.state = state
        self.goal = goal
        self.topic = self.domain.spec.topics.get(goal.intent)
        self.item_key = goal.slots.get("item", "" if self.topic else goal.intent)
        self.item = self.domain.items_of(goal.intent).get(self.item_key)
        self.facts = Facts(self.domain, state, goal.intent)
        self.changes_facts = goal.elliptical and bool(self.domain.facts_in(goal))
        self.named = [m for m in goal.mentions if (m.concept, m.value) == ("topic", goal.intent)]
        self.assumed: dict[str, str] = {}

    def answer(self) -> Step | None:
        """None when the domain has no answer on this aspect."""
        if self.goal.intent == UNNAMED:
            return self._ask_topic()
        if self.goal.is_doubtful:
            return ask_to_confirm(self.goal, self.domain.say("mean_topic", self.names()))
        self.facts.learn(self.goal)
        is_new = self.enter()
        aspect = self.goal.slots["aspect"]
        holder = next((h for h in (self.item, self.topic) if h and aspect in h.answers), None)
        if self.item and aspect == self.domain.default_aspect and holder is not self.item:
            holder = self.item if self.item.answers else holder
            aspect = next(iter(self.item.answers), aspect)
        try:
            cases = self._cases(holder.answers[aspect]) if holder else []
        except _Unknown as unknown:
            return ask_slot(self.domain, self.goal, unknown.args[0], self.names())
        if not cases or holder is None or self.goal.off_script:
            return None
        if self.goal.detail:
            texts = (text for case in cases for text in (case.say, *case.more))
            sentence = sentence_with(texts, self.goal.detail)
            if sentence is None:
                return None
            cases = [cases[0].model_copy(update={"say": sentence, "more": []})]
        return self._tell(cases, holder, is_new=is_new)

    def admit_ignorance(self) -> Step:
        text = self.domain.say("unknown_about", self.names())
        return Step("unknown", " ".join(filter(None, [text, self._other_aspects()])))

    def names(self) -> dict[str, Any]:
        subject = self.topic or self.item
        names = self.facts.names() | {"topic": subject.name if subject else ""}
        return names | {"item": self.item.name if self.item else ""}

    def _ask_topic(self) -> Step:
        topics = self.domain.spec.topics
        item = self.goal.slots.get("item")
        names = self.goal.slots.get("topics") or [n for n, t in topics.items() if item in t.items]
        if 1 < len(names) <= MAX_SPOKEN_CHOICES:
            choices = [Choice(topics[name].name, {"intent": name}) for name in names]
            listed = enumerate_with("ou", [choice.label for choice in choices])
            values = {"event": self.goal.gist, "choices": listed}
            question = self.domain.say("which_after", values) if self.goal.gist else ""
            return ask_to_choose(self.domain, self.goal, choices, question)
        return Step("ask", move="ask", pending=Pending(self.goal, self.domain.say("which_topic")))

    def enter(self) -> bool:
        """Make this the topic of the call, and say whether it is new to it."""
        state, goal = self.state, self.goal
        is_new = all(other.intent != goal.intent for other in state.history)
        # Its facts are filed now, and a later change must not be undone by this copy.
        bare = {slot: value for slot, value in goal.slots.items() if slot in ("aspect", "item")}
        goal.slots, goal.mentions = bare, [m for m in goal.mentions if m.concept == "aspect"]
        goal.contrasted |= bool(state.history) and state.history[0].intent != goal.intent
        state.last = Goal(goal.intent, dict(bare))
        others = [other for other in state.history if other.intent != goal.intent]
        state.history = [state.last, *others][:REMEMBERED]
        state.delegated = False
        state.discourse.next_sentence()
        self._bring_up_subject()
        return is_new

    def _cases(self, answer: list[schema.Case]) -> list[schema.Case]:
        chosen = next((case for case in answer if self._holds(case.when)), None)
        if chosen is None:
            return []
        return [chosen, *(case for also in chosen.also for case in self._cases([also]))]

    def _holds(self, when: dict[str, list[str]]) -> bool:
        known = {slot: self.assumed.get(slot) or self.facts.get(slot) for slot in when}
        if any(value and value not in when[slot] for slot, value in known.items()):
            return False
        for slot, value in known.items():
            if not value:
                assumption = self.domain.question(slot, self.goal.intent).assume
                if value == DENIED or assumption is None:
                    raise _Unknown(slot)
                self.assumed[slot] = assumption
                if assumption not in when[slot]:
                    return False
        return True

    def _source(self, cases: list[schema.Case], holder: schema.Item) -> schema.Source | None:
        own = next((case.source for case in cases if case.source), None)
        if own or (holder is not self.topic and holder.source):
            return own or holder.source
        return self.domain.source_for(self.goal.intent, self.facts.known())

    def _tell(self, cases: list[schema.Case], holder: schema.Item, *, is_new: bool) -> Step:
        state = self.state
        opening = self._assumptions()
        source = self._source(cases, holder)
        names = self.names() | {"date": say_date(date.fromisoformat(source.date)) if source else ""}
        main = " ".join(fill(case.say, names) for case in cases)
        now, rest = first_breath(self._dated(SENTENCE_END.split(main), names["date"]))
        later = " ".join(fill(text, names) for case in cases for text in case.more)
        state.rest = rest + (self._dated(SENTENCE_END.split(later), names["date"]) if later else [])
        body = self._stress_figures(" ".join(now))
        self._bring_up_items(plain(body))
        is_overview = self.goal.slots["aspect"] == self.domain.default_aspect and not self.item
        if plain(body) in plain(state.said) and self.changes_facts:
            if is_overview and not state.rest and not self.goal.is_question:
                return Step("inform", self.domain.say("fact_noted"))
            opening.append(self.domain.say("same"))
        text = " ".join([*opening, self._with_subject(body, is_new=is_new)])
        if is_overview and not state.rest and not state.agenda and len(state.history) == 1:
            text = " ".join(filter(None, [text, self._other_aspects() if is_new else ""]))
        sources = [*([source.sheet] if source else []), *self.goal.sources]
        return Step("inform", text, sources=list(dict.fromkeys(sources)))

    def _assumptions(self) -> list[str]:
        stated = []
        for slot, value in self.assumed.items():
            if assumption := self.domain.question(slot, self.goal.intent).assumption:
                self.facts.assume(slot, value)
                self.state.deniable = slot
                stated.append(fill(assumption, self.names()))
        return stated

    def _dated(self, sentences: list[str], day: str) -> list[str]:
        """Tell the source's date in the same breath as the first amount."""
        money = re.compile(load_config("conversation/wording")["money"])
        dated, words = [], WORDS_TO_HEAR
        for sentence in sentences:
            if (
                day
                and money.search(sentence)
                and day not in sentence
                and words >= WORDS_TO_HEAR / 2
            ):
                sentence, words = f"{sentence} {self.domain.say('dated', {'date': day})}", 0
            else:
                words += len(sentence.split())
            dated.append(sentence)
        return dated

    def _stress_figures(self, text: str) -> str:
        def stress(figure: re.Match[str]) -> str:
            return figure[0] if figure[0] in told else stressed(figure[0])

        told = self.state.told
        pattern = re.compile(str(load_config("conversation/wording")["figure"]))
        self.state.told = [*pattern.findall(text), *told][:REMEMBERED]
        return pattern.sub(stress, text)

    def _with_subject(self, text: str, *, is_new: bool) -> str:
        """Name the topic when the line may have mistaken it, or when several are answered."""
        subject = self.item or self.topic
        doubt = self.goal.confidence < SURE
        if subject is None or not (doubt or self.goal.contrasted):
            return text
        name = subject.name
        if name.split(maxsplit=1)[-1].lower() in plain(text).lower().split(".")[0]:
            return text
        if named := _with_full_name(text, name):
            return named
        noun = replace(describe(name), new=is_new or self.goal.contrasted)
        return f"{self.domain.say('about', {'subject': noun})} {uncapitalised(text)}"

    def _other_aspects(self) -> str:
        if self.topic and self.topic.prompt:
            return fill(self.topic.prompt, {})
        subject = self.topic or self.item
        answered = subject.answers if subject else {}
        aspects = self.domain.spec.aspects
        others = [key for key in aspects if key in answered and key != self.domain.default_aspect]
        self.state.offered = [key for key in others if aspects[key].name]
        listed = [aspects[key].name for key in self.state.offered]
        return self.domain.say("can_tell", {"aspects": listed}) if listed else ""

    def _bring_up(self, concept: str, value: str | None, name: str, function: str | None) -> None:
        noun = describe(name)
        mention = Mention(concept, value, gender=noun.gender, plural=noun.plural)
        bring_up(self.state.discourse, [mention], function)

    def _bring_up_subject(self) -> None:
        if self.topic:
            # The caller's "une procuration" is "la", though the line says "le vote".
            gender = describe(self.topic.name).gender
            for own in (m for m in self.named[:1] if m.gender not in (None, gender)):
                bring_up(self.state.discourse, [own], "object")
            self._bring_up(
                "topic", self.goal.intent, self.topic.name, None if self.item else "subject"
            )
        if self.item:
            self._bring_up("item", self.item_key, self.item.name, "subject")
        for slot, name in self.facts.names().items():
            if self.domain.spec.concepts[slot].speaker not in (None, self.facts.get(slot)):
                self._bring_up(slot, self.facts.get(slot), str(name), None)

    def _bring_up_items(self, text: str) -> None:
        """The line hears its own answer, so that "il coûte combien ?" can pick from it."""
        matches = self.vocabulary.senses.find(split_words(tokenize(text)))
        items = self.domain.items_of(self.goal.intent)
        named = [match.meaning[0] for match in sorted(matches, key=lambda match: match.words)]
        for item in dict.fromkeys(m.value for m in named if m.concept == "item"):
            if item in items:
                self._bring_up("item", item, items[item].name, None)
