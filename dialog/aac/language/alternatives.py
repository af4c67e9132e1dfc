"""The options in a question such as "du thé, du lait ou du café ?"."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from dialog.aac.language.reverse import plain_form
from dialog.config import load_config
from dialog.utterance import Token

_PHRASE_OPENERS = ("ADP", "DET", "NUM")


def _has_form(token: Token, verb_form: str) -> bool:
    return token.features.get("VerbForm") == verb_form


def _starts_option(token: Token, before: Token, last_option: Sequence[Token]) -> bool:
    """Whether an option begins here, going by how the last one begins."""
    model = last_option[0]
    if before.kind == "punctuation" or before.pos == "CCONJ":
        return True
    if any(_has_form(word, "Fin") for word in last_option):  # a whole clause
        return before.pos == "SCONJ"
    if _has_form(before, "Fin") and not token.form.startswith("-"):
        return True
    if before.form.startswith("-"):
        return True
    if _has_form(model, "Inf") or model.features.get("PronType") == "Prs":
        return _has_form(token, "Inf") and before.pos != "PRON"
    if before.pos in ("VERB", "AUX") or model.pos not in _PHRASE_OPENERS:
        return True
    is_complement = token.lemma == "de" and before.pos == "NOUN"  # "du jus d'orange"
    return token.pos in _PHRASE_OPENERS and before.pos not in _PHRASE_OPENERS and not is_complement


def _last_option(after_or: Sequence[Token]) -> list[Token]:
    """Empty for "ou pas ?", which makes no choice."""
    words = load_config("aac/answers")["after_or"]
    option = list(takewhile(lambda token: token.kind != "punctuation", after_or))
    if len(option) > 1 and plain_form(option[0]) in words["fillers"]:
        del option[0]
    return [] if len(option) == 1 and plain_form(option[0]) in words["no_option"] else option


def _start_of_option(tokens: Sequence[Token], end: int, last: Sequence[Token]) -> int:
    starts = (
        at for at in range(end - 1, 0, -1) if _starts_option(tokens[at], tokens[at - 1], last)
    )
    return next(starts, 0)


def find_alternatives(tokens: Sequence[Token]) -> list[Sequence[Token]]:
    """Each option's tokens, in order; none if the sentence offers no choice."""
    joints = [at for at, t in enumerate(tokens) if plain_form(t) == "ou" and t.pos == "CCONJ"]
    last = _last_option(tokens[joints[-1] + 1 :]) if joints and joints[-1] else []
    if not last:
        return []
    options: list[Sequence[Token]] = [last]
    end = joints[-1] - (tokens[joints[-1] - 1].form == ",")
    while end > 0:
        start = _start_of_option(tokens, end, last)
        options.insert(0, tokens[start:end])
        end = start - 1
        is_listed = end > 0 and tokens[end].form in (",", "ou")
        if not is_listed or tokens[end - 1].pos not in ("NOUN", "PROPN", "ADJ", last[-1].pos):
            break
    return options if len(options) > 1 else []
