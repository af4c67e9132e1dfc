"""How a frame names the mentions that it wants: `area`, `device=light,fan`, `de duration`."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from dialog.conversation.goals import Mention
from dialog.conversation.words import language, word_keys

FUNCTIONS = ("subject", "object", "indirect", "oblique")


@dataclass(frozen=True, slots=True)
class Selector:
    concept: str
    values: tuple[str, ...] = ()
    qualifier: str | None = None  # a preposition, a function, or the concept just before

    def accepts(self, mention: Mention) -> bool:
        if mention.concept != self.concept or (self.values and mention.value not in self.values):
            return False
        if self.qualifier in FUNCTIONS:
            return mention.function == self.qualifier and not mention.negated
        if self.qualifier:
            return self.qualifier in (mention.preposition, *mention.follows)
        return not mention.negated


@lru_cache(maxsize=2048)
def parse_selectors(text: str) -> tuple[Selector, ...]:
    """The alternatives of a selector.

    >>> parse_selectors("du duration|device=light")[0]
    Selector(concept='duration', values=(), qualifier='de')
    """
    selectors = []
    for alternative in text.split("|"):
        name, _, values = alternative.partition("=")
        qualifier, _, concept = name.strip().rpartition(" ")
        listed = tuple(filter(None, map(str.strip, values.split(","))))
        selectors.append(Selector(concept, listed, _qualifier(qualifier.strip())))
    return tuple(selectors)


def _qualifier(written: str) -> str | None:
    key = " ".join(word_keys(written))
    return key if key in language().prepositions else written or None
