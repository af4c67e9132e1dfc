"""The French grammar that ships with Causette."""

from __future__ import annotations

from functools import cache

from dialog.files import CONFIGS
from dialog.grammar.notation import load_grammar
from dialog.grammar.rules import Grammar

FRENCH_GRAMMAR = CONFIGS / "grammar" / "french.grammar"


@cache
def french_grammar() -> Grammar:
    return load_grammar(FRENCH_GRAMMAR)
