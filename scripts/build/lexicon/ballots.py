"""The sources' votes on a reading's sound, and how the winner is chosen."""

from __future__ import annotations

import json
from collections import defaultdict
from pathlib import Path

from dialog.lexicon.sounds import loose, pack, parse_ipa
from dialog.phonetics.alignment import align, plain_letters
from dialog.phonetics.network import network
from scripts.build.lexicon.sources import LexiqueRow, Reading, read_pronunciations

Votes = dict[str, float]

_WIKTIONARY_POS = {"nom": "NOUN", "adjectif": "ADJ", "adverbe": "ADV", "verbe": "VERB"}
_WIKTIONARY_VOTE = 1.1  # against Lexique's 1: its mid vowels are the more regular
_UNALIGNED = -12.0  # the log likelihood given to a sound that the spelling cannot explain
_VOTE = 5.0  # what one source's word is worth against the network's opinion, in nats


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


def _fits(reading: Reading, packed: str) -> bool:
    """WikiPron gives no category, so a verb must not take the sound of its homograph."""
    form = reading.form
    if reading.pos not in ("VERB", "AUX"):
        return True
    if form.endswith("ent"):
        return (packed[-1] in "AI") == ("Number=Sing" in reading.features)
    if form.endswith("tions"):
        return packed.endswith(("tjO", "tijO"))
    if form.endswith(("er", "ez")):
        return packed[-1] == "e"
    return not form.endswith("s") or packed[-1] != "s" or form.endswith("es")


def _sounds_like_a_verb(form: str, packed: str) -> bool:
    """As in "ils somnolent" and "nous exemptions": no sound for the noun or adjective."""
    if form.endswith("ent"):
        return not packed.endswith("A")
    return form.endswith("tions") and not form.endswith("stions") and packed.endswith("tjO")


class Ballots:
    """What each source says of each reading."""

    def __init__(self, data: Path, lexique: list[LexiqueRow]) -> None:
        self._wikipron = read_pronunciations(data / "words" / "wikipron-fra.tsv.gz")
        self._lexique: dict[str, dict[tuple[str, str], str]] = defaultdict(dict)
        for (form, lemma, pos, _), packed, _ in lexique:
            self._lexique[form][lemma, "VERB" if pos == "AUX" else pos] = _mend_lexique(
                form, packed
            )
        self._homographs: dict[tuple[str, str], list[str]] = defaultdict(list)
        listed = json.loads((data / "words" / "homographs.json").read_text(encoding="utf-8"))
        for form, senses in listed.items():
            for sense in senses:
                packed = pack(parse_ipa(sense["pronunciation"] or "", strict=False))
                self._homographs[form, _WIKTIONARY_POS.get(sense["pos"], "")].append(packed)

    def _from_lexique(self, reading: Reading, pos: str) -> tuple[str, float]:
        """The row for the same lemma and category; failing that, the nearest, with less weight."""
        rows = self._lexique.get(reading.form, {})
        for is_near, weight in (
            (lambda key: key == (reading.lemma, pos), 1.0),
            (lambda key: key[1] == pos, 0.9),
            (lambda key: "VERB" not in (pos, key[1]), 0.5),
        ):
            for key in filter(is_near, rows):
                return rows[key], weight
        return "", 0.0

    def cast(self, reading: Reading, is_also_verb: bool) -> Votes:
        form, pos = reading.form, "VERB" if reading.pos == "AUX" else reading.pos
        wiktionary = self._homographs.get((form, pos)) or self._wikipron.get(form, [])
        if pos != "VERB" and is_also_verb:
            wiktionary = [packed for packed in wiktionary if not _sounds_like_a_verb(form, packed)]
        votes: Votes = defaultdict(float, dict.fromkeys(wiktionary, _WIKTIONARY_VOTE))
        packed, weight = self._from_lexique(reading, pos)
        votes[packed] += weight
        return {
            packed: count for packed, count in votes.items() if packed and _fits(reading, packed)
        }


def _likelihood(letters: str, packed: str, kind: str) -> float:
    sounds = align(letters, packed)
    return (
        max(network().likelihood(letters, sounds, kind), 2 * _UNALIGNED) if sounds else _UNALIGNED
    )


def elect(votes: Votes, letters: str, kind: str) -> str:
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
