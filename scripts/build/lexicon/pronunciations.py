"""Gives every reading a sound. The sources vote, forms that must sound alike vote together, and the
letter-to-sound network breaks ties and extends a known form to the rest of its paradigm."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from dialog.config import load_config
from dialog.lexicon.elision import starts_open
from dialog.lexicon.entry import shared_length
from dialog.lexicon.sounds import loose, pack, parse_ipa, unpack
from dialog.phonetics.alignment import plain_letters
from dialog.phonetics.analogy import stem_hints
from dialog.phonetics.foreign import say_foreign
from dialog.phonetics.network import Query, network
from dialog.phonetics.words import letter_name
from scripts.build.lexicon.ballots import Ballots, Votes, elect
from scripts.build.lexicon.conjugations import regularise
from scripts.build.lexicon.sources import (
    LexiqueRow,
    Reading,
    read_table,
    read_words,
)

Group = tuple[str, str, str]
"""Lemma, kind, and a spelling whose silent endings are levelled."""


Own = dict[tuple[str, str], str]

_KINDS = {"VERB": "verb", "AUX": "verb", "PROPN": "name"}
_SAME_ENDINGS = [
    (re.compile(pattern), levelled)
    for pattern, levelled in (
        (r"ai(s|ent)$", "ait"),
        (r"(?<=r)ont$", "ons"),
        (r"(ée?s?|ez)$", "é"),
        (r"(as|ât)$", "a"),
        (r"(?<=..)es$", "e"),
        (r"(?<=[rin])s$(?<!ons)", "t"),
    )
]
_BATCH = 1000


def _levelled(reading: Reading) -> str:
    form = reading.form
    if reading.pos in ("VERB", "AUX"):
        if "Number=Plur|Person=3" in reading.features and not form.endswith("aient"):
            form = re.sub("ent$", "e", form)
        for pattern, levelled in _SAME_ENDINGS:
            form = pattern.sub(levelled, form)
        return re.sub("(?<=[iu])es?$|(?<=u)s$", "", form) if "Part" in reading.features else form
    is_plural = "Number=Plur" in reading.features and form != reading.lemma
    return re.sub("(?<=é)e$", "", re.sub("s$|(?<=[ae]u)x$", "", form) if is_plural else form)


def _group(reading: Reading) -> Group:
    return reading.lemma, _KINDS.get(reading.pos, "other"), _levelled(reading)


def _say_all(queries: dict[Group, Query]) -> dict[Group, str]:
    by_length = defaultdict(list)
    for group, query in queries.items():
        by_length[len(query.letters)].append(group)
    said: dict[Group, str] = {}
    for groups in by_length.values():
        for start in range(0, len(groups), _BATCH):
            batch = groups[start : start + _BATCH]
            said.update(zip(batch, network().say([queries[g] for g in batch]), strict=True))
    return said


def _is_said_as_a_word(acronym: str) -> bool:
    listed = acronym in load_config("text/acronyms")["said"]
    return listed or (len(acronym) > 3 and not re.search("[^AEIOUYÉ]{3}|[^AEIOUYÉ]{2}$", acronym))


def _say_alone(form: str, kind: str) -> str | None:
    """Acronyms, and foreign words and names, which the network would read as French."""
    if form.isupper() and not _is_said_as_a_word(form):
        return "".join(map(letter_name, form))
    if not re.search("[aeiouyàâéèêëîïôöùûüœ]", form.lower()):
        return "".join(map(letter_name, form))
    foreign = say_foreign(form) if kind != "verb" else None
    return foreign[0] if foreign else None


def _compound(form: str, kind: str, known: dict[str, str]) -> str | None:
    """A hyphenated word from its parts, with the liaisons of "Saint-Ouen" and "Aix-en-Othe"."""
    parts = re.findall(r"[^-']+'?", form)
    sounds = [known.get(part) or known.get(part.lower(), "") for part in parts]
    if len(parts) < 2 or kind == "verb" or not all(sounds):
        return None
    linking = load_config("lexicon/corrections")["linking_parts"]
    for at, part in enumerate(parts[:-1]):
        if starts_open(parts[at + 1], unpack(sounds[at + 1])):
            sounds[at] += "".join(
                c for c, words in linking.items() if part.lower() in words.split()
            )
    return "".join(sounds)


def _own_sounds(readings: Iterable[Reading]) -> Own:
    """By form and category. A word listed under "any" leaves a verb that is its homograph alone."""
    own = {(row[0], row[2]): row[4] for row in read_table("closed_classes.tsv")}
    own |= {(reading.form, reading.pos): ipa for reading, ipa in read_words()}
    categories = defaultdict(set)
    for reading in readings:
        if (reading.form, "") in own:
            categories[reading.form].add(reading.pos)
    for form, found in categories.items():
        for pos in found - {"VERB", "AUX"} or found:
            own.setdefault((form, pos), own[form, ""])
    return {key: pack(parse_ipa(ipa)) for key, ipa in own.items()}


def _extend(sounds: dict[Group, str], missing: Iterable[Group], spelling: dict[Group, str]) -> None:
    """Say each missing group like the known form of its lemma that it most resembles."""
    relatives = defaultdict(list)
    for group, packed in sounds.items():
        relatives[group[:2]].append((plain_letters(spelling[group]), packed))
    queries = {}
    for group in missing:
        letters, hints = plain_letters(spelling[group]), []
        if known := relatives.get(group[:2]):
            model = max(known, key=lambda other: shared_length(letters, other[0]))
            hints = [(at, sound, 3 * force) for at, sound, force in stem_hints(letters, *model)]
        queries[group] = Query(letters or "e", group[1], hints)
    sounds.update(_say_all(queries))


def _attested(
    groups: dict[Reading, Group], spelling: dict[Group, str], own: Own, ballots: Ballots
) -> dict[Group, str]:
    verb_forms = {reading.form for reading in groups if reading.pos == "VERB"}
    sounds: dict[Group, str] = {}
    votes: dict[Group, Votes] = defaultdict(dict)
    for reading, group in groups.items():
        is_main_form = group[1] == "verb" or reading.form == spelling[group]
        if is_main_form and (reading.form, reading.pos) in own:
            sounds.setdefault(group, own[reading.form, reading.pos])
        elif group[1] == "verb" and (reading.lemma, "VERB") in own:
            continue  # where the sources have the infinitive wrong, so they have the rest
        elif is_main_form or group not in votes:  # "fils" must not outvote "fil"
            for packed, count in ballots.cast(reading, reading.form in verb_forms).items():
                # Forms that agree add little: a source often copies one form from another.
                votes[group][packed] = max(count, votes[group].get(packed, 0.0)) + 0.1
    for group in votes.keys() - sounds.keys():
        sounds[group] = elect(votes[group], plain_letters(spelling[group]), group[1])
    return dict(sorted(sounds.items()))


def _borrowed(form: str, known: dict[str, str]) -> str | None:
    """The sound of the same word with its capital accented ("Etienne"), or in lower case."""
    others = ["É" + form[1:], "é" + form[1:]] if form.startswith("E") else []
    if not form.isupper():
        others.append(form.lower())
    return next((known[other] for other in others if other in known), None)


def _say_compounds(spelling: dict[Group, str], known: dict[str, str]) -> dict[Group, str]:
    parts = {part for form in spelling.values() for part in re.findall(r"[^-']+'?", form)}
    queries = {
        (part, "", ""): Query(plain_letters(part) or "e", "other" if part.islower() else "name")
        for part in sorted(parts)
        if part not in known and part.lower() not in known
    }
    known = known | {group[0]: packed for group, packed in _say_all(queries).items()}
    return {g: said for g, form in spelling.items() if (said := _compound(form, g[1], known))}


def _harmonised(sounds: dict[Reading, str]) -> dict[Reading, str]:
    """A participle sounds the same as an adjective, and "-isme" as the dictionaries write it."""
    participles = {r.form: sound for r, sound in sounds.items() if "VerbForm=Part" in r.features}
    for reading, sound in sounds.items():
        if reading.pos == "ADJ" and loose(participles.get(reading.form, sound)) != loose(sound):
            is_verbal = reading.form.removesuffix("s").endswith(("é", "ée", "ant", "it", "ie"))
            sounds[reading] = participles[reading.form] if is_verbal else sound
        elif sound.endswith("zm") and reading.form.endswith(("sme", "smes")):
            sounds[reading] = sound[:-2] + "sm"
    return sounds


def pronounce_all(
    frequencies: dict[Reading, float], lexique: list[LexiqueRow], data: Path
) -> dict[Reading, str]:
    own = _own_sounds(frequencies)
    groups = {r: _group(r) for r in sorted(frequencies, key=lambda r: (len(r.form), r))}
    spelling = {group: reading.form for reading, group in reversed(groups.items())}
    sounds = _attested(groups, spelling, own, Ballots(data, lexique))
    not_verbs = sorted((r for r in groups if groups[r][1] != "verb"), key=frequencies.__getitem__)

    def sound_of(reading: Reading) -> str:
        return own.get((reading.form, reading.pos)) or sounds.get(groups[reading], "")

    def known_words() -> dict[str, str]:
        return {reading.form: sound for reading in not_verbs if (sound := sound_of(reading))}

    def missing() -> dict[Group, str]:
        return {group: form for group, form in spelling.items() if group not in sounds}

    # One form of each unattested lemma is said first, so that its whole paradigm agrees with it.
    attested, known = {group[:2] for group in sounds}, known_words()
    heads = [g for g, form in missing().items() if g[:2] not in attested and form == g[0]]
    for lemma, kind, levelled in heads:
        said = _borrowed(lemma, known) if kind == "name" else None
        if not said and "-" not in lemma:
            said = _say_alone(lemma, kind)
        if said:
            sounds[lemma, kind, levelled] = said
    _extend(sounds, [g for g in heads if g not in sounds and "-" not in g[0]], spelling)
    compounds = {group: form for group, form in missing().items() if "-" in form}
    sounds.update(_say_compounds(compounds, known_words()))
    _extend(sounds, missing(), spelling)
    said_so_far = {reading: sound_of(reading) for reading in groups}
    regularise(said_so_far, own)
    return _harmonised(said_so_far)
