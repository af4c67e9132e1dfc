"""The coarsest depth: chink/chunk groups, and the heads that can be picked out of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dialog.grammar.properties.shallow import ShallowGroup
from dialog.prosody.chink_chunk import chink_chunk, roles
from dialog.utterance import Token, Word

_CATEGORIES = {"VERB": "NV", "AUX": "NV", "ADJ": "GA", "ADV": "GR"}
_NOUNS = ("NOUN", "PROPN", "X", "SYM")


def chunks_of(tokens: Sequence[Token]) -> list[list[Token]]:
    """The same groups that phrasing starts from, over written words."""
    kept: list[Token] = []
    words: list[Word] = []
    for token in tokens:
        if token.pos != "PUNCT":
            kept.append(token)
            words.append(
                Word(token.form, token.start, token.end, token.lemma, token.pos, token.features)
            )
        elif words:
            words[-1].after = token.form
    return [kept[group.start : group.stop] for group in chink_chunk(words, roles(words))]


def headed_parts(chunk: Sequence[Token]) -> Iterator[ShallowGroup]:
    """Cut a chunk after each head: "je veux partir" holds two verbs."""
    part: list[Token] = []
    for index, token in enumerate(chunk):
        if token.pos in ("CCONJ", "SCONJ", "INTJ"):
            continue
        part.append(token)
        following = chunk[index + 1] if index + 1 < len(chunk) else None
        if following and _continues(token, following):
            continue
        verb = next((word for word in part if word.pos in ("VERB", "AUX")), None)
        head = verb or next((word for word in part if word.pos in _NOUNS), token)
        category = _CATEGORIES.get(head.pos, "GN")
        if part[0].pos == "ADP":
            category = "PV" if verb else "GP"
        yield ShallowGroup(category, tuple(part), head)
        part = []


def _continues(token: Token, following: Token) -> bool:
    if following.pos in ("CCONJ", "SCONJ", "INTJ"):
        return False
    if token.pos in ("ADP", "DET") or token.lemma == "ne" or following.form.startswith("-"):
        return True
    if token.pos == "PRON":
        return "Case" in token.features or token.lemma in ("y", "en")
    if token.pos in ("ADJ", "NUM"):
        return following.pos in _NOUNS
    return token.pos == following.pos == "PROPN"
