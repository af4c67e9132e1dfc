"""The JSON record of `causette analyze --json`."""

from __future__ import annotations

from collections.abc import Iterable

from dialog.text.spelling import spoken_text
from dialog.utterance import Phone, Token, Utterance, Word


def to_ipa(phones: Iterable[Phone]) -> str:
    return "".join(phone.ipa for phone in phones)


def words_of(token: Token, utterance: Utterance) -> list[Word]:
    """The spoken words that begin in this token."""
    return [word for word in utterance.words if token.start <= word.start < token.end]


def written_words(utterance: Utterance) -> list[Token]:
    """All tokens but punctuation and the symbols that only lay the text out."""
    return [
        token
        for token in utterance.tokens
        if token.kind != "punctuation"
        and (token.kind != "symbol" or any(w.start <= token.start < w.end for w in utterance.words))
    ]


def to_record(text: str, utterances: Iterable[Utterance]) -> dict[str, object]:
    """One record for the whole text, however many sentences it has."""
    spoken: list[str] = []
    ipa: list[str] = []
    words: list[dict[str, object]] = []
    chunks: list[list[int]] = []
    phones: list[dict[str, object]] = []
    for utterance in utterances:
        spoken.append(spoken_text(utterance.words))
        ipa += [to_ipa(word.phones) for word in utterance.words if word.phones]
        words += [
            {
                "text": token.text,
                "start": token.start,
                "end": token.end,
                "lemma": token.lemma,
                "pos": token.pos,
                "features": dict(token.features),
            }
            for token in written_words(utterance)
        ]
        chunks += map(list, utterance.chunks)
        phones += [{"ipa": phone.ipa, "ms": phone.ms} for phone in utterance.phones]
    return {
        "text": text,
        "spoken": " ".join(filter(None, spoken)),
        "ipa": " ".join(ipa),
        "words": words,
        "chunks": chunks,
        "phones": phones,
    }
