"""Which of the choices offered the caller has picked."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from dialog.config import load_config
from dialog.conversation.hooks import Choice
from dialog.conversation.phrases import PhraseBook
from dialog.conversation.turn import Turn
from dialog.conversation.words import language, word_keys

_EVERY = "every"


@cache
def _ranks() -> PhraseBook[int | str]:
    config = load_config("conversation/language")
    book: PhraseBook[int | str] = PhraseBook()
    for rank, phrases in [*enumerate(config["ordinals"]), (-1, config["last"])]:
        for phrase in phrases:
            book.add(phrase, rank)
    for phrase in config[_EVERY]:
        book.add(phrase, _EVERY)
    return book


def pick(turn: Turn, choices: Sequence[Choice]) -> list[Choice]:
    """By words of its label ("celle du bureau"), by rank, or all of them ("les deux").

    A turn that says anything else picks nothing, since it may be a new request.
    """
    french = language()
    labels = [set(word_keys(choice.label)) - french.function_words for choice in choices]
    content = {
        index: word.keys
        for index, word in enumerate(turn.words)
        if word.is_content and index not in turn.marked("request") | turn.marked("padding")
    }
    negated = any(word.key in french.negations for word in turn.words)
    fitting = [
        choice
        for choice, label in zip(choices, labels, strict=True)
        if content and all(not keys.isdisjoint(label) for keys in content.values())
    ]
    if len(fitting) == 1:
        rest = [choice for choice in choices if choice not in fitting]
        return fitting if not negated else rest if len(rest) == 1 else []
    ranked = max(_ranks().find(turn.words), key=lambda match: len(match.words), default=None)
    if ranked is None or negated:
        return []
    shared = set().union(*labels)
    if any(i not in ranked.words and keys.isdisjoint(shared) for i, keys in content.items()):
        return []
    if isinstance(ranked.meaning, str):
        return list(choices)
    return [choices[ranked.meaning]] if ranked.meaning < len(choices) else []
