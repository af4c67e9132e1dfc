"""A word's possible readings, made ready to be ranked by the network's probabilities."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from dialog.config import load_config
from dialog.lexicon.entry import Entry, allows
from dialog.lexicon.inflection import inflect
from dialog.lexicon.lookup import lookup
from dialog.text.tagging.candidates import Accents, Candidate
from dialog.text.tagging.clues import FREQUENCY_FLOOR
from dialog.text.tagging.labels import COLUMNS, label_values
from dialog.utterance import Features, Reading

_AGREEING = ("Gender", "Number")


class Option(NamedTuple):
    reading: Reading
    prior: float
    columns: tuple[int, ...]  # of the labels that the reading asserts


Options = list[tuple[int, float, list[Option]]]
"""For each possible tag: its column, a factor on its probability, and its readings."""


@lru_cache(maxsize=1024)
def _settlings(
    pos: str, given: tuple[tuple[str, str], ...]
) -> list[tuple[Features, tuple[int, ...]]]:
    """Each way of settling the features that a reading leaves open, with its labels' columns."""
    features = dict(given)
    # A noun or an adjective always has a gender and a number, even where its form hides them.
    if pos in ("NOUN", "ADJ") and not all(name in features for name in _AGREEING):
        features = {"Gender": "Masc,Fem", "Number": "Sing,Plur", **features}
    values = label_values(features)
    settlings: list[tuple[Features, tuple[int, ...]]] = []
    for combination in product(*values.values()):
        chosen = dict(zip(values, combination, strict=True))
        columns = tuple(COLUMNS[label] for label in chosen.items())
        chosen.pop("Inflection", None)
        settlings.append(({**features, **chosen}, columns))
    return settlings


def _further_tags(form: str, found: Sequence[Candidate]) -> list[str]:
    rules = load_config("text/tagging")
    if not found:
        letters, digits = any(map(str.isalpha, form)), any(map(str.isdigit, form))
        kind = ("with_digits" if digits else "word") if letters else "number" if digits else "mark"
        return list(rules["unknown"][kind])
    tags = list(rules["capitalised"]) if form[:1].isupper() else []
    if all(origin != "exact" and entry.pos == "PROPN" for entry, origin in found):
        tags += rules["unknown"]["word"]
    for entry, _ in found:
        tags += rules["conversions"].get(entry.pos, ())
        if entry.features.get("VerbForm") == "Part":
            tags += rules["participle_conversions"]
    return tags


def _participle(entry: Entry) -> str:
    """The masculine singular. Dropping the ending nearly always finds it, and is far quicker."""
    if entry.features.get("Tense") != "Past":
        return entry.form
    masculine = {"VerbForm": "Part", "Tense": "Past", "Gender": "Masc", "Number": "Sing"}
    for form in (entry.form, entry.form.removesuffix("s").removesuffix("e")):
        if any(e.lemma == entry.lemma and allows(e.features, masculine) for e in lookup(form)):
            return form
    return inflect(entry.lemma, entry.pos, **masculine) or entry.form


def _converted(form: str, pos: str, found: Sequence[Candidate]) -> Reading:
    """A reading that the lexicon lacks, built from the nearest one that it has."""
    if pos == "PROPN" or not found:
        return Reading(form, form if pos in ("PROPN", "X", "SYM") else form.lower(), pos, {})
    entry, _ = max(found, key=lambda c: ("Gender" in c.entry.features, c.origin == "exact"))
    if pos in ("VERB", "AUX"):
        entry = next((c.entry for c in found if c.entry.pos in ("VERB", "AUX")), entry)
        return Reading(entry.form, entry.lemma, pos, entry.features)
    if pos not in ("NOUN", "ADJ", "DET", "PRON"):
        return Reading(form.lower(), form.lower(), pos, {})
    lemma = _participle(entry) if entry.features.get("VerbForm") == "Part" else entry.lemma
    agreement = {name: entry.features[name] for name in _AGREEING if name in entry.features}
    return Reading(entry.form, lemma, pos, agreement)


def word_options(
    form: str, found: Sequence[Candidate], accents: Accents, attested: Iterable[str]
) -> Options:
    rules = load_config("text/tagging")
    factors = rules["origin_factors"]
    if accents == "stripped" or form.isupper():
        factors = {**factors, "accents": rules["stripped_accents_factor"]}
    weighted = [
        (
            Reading(entry.form, entry.lemma, entry.pos, entry.features),
            (entry.frequency + FREQUENCY_FLOOR) ** rules["frequency_power"] * factors[origin],
        )
        for entry, origin in found
    ]
    listed = {entry.pos for entry, _ in found}
    for pos in dict.fromkeys([*_further_tags(form, found), *attested]):
        if pos not in listed:
            weighted.append((_converted(form, pos, found), 1.0))
    by_tag: dict[int, list[Option]] = {}
    for (spelling, lemma, pos, features, _), prior in weighted:
        readings = by_tag.setdefault(COLUMNS.get(("Tag", pos), COLUMNS["Tag", "X"]), [])
        for settled, columns in _settlings(pos, tuple(features.items())):
            readings.append(Option(Reading(spelling, lemma, pos, settled), prior, columns))
    doubt = rules["unproven_accents_factor"] if accents == "absent" else 1.0
    return [
        (column, 1.0 if any(o.reading.form.isascii() for o in readings) else doubt, readings)
        for column, readings in by_tag.items()
    ]


def rank(options: Options, probabilities: Sequence[float]) -> list[Reading]:
    """The readings with their probabilities, best first, the hopeless ones left out."""
    if len(options) == 1 and len(options[0][2]) == 1:
        return [options[0][2][0].reading]
    least = load_config("text/tagging")["least_probability"]
    total = sum([probabilities[column] * factor for column, factor, _ in options])
    ranked = []
    for column, factor, readings in options:
        share = probabilities[column] * factor / total
        if share < least:
            continue
        weights = []
        for _, weight, columns in readings:
            for label in columns:
                weight *= probabilities[label]
            weights.append(weight)
        scale = share / sum(weights)
        for option, weight in zip(readings, weights, strict=True):
            if weight * scale >= least:
                ranked.append(Reading(*option.reading[:4], weight * scale))
    ranked.sort(key=lambda reading: -reading.probability)
    return ranked
