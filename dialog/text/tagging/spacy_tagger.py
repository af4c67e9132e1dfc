"""`--tagger spacy`: spaCy's opinion of our tokens. Slow to load, so never the default."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import cache, lru_cache

import spacy
from spacy.language import Language
from spacy.tokens import Doc

from dialog.errors import CausetteError
from dialog.text.tagging.candidates import accent_habit, candidates
from dialog.utterance import Reading, Token

DEFAULT_MODEL = "fr_core_news_sm"
# What spaCy's choice gets; the default tagger's readings share the rest, as alternatives.
_CONFIDENCE = 0.9


@cache
def _pipeline(name: str) -> Language:
    try:
        return spacy.load(name, exclude=["ner"])
    except OSError as error:
        raise CausetteError(f"spaCy has no pipeline named {name!r}: install it") from error


@lru_cache(maxsize=4)
def _annotate(forms: tuple[str, ...], model: str) -> Doc:
    nlp = _pipeline(model)
    spaces = [
        not (form.endswith("'") or following.startswith("-") or following in ",.")
        for form, following in zip(forms, (*forms[1:], ""), strict=True)
    ]
    return nlp(Doc(nlp.vocab, words=list(forms), spaces=spaces))


def spacy_doc(tokens: Sequence[Token]) -> Doc:
    """spaCy's tags and arcs, with one of its tokens for each of ours."""
    model = os.environ.get("CAUSETTE_SPACY_MODEL", DEFAULT_MODEL)
    return _annotate(tuple(token.form or " " for token in tokens), model)


def retag(tokens: Sequence[Token]) -> None:
    """Put spaCy's reading first, with the lexicon's spelling and lemma where it has that tag."""
    accents = accent_habit([token.form for token in tokens])
    for token, theirs in zip(tokens, spacy_doc(tokens), strict=True):
        features = theirs.morph.to_dict()
        listed = [Reading(*entry[:4]) for entry, _ in candidates(token.form, accents)]
        best = max(
            (reading for reading in (*token.readings, *listed) if reading.pos == theirs.pos_),
            key=lambda reading: len(reading.features.items() & features.items()),
            default=Reading(token.form, theirs.lemma_, theirs.pos_ or "X", features),
        )
        others = [
            reading._replace(probability=reading.probability * (1 - _CONFIDENCE))
            for reading in token.readings
            if reading[:4] != best[:4]
        ]
        rest = sum(reading.probability for reading in others)
        token.readings = [best._replace(probability=1 - rest), *others]
