"""Who does what: the same words ask for another sheet when the parts are swapped."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from dialog.config import load_config
from dialog.conversation.guide.bridge import Evoked, Question, read_question
from dialog.conversation.guide.terms import terms_of, words_of
from dialog.conversation.turn import Turn
from dialog.meaning.frames import Frame, Function

_CALLER = "je"  # in a rule, the caller in any form
_CALLER_WORDS = frozenset({"je", "j", "me", "m", "moi", "nous"})


class _Rule(NamedTuple):
    verbs: frozenset[str]
    parts: dict[Function, frozenset[str]]
    negated: bool | None
    terms: tuple[str, ...]


def with_roles(question: Question, text: str) -> Question:
    """Add what the clauses evoke. The parser runs only if a rule's verb is there."""
    rules = [rule for rule in _rules() if not rule.verbs.isdisjoint(question.said)]
    if not rules:
        return question
    evoked = [
        Evoked(rule.terms, tuple(rule.verbs & question.said.keys()))
        for frame in Turn(" ".join(text.split()[: len(question.words)])).frames
        for rule in rules
        if _holds(rule, frame)
    ]
    return replace(question, evoked=question.evoked + sorted(set(evoked)))


def _holds(rule: _Rule, frame: Frame) -> bool:
    if rule.verbs.isdisjoint(read_question(frame.predicate).said):
        return False
    if rule.negated is not None and rule.negated != frame.negated:
        return False
    return all(not wanted.isdisjoint(_playing(frame, part)) for part, wanted in rule.parts.items())


def _playing(frame: Frame, part: Function) -> set[str]:
    role = frame.role(part)
    if role is None:
        return set()
    role = role.antecedent or role
    is_caller = not _CALLER_WORDS.isdisjoint(words_of(role.text)[:1])
    return {_CALLER} if is_caller else set(read_question(role.lemma).said)


@cache
def _rules() -> list[_Rule]:
    def terms(words: str) -> frozenset[str]:
        return frozenset(terms_of(words)) | ({_CALLER} & set(words.split()))

    parts: tuple[Function, ...] = ("subject", "object")
    return [
        _Rule(
            terms(rule["verb"]),
            {part: terms(rule[part]) for part in parts if part in rule},
            rule.get("negated"),
            tuple(terms_of(rule["evokes"])),
        )
        for rule in load_config("guide/bridge")["roles"]
    ]
