"""The labelled sentences: treebanks, and everyday sentences labelled where the lexicon is sure."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from dialog.lexicon.entry import Entry
from dialog.text.tagging.candidates import candidates
from dialog.text.tokens import tokenize
from scripts.measure.common import GENRES, Split, sentences, treebank
from scripts.measure.written_words import GoldWord, gold_words

# These label some words their own way. The network is told which one it is reading, so that,
# told nothing, it follows GSD, ParisStories and FQB.
DIALECTS = ("sequoia", "pud", "rhapsodie")
_RELATION_NAMES = {
    "aux:tense": "aux",
    "nmod:appos": "appos",
    "compound": "flat",
    "nsubj:outer": "dislocated",
    "obl": "",
}
_SUBJECTS = {"je": "1", "j'": "1", "tu": "2", "il": "3", "on": "3", "ils": "3"}
_CLITICS = {"ne", "n'", "me", "m'", "te", "t'", "se", "s'", "le", "la", "l'", "les", "lui", "y"}
_CLITICS |= {"en", "nous", "vous", "leur"}
_AFTER_AN_ORDER = {"le", "la", "l'", "les", "un", "une", "ce", "cet", "cette", "ces", "ça", "tout"}
_AFTER_AN_ORDER |= {"ton", "ta", "tes", "mon", "ma", "mes", "votre", "vos", "tous", "toutes", "pas"}
_AFTER_AN_ORDER |= {"-moi", "-toi", "-le", "-la", "-les", "-lui", "-leur", "-y", "-en", "bien"}


class Example(NamedTuple):
    words: list[GoldWord]
    dialect: str = ""


def treebank_examples(data: Path, split: Split) -> list[Example]:
    examples = []
    for genre in GENRES:
        for sentence in treebank(data, genre, split):
            words = gold_words(sentence)
            for word in words:
                word.relation = _RELATION_NAMES.get(word.relation, word.relation)
            dialect = next((name for name in DIALECTS if name in sentence.source), "")
            examples.append(Example(words, dialect))
    return examples


def _entries(form: str) -> list[Entry]:
    return [entry for entry, origin in candidates(form, "present") if origin == "exact"]


def _label(word: GoldWord, entries: list[Entry]) -> None:
    """Give the word what all these entries agree on."""
    if entries and len({entry.pos for entry in entries}) == 1:
        word.pos, word.lemma = entries[0].pos, entries[0].lemma
        shared = set.intersection(*(set(entry.features.items()) for entry in entries))
        word.features = dict(shared)


def _label_after_subject(words: list[GoldWord], subject: int) -> None:
    index = subject + 1
    while index < len(words) - 1 and words[index].form in _CLITICS:
        if words[index].form not in ("ne", "n'"):
            words[index].pos = "PRON"
        index += 1
    person = _SUBJECTS[words[subject].form.lower()]
    verbs = [
        entry
        for entry in (_entries(words[index].form) if index < len(words) else ())
        if person in entry.features.get("Person", "") and entry.features.get("Mood", "Imp") != "Imp"
    ]
    if verbs:
        words[subject].pos = "PRON"
        _label(words[index], verbs)
        words[index].features["Person"] = person


def _label_order(words: list[GoldWord]) -> bool:
    index = 1 if words[0].form in ("Ne", "N'") else 0
    entries = _entries(words[index].form)
    orders = [e for e in entries if e.features.get("Mood") == "Imp" and e.pos == "VERB"]
    rivals = {entry.pos for entry in entries} - {"VERB", "AUX", "NOUN", "ADJ", "ADV", "INTJ"}
    if words[-1].form == "?" or not orders or rivals or entries[0].pos == "ADV":
        return False
    following = words[index + 1].form
    only_a_verb = all(entry.features.get("VerbForm") == "Fin" for entry in entries)
    if following not in _AFTER_AN_ORDER and (following.startswith("-") or not only_a_verb):
        return False
    _label(words[index], orders)
    words[index].head, words[index].relation = 0, "root"
    return True


def everyday_examples(data: Path, most: int) -> Iterator[Example]:
    """Treebanks are short of orders and of `tu`: keep all of the first and many of the second."""
    lines = [line for line in sentences(data, "tatoeba", "train") if line[0].isalpha()]
    step = len(lines) // most
    for number, line in enumerate(lines):
        words = [GoldWord(token.form) for token in tokenize(line)]
        if not 3 <= len(words) <= 16:
            continue
        has_tu = any(word.form.lower() == "tu" for word in words)
        if not (_label_order(words) or number % (step // 2 if has_tu else step) == 0):
            continue
        for index, word in enumerate(words):
            if not any(map(str.isalnum, word.form)) and word.form in ".,;:!?":
                word.pos = "PUNCT"
            elif not word.pos and (index == 0 or word.form.islower()):
                entries = _entries(word.form)
                # A participle may be an adjective, whatever the lexicon lists.
                if not any(entry.features.get("VerbForm") == "Part" for entry in entries):
                    _label(word, entries)
            if word.form.lower() in _SUBJECTS:
                _label_after_subject(words, index)
        yield Example(words)
