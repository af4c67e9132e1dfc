"""Routes for history, phrases, abbreviations, learned words and pronunciations.

What to delete is named in the body, which keeps the user's words out of addresses and logs.
"""

from __future__ import annotations

from typing import Any

from fastapi import APIRouter

from dialog.aac.boards import Name, Record
from dialog.aac.preferences import Abbreviation, Phrase, Sentence
from dialog.aac.suggestions import record_message
from dialog.errors import CausetteError
from dialog.lexicon.editing import add_words, list_words, remove_word
from dialog.phonetics.respelling import user_word
from dialog.server.aac.common import CARERS, ProfileId, Route, Text, TheStore

router = APIRouter(route_class=Route)


class Said(Record):
    text: Sentence
    learn: bool


class Word(Record):
    text: Name


class Pronunciation(Record):
    word: Name
    sounds_like: Name


@router.post("/profiles/{profile}/history")
def add_to_history(store: TheStore, profile: ProfileId, body: Said) -> list[str]:
    record_message(store, profile, body.text, learn=body.learn)
    return store.history(profile)


@router.delete("/profiles/{profile}/history")
def delete_from_history(store: TheStore, profile: ProfileId, body: Text) -> None:
    store.delete_from_history(profile, body.text)


@router.delete("/profiles/{profile}/history/all", dependencies=CARERS)
def clear_history(store: TheStore, profile: ProfileId) -> None:
    store.clear_history(profile)


@router.post("/profiles/{profile}/phrases")
def add_phrase(store: TheStore, profile: ProfileId, phrase: Phrase) -> None:
    store.add_phrase(profile, phrase)


@router.delete("/profiles/{profile}/phrases", dependencies=CARERS)
def delete_phrase(store: TheStore, profile: ProfileId, phrase: Phrase) -> None:
    store.delete_phrase(profile, phrase)


@router.post("/profiles/{profile}/abbreviations", dependencies=CARERS)
def add_abbreviation(store: TheStore, profile: ProfileId, abbreviation: Abbreviation) -> None:
    store.add_abbreviation(profile, abbreviation)


@router.delete("/profiles/{profile}/abbreviations", dependencies=CARERS)
def delete_abbreviation(store: TheStore, profile: ProfileId, body: Text) -> None:
    store.delete_abbreviation(profile, body.text)


@router.get("/profiles/{profile}/words")
def learned_words(store: TheStore, profile: ProfileId) -> list[dict[str, Any]]:
    return [word._asdict() for word in store.learning.words(profile)]


@router.post("/profiles/{profile}/words", dependencies=CARERS)
def teach_word(store: TheStore, profile: ProfileId, body: Word) -> None:
    store.learning.teach(profile, body.text)


@router.delete("/profiles/{profile}/words", dependencies=CARERS)
def forget_word(store: TheStore, profile: ProfileId, body: Text) -> None:
    store.learning.forget(profile, body.text)


@router.get("/pronunciations")
def pronunciations() -> list[dict[str, str]]:
    return [
        {"word": word.form, "sounds_like": word.respelling or "".join(word.phones)}
        for word in list_words()
    ]


@router.post("/pronunciations", dependencies=CARERS)
def add_pronunciation(body: Pronunciation) -> None:
    try:
        word = user_word(body.word, respelling=body.sounds_like)
    except CausetteError as error:
        raise CausetteError("écrivez la prononciation en toutes lettres, sans chiffres") from error
    add_words([word])


@router.delete("/pronunciations", dependencies=CARERS)
def delete_pronunciation(body: Text) -> None:
    remove_word(body.text)
