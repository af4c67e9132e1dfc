"""Reads a turn as questions on a domain's topics, completing them from what went before."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from dialog.conversation.clauses import Clause
from dialog.conversation.domain.schema import Item, every_case
from dialog.conversation.facts import Facts
from dialog.conversation.goals import UNNAMED, Goal, Mention
from dialog.conversation.grading import DOUBTFUL, Grader
from dialog.conversation.heard import Heard
from dialog.conversation.pronouns import antecedent
from dialog.conversation.quantities import in_seconds
from dialog.conversation.state import State
from dialog.conversation.words import language, split_words
from dialog.lexicon.lookup import fold
from dialog.text.tokens import tokenize

_PURPOSE_REACH = 4  # words from "pour" to its topic: "pour faire une nouvelle carte"


@dataclass(slots=True)
class _Parts:
    """What one clause names. Several `topics` are rival readings of the same words."""

    clause: Clause
    topics: list[Mention] = field(default_factory=list)
    item: str | None = None
    aspects: list[str] = field(default_factory=list)
    facts: dict[str, str] = field(default_factory=dict)


class EnquiryReader:
    def __init__(self, heard: Heard, state: State) -> None:
        self.heard = heard
        self.turn = heard.turn
        self.domain = heard.domain
        self.state = state
        previous = state.pending.goal if state.pending else state.last
        self.previous = previous if previous and "aspect" in previous.slots else None
        self.mentions = self._strongest([m for m in heard.mentions if m.concept[0] != "_"])

    def read(self) -> list[Goal]:
        clauses = [self._parts(clause) for clause in self.heard.clauses]
        clauses = [p for p in clauses if p.topics or p.item or p.aspects or p.facts] or [
            _Parts(clause) for clause in self.heard.clauses[:1] if self._denials()
        ]
        goals: list[Goal] = []
        for number, parts in enumerate(clauses):
            nearest = [parts, *reversed(clauses[:number]), *clauses[number + 1 :]]
            for goal in self._goals(parts, nearest):
                if not any((goal.intent, goal.slots) == (g.intent, g.slots) for g in goals):
                    goals.append(goal)
        return goals

    def is_refusal(self) -> bool:
        """Whether the turn only turns a topic down: "je ne veux pas de passeport"."""
        refused = [
            f for f in self.turn.frames if f.negated and f.predicate in ("vouloir", "souhaiter")
        ]
        return (
            bool(self.mentions)
            and not self.heard.unexplained()
            and all(
                mention.concept == "topic"
                and any(self.turn.role_of(mention.words) in f.roles for f in refused)
                for mention in self.mentions
            )
        )

    def _strongest(self, mentions: list[Mention]) -> list[Mention]:
        """Without the values that another beats, or that are vague beside a clear one."""

        def is_beaten(mention: Mention, other: Mention) -> bool:
            if other.concept != mention.concept or other.negated:
                return False
            values = self.heard.vocabulary.values_of(other.concept)
            if other.concept == "aspect" and mention.value != other.value:
                default = self.domain.default_aspect
                if default in (mention.value, other.value):
                    return bool(mention.value == default and not other.vague)
            if mention.vague != other.vague:
                return mention.vague
            if other.value not in values or mention.value not in values[other.value].beats:
                return False
            apart = any(
                (mention in c.mentions) != (other in c.mentions) for c in self.heard.clauses
            )
            return other.concept != "aspect" or not apart

        return [m for m in mentions if not any(is_beaten(m, other) for other in mentions)]

    def _denials(self) -> list[Mention]:
        return [m for m in self.mentions if m.negated and m.concept in self.domain.spec.concepts]

    def _parts(self, clause: Clause) -> _Parts:
        own = [mention for mention in clause.mentions if mention in self.mentions]
        parts = _Parts(clause, self._main_topic([m for m in own if m.concept == "topic"]))
        parts.item = next((m.value for m in own if m.concept == "item" and not m.negated), None)
        aspects = [m for m in own if m.concept == "aspect"]
        aspects = [m for m in aspects if not m.negated] or aspects
        aspects = aspects[-1:] if all(m.vague for m in aspects) else aspects
        parts.aspects = list(dict.fromkeys(mention.value for mention in aspects))
        for name, concept in self.domain.spec.concepts.items():
            if concept.speaker and any(topic.owned for topic in parts.topics):
                parts.facts[name] = concept.speaker
            for mention in own:
                if value := self._value(name, mention):
                    parts.facts[name] = value
        return parts

    def _value(self, name: str, mention: Mention) -> str | None:
        """The value that a mention gives to a concept, if it gives one."""
        concept = self.domain.spec.concepts[name]
        if mention.concept == concept.measure:
            amount = in_seconds(mention.value) if mention.concept == "duration" else mention.value
            return self.domain.value_for(name, amount - mention.negated)  # "pas encore 18 ans"
        if mention.concept != name or mention.value is None:
            return None
        if not mention.negated:
            return str(mention.value)
        others = [value for value in concept.values if value != mention.value]
        return others[0] if len(others) == 1 else None

    def _main_topic(self, topics: list[Mention]) -> list[Mention]:
        """Of several topics in a clause, the one that the others only serve."""
        anywhere = [m for m in self.mentions if m.concept == "topic" and not m.negated]
        topics = [topic for topic in topics if not (topic.negated and anywhere)]

        def rank(topic: Mention) -> tuple[bool, bool, bool, int]:
            start = topic.words[0]
            before = self.turn.words[max(0, start - _PURPOSE_REACH) : start]
            is_purpose = any(word.key == "pour" for word in before)
            governors = [
                f.predicate for f in self.turn.frames if self.turn.role_of(topic.words) in f.roles
            ]
            is_held = "avoir" in governors or topic.preposition in ("avec", "sans")
            return not is_purpose, is_held, topic.function is None, -len(topic.words)

        best = min(topics, key=rank, default=None)
        return [topic for topic in topics if best and topic.words == best.words]

    def _goals(self, parts: _Parts, nearest: list[_Parts]) -> list[Goal]:
        topics = next((other.topics for other in nearest if other.topics), [])
        facts = {k: v for other in reversed(nearest) for k, v in other.facts.items()}
        aspects = next((other.aspects for other in nearest if other.aspects), [])
        item = parts.item or (
            None if parts.topics else next(filter(None, (p.item for p in nearest)), None)
        )
        goal = self._subject(topics, item, parts.clause, aspects)
        if goal is None:
            return []
        previous = self.previous
        continues = previous and not aspects and self._continues(goal, bool(topics or item))
        if previous and continues:
            asked = previous.slots["aspect"]
            together = asked in self.state.aspects and not item and not self.state.pending
            aspects = self.state.aspects if together else [asked]
            if (
                previous.intent == goal.intent
                and not item
                and "item" in previous.slots
                and not topics
            ):
                goal.slots["item"] = previous.slots["item"]
        replaces = previous and (continues or self.heard.corrects or previous.intent == UNNAMED)
        if previous and replaces and topics and previous.intent != goal.intent:
            told = Facts(self.domain, self.state, previous.intent).told()
            facts = told | self.domain.facts_in(previous) | facts
        Grader(self.heard, self.state, self.mentions).grade(goal, bool(topics or item), aspects)
        asks = self.turn.is_question(parts.clause.words)
        left = self.heard.unexplained(parts.clause.words)
        goal.off_script = bool(asks and left and not aspects and not self._tells(goal, facts))
        return [
            replace(goal, slots={"aspect": aspect, **goal.slots, **facts}, mentions=self.mentions)
            for aspect in aspects or [self.domain.default_aspect]
        ]

    def _tells(self, goal: Goal, facts: dict[str, str]) -> bool:
        """Whether the caller has given a situation that the topic has an answer for."""
        concepts = self.domain.spec.concepts
        own = self.domain.slots_of(goal.intent)
        return any(slot in own and concepts[slot].scope == "topic" for slot in facts)

    def _subject(
        self, topics: list[Mention], item: str | None, clause: Clause, aspects: list[str]
    ) -> Goal | None:
        """The topic and the item that are asked about, named or not."""
        names = list(dict.fromkeys(str(topic.value) for topic in topics))
        recent = [goal.intent for goal in self.state.history]
        if names:
            known = [name for name in recent if name in names]
            goal = Goal(known[0] if known else names[0])
            if not known and len(names) > 1:
                goal = Goal(UNNAMED, {"topics": names})
            elif not known and topics[0].vague:
                goal.confidence = DOUBTFUL
        elif self.previous and not self.state.delegated:
            goal = Goal(self.previous.intent, elliptical=True)
            if "topics" in self.previous.slots:
                goal.slots["topics"] = self.previous.slots["topics"]
            if not item and aspects:
                item = self._recall(goal, clause, aspects[0])
        elif item or aspects:
            goal = Goal(item if item in self.domain.spec.items else UNNAMED, elliptical=not item)
        else:
            return None
        if item and (goal.intent == UNNAMED or item in self.domain.items_of(goal.intent)):
            goal.slots["item"] = item
        elif item and not names:
            goal = Goal(UNNAMED, {"item": item})
        if goal.intent == UNNAMED and "topics" not in goal.slots:
            topics_left = [
                n for n, t in self.domain.spec.topics.items() if not item or item in t.items
            ]
            goal.intent = topics_left[0] if len(topics_left) == 1 else UNNAMED
        return goal

    def _recall(self, goal: Goal, clause: Clause, aspect: str) -> str | None:
        """Point the goal at what a pronoun stands for; the result is an item, if it is one."""
        items = self.domain.items_of(goal.intent)

        def fits(mentions: list[Mention]) -> bool:
            item = items.get(mentions[0].value)
            return mentions[0].concept != "item" or bool(item and aspect in item.answers)

        def suits(mentions: list[Mention]) -> bool:
            is_item = mentions[0].concept == "item" and fits(mentions)
            return is_item and self._shares_verb(items[mentions[0].value], goal.intent, aspect)

        discourse = self.state.discourse
        for mention in antecedent(self.turn, clause, discourse, suits) or antecedent(
            self.turn, clause, discourse, fits
        ):
            if mention.concept == "topic":
                goal.intent = mention.value
            return str(mention.value) if mention.concept == "item" else None
        in_focus = self.previous.slots.get("item") if self.previous else None
        return in_focus if in_focus in items and aspect in items[in_focus].answers else None

    def _shares_verb(self, item: Item, intent: str, aspect: str) -> bool:
        """Whether the caller's verb is the item's: a stamp "s'achète", but not a passport."""

        def lemmas(holder: Item | None) -> set[str]:
            cases = every_case(holder.answers.get(aspect, []) if holder else [])
            return {
                key for c in cases for word in split_words(tokenize(c.say)) for key in word.keys
            }

        verbs = {fold(frame.predicate) for frame in self.turn.frames if frame.kind == "verb"}
        verbs -= language().light_verbs
        return bool(verbs & lemmas(item) - lemmas(self.domain.spec.topics.get(intent)))

    def _continues(self, goal: Goal, named: bool) -> bool:
        """Whether a turn with no question of its own asks the previous one again."""
        if not named or self.heard.corrects or (self.previous and self.previous.intent == UNNAMED):
            return not self.state.delegated
        verbs = [frame for frame in self.turn.frames if frame.kind == "verb"]
        if all(frame.modality.mood == "infinitive" for frame in verbs):
            return True
        return self.turn.words[0].key == "et" and not self.turn.marked("request")
