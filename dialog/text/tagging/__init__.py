"""The tagging stage: ranks each written word's readings by its context."""

from __future__ import annotations

from collections.abc import Sequence

from dialog.settings import Settings
from dialog.text.tagging.network import network
from dialog.text.tagging.options import rank
from dialog.text.tagging.sentence import Encoded, encode, encode_together
from dialog.utterance import Token, Utterance


def _rank_readings(tokens: Sequence[Token], encoded: Encoded) -> None:
    probabilities = network().label_probabilities(encoded.states).tolist()
    for token, options, row in zip(tokens, encoded.options, probabilities, strict=True):
        token.readings = rank(options, row)


def tag_tokens(tokens: Sequence[Token], tagger: str = "default") -> None:
    """Fill each token's `readings`, best first."""
    if not tokens:
        return
    _rank_readings(tokens, encode(tuple(token.form for token in tokens)))
    if tagger == "spacy":
        from dialog.text.tagging.spacy_tagger import retag

        retag(tokens)


class _Tagging:
    """A stage that can also take several sentences at once."""

    def __call__(self, utterance: Utterance, settings: Settings) -> None:
        tag_tokens(utterance.tokens, settings.tagger)

    def together(self, utterances: Sequence[Utterance], settings: Settings) -> None:
        tokens = [token for utterance in utterances for token in utterance.tokens]
        if tokens and len(utterances) > 1 and settings.tagger == "default":
            forms = [[token.form for token in utterance.tokens] for utterance in utterances]
            _rank_readings(tokens, encode_together(list(filter(None, forms))))
        else:
            for utterance in utterances:
                self(utterance, settings)


tag = _Tagging()
