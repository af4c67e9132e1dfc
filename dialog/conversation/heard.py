"""A turn as one domain hears it: its mentions, repairs made, and the words left over."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property

from dialog.config import load_config
from dialog.conversation.clauses import Clause, split_clauses
from dialog.conversation.domain.loading import Domain
from dialog.conversation.goals import Mention
from dialog.conversation.mentions import find_mentions
from dialog.conversation.turn import Turn
from dialog.conversation.vocabulary import ACT, Vocabulary
from dialog.conversation.words import language, word_keys


@cache
def _lone_acts() -> dict[tuple[str, ...], str]:
    acts = load_config("conversation/language")["lone_acts"]
    return {word_keys(phrase): act for act, phrases in acts.items() for phrase in phrases}


class Heard:
    def __init__(self, turn: Turn, domain: Domain, vocabulary: Vocabulary) -> None:
        self.turn = turn
        self.domain = domain
        self.vocabulary = vocabulary
        found, self._accounted = find_mentions(turn, vocabulary)
        self.said = found  # with those that a correction takes back
        self.mentions = self._repaired(found)
        self.clauses: list[Clause] = split_clauses(turn, self.mentions, domain.verbs)
        for kind in ("request", "repair", "asking", "refusal", "padding", "narrowing"):
            self._accounted |= turn.marked(kind)
        self._accounted.update(self._rejected())

    @property
    def lone_act(self) -> str | None:
        return _lone_acts().get(tuple(word.key for word in self.turn.words))

    @cached_property
    def acts(self) -> list[str]:
        """The steering moves in the turn, the stronger first."""
        if self.lone_act:
            return [self.lone_act]
        named = {m.value for m in self.mentions if m.concept == ACT and self._is_meant(m)}
        if self.turn.text.endswith("?") and any(m.said.endswith(" tout") for m in self.mentions):
            named = {"more" if act == "goodbye" else act for act in named}  # "c'est tout ?"
        if "thanks" in named:
            named.discard("help")  # "merci de votre aide"
        return [act for act in load_config("conversation/language")["acts"] if act in named]

    def _is_meant(self, act: Mention) -> bool:
        """Because "j'ai oublié" and "n'annulez pas" cancel nothing."""
        if act.value == "yes":  # nor do "si je l'ai perdu" and "pas d'accord" agree
            words, first = self.turn.words, act.words[0]
            is_if = (
                act.said.lower() == "si" and first > 0 and words[first - 1].key in ("et", "meme")
            )
            return not is_if and not (
                first and words[first - 1].key == "pas" and not words[first - 1].after
            )
        if act.value not in ("cancel", "undo"):
            return True
        french = language()
        aside = {i for mention in self.mentions if mention.concept == ACT for i in mention.words}
        aside |= self.turn.marked("request")
        others = {word.key for index, word in enumerate(self.turn.words) if index not in aside}
        if self.turn.words[act.words[0]].token.pos == "VERB" and others & french.negations:
            return False
        return others.isdisjoint(french.auxiliaries | french.question_words | {"avoir", "a"})

    @property
    def corrects(self) -> bool:
        """Whether the turn opens by taking something back: "non, le passeport"."""
        first = min((m.words[0] for m in self.mentions if m.concept[0] != "_"), default=0)
        repair = self.turn.marked("repair")
        things = [m.concept in self.domain.spec.referents for m in self.mentions]
        if self.turn.marked("narrowing") and things and all(things):
            return True
        return any(i < first or self.turn.words[i].key == "plutot" for i in repair) or any(
            mention.negated and (mention.preposition != "sauf" or mention.words[0] == first)
            for mention in self.mentions
        )

    def unexplained(
        self, words: Iterable[int] | None = None, unused: Iterable[Mention] = ()
    ) -> list[int]:
        """The content words that no mention accounts for, or only one of the `unused`."""
        wasted = {index for mention in unused for index in mention.words}
        return [
            index
            for index in (range(len(self.turn.words)) if words is None else words)
            if self.turn.words[index].is_content
            and (index not in self._accounted or index in wasted)
        ]

    def spell(self, words: Iterable[int]) -> list[str]:
        return [self.turn.quote([index]) for index in words]

    def rivals(self, first: str, second: str) -> bool:
        """Whether a mention of one concept takes the place of a mention of the other."""
        groups = [self.domain.verbs, ("topic", "item"), *self.domain.spec.families]
        return first == second or any(first in group and second in group for group in groups)

    def _rejected(self) -> Iterator[int]:
        """The words that a correction sets aside: "non, pas *le temps*, le prix"."""
        words = self.turn.words
        for index, word in enumerate(words):
            breath = self.turn.breath_of(index) if word.key == "pas" else range(0)
            if breath and breath.start == index and breath.stop < len(words):
                yield from breath

    def _repaired(self, mentions: Sequence[Mention]) -> list[Mention]:
        """Drop "le salon" from "allume le salon, non, la cuisine"."""
        named = [mention for mention in mentions if mention.concept[0] != "_"]
        inside = {index for mention in named for index in mention.words}
        dropped: set[tuple[int, ...]] = set()
        for marker in sorted(self.turn.marked("repair") - inside):
            before = [m for m in named if m.words[-1] < marker and m.words not in dropped]
            for new in (m for m in named if m.words[0] > marker and not m.negated):
                rivals = [old for old in before if self.rivals(old.concept, new.concept)]
                dropped.update(old.words for old in rivals[-1:])
        return [mention for mention in mentions if mention.words not in dropped]
