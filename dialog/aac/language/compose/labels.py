"""Each label of a row as a word of one kind, with what the lexicon knows of it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from dialog.aac.language.compose.knowledge import forms, is_a, members
from dialog.lexicon.entry import Entry
from dialog.lexicon.inflection import paradigm
from dialog.lexicon.lookup import lookup, lookup_blind
from dialog.lexicon.valency import valency
from dialog.text.cleaning import clean

Kind = Literal[
    "pronoun", "noun", "name", "verb", "adjective", "adverb", "when", "determiner", "number",
    "negation", "question", "preposition", "conjunction", "social", "mark",
]  # fmt: skip

PLURAL_MARK = "(pluriel)"
_MARKS = ("?", "!", "(passé)", "(futur)", PLURAL_MARK)
_REFLEXIVE = re.compile(r"se |s'")
_KINDS: dict[str, Kind] = {
    "NOUN": "noun",
    "PROPN": "name",
    "VERB": "verb",
    "AUX": "verb",
    "ADJ": "adjective",
    "ADV": "adverb",
    "NUM": "number",
    "INTJ": "social",
}
# Stands in, in the tables, for people that they do not list.
ANY_PERSON = "homme"


@dataclass(eq=False)
class Label:
    """`word` is the part that inflects, and `tail` the rest: "pomme", " de terre"."""

    text: str
    kind: Kind
    word: str = ""
    lemma: str = ""
    tail: str = ""
    gender: str = "Masc"
    plural: bool = False
    reflexive: bool = False
    inflected: bool = False  # the user chose this very form
    is_person: bool = False

    @property
    def keys(self) -> tuple[str, ...]:
        """The names under which the tables may list it."""
        own = (self.text, self.lemma + self.tail)
        return (*own, ANY_PERSON) if self.is_person else own

    def is_a(self, class_name: str) -> bool:
        return not members(f"@{class_name}").isdisjoint(self.keys)


def _closed_kind(text: str, before: Label | None, after: str) -> Kind | None:
    """The kind of a small word; `after` is the next label's likeliest kind."""
    opens_phrase = after in ("noun", "adjective", "number", "determiner")
    if text in _MARKS:
        return "mark"
    if text == "plus":
        adds = after == "adverb" or (
            after == "noun" and before is not None and before.kind == "verb"
        )
        return "adverb" if adds else "negation"
    if any(text in row for row in forms()["determiners"].values()):
        if opens_phrase:
            return "determiner"
        if text in ("un", "une"):
            return "number"
    if text in forms()["pronouns"] or is_a(text, "other_pronoun"):
        return "pronoun"
    if is_a(text, "when") and not (is_a(text, "preposition") and after in ("noun", "determiner")):
        return "when"
    small: dict[str, Kind] = {
        "negation": "negation",
        "question_word": "question",
        "preposition": "preposition",
        "conjunction": "conjunction",
        "social": "social",
        "late_adverb": "adverb",
    }
    found = next((kind for name, kind in small.items() if is_a(text, name)), None)
    if found == "adverb" and any(entry.pos == "ADJ" for entry in lookup(text)[:2]):
        return None  # "seul" and "fort" are told apart with the adjectives
    return found or ("number" if text.isdigit() else None)


def _entries(word: str) -> list[Entry]:
    found = lookup(word) or lookup(word.lower()) or lookup_blind(word)
    return [entry for entry in found if entry.pos in _KINDS]


def _is_citation_form(entry: Entry) -> bool:
    if entry.pos in ("VERB", "AUX"):
        return entry.features.get("VerbForm") == "Inf"
    return entry.pos != "ADJ" or entry.form == entry.lemma


def _context_kind(text: str, kinds: set[Kind], earlier: Sequence[Label], after: str) -> Kind | None:
    """The kind that the neighbours call for, among those that the word can have."""
    real = [label for label in earlier if label.kind not in ("negation", "mark", "adverb", "when")]
    before = real[-1] if real else Label("", "mark")
    verb = next((label.text for label in reversed(real) if label.kind == "verb"), "")
    wanted: list[Kind] = []
    if before.kind in ("determiner", "number"):
        wanted = ["adjective", "noun"] if after == "noun" else ["noun"]
    elif before.text == "faire" and is_a(text, "weather") and after != "noun":
        wanted = ["adjective"]
    elif is_a(text, "state") and not is_a(before.text, "copula") and before.kind != "noun":
        is_manner = text == "mal" and (verb not in ("", "avoir", "faire") or after == "verb")
        wanted = ["adverb" if is_manner else "noun"]
    elif is_a(text, "degree") or is_a(text, "amount") or is_a(text, "short_adverb"):
        wanted = ["adverb"]
    elif is_a(before.text, "copula"):
        wanted = ["noun"] if is_a(text, "person") or is_a(text, "time") else ["adjective"]
    elif is_a(text, "late_adverb") and before.kind == "verb":
        wanted = ["adverb"] if text != "seul" else ["adjective"]
    elif "verb" in kinds and before.kind == "verb" and text in members("@meal @several"):
        wanted = ["noun"] if before.text == "faire" or not is_a(before.text, "modal") else ["verb"]
    elif "verb" in kinds:
        wanted = ["verb"]
    elif before.kind == "noun" and not (before.is_a("container") and is_a(text, "food")):
        wanted = [] if text in members("@person @place @time") else ["adjective"]
    elif text in members("@food @language @person @time") or (
        before.kind == "verb" and after != "noun"
    ):
        wanted = ["noun"]
    return next((kind for kind in wanted if kind in kinds), None)


