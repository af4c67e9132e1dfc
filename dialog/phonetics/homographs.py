"""Chooses among the sounds of one spelling: by category, then by sense and position."""

from __future__ import annotations

from typing import Any

from dialog.config import load_config
from dialog.lexicon.entry import Entry, allows
from dialog.lexicon.sounds import loose, pack, parse_ipa
from dialog.phonetics.patterns import any_matches, describes, nearby, word_class
from dialog.phonetics.sites import Site
from dialog.utterance import Reading

# However sure the tagger is, the other readings keep this much, so that context can overrule it.
_DOUBT = 0.02
# A reading this much rarer makes no homograph: "dans" is never the judo grades.
_NEGLIGIBLE = 1e-6


def _tagger_belief(site: Site, entry: Entry) -> float:
    """The probability that the tagger gives to the entry's category and lemma."""
    if not site.readings:
        return float(entry.pos == site.pos)
    return sum(
        reading.probability * (1.0 if reading.lemma == entry.lemma else 0.5)
        for reading in site.readings
        if reading.pos == entry.pos and allows(entry.features, reading.features)
    )


def _favours(cue: dict[str, Any], entry: Entry) -> bool:
    return any(describes(description, entry) for description in cue["favours"].split())


def _adopt(site: Site, entry: Entry) -> None:
    """Liaison, phrasing and the reported tag must all see the reading that is said."""
    site.pos, site.lemma, site.features = entry.pos, entry.lemma, entry.features
    if site.readings and site.readings[0].pos != entry.pos:
        site.word.pos, site.word.lemma, site.word.features = entry.pos, entry.lemma, entry.features
        said = Reading(*entry[:4], site.readings[0].probability)
        rivals = [reading for reading in site.readings if reading.pos != entry.pos]
        share = (1 - said.probability) / sum(reading.probability for reading in rivals)
        site.readings[:] = [said, *(r._replace(probability=r.probability * share) for r in rivals)]


def choose_entry(site: Site) -> Entry:
    """The reading whose sound fits best, by the tagger's ranking and the cues around it."""
    floor = site.entries[0].frequency * _NEGLIGIBLE
    entries = [entry for entry in site.entries if entry.frequency >= floor]
    sounds = {entry.phones for entry in entries}
    if len(sounds) == 1:
        return entries[0]
    total = sum(entry.frequency for entry in entries)
    scores = [
        _tagger_belief(site, entry) + _DOUBT * (0.5 + entry.frequency / total) for entry in entries
    ]
    if site.key in word_class("own_rules") or len({loose(pack(sound)) for sound in sounds}) == 1:
        return entries[scores.index(max(scores))]

    cues = [cue for cue in load_config("phonetics/categories") if any_matches(cue["when"], site)]
    for at, entry in enumerate(entries):
        for cue in cues:
            if _favours(cue, entry):
                scores[at] *= cue["weight"]
    chosen = entries[scores.index(max(scores))]
    clues = [cue["name"] for cue in cues if _favours(cue, chosen)]
    site.explain(f"homograph, read as {chosen.pos} {chosen.lemma} ({', '.join(clues) or 'tagger'})")
    if (chosen.pos, chosen.lemma) != (site.pos, site.lemma):
        _adopt(site, chosen)
    return chosen


def _topic_strength(site: Site, name: str) -> float:
    words = word_class(name)
    return sum(
        1 / (distance + 2)
        for distance, other in nearby(site)
        if other.key in words or any(entry.lemma in words for entry in other.entries[:4])
    )


def _applies(rule: dict[str, Any], site: Site) -> bool:
    if "when" in rule and not any_matches(rule["when"], site):
        return False
    if "unless" in rule and any_matches(rule["unless"], site):
        return False
    if "topic" in rule:
        rival = _topic_strength(site, rule["against"]) if "against" in rule else 0.0
        return _topic_strength(site, rule["topic"]) > rival
    return True


def apply_word_rules(site: Site) -> None:
    """For the words of configs/phonetics/words.yaml, take the first rule that applies."""
    for rule in load_config("phonetics/words").get(site.key, ()):
        if _applies(rule, site):
            site.sound = pack(parse_ipa(rule["say"]))
            site.explain(f"/{rule['say']}/: {rule['why']}")
            if "as" in rule:
                site.pos = rule["as"]
            return
