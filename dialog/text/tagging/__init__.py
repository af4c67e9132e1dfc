"""The tagging stage: ranks each written word's readings by its context."""

from __future__ import annotations

from collections.abc import Sequence

from dialog.settings import Settings
from dialog.text.tagging.network import network
from dialog.text.tagging.options import rank
from dialog.text.tagging.sentence import encode
from dialog.utterance import Token, Utterance


def tag_tokens(tokens: Sequence[Token], tagger: str = "default") -> None:
    """Fill each token's `readings`, best first."""
    if not tokens:
        return
    states, options = encode(tuple(token.form for token in tokens))
    probabilities = network().label_probabilities(states).tolist()
    for token, choices, row in zip(tokens, options, probabilities, strict=True):
        token.readings = rank(choices, row)
    if tagger == "spacy":
        from dialog.text.tagging.spacy_tagger import retag

        retag(tokens)


def tag(utterance: Utterance, settings: Settings) -> None:
    tag_tokens(utterance.tokens, settings.tagger)
