"""The stage that turns spoken words into phones and syllables."""

from __future__ import annotations

from dialog.lexicon.sounds import VOWELS, pack, unpack
from dialog.lexicon.user import user_lexicon
from dialog.phonetics.homographs import apply_word_rules, choose_entry
from dialog.phonetics.liaison import link
from dialog.phonetics.phrases import apply_listed_phrases, apply_markup, apply_user_lexicon
from dialog.phonetics.schwa import settle_schwas
from dialog.phonetics.sites import Site, chain_sites
from dialog.phonetics.syllables import Slot, syllabify
from dialog.phonetics.words import guess, letter_name
from dialog.settings import Settings
from dialog.utterance import Phone, Syllable, Utterance


def phonetize(utterance: Utterance, settings: Settings) -> None:
    """Fill each word's phones and reasons, and the utterance's syllables."""
    for word in utterance.words:
        word.phones = []
    sites = chain_sites(utterance)
    apply_markup(sites)
    if (user := user_lexicon()).by_fold:
        apply_user_lexicon(utterance, sites, user)
    apply_listed_phrases(sites)
    free = [site for site in sites if not site.given]
    for site in free:
        _say_alone(site)
    for site in free:
        if not site.word.spelled:
            apply_word_rules(site)
    for site in sites:
        link(site, settings.liaison)
    for site in sites:
        settle_schwas(site, settings.liaison)
    utterance.syllables = _lay_out(sites)
    # The links form cycles, which would otherwise wait for the garbage collector.
    for site in sites:
        site.previous = None


def _say_alone(site: Site) -> None:
    if site.word.spelled:
        site.sound = letter_name(site.text)
        site.explain("the letter's name")
    elif site.entries and (entry := choose_entry(site)).phones:
        site.sound = pack(entry.phones)
        if entry.form.lower() != site.key:
            site.explain(f"read as “{entry.form}”")
    else:
        site.sound, method = guess(site.text, site.pos)
        site.explain(f"not in the lexicon: {method}")


def _lay_out(sites: list[Site]) -> list[Syllable]:
    syllables: list[Syllable] = []
    slots: list[Slot] = []
    for site in sites:
        word = site.word
        names = unpack(site.sound + site.liaison)
        phones = [Phone(name, word.start, word.end) for name in names]
        if site.liaison:
            phones[-1].liaison = True
        word.phones.extend(phones)
        if phones:
            leans_on_it = bool(site.previous and site.previous.liaison)
            starts = not (leans_on_it or site.is_open or (word.spelled and names[0] in VOWELS))
            slots.extend(Slot(phone, word, starts and not at) for at, phone in enumerate(phones))
        if site.pause_after:
            syllables.extend(syllabify(slots))
            slots = []
    return syllables
