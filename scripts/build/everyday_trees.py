"""Model-labelled trees of everyday sentences, drawn from templates, to train attachment scores."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from pathlib import Path
from random import Random
from typing import Any

from dialog.config import read_yaml
from dialog.lexicon.elision import elides_before
from dialog.lexicon.inflection import inflect
from dialog.lexicon.lookup import lookup, with_prefix
from scripts.measure.written_words import GoldWord

_ITEM = re.compile(r"(\??)([^:.<]+)(?:\.(\w+))?(?:<(\w+))?(?::([\w:]+))?(?:>(\w+))?")
_PERSONS = {
    "1s": ("1", "Sing", ["je"]),
    "2s": ("2", "Sing", ["tu"]),
    "3s": ("3", "Sing", ["il", "elle", "on"]),
    "2p": ("2", "Plur", ["vous"]),
}
_DETERMINERS = {
    "Masc": ["le", "le", "le", "un", "mon", "son", "ce"],
    "Fem": ["la", "la", "la", "une", "ma", "sa", "cette"],
    "Plur": ["les", "les", "mes"],
}
_ELIDED = {"le", "la", "de", "je", "que", "ne", "me", "te", "ce"}
_BEFORE_A_VOWEL = {"ma": "mon", "sa": "son", "ce": "cet"}
_CONTRACTED = {("de", "le"): "du", ("de", "les"): "des", ("à", "le"): "au", ("à", "les"): "aux"}


class _NoSuchFormError(Exception):
    """The verb is defective."""


@dataclass(eq=False)
class _Word:
    form: str
    pos: str
    features: dict[str, str] = field(default_factory=dict)
    head: _Word | None = None
    relation: str = "root"
    lemma: str = ""


_Phrase = tuple[list[_Word], _Word]


@cache
def _templates() -> Any:
    return read_yaml(Path(__file__).with_suffix(".yaml"))


@cache
def _nouns(kind: str) -> list[tuple[str, str]]:
    """Each singular noun of a class with its gender; "any" is the commonest of the lexicon."""
    if kind == "any":
        forms = [e.form for letter in "abcdfglmprstv" for e in with_prefix(letter, limit=250)]
    else:
        forms = _templates()["nouns"][kind].split()
    found = []
    for form in forms:
        entries = lookup(form)[:1] if kind == "any" else lookup(form)
        noun = next((entry for entry in entries if entry.pos == "NOUN"), None)
        if noun and noun.features.get("Number") != "Plur":
            found.append((form, noun.features.get("Gender", "Masc").split(",")[0]))
    return found


class _Drawer:
    def __init__(self, random: Random) -> None:
        self.random = random
        self.gender = "Masc"  # of the last noun drawn as `.one`, for a participle to agree with

    def person(self) -> str:
        return self.random.choice(["1s", "1s", "2s", "2p", "3s", "3s", "3s"])

    def template(self, template: str, form: str, person: str) -> _Phrase:
        words: list[_Word] = []
        parts = []
        for item in template.split():
            match = _ITEM.fullmatch(item)
            assert match, item
            optional, name, own_form, own_person, relation, below = match.groups()
            if not optional or self.random.random() < 0.5:
                fixed = self.person() if own_person == "any" else own_person
                inside, top = self.item(name, own_form or form, fixed or person)
                words += inside
                parts.append((top, relation, below))
        head = next(top for top, relation, _ in parts if not relation)
        for top, relation, _ in parts:
            if relation:
                top.head, top.relation = head, relation
        for top, _, below in parts:
            if below:
                top.head = next(w for w in words if w.head is head and w.relation == below)
        return words, head

    def item(self, name: str, form: str, person: str) -> _Phrase:
        choose, tables = self.random.choice, _templates()
        if name[0] == "%":
            return self.noun(name[1:], form)
        if name[0] == "@":
            word = self.verb(name[1:], form, person)
        elif name == "$subject" and person == "3s" and self.random.random() < 0.7:
            return self.item("$person", "", person)
        elif name in ("$subject", "$inverted"):
            word = _Word("-" * (name == "$inverted") + choose(_PERSONS[person][2]), "PRON")
        elif name[1:] in tables["phrases"] and name[0] == "$":
            return self.template(choose(tables["phrases"][name[1:]]), form, person)
        else:
            written = choose(tables["words"][name[1:]].split()) if name[0] == "$" else name
            word = _Word(*written.split("/"))  # type: ignore[arg-type]
        return [word], word

    def verb(self, kind: str, form: str, person: str) -> _Word:
        lemma = self.random.choice(_templates()["verbs"][kind].split())
        rank, number, _ = _PERSONS[person]
        finite = {"VerbForm": "Fin", "Tense": "Pres", "Person": rank, "Number": number}
        tense = self.random.choice([{}] * 6 + [{"Tense": "Imp"}, {"Tense": "Fut"}])
        features = {
            "inf": {"VerbForm": "Inf"},
            "pp": {"VerbForm": "Part", "Tense": "Past", "Gender": "Masc", "Number": "Sing"},
            "agreeing": {
                "VerbForm": "Part",
                "Tense": "Past",
                "Gender": self.gender,
                "Number": "Sing",
            },
            "imp": {**finite, "Mood": "Imp", "Person": "2"},
            "fin": {**finite, "Mood": "Ind", **tense},
        }[form]
        if kind == "modal" and form == "fin" and self.random.random() < 0.3:
            features = {**finite, "Mood": "Cnd"}
        written = inflect(lemma, "VERB", **features) or inflect(lemma, "AUX", **features)
        if written is None:
            raise _NoSuchFormError(lemma)
        return _Word(written, "AUX" if kind == "avoir" else "VERB", features, lemma=lemma)

    def noun(self, kind: str, form: str) -> _Phrase:
        written, gender = self.random.choice(_nouns(kind))
        self.gender = gender if form == "one" else self.gender
        plural = kind == "thing" and form != "one" and self.random.random() < 0.25
        if plural:
            written = inflect(written, "NOUN", Number="Plur") or written
        noun = _Word(written, "NOUN")
        if form == "bare":
            return [noun], noun
        determiner = self.random.choice(_DETERMINERS["Plur" if plural else gender])
        if form == "which":
            determiner = "quel" + "le" * (gender == "Fem") + "s" * plural
        elif kind == "day":
            determiner = _DETERMINERS[gender][-1]
        return [_Word(determiner, "DET", {}, noun, "det"), noun], noun


def _spell(words: list[_Word]) -> list[_Word]:
    """Elision, contraction and the t of "va-t-il"."""
    for word, following in pairwise(words):
        if following.form in ("-il", "-elle", "-on") and word.form[-1] in "ae":
            following.form = "-t" + following.form
        elif following.form[0] != "-" and elides_before(following.form):
            if word.pos == "DET" and word.form in _BEFORE_A_VOWEL:
                word.form = _BEFORE_A_VOWEL[word.form]
            elif word.form in _ELIDED or (word.form, following.form) == ("si", "il"):
                word.form = word.form[:-1] + "'"
    kept = words[:1]
    for word, following in pairwise(words):
        if following.pos == "DET" and (word.form, following.form) in _CONTRACTED:
            word.form = _CONTRACTED[word.form, following.form]
        else:
            kept.append(following)
    return kept


def everyday_trees(random: Random, count: int) -> list[list[GoldWord]]:
    """Written with a capital and a final mark."""
    drawer, kinds = _Drawer(random), _templates()["sentences"]
    trees: list[list[GoldWord]] = []
    while len(trees) < count:
        name, _, mark = random.choices(kinds, [weight for _, weight, _ in kinds])[0]
        try:
            words, head = drawer.item(f"${name}", "fin", drawer.person())
        except _NoSuchFormError:
            continue
        words = _spell([*words, _Word(mark, "PUNCT", {}, head, "punct")])
        words[0].form = words[0].form[0].upper() + words[0].form[1:]
        numbers = {None: 0} | {word: number for number, word in enumerate(words, 1)}
        trees.append(
            [
                GoldWord(w.form, w.lemma, w.pos, dict(w.features), numbers[w.head], w.relation)
                for w in words
            ]
        )
    return trees
