"""The gender and number that a coming adjective or participle must have, where that is plain."""

from __future__ import annotations

from itertools import product

from dialog.config import load_config
from dialog.lexicon.entry import Entry, allows
from dialog.lexicon.lookup import lookup
from dialog.utterance import Features

_CASES = [
    {"Gender": gender, "Number": number}
    for gender, number in product(("Masc", "Fem"), ("Sing", "Plur"))
]
ANY = (1 << len(_CASES)) - 1


def _bits(features: Features) -> int:
    return sum(1 << bit for bit, case in enumerate(_CASES) if allows(features, case))


def _agrees(entry: Entry) -> bool:
    is_participle = allows(entry.features, {"Tense": "Past"}) and "Gender" in entry.features
    return entry.pos == "ADJ" or (entry.pos == "VERB" and is_participle)


def offered_agreement(entries: tuple[Entry, ...]) -> int:
    """A bit for each gender and number that a word can agree with."""
    if not entries or not _agrees(entries[0]):
        return ANY
    bits = 0
    for entry in filter(_agrees, entries):
        bits |= _bits(entry.features)
    return bits


def wanted_agreement(history: tuple[str, ...], gender: str | None) -> int:
    """Looks past adverbs and a copula to the subject: "elle n'est vraiment pas..."."""
    settings = load_config("aac/prediction")
    main = [entry for word in history[-8:] for entry in lookup(word)[:1] if entry.pos != "ADV"]
    if len(main) < 2 or main[-1].lemma not in settings["copulas"]:
        return ANY
    subject = main[-2]
    if subject.form in settings["speaker"]:
        return _bits({"Number": "Sing", **({"Gender": gender} if gender else {})})
    # In "la sœur de mon ami est", the nearest noun is not the subject.
    is_complement = any(entry.pos == "ADP" for entry in main[-4:-2])
    if subject.form in settings["agreeing_pronouns"] or (
        subject.pos == "NOUN" and not is_complement
    ):
        return _bits(subject.features)
    return ANY
