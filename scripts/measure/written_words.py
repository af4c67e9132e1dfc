"""Treebank sentences as Causette sees text: one word for each written word, `du` included."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from scripts.measure.common import Sentence


@dataclass
class GoldWord:
    """`head` counts words from 1 and is 0 for the root; None or "" means not labelled."""

    form: str
    lemma: str = ""
    pos: str = ""
    features: dict[str, str] = field(default_factory=dict)
    head: int | None = None
    relation: str = ""
    is_stand_in: bool = False  # put there for training, in the place of the real word


def gold_words(sentence: Sentence) -> list[GoldWord]:
    """A contraction takes the labels of its first part."""
    words: list[GoldWord] = []
    position = {0: 0}
    contraction: tuple[str, int, int] = ("", 0, 0)
    for number, form, lemma, pos, _, features, head, relation, *_ in sentence.rows:
        if "-" in number:
            first, last = map(int, number.split("-"))
            contraction = (form, first, last)
        elif "." not in number:
            written, first, last = contraction
            if not first < int(number) <= last:
                form = (written if int(number) == first else form).replace("’", "'")
                pairs = dict(pair.split("=") for pair in features.split("|") if "=" in pair)
                words.append(GoldWord(form, lemma, pos, pairs, int(head), relation))
            position[int(number)] = len(words)
    for number, word in enumerate(words, 1):
        governor = position[word.head or 0]
        word.head = None if governor == number else governor
    return words


def without(words: list[GoldWord], dropped: set[int]) -> list[GoldWord]:
    """A copy that lacks the words at these indexes, with heads renumbered."""
    kept = [index for index in range(len(words)) if index not in dropped]
    position = {None: None, 0: 0} | {old + 1: new for new, old in enumerate(kept, 1)}
    return [replace(words[index], head=position.get(words[index].head)) for index in kept]


def as_speech(words: list[GoldWord]) -> list[GoldWord]:
    """In lower case and with no punctuation, as a recogniser or a hurried typist gives it."""
    marks = {index for index, word in enumerate(words) if word.pos == "PUNCT"}
    return [replace(word, form=word.form.lower()) for word in without(words, marks)]
