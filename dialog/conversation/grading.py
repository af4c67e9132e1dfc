"""How sure the line is of a question on a topic, from the words that its reading leaves out."""

from __future__ import annotations

from collections.abc import Sequence

from dialog.conversation.details import aspect_with
from dialog.conversation.domain.schema import QUANTITIES
from dialog.conversation.goals import UNNAMED, Goal, Mention
from dialog.conversation.heard import Heard
from dialog.conversation.pronouns import has_object_pronoun
from dialog.conversation.state import State
from dialog.conversation.words import language
from dialog.lexicon.lookup import fold

_PROBABLE, DOUBTFUL, _ELSEWHERE = 0.7, 0.5, 0.2
_MOST_UNKNOWN = 2


def leans_on_topic(heard: Heard, state: State) -> bool:
    """Whether the turn is tied to the current topic, despite a few unknown words."""
    has_topic = state.last is not None and state.last.intent in heard.domain.spec.topics
    is_short = len(heard.unexplained()) <= _MOST_UNKNOWN
    if not has_topic or not is_short or state.delegated:
        return False
    words = heard.turn.words
    names_a_thing = any(words[i].token.pos in ("NOUN", "PROPN") for i in heard.unexplained())
    asks_about_it = heard.turn.asks and any(w.key in ("il", "elle", "ca") for w in words[:3])
    if has_object_pronoun(heard.turn) or (asks_about_it and not names_a_thing):
        return True
    # "On s'inscrit où ?" asks for an aspect, in words that the topic's own answers use.
    assert state.last is not None
    topic = heard.domain.spec.topics[state.last.intent]
    has_aspect = any(m.concept == "aspect" and not m.vague for m in heard.mentions)
    unknown = [sorted(words[index].keys) for index in heard.unexplained()]
    return has_aspect and bool(unknown) and all(aspect_with(topic, [keys]) for keys in unknown)


class Grader:
    def __init__(self, heard: Heard, state: State, mentions: Sequence[Mention]) -> None:
        self.heard = heard
        self.turn = heard.turn
        self.domain = heard.domain
        self.state = state
        self.mentions = mentions

    def grade(self, goal: Goal, named: bool, aspects: list[str]) -> None:
        """Lower the confidence for the words that the reading leaves out."""
        measures = {concept.measure for concept in self.domain.spec.concepts.values()}
        relevant = self.domain.slots_of(goal.intent) | measures | {"topic", "item", "aspect"}
        relevant = relevant.union(*map(self.domain.slots_of, goal.slots.get("topics", ())))
        unused = [
            m for m in self.mentions if m.concept not in relevant and m.concept not in QUANTITIES
        ]
        useful = {i for m in self.heard.mentions if m not in unused for i in m.words}
        left = [i for i in self.heard.unexplained(unused=unused) if i not in useful]
        left = [index for index in left if named or not self._acts_on_pronoun(index)]
        if wanted := next(filter(self._is_wanted, self.mentions), None):
            role = self.turn.role_of(wanted.words)
            verb = next(frame.at for frame in self.turn.frames if role in frame.roles)
            breath = self.turn.breath_of(wanted.words[0])
            left = [i for i in left if i in breath and self.turn.words[i].start > verb]
        if not named and leans_on_topic(self.heard, self.state):
            left = []
        goal.unexplained = self.heard.spell(left)
        if not left:
            return
        nouns = [i for i in left if self.turn.words[i].token.pos in ("NOUN", "PROPN")]
        roles = filter(None, (self.turn.role_of([index]) for index in nouns))
        confidence = _PROBABLE
        # "Et pour moi, je suis leur mère": what is left over is only an aside.
        breaths = {i for m in self.mentions for i in self.turn.breath_of(m.words[0])}
        is_aside = breaths.isdisjoint(left) and min(breaths, default=left[0]) < left[0]
        is_answer = bool(self.state.pending and self.state.pending.slot)
        if not named and not is_answer and not (is_aside and goal.intent != UNNAMED):
            is_open = goal.intent == UNNAMED or aspects in ([], [self.domain.default_aspect])
            if is_open or any(role.function in ("subject", "object") for role in roles):
                confidence = _ELSEWHERE  # about something else: "combien coûte une baguette ?"
            elif nouns:
                confidence = DOUBTFUL
        if any(self._is_extended(m, left) for m in self.mentions if m.concept == "topic"):
            confidence = DOUBTFUL
        goal.confidence = min(goal.confidence, confidence)

    def _acts_on_pronoun(self, index: int) -> bool:
        """Whatever the verb, "combien pour *le* remplacer ?" is still about the topic."""
        frame = self.turn.frame_at(index)
        objects = [role for role in frame.roles if role.function == "object"] if frame else []
        return any(fold(role.text).strip("-'") in language().pronouns for role in objects)

    def _is_wanted(self, mention: Mention) -> bool:
        """As in "..., il lui faut un passeport": the rest of the turn is only the story."""
        wanting = (
            f for f in self.turn.frames if f.predicate in language().wanting and not f.negated
        )
        is_object = mention.concept == "topic" and mention.function == "object"
        return is_object and any(
            self.turn.role_of(mention.words) in frame.roles for frame in wanting
        )

    def _is_extended(self, topic: Mention, unexplained: list[int]) -> bool:
        """Whether the topic's words only start another name, as in "permis de construire"."""
        last, words = topic.words[-1], self.turn.words
        if last + 1 == len(words) or words[last].after:
            return False
        if words[last + 1].key == "de":
            return last + 2 in unexplained
        return last + 1 in unexplained and words[last + 1].token.pos in ("ADJ", "NOUN")
