"""Every phrase that a domain and its world give a meaning to."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from dialog.config import load_config
from dialog.conversation.domain import schema
from dialog.conversation.goals import Mention
from dialog.conversation.phrases import PhraseBook

ACT = "_act"  # a move that steers the call, such as "répétez"
INTRODUCER = "_introducer"  # the words before free text, such as "appelé"

Sense = tuple[Mention, ...]


class Vocabulary:
    def __init__(
        self, spec: schema.DomainFile, names: Iterable[tuple[str, Sequence[Mention]]] = ()
    ) -> None:
        self.spec = spec
        self.senses: PhraseBook[Sense] = PhraseBook()
        self.neutral: PhraseBook[None] = PhraseBook()
        self._free = {
            name: concept.after
            for name, concept in spec.concepts.items()
            if concept.after or concept.introduced_by
        }
        self.names: list[str] = []
        for name, mentions in names:
            self.names.append(name)
            self.senses.add_wordings([[name]], tuple(mentions))
        self.events: PhraseBook[str] = PhraseBook()
        for name, event in spec.events.items():
            for phrase in event.words:
                self.events.add(phrase, name)
        for phrase in spec.neutral:
            self.neutral.add(phrase, None)
        for name, concept in spec.concepts.items():
            self._add(concept.words, Mention(name))
            self._add(concept.introduced_by, Mention(INTRODUCER, name))
            self._add_values(name, concept.values)
        self._add_values("aspect", spec.aspects)
        items = [*spec.items.items()]
        for name, topic in spec.topics.items():
            self._add(topic.words, Mention("topic", name))
            self._add(topic.hints, Mention("topic", name, vague=True))
            items += topic.items.items()
        for name, item in items:
            self._add(item.words, Mention("item", name))
        self.own_words = frozenset(self.senses.spellings)
        for act, phrases in load_config("conversation/language")["acts"].items():
            self._add(phrases, Mention(ACT, act))

    def _add(self, phrases: Iterable[str], *sense: Mention) -> None:
        for phrase in phrases:
            self.senses.add(phrase, sense)

    def _add_values(self, concept: str, values: Mapping[str, schema.Value]) -> None:
        for name, value in values.items():
            implied = [Mention(slot, filler) for slot, filler in value.implies.items()]
            self._add(value.words, Mention(concept, name), *implied)
            self._add(value.hints, Mention(concept, name, vague=True))

    def values_of(self, concept: str) -> Mapping[str, schema.Value]:
        if concept == "aspect":
            return self.spec.aspects
        return self.spec.concepts[concept].values if concept in self.spec.concepts else {}

    def free_after(self, sense: Sense) -> list[str]:
        """The free-text concepts that may follow words with this sense."""
        named = {mention.concept for mention in sense}
        return [name for name, after in self._free.items() if not named.isdisjoint(after)]

    def is_free(self, concept: str) -> bool:
        return concept in self._free

    def is_quantity(self, sense: Sense) -> bool:
        return sense[0].concept in schema.QUANTITIES
