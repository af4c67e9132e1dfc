"""Which of the choices offered the caller has picked."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cache

from dialog.config import load_config
from dialog.conversation.generation import describe
from dialog.conversation.goals import Goal, Mention
from dialog.conversation.hooks import Choice
from dialog.conversation.phrases import PhraseBook
from dialog.conversation.turn import Turn
from dialog.conversation.words import language, word_keys
from dialog.meaning.values import find_values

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


def _in_digits(turn: Turn, index: int) -> set[str]:
    """Labels write "15 minutes" where callers say "quinze"."""
    alone = find_values([turn.words[index].token])
    return {str(value.value) for value in alone if value.kind == "number"}


def pick(turn: Turn, choices: Sequence[Choice]) -> list[Choice]:
    """By words of its label ("celle du bureau"), by rank, or all of them ("les deux").

    A turn that says anything else picks nothing, since it may be a new request.
    """
    french = language()
    labels = [set(word_keys(choice.label)) - french.function_words for choice in choices]
    content = {
        index: word.keys | _in_digits(turn, index)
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


def rank_in(turn: Turn, words: Sequence[int]) -> int | None:
    """The rank that "le premier" or "la dernière" names among these words."""
    for match in _ranks().find(turn.words):
        at = match.words[0]
        follows_article = at > 0 and turn.words[at - 1].plain in ("le", "la")
        if isinstance(match.meaning, int) and at in words and follows_article:
            return match.meaning
    return None


def pick_other(turn: Turn, others: Sequence[Choice]) -> list[Choice]:
    """After a choice: "et l'autre", "les autres aussi", "non, l'autre"."""
    keys = {word.key for word in turn.words}
    if any(word.is_content for word in turn.words) or keys.isdisjoint(language().definite):
        return []
    if not keys.isdisjoint(language().negations):
        return []
    return list(others) if "autres" in keys else list(others[:1]) if "autre" in keys else []


def apply_choices(goal: Goal, choices: Sequence[Choice], concepts: Collection[str]) -> list[Goal]:
    """The goal as the choices complete it: once for each, unless they only add to lists."""
    lists = [slot for slot, value in choices[0].slots.items() if isinstance(value, list)]
    if len(choices) > 1 and lists:
        slots = {slot: [item for c in choices for item in c.slots[slot]] for slot in lists}
        mentions = [replace(mention, plural=True) for mention in goal.mentions]
        return [replace(goal, slots=goal.slots | slots, mentions=mentions)]
    return [_chosen(goal, choice, concepts) for choice in choices]


def _chosen(goal: Goal, choice: Choice, concepts: Collection[str]) -> Goal:
    slots = {slot: value for slot, value in (goal.slots | choice.slots).items() if slot != "topics"}
    # What was picked counts as said, for the pronouns and ellipses that follow.
    noun = describe(choice.label)
    mentions = [mention for mention in goal.mentions if mention.concept not in choice.slots]
    place = (1 + max((mention.words[-1] for mention in mentions), default=0),)
    for slot in choice.slots.keys() & set(concepts):
        mentions.append(Mention(slot, slots[slot], place, gender=noun.gender, plural=noun.plural))
    return replace(goal, intent=slots.pop("intent", goal.intent), slots=slots, mentions=mentions)
