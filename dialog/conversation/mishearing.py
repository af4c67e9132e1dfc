"""Tells the sound-alike lattice what the dialogue expects, and reads its best path back."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from dialog.config import load_config
from dialog.conversation.domain.loading import Domain
from dialog.conversation.phrases import expand
from dialog.conversation.state import State
from dialog.conversation.vocabulary import Vocabulary
from dialog.hearing import soundalike

_STEERING_WEIGHT = 0.4


def _words_of(phrases: Iterable[str]) -> list[str]:
    wordings = (wording for phrase in phrases for part in expand(phrase) for wording in part)
    return list(dict.fromkeys(word for wording in wordings for word in wording.split()))


class Mishearings:
    def __init__(self, domain: Domain, vocabulary: Vocabulary) -> None:
        self._domain = domain
        self._vocabulary = vocabulary

    @cached_property
    def _sounds(self) -> soundalike.Vocabulary:
        acts = load_config("conversation/language")["acts"].values()
        steering = _words_of(phrase for phrases in acts for phrase in phrases)
        weights = dict.fromkeys(sorted(self._vocabulary.senses.spellings), 1.0)
        weights |= dict.fromkeys(set(steering) - self._vocabulary.own_words, _STEERING_WEIGHT)
        weights |= dict.fromkeys(sorted(self._vocabulary.neutral.spellings), _STEERING_WEIGHT)
        return soundalike.Vocabulary(weights | dict.fromkeys(self._vocabulary.names, 1.0))

    def answers(self, state: State) -> list[str]:
        """The words that would answer the question just asked."""
        words = (
            ["oui", "non"] if state.phase in ("asking", "confirming", "offering", "closing") else []
        )
        if pending := state.pending:
            words += [word for choice in pending.choices for word in choice.label.split()]
            values = self._vocabulary.values_of(pending.slot or "").values()
            words += _words_of(phrase for value in values for phrase in value.words)
        return list(dict.fromkeys(words))

    def expected(self, state: State) -> list[str]:
        """Answers first, then the names of things, then the domain's main words."""
        spec = self._domain.spec
        topic = state.last.intent if state.last else None
        things = [*self._domain.items_of(topic).values(), *spec.topics.values()]
        concepts = [
            c for name, c in spec.concepts.items() if c.words and name in self._domain.verbs
        ]
        main = [expand(concept.words[0])[0][0] for concept in concepts]
        names = [*self._vocabulary.names, *(thing.name for thing in things)]
        return list(dict.fromkeys([*self.answers(state), *names, *main]))

    def repair(self, text: str, state: State) -> str | None:
        """The turn with the words that it sounds like, if those are likelier."""
        answers = self.answers(state)
        expected = self._sounds.favouring(answers) if state.pending and answers else self._sounds
        tokens = soundalike.best_path(soundalike.sound_alike_lattice(text, expected))
        if all(token.form.lower() == token.text.lower() for token in tokens):
            return None
        return " ".join(token.form for token in tokens).replace("' ", "'").replace(" -", "-")
