"""Reads a turn as questions on a domain's topics, completing them from what went before."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import pairwise, starmap

from dialog.conversation.clauses import Clause
from dialog.conversation.details import aspect_with, detail_asked
from dialog.conversation.facts import Facts
from dialog.conversation.goals import UNNAMED, Goal, Mention
from dialog.conversation.grading import Grader, leans_on_topic
from dialog.conversation.heard import Heard
from dialog.conversation.pronouns import antecedent
from dialog.conversation.quantities import in_seconds
from dialog.conversation.state import State
from dialog.conversation.subjects import SubjectFinder
from dialog.conversation.words import language

_TOPICS_TOGETHER = 3
_PURPOSE_REACH = 4  # words from "pour" to its topic: "pour faire une nouvelle carte"


@dataclass(slots=True)
class _Parts:
    """What one clause names. Several `topics` are rival readings of the same words."""

    clause: Clause
    topics: list[Mention] = field(default_factory=list)
    item: str | None = None
    aspects: list[str] = field(default_factory=list)
    facts: dict[str, str] = field(default_factory=dict)


def situation_in(heard: Heard) -> dict[str, str]:
    """What a turn tells that holds for one topic, such as a theft."""
    concepts = heard.domain.spec.concepts
    told = (m for m in heard.mentions if m.concept in concepts and not (m.negated or m.vague))
    return {
        m.concept: str(m.value)
        for m in told
        if heard.domain.spec.topics and m.value and concepts[m.concept].scope == "topic"
    }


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
        leans = bool(self.heard.unexplained()) and leans_on_topic(self.heard, self.state)
        clauses = [p for p in clauses if p.topics or p.item or p.aspects or p.facts] or [
            _Parts(clause) for clause in self.heard.clauses[:1] if leans or self._denials()
        ]
        if goal := self._on_a_detail(clauses):
            return [goal]
        clauses = [each for parts in clauses for each in self._compared(parts)]
        goals: list[Goal] = []
        for number, parts in enumerate(clauses):
            nearest = [parts, *reversed(clauses[:number]), *clauses[number + 1 :]]
            for goal in self._goals(parts, nearest):
                if not any((goal.intent, goal.slots) == (g.intent, g.slots) for g in goals):
                    goals.append(goal)
        return self._for_each_topic(goals)

    def _on_a_detail(self, clauses: list[_Parts]) -> Goal | None:
        """A question on no aspect, which a sentence of the current topic happens to answer."""
        topic = self.domain.spec.topics.get(self.previous.intent) if self.previous else None
        if topic is None or self.previous is None or self.state.delegated:
            return None
        general = {self.domain.default_aspect}
        if any(parts.topics or parts.item or set(parts.aspects) - general for parts in clauses):
            return None
        detail = detail_asked(self.heard, self.domain.slots_of(self.previous.intent))
        is_asked = self.turn.asks or any(w.keys & language().modals for w in self.turn.words)
        aspect = aspect_with(topic, detail, self.previous.slots["aspect"]) if is_asked else None
        if aspect is None:
            return None
        # In "mes parents doivent venir ?", the call is still not about them.
        concepts = self.domain.spec.concepts
        facts = {
            k: v
            for parts in clauses
            for k, v in parts.facts.items()
            if concepts[k].scope == "topic"
        }
        return Goal(
            self.previous.intent, {"aspect": aspect, **facts}, elliptical=True, detail=detail
        )

    def _compared(self, parts: _Parts) -> list[_Parts]:
        """One question for each topic of "la carte d'identité ou le passeport", or of a list."""
        own = [m for m in parts.clause.mentions if m.concept == "topic" and m in self.mentions]
        own = [mention for mention in own if not mention.negated and not mention.vague]

        def are_listed(first: Mention, second: Mention) -> bool:
            between = self.turn.words[first.words[-1] + 1 : second.words[0]]
            links = [word.plain for word in between if word.key not in language().articles]
            if links == ["ou"]:
                return bool(parts.aspects)
            return bool(between) and not links and first.owned and second.owned

        if len(own) < 2 or not all(starmap(are_listed, pairwise(own))):
            return [parts]
        return [replace(parts, topics=[topic]) for topic in own]

    def _for_each_topic(self, goals: list[Goal]) -> list[Goal]:
        """After a question on two topics, "et c'est combien ?" is about both."""
        state = self.state
        if not goals or state.pending or state.delegated or self.heard.corrects:
            return goals
        if any(not goal.elliptical or "item" in goal.slots or goal.unexplained for goal in goals):
            return goals
        topics = [goal.intent for goal in state.asked]
        names_all = language().every_topic.search(self.turn.text)
        allowed = ("aspect", "number") if names_all else ("aspect",)  # "le prix des deux"
        if any(m.concept not in allowed for m in self.mentions):
            return goals
        if names_all and len(set(topics)) < 2:
            topics = [goal.intent for goal in reversed(state.history[:_TOPICS_TOGETHER])]
        elif any(antecedent(self.turn, clause, state.discourse) for clause in self.heard.clauses):
            return goals
        topics = [name for name in dict.fromkeys(topics) if name in self.domain.spec.topics]
        if goals[0].intent not in topics:
            return goals
        return [replace(goal, intent=t, slots=dict(goal.slots)) for t in topics for goal in goals]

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
        # After "17" in answer to a question, "non, 18" is an age too.
        amends = self.previous and self.heard.corrects and self.mentions == [mention]
        if mention.concept == concept.measure or (
            concept.measure and mention.concept == "number" and amends
        ):
            amount = in_seconds(mention.value) if mention.concept == "duration" else mention.value
            is_bound = mention.negated or mention.vague  # "pas encore 18 ans", "moins de 18 ans"
            return self.domain.value_for(name, amount - mention.negated, at_most=is_bound)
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

        def rank(topic: Mention) -> tuple[bool, bool, bool, bool, int]:
            start = topic.words[0]
            before = self.turn.words[max(0, start - _PURPOSE_REACH) : start]
            is_purpose = any(word.key == "pour" for word in before)
            governors = [
                f.predicate for f in self.turn.frames if self.turn.role_of(topic.words) in f.roles
            ]
            is_held = "avoir" in governors or topic.preposition in ("avec", "sans")
            # "Je veux un acte de naissance pour mon passeport" asks for the record.
            is_wanted = start - 2 in self.turn.marked("request") and not self.turn.asks
            is_loose = topic.function is None
            return not is_wanted, not is_purpose, is_held, is_loose, -len(topic.words)

        best = min(topics, key=rank, default=None)
        return [topic for topic in topics if best and topic.words == best.words]

    def _goals(self, parts: _Parts, nearest: list[_Parts]) -> list[Goal]:
        topics = next((other.topics for other in nearest if other.topics), [])
        facts = {k: v for other in reversed(nearest) for k, v in other.facts.items()}
        for other in nearest[1:]:  # in "j'ai 40 ans et mon fils...", the age is not the son's
            if other.clause.words < parts.clause.words:
                scoped = (
                    k for k in other.facts if self.domain.spec.concepts[k].scope in parts.facts
                )
                for slot in (k for k in scoped if k not in parts.facts):
                    facts.pop(slot, None)
        aspects = next((other.aspects for other in nearest if other.aspects), [])
        item = parts.item or (
            None if parts.topics else next(filter(None, (p.item for p in nearest)), None)
        )
        goal = SubjectFinder(self.heard, self.state, self.previous).find(
            topics, item, parts.clause, aspects
        )
        if goal is None:
            return []
        if any(topic.owned for topic in topics):  # "on m'a volé mon sac", "il y avait mon permis"
            facts = self.state.unplaced | facts
        previous = self.previous
        continues = previous and not aspects and self._continues(goal, bool(topics or item))
        if previous and continues:
            asked = previous.slots["aspect"]
            # "Pour mon fils, c'est pareil ?" takes up even a question that was closed.
            reopens = asked == self.domain.default_aspect and not topics and self.state.aspects
            together = (asked in self.state.aspects or reopens) and not (item or self.state.pending)
            aspects = self.state.aspects if together else [asked]
            known = self.domain.items_of(goal.intent).get(item or "")
            if known and asked not in known.answers and not self.state.pending:
                aspects = [self.domain.default_aspect]
            if previous.intent == goal.intent and not (item or self.state.pending):
                aspects = self._bearing_on(goal, aspects)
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
        leans = not topics and leans_on_topic(self.heard, self.state)
        goal.is_question = self.turn.is_question(parts.clause.words)
        asks = leans or goal.is_question
        left = self.heard.unexplained(parts.clause.words)
        goal.off_script = bool(asks and left and not aspects and not self._tells(goal, facts))
        return [
            replace(goal, slots={"aspect": aspect, **goal.slots, **facts}, mentions=self.mentions)
            for aspect in [self.domain.aspect_of(goal.intent, asked) for asked in aspects]
            or [self.domain.default_aspect]
        ]

    def _bearing_on(self, goal: Goal, aspects: list[str]) -> list[str]:
        """After the papers, "je suis né à l'étranger" changes where to go, and so that is told."""
        changed = self.domain.aspects_turning_on(goal.intent, situation_in(self.heard))
        if not changed or not set(changed).isdisjoint(aspects):
            return aspects
        default = self.domain.default_aspect
        if aspects != [default] and (self.turn.asks or self.turn.words[0].key in ("et", "meme")):
            return aspects if changed[0] == default else [*aspects, changed[0]]
        return changed[:1]

    def _tells(self, goal: Goal, facts: dict[str, str]) -> bool:
        """Whether the caller has given a situation that the topic has an answer for."""
        concepts = self.domain.spec.concepts
        own = self.domain.slots_of(goal.intent)
        return any(slot in own and concepts[slot].scope == "topic" for slot in facts)

    def _continues(self, goal: Goal, named: bool) -> bool:
        """Whether a turn with no question of its own asks the previous one again."""
        if not named or self.heard.corrects or (self.previous and self.previous.intent == UNNAMED):
            return not self.state.delegated
        known = {i for m in self.heard.mentions for i in m.words} | self.turn.marked("padding")
        says_more = self.turn.words[-1].is_content and len(self.turn.words) - 1 not in known
        if self.turn.asks and says_more:
            return False  # "et le recensement, c'est obligatoire ?"
        verbs = [frame for frame in self.turn.frames if frame.kind == "verb"]
        if all(frame.modality.mood == "infinitive" for frame in verbs):
            return True
        is_own_question = (
            self.turn.asks and any(f.role("subject") for f in verbs) and len(verbs) == 1
        )
        if is_own_question and verbs[0].predicate not in language().light_verbs:
            return False  # "et la carte d'identité, ça suffit ?"
        return self.turn.words[0].key == "et" and not self.turn.marked("request")
