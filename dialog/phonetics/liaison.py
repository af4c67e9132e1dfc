"""Sounds a word's silent final consonant before a vowel, where the rules and the style ask."""

from __future__ import annotations

from functools import cache

from dialog.config import load_config
from dialog.lexicon.entry import fold
from dialog.lexicon.sounds import GLIDES, VOWELS, pack, parse_ipa, unpack
from dialog.phonetics.patterns import any_matches
from dialog.phonetics.sites import Site

_MADE_IN = {
    "obligatory": ("casual", "standard", "formal"),
    "usual": ("standard", "formal"),
    "formal": ("formal",),
    "forbidden": (),
}
_CONSONANTS = {
    "s": "z",
    "x": "z",
    "z": "z",
    "t": "t",
    "d": "t",
    "n": "n",
    "p": "p",
    "r": "ʁ",
    "g": "ɡ",
}
_ALREADY_SAID = {"z": "sz", "t": "td", "n": "n", "p": "p", "ʁ": "ʁ", "ɡ": "ɡkŋ"}


def latent_consonant(site: Site) -> str:
    """The consonant that a liaison would sound, or "" if the word has none in reserve."""
    consonant = _CONSONANTS.get(site.key[-1:], "")
    if not consonant or not site.sound or site.word.spelled:
        return ""
    # In "grosses" and "mettent", the s or t that is heard belongs to the stem.
    has_ending = site.key.endswith(("ses", "ces", "zes", "xes", "tent", "dent"))
    return consonant if has_ending or site.sound[-1] not in _ALREADY_SAID[consonant] else ""


@cache
def _set_phrases() -> dict[str, list[tuple[list[str], list[str], bool]]]:
    """By linking word: the words before it, those after it, and whether the liaison is made."""
    phrases: dict[str, list[tuple[list[str], list[str], bool]]] = {}
    for phrase in load_config("phonetics/liaisons")["phrases"].split(","):
        words = fold(phrase).replace("'", "' ").replace("‿", " ‿ ").replace("|", " | ").split()
        for at, sign in enumerate(words):
            if sign in "‿|":
                before, after = (
                    [w for w in part if w not in "‿|"] for part in (words[:at], words[at:])
                )
                phrases.setdefault(before[-1], []).append((before[-2::-1], after, sign == "‿"))
    return phrases


def _continues(site: Site, words: list[str], forward: bool) -> bool:
    current: Site | None = site
    for word in words:
        current = current and (current.neighbour if forward else current.previous)
        if current is None or fold(current.key).lstrip("-") != word:
            return False
    return True


def classify(site: Site) -> tuple[str, str]:
    """The kind of the liaison between this site and the next, and the rule's name."""
    for before, after, made in _set_phrases().get(fold(site.key), ()):
        if _continues(site, after, True) and _continues(site, before, False):
            return "obligatory" if made else "forbidden", "set phrase"
    if site.next and not site.next.is_open:
        return "forbidden", "the next word is a letter or starts as with an aspirated h"
    for rule in load_config("phonetics/liaisons")["rules"]:
        if any_matches(rule["when"], site):
            return rule["kind"], rule["name"]
    return "forbidden", "the words are not bound closely enough"


def _open_vowel(site: Site) -> None:
    """Bon, certain and premier link as their feminines sound."""
    config = load_config("phonetics/liaisons")
    if site.key not in config["stay_nasal"].split():
        for ending, (alone, linked) in config["linked_endings"].items():
            old, new = pack(parse_ipa(alone)), pack(parse_ipa(linked))
            if site.key.endswith(ending) and site.sound.endswith(old):
                site.sound = site.sound.removesuffix(old) + new
                site.explain(f"/{alone}/ becomes /{linked}/ in liaison")
                return


def link(site: Site, style: str) -> None:
    following = site.neighbour
    if following is None or not following.sound:
        return
    first = unpack(following.sound[0])[0]
    if not (first in VOWELS or first in GLIDES) or not (consonant := latent_consonant(site)):
        return
    kind, name = classify(site)
    if style in _MADE_IN[kind]:
        site.liaison = consonant
        site.explain(f"liaison /{consonant}/, {kind}: {name}")
        if not site.given:
            _open_vowel(site)
    elif kind == "forbidden":
        site.explain(f"no liaison: {name}")
    else:
        site.explain(f"no liaison in the {style} style: {name}")
