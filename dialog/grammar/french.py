"""The French grammar that ships with Causette."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

from dialog.config import load_config
from dialog.files import CONFIGS
from dialog.grammar.notation import load_grammar
from dialog.grammar.rules import Grammar

FRENCH_GRAMMAR = CONFIGS / "grammar" / "french.grammar"


@cache
def french_grammar() -> Grammar:
    return load_grammar(FRENCH_GRAMMAR)


@cache
def fluent_grammar() -> Grammar:
    """The same without its slips, repairs and fragments, which would let anything come next."""
    grammar = french_grammar()
    loose = set(load_config("grammar/search")["loose_labels"])
    rules = tuple(
        rule
        for rule in grammar.rules
        if rule.weight == 0
        and all(
            part.optional or not part.labels or set(part.labels) - loose
            for part in rule.constituents
        )
    )
    classes = tuple(each for each in grammar.word_classes if each.weight == 0)
    return replace(grammar, rules=rules, word_classes=classes, relaxed={})
