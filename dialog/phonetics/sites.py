"""The sentence as the pronunciation rules see it: a chain of words, parts of words and pauses."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import pairwise

from dialog.lexicon.elision import starts_open
from dialog.lexicon.entry import Entry, fold
from dialog.lexicon.lookup import lookup
from dialog.lexicon.sounds import unpack
from dialog.phonetics.words import entries_for
from dialog.utterance import Features, Reading, Utterance, Word

_PARTS = re.compile(r"[^\s'-]+'?")
_QUOTES = " «»\"“”‘’'*_"


@dataclass(slots=True, eq=False)
class Site:
    """A word, or one part of a compound that the lexicon lacks. `sound` is packed phones."""

    word: Word
    text: str
    pos: str
    lemma: str
    features: Features
    entries: tuple[Entry, ...]
    readings: list[Reading] = field(default_factory=list)
    key: str = ""  # `text` in lower case
    sound: str = ""
    liaison: str = ""  # the consonant that links it to the next word
    given: bool = False  # the user or a set phrase chose the sound: no rule may change it
    capital: bool = False  # written with a capital, though not first in the sentence
    hyphenated: bool = False  # a hyphen ties it to the next site
    pause_after: bool = False
    previous: Site | None = None
    next: Site | None = None

    def __post_init__(self) -> None:
        self.key = self.text.lower()

    @property
    def neighbour(self) -> Site | None:
        """The next site, if no pause comes between."""
        return None if self.pause_after else self.next

    @property
    def is_open(self) -> bool:
        """Whether a liaison can reach it."""
        if self.word.spelled:
            # As with elision: "l'ONG" and "les‿USA", but "le RER" and "le A".
            is_acronym = self.next is not None and self.next.word.spelled and not self.pause_after
            return is_acronym and fold(self.key) in "aeiou"
        return starts_open(self.text, unpack(self.sound[:1]))

    def explain(self, reason: str) -> None:
        self.word.reasons.append(
            reason if self.text == self.word.text else f"{self.text}: {reason}"
        )


def _is_numeral(part: str) -> bool:
    return any(entry.pos == "NUM" for entry in lookup(part.lower()))


def _word_sites(word: Word, readings: list[Reading]) -> list[Site]:
    entries = () if word.spelled else entries_for(word.text)
    parts = _PARTS.findall(word.text)
    # Numerals are split even when listed, since their parts link by the rules for numerals.
    numeral = len(parts) > 1 and all(part == "et" or _is_numeral(part) for part in parts)
    if len(parts) < 2 or word.markup.ipa or (entries and not numeral):
        return [Site(word, word.text, word.pos, word.lemma, word.features, entries, readings)]
    sites = []
    for part in parts:
        entries = entries_for(part)
        main = next((e for e in entries if e.pos == ("NUM" if numeral else word.pos)), None)
        main = main or next(iter(entries), Entry(part, part, word.pos, {}, (), 0.0))
        sites.append(Site(word, part, main.pos, main.lemma, main.features, entries))
        sites[-1].capital = len(sites) > 1 and part.istitle()
        sites[-1].hyphenated = len(sites) < len(parts) and " " not in word.text
    return sites


def _mend_tag(site: Site) -> None:
    """No verb follows "ces" or "une": the tagger has misread a noun, as in "ces sommes"."""
    before = site.previous
    if site.features.get("VerbForm") != "Fin" or before is None or before.pause_after:
        return
    noun = next((entry for entry in site.entries if entry.pos == "NOUN"), None)
    usual = {entry.pos for entry in before.entries if entry.frequency >= 1}
    if noun and usual - {"ADP"} == {"DET"}:
        site.pos, site.lemma, site.features = noun.pos, noun.lemma, noun.features


def chain_sites(utterance: Utterance) -> list[Site]:
    tokens = {token.start: token for token in utterance.tokens}
    sites: list[Site] = []
    for word in utterance.words:
        token = tokens.get(word.start)
        own = token.readings if token else []
        is_token = bool(own) and own[0].form.lower() == word.text.lower()
        if sites and word.before.strip(_QUOTES):
            sites[-1].pause_after = True
        if sites and word.text.startswith("-"):
            sites[-1].hyphenated = True
        added = _word_sites(word, own if is_token else [])
        added[0].capital = bool(sites and token and is_token and token.form.istitle())
        sites.extend(added)
        sites[-1].pause_after = bool(word.after.strip(_QUOTES + "-") or word.pause_ms)
    for site, following in pairwise(sites):
        site.next, following.previous = following, site
        _mend_tag(following)
    if sites:
        sites[-1].pause_after = True
    return sites
