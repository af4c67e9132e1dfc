"""The language engine, as one profile sees it: with its learned words, gender and boards."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from dialog.aac.boards import MAX_LABEL, Tile
from dialog.aac.language.prediction import ngrams_to_learn, predict_letters, predict_words
from dialog.aac.library import shipped_boards, shipped_words
from dialog.aac.store import Store
from dialog.lexicon.lookup import fold, lookup

LETTERS_OFFERED = 8
MAX_FOUND = 24


class Spelling(NamedTuple):
    words: list[str]
    letters: list[str]


class Readings(NamedTuple):
    """What a row of pictograms may mean, the best first, and what may follow it."""

    sentences: list[str]
    pictograms: list[Tile]


def spelling(store: Store, profile: int, text: str) -> Spelling:
    learned = store.learning.trusted(profile)
    letters = [letter for letter, _ in predict_letters(text, learned)]
    return Spelling(predict_words(text, learned), letters[:LETTERS_OFFERED])


def record_message(store: Store, profile: int, text: str, *, learn: bool) -> None:
    """Add a spoken message to the history, and learn from it."""
    # Saying a message again for someone who missed it must not make its typos count twice.
    is_repeated = store.history(profile)[:1] == [text]
    learn = learn and not is_repeated and store.profile(profile).preferences.learning
    # A word counts once a message, for the same reason.
    counts = dict.fromkeys(ngrams_to_learn(text), 1) if learn else None
    with store.transaction():
        store.add_to_history(profile, text)
        if counts:
            store.learning.add(profile, counts)


def _word_tiles(store: Store, profile: int) -> Mapping[str, Tile]:
    """The words on the profile's boards. Its own tiles, with their photos, come before ours."""
    boards = store.boards(profile)
    in_order = sorted(
        boards.values(), key=lambda board: board is not shipped_boards().get(board.id)
    )
    tiles = (tile for board in in_order for tile in board.tiles())
    return {
        tile.text or tile.label: tile for tile in tiles if tile.kind == "word" and not tile.hidden
    }


def readings(store: Store, profile: int, labels: Sequence[str]) -> Readings:
    from dialog.aac.language.compose import compose
    from dialog.aac.language.pictograms import predict_pictograms

    gender = store.profile(profile).preferences.gender
    tiles = _word_tiles(store, profile)
    return Readings(
        compose(list(labels), gender) if labels else [],
        [tiles[label] for label in predict_pictograms(list(labels), set(tiles))],
    )


def pictograms_of(store: Store, profile: int, sentence: str) -> list[Tile]:
    """A word that has no pictogram gets a tile with no picture."""
    from dialog.aac.language.pictograms import sentence_to_labels

    tiles = {**shipped_words(), **_word_tiles(store, profile)}
    labels = sentence_to_labels(sentence)
    return [tiles.get(label) or Tile(label=label[:MAX_LABEL]) for label in labels]


def find_pictograms(store: Store, profile: int, text: str) -> list[Tile]:
    """The tiles whose label holds this text or its lemma, the closest first."""
    tiles = {**shipped_words(), **_word_tiles(store, profile)}
    wanted = {fold(text), *(fold(entry.lemma) for entry in lookup(text.lower()))}
    found = [label for label in tiles if any(part in fold(label) for part in wanted)]
    found.sort(key=lambda label: (fold(label) not in wanted, len(label)))
    return [tiles[label] for label in found if tiles[label].picture][:MAX_FOUND]


def answers(store: Store, profile: int, question: str) -> list[str]:
    from dialog.aac.language.answers import suggest_answers

    return suggest_answers(question, store.profile(profile).preferences.gender) if question else []
