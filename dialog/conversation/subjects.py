"""Which topic and which item a question is about: named, hinted at, or left to a pronoun."""

from __future__ import annotations

from dialog.conversation.clauses import Clause
from dialog.conversation.details import aspect_with, keys_of
from dialog.conversation.domain.schema import Item, every_case
from dialog.conversation.goals import UNNAMED, Goal, Mention
from dialog.conversation.grading import DOUBTFUL
from dialog.conversation.heard import Heard
from dialog.conversation.pronouns import antecedent
from dialog.conversation.state import State
from dialog.conversation.words import language, word_keys
from dialog.lexicon.lookup import fold


class SubjectFinder:
    def __init__(self, heard: Heard, state: State, previous: Goal | None) -> None:
        self.turn = heard.turn
        self.domain = heard.domain
        self.state = state
        self.previous = previous

    def find(
        self, topics: list[Mention], item: str | None, clause: Clause, aspects: list[str]
    ) -> Goal | None:
        """The topic and the item that are asked about, named or not."""
        names = list(dict.fromkeys(str(topic.value) for topic in topics))
        recent = [goal.intent for goal in self.state.history]
        if names:
            known = [name for name in recent if name in names]
            goal = Goal(known[0] if known else names[0])
            if not known and len(names) > 1 and (kindred := self._kindred(names)):
                goal = Goal(kindred)
            elif not known and len(names) > 1:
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

    def _kindred(self, names: list[str]) -> str | None:
        """After "la déclaration de décès", "l'acte" is the one that is also "de décès"."""
        topics = self.domain.spec.topics
        if self.previous is None or self.previous.intent not in topics:
            return None
        before = set(word_keys(topics[self.previous.intent].name)) - language().function_words
        fitting = [name for name in names if before.intersection(word_keys(topics[name].name))]
        return fitting[0] if len(fitting) == 1 else None

    def _recall(self, goal: Goal, clause: Clause, aspect: str) -> str | None:
        """Point the goal at what a pronoun stands for; the result is an item, if it is one."""
        items = self.domain.items_of(goal.intent)

        def fits(mentions: list[Mention]) -> bool:
            item = items.get(mentions[0].value)
            return mentions[0].concept != "item" or bool(item and aspect in item.answers)

        def suits(mentions: list[Mention]) -> bool:
            is_item = mentions[0].concept == "item" and fits(mentions)
            return is_item and self._shares_verb(items[mentions[0].value], goal.intent, aspect)

        def is_person(mentions: list[Mention]) -> bool:
            return mentions[0].concept not in ("topic", "item")

        discourse = self.state.discourse
        is_able = any(frame.predicate in ("pouvoir", "vouloir") for frame in self.turn.frames)
        if is_able and not antecedent(self.turn, clause, discourse, suits):
            subjects = [self.turn.words[index].key in ("il", "elle") for index in clause.words]
            if any(subjects) and antecedent(self.turn, clause, discourse, is_person):
                return None  # "elle peut y aller ?" is about the mother, and not the photo
        for mention in antecedent(self.turn, clause, discourse, suits) or antecedent(
            self.turn, clause, discourse, fits
        ):
            if mention.concept == "topic":
                goal.intent = mention.value
            return str(mention.value) if mention.concept == "item" else None
        in_focus = self.previous.slots.get("item") if self.previous else None
        if in_focus not in items or aspect not in items[in_focus].answers:
            return None
        # After the stamp, "en ligne ?" is still about it, but not "sur rendez-vous ?".
        hints = [m for m in clause.mentions if m.concept == "aspect" and m.vague]
        said = [sorted(self.turn.words[m.words[-1]].keys) for m in hints]
        own, topic = items[in_focus], self.domain.spec.topics.get(goal.intent)
        is_topics = topic and aspect_with(topic, said) and not aspect_with(own, said)
        return None if is_topics else in_focus

    def _shares_verb(self, item: Item, intent: str, aspect: str) -> bool:
        """Whether the caller's verb is the item's: a stamp "s'achète", but not a passport."""

        def lemmas(holder: Item | None) -> set[str]:
            cases = every_case(holder.answers.get(aspect, []) if holder else [])
            return {key for case in cases for key in keys_of(case.say)}

        verbs = {fold(frame.predicate) for frame in self.turn.frames if frame.kind == "verb"}
        verbs -= language().light_verbs
        return bool(verbs & lemmas(item) - lemmas(self.domain.spec.topics.get(intent)))
