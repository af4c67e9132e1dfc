"""Gives every reading a sound. The sources vote, forms that must sound alike vote together, and the
letter-to-sound network breaks ties and extends a known form to the rest of its paradigm."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Iterable
from os.path import commonprefix
from pathlib import Path

from dialog.lexicon.elision import starts_open
from dialog.lexicon.sounds import loose, pack, parse_ipa, unpack
from dialog.phonetics.alignment import align, plain_letters
from dialog.phonetics.analogy import stem_hints
from dialog.phonetics.foreign import say_foreign
from dialog.phonetics.network import Query, network
from dialog.phonetics.words import letter_name
from scripts.build.lexicon.sources import (
    LexiqueRow,
    Reading,
    read_pronunciations,
    read_table,
    read_words,
)

Group = tuple[str, str, str]
"""Lemma, kind, and a spelling whose silent endings are levelled."""

Votes = dict[str, float]

_KINDS = {"VERB": "verb", "AUX": "verb", "PROPN": "name"}
_WIKTIONARY_POS = {"nom": "NOUN", "adjectif": "ADJ", "adverbe": "ADV", "verbe": "VERB"}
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
_UNALIGNED = -12.0  # the log likelihood given to a sound that the spelling cannot explain
_VOTE = 5.0  # what one source's word is worth against the network's opinion, in nats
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


def _mend_lexique(form: str, packed: str) -> str:
    """Lexique writes ø for a schwa that cannot drop, as in "premier"."""
    if "ø" not in packed or not (sounds := align(letters := plain_letters(form), packed)):
        return packed
    return "".join(
        "ə"
        if sound == "ø" and letters[at] == "e" and letters[at + 1 : at + 2] not in "uû"
        else sound
        for at, sound in enumerate(sounds)
    )


def _fits_ending(reading: Reading, packed: str) -> bool:
    """WikiPron gives no category, so a verb must not take the sound of its homograph."""
    if reading.pos not in ("VERB", "AUX"):
        return True
    form = reading.form
    if form.endswith("ent") and "Number=Plur" in reading.features:
        return packed[-1] not in "AI"
    if form.endswith("tions"):
        return packed.endswith(("tjO", "tijO"))
    if form.endswith(("er", "ez")):
        return packed[-1] == "e"
    return not form.endswith("s") or packed[-1] != "s" or form.endswith("es")


class Ballots:
    """What each source says of each group of forms."""

    def __init__(self, data: Path, lexique: list[LexiqueRow]) -> None:
        self._wikipron = read_pronunciations(data / "words" / "wikipron-fra.tsv.gz")
        self._lexique: dict[str, dict[str, str]] = defaultdict(dict)
        for (form, _, pos, _), packed, _ in lexique:
            self._lexique[form]["VERB" if pos == "AUX" else pos] = _mend_lexique(form, packed)
        self._homographs: dict[tuple[str, str], list[str]] = defaultdict(list)
        listed = json.loads((data / "words" / "homographs.json").read_text(encoding="utf-8"))
        for form, senses in listed.items():
            for sense in senses:
                packed = pack(parse_ipa(sense["pronunciation"] or "", strict=False))
                self._homographs[form, _WIKTIONARY_POS.get(sense.get("pos"), "")].append(packed)

    def cast(self, reading: Reading, is_also_verb: bool) -> Votes:
        form, pos = reading.form, "VERB" if reading.pos == "AUX" else reading.pos
        votes: Votes = defaultdict(float)
        by_category = self._lexique.get(form, {})
        wiktionary = self._homographs.get((form, pos)) or self._wikipron.get(form, [])
        if pos != "VERB" and is_also_verb and (form, pos) not in self._homographs:
            # These may be the verb's sounds alone: "ils somnolent", "nous exemptions".
            if form.endswith("ent"):
                wiktionary = [packed for packed in wiktionary if packed.endswith("A")]
            elif form.endswith("er") and pos in by_category:
                wiktionary = [p for p in wiktionary if p[-1] == by_category[pos][-1:]]
            elif form.endswith("tions") and not form.endswith("stions"):
                wiktionary = [packed for packed in wiktionary if not packed.endswith("tjO")]
        for packed in wiktionary:
            votes[packed] += 1.1
        if pos in by_category:
            votes[by_category[pos]] += 1
        elif pos != "VERB" and (
            other := next((p for k, p in by_category.items() if k != "VERB"), "")
        ):
            votes[other] += 0.5
        return {p: count for p, count in votes.items() if p and _fits_ending(reading, p)}


def _likelihood(letters: str, packed: str, kind: str) -> float:
    sounds = align(letters, packed)
    return (
        max(network().likelihood(letters, sounds, kind), 2 * _UNALIGNED) if sounds else _UNALIGNED
    )


def _elect(votes: Votes, letters: str, kind: str) -> str:
    """First among the sounds that truly differ, and then among the winner's shades."""
    if len(votes) == 1:
        return next(iter(votes))
    shades = defaultdict(list)
    for packed in sorted(votes):
        shades[loose(packed)].append(packed)
    fit = {packed: _likelihood(letters, packed, kind) for packed in votes}

    def support(sounds: list[str]) -> float:
        # Several shades from Wiktionary are still one opinion.
        count = min(sum(votes[packed] for packed in sounds), max(votes[p] for p in sounds) + 1)
        return _VOTE * count + max(max(fit[packed] for packed in sounds), _UNALIGNED) / 3

    return max(
        max(shades.values(), key=support), key=lambda packed: votes[packed] + fit[packed] / 2
    )


