"""The language engine, as one profile sees it: with its learned words, gender and boards."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from dialog.aac.boards import MAX_LABEL, Board, Tile, linked_boards
from dialog.aac.language.answers import suggest_answers
from dialog.aac.language.compose import compose
from dialog.aac.language.pictograms import predict_pictograms
from dialog.aac.language.prediction import ngrams_to_learn, predict_letters, predict_words
from dialog.aac.language.reverse import sentence_to_labels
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
    words = predict_words(text, learned, gender=store.profile(profile).preferences.gender)
    letters = [letter for letter, _ in predict_letters(text, learned, offered=words)]
    return Spelling(words, letters[:LETTERS_OFFERED])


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


def _word_tiles(boards: Iterable[Board]) -> dict[str, Tile]:
    """The words that these boards show. A carer's own tiles, with their photos, win over ours."""
    own_last = sorted(boards, key=lambda board: board is not shipped_boards().get(board.id))
    tiles = (tile for board in own_last for tile in board.tiles())
    return {
        tile.text or tile.label: tile for tile in tiles if tile.kind == "word" and not tile.hidden
    }


def _all_word_tiles(store: Store, profile: int) -> dict[str, Tile]:
    return {**shipped_words(), **_word_tiles(store.boards(profile).values())}


def readings(store: Store, profile: int, labels: Sequence[str]) -> Readings:
    preferences = store.profile(profile).preferences
    # A user whose vocabulary was kept small on purpose is offered nothing outside it.
    tiles = _word_tiles(linked_boards(store.boards(profile), preferences.home_board).values())
    return Readings(
        compose(list(labels), preferences.gender) if labels else [],
        [tiles[label] for label in predict_pictograms(list(labels), set(tiles))],
    )


def pictograms_of(store: Store, profile: int, sentence: str) -> list[Tile]:
    """A word that has no pictogram gets a tile with no picture."""
    tiles = _all_word_tiles(store, profile)
    labels = sentence_to_labels(sentence)
    return [tiles.get(label) or Tile(label=label[:MAX_LABEL]) for label in labels]


def find_pictograms(store: Store, profile: int, text: str) -> list[Tile]:
    """The tiles whose label holds this text or its lemma, the closest first."""
    tiles = _all_word_tiles(store, profile)
    wanted = {fold(text), *(fold(entry.lemma) for entry in lookup(text.lower()))}
    found = [label for label in tiles if any(part in fold(label) for part in wanted)]
    found.sort(key=lambda label: (fold(label) not in wanted, len(label)))
    return [tiles[label] for label in found if tiles[label].picture][:MAX_FOUND]


def answers(store: Store, profile: int, question: str) -> list[str]:
    return suggest_answers(question, store.profile(profile).preferences.gender) if question else []