def _open_label(text: str, earlier: Sequence[Label], after: str) -> Label:
    reflexive = _REFLEXIVE.match(text)
    word, space, rest = text[reflexive.end() if reflexive else 0 :].partition(" ")
    entries = _entries(word)
    if not entries:
        kind: Kind = "name" if text[:1].isupper() else "noun"
        return Label(text, kind, word, word, space + rest, is_person=kind == "name")
    if word[0].isupper() and (names := [entry for entry in entries if entry.pos == "PROPN"]):
        entries = names
    entries = list(filter(_is_citation_form, entries)) or entries
    # "Chien" can be an adjective, but nobody means that.
    entries = [e for e in entries if e.pos != "ADJ" or e.frequency >= entries[0].frequency / 15]
    kinds = {_KINDS[entry.pos] for entry in entries}
    kind = _context_kind(text, kinds, earlier, after) or _KINDS[entries[0].pos]
    if reflexive and "verb" in kinds:
        kind = "verb"
    elif rest and kind != "verb":
        is_noun = "noun" in kinds or is_a(word, "before_noun")
        return _compound(text, entries) if is_noun else Label(text, "adverb", text, text)
    entry = next(entry for entry in entries if _KINDS[entry.pos] == kind)
    label = Label(text, kind, entry.form, entry.lemma, space + rest)
    label.inflected = kind == "verb" and not _is_citation_form(entry)
    if kind == "verb":
        label.reflexive = bool(reflexive) or valency(entry.lemma).always_pronominal
    elif kind in ("noun", "name"):
        _describe_noun(label, entry)
    return label


def _compound(text: str, first_entries: Sequence[Entry]) -> Label:
    first, _, rest = text.partition(" ")
    if is_a(first, "before_noun"):  # "petit pois": the head comes second
        head = _open_label(rest, [Label("", "determiner")], "")
        return Label(text, "noun", first, first, f" {rest}", head.gender)
    entry = next(entry for entry in first_entries if entry.pos == "NOUN")
    label = Label(text, "noun", entry.form, entry.lemma, f" {rest}")
    _describe_noun(label, entry)
    return label


def _describe_noun(label: Label, entry: Entry) -> None:
    own_gender = "Fem" if entry.features.get("Gender") == "Fem" else "Masc"
    label.gender = forms()["genders"].get(label.word, own_gender)
    label.plural = entry.features.get("Number") == "Plur"
    if label.kind == "name":
        label.is_person = not label.is_a("place") and not label.is_a("time")
        return
    others = paradigm(entry.lemma, "NOUN")
    if label.gender == "Fem" and not label.plural:
        label.lemma = label.word  # the lexicon files "voisine" under "voisin"
    # A noun with a common form of each gender names a living being.
    usual = {other.features.get("Gender") for other in others if other.frequency > 0.3}
    is_thing = not members("@animal @place @food @mass @body @time @game").isdisjoint(label.keys)
    label.is_person = label.is_a("person") or ({"Masc", "Fem"} <= usual and not is_thing)


def _likely_kind(text: str) -> str:
    if is_a(text, "state") or not text:
        return ""
    if text[0].isupper() and not lookup(text.lower()):
        return "name"
    return _closed_kind(text, None, "noun") or _open_label(text, [], "").kind


def _normalise(label: str) -> str:
    text = " ".join(clean(label).text.split())
    lower = text.lower()
    is_name = text[:1].isupper() and not text.isupper() and not is_a(lower, "parent")
    if is_name and (lookup(text) or not lookup(lower.partition(" ")[0])):
        common = sum(entry.frequency for entry in lookup(lower))
        text = text if common < 100 else lower
    else:
        text = lower
    return str(forms()["pronoun_labels"].get(text, text))


def read_labels(row: Sequence[str]) -> list[Label]:
    texts = [text for text in map(_normalise, row) if text]
    labels: list[Label] = []
    for at, text in enumerate(texts):
        following = next((later for later in texts[at + 1 :] if later not in _MARKS), "")
        after = _likely_kind(following)
        kind = _closed_kind(text, labels[-1] if labels else None, after)
        label = Label(text, kind, text, text) if kind else _open_label(text, labels, after)
        if pronoun := forms()["pronouns"].get(text):
            label.gender, label.plural = pronoun.get("gender", "Masc"), "plural" in pronoun
            label.is_person = True
        labels.append(label)
    for at, label in enumerate(labels):
        if label.text == PLURAL_MARK:
            near = [*labels[max(at - 1, 0) : at], *labels[at + 1 :], *labels[:at][::-1]]
            next((noun for noun in near if noun.kind == "noun"), label).plural = True
    return labels
