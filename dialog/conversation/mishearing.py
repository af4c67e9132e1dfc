"""Tells the sound-alike lattice what the dialogue expects, and reads its best path back."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property

from dialog.config import load_config
from dialog.conversation.domain.loading import Domain
from dialog.conversation.phrases import expand
from dialog.conversation.state import State
from dialog.conversation.vocabulary import Vocabulary
from dialog.grammar.lattice import Arc
from dialog.hearing import soundalike
from dialog.hearing.vocabulary import letters, sound_of
from dialog.lexicon.sounds import loose
from dialog.text.tokens import tokenize
from dialog.utterance import Token

_STEERING_WEIGHT = 0.4
_PATHS_TRIED = 2
_CLOSE = 0.5  # in log weight: a runner-up this near the best path is read too
_PHRASE_SIZES = (5, 4, 3, 2)


def _words_of(phrases: Iterable[str]) -> list[str]:
    wordings = (wording for phrase in phrases for part in expand(phrase) for wording in part)
    return list(dict.fromkeys(word for wording in wordings for word in wording.split()))


class Mishearings:
    def __init__(self, domain: Domain, vocabulary: Vocabulary) -> None:
        self._domain = domain
        self._vocabulary = vocabulary

    @cached_property
    def sounds(self) -> soundalike.Vocabulary:
        acts = load_config("conversation/language")["acts"].values()
        steering = _words_of(phrase for phrases in acts for phrase in phrases)
        weights = dict.fromkeys(sorted(self._vocabulary.senses.spellings), 1.0)
        weights |= dict.fromkeys(set(steering) - self._vocabulary.own_words, _STEERING_WEIGHT)
        weights |= dict.fromkeys(sorted(self._vocabulary.neutral.spellings), _STEERING_WEIGHT)
        for concept in self._domain.spec.concepts.values():
            parts = (part for phrase in concept.words for part in expand(phrase))
            weights |= {wording: 1.0 for part in parts for wording in part}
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

    def repairs(self, text: str, state: State) -> Iterator[str]:
        """The turn in other words that sound the same, the likeliest first."""
        answers = self.answers(state)
        expected = self.sounds.favouring(answers) if state.pending and answers else self.sounds
        lattice = soundalike.sound_alike_lattice(text, expected)
        best = lattice.best_path()
        rivals = [arc for arc in lattice.arcs if arc not in best and _is_changed(arc.token)]
        paths = [best, *(lattice.best_path(through=arc) for arc in rivals)]
        paths.sort(key=_weight, reverse=True)
        for path in paths[:_PATHS_TRIED]:
            tokens = [arc.token for arc in path]
            if _weight(path) >= _weight(best) - _CLOSE and any(map(_is_changed, tokens)):
                yield _written(token.form for token in tokens)
        yield from self._homophones([token.form for token in tokenize(text)])

    def _homophones(self, forms: list[str]) -> Iterator[str]:
        """Phrases hidden in small words, which the lattice never doubts: "on et le combien"."""
        sounds = [sound_of(form) for form in forms]
        for size in _PHRASE_SIZES:
            for start in range(len(forms) - size + 1):
                said = sounds[start : start + size]
                found = self.sounds.sounds.exact(loose("".join(said))) if all(said) else ()
                heard = letters(forms[start : start + size])
                others = (phrase for phrase in found if letters(phrase.forms) != heard)
                fitting = (p for p in others if len(p.forms) > 2 or (p.is_verb and start == 0))
                if phrase := next(fitting, None):
                    yield _written([*forms[:start], *phrase.forms, *forms[start + size :]])
                    return


def _weight(path: list[Arc]) -> float:
    return sum(arc.weight for arc in path)


def _is_changed(token: Token) -> bool:
    return token.form.lower() != token.text.lower()


def _written(forms: Iterable[str]) -> str:
    return " ".join(forms).replace("' ", "'").replace(" -", "-")