def _say_all(queries: dict[Group, Query]) -> dict[Group, str]:
    by_length = defaultdict(list)
    for group, query in queries.items():
        by_length[len(query.letters)].append(group)
    said = {}
    for groups in by_length.values():
        for start in range(0, len(groups), _BATCH):
            batch = groups[start : start + _BATCH]
            said.update(zip(batch, network().say([queries[g] for g in batch]), strict=True))
    return said


def _say_alone(form: str, kind: str) -> str | None:
    """Acronyms, and foreign words and names, which the network would read as French."""
    if form.isupper() and (len(form) < 4 or not re.search("[AEIOUY]", form[1:-1])):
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
    for at, part in enumerate(parts[:-1]):
        if part.lower() in _LINKING_PARTS and starts_open(parts[at + 1], unpack(sounds[at + 1])):
            sounds[at] += _LINKING_PARTS[part.lower()]
    return "".join(sounds)


_LINKING_PARTS = dict.fromkeys(
    ("les", "aux", "des", "sous", "sans", "trois", "deux", "saints"), "z"
)
_LINKING_PARTS |= dict.fromkeys(("saint", "mont", "pont", "grand", "petit", "tout", "avant"), "t")
_LINKING_PARTS |= dict.fromkeys(("en", "non", "bien"), "n")


def _own_sounds(readings: Iterable[Reading]) -> dict[tuple[str, str], str]:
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
            model = max(known, key=lambda other: len(commonprefix((letters, other[0]))))
            hints = [(at, sound, 3 * force) for at, sound, force in stem_hints(letters, *model)]
        queries[group] = Query(letters or "e", group[1], hints)
    sounds.update(_say_all(queries))


def pronounce_all(
    frequencies: dict[Reading, float], lexique: list[LexiqueRow], data: Path
) -> dict[Reading, str]:
    ballots, own = Ballots(data, lexique), _own_sounds(frequencies)
    verb_forms = {reading.form for reading in frequencies if reading.pos == "VERB"}
    groups = {reading: _group(reading) for reading in frequencies}
    spelling: dict[Group, str] = {}
    votes: dict[Group, Votes] = defaultdict(dict)
    sounds: dict[Group, str] = {}
    for reading in sorted(groups, key=lambda reading: (len(reading.form), reading)):
        group = groups[reading]
        spelling.setdefault(group, reading.form)
        given = own.get((reading.form, reading.pos))
        if given and (group[1] == "verb" or reading.form == spelling[group]):
            sounds.setdefault(group, given)
        elif cast := ballots.cast(reading, reading.form in verb_forms):
            for packed, count in cast.items():
                # Forms that agree add a little: a source often copies one form from another.
                votes[group][packed] = max(count, votes[group].get(packed, 0.0)) + 0.1
    for group in votes.keys() - sounds.keys():
        sounds[group] = _elect(votes[group], plain_letters(spelling[group]), group[1])

    def missing() -> list[Group]:
        return [group for group in spelling if group not in sounds]

    # One form of each unattested lemma is said first, so that its whole paradigm agrees with it.
    attested = {group[:2] for group in sounds}
    heads = [g for g in missing() if g[:2] not in attested and spelling[g] == g[0]]
    simple = [group for group in heads if "-" not in spelling[group]]
    sounds.update((g, said) for g in simple if (said := _say_alone(spelling[g], g[1])))
    _extend(sounds, [group for group in simple if group not in sounds], spelling)
    _say_compounds(
        sounds, [g for g in missing() if "-" in spelling[g]], spelling, groups, frequencies
    )
    _extend(sounds, missing(), spelling)
    return {
        reading: own.get((reading.form, reading.pos)) or sounds[group]
        for reading, group in groups.items()
    }


def _say_compounds(
    sounds: dict[Group, str],
    missing: list[Group],
    spelling: dict[Group, str],
    groups: dict[Reading, Group],
    frequencies: dict[Reading, float],
) -> None:
    by_frequency = sorted(groups, key=lambda reading: (reading.pos != "VERB", frequencies[reading]))
    known = {r.form: sounds[groups[r]] for r in by_frequency if groups[r] in sounds}
    parts = {part for group in missing for part in re.findall(r"[^-']+'?", spelling[group])}
    unknown = [part for part in parts if part not in known and part.lower() not in known]
    queries = {
        (p, "", ""): Query(plain_letters(p) or "e", "other" if p.islower() else "name")
        for p in unknown
    }
    known |= {group[0]: packed for group, packed in _say_all(queries).items()}
    sounds.update((g, said) for g in missing if (said := _compound(spelling[g], g[1], known)))
