"""Sounds that are given outright: by SSML, by the user lexicon, or by a listed phrase."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from dialog.config import load_config
from dialog.lexicon.entry import fold
from dialog.lexicon.sounds import VOWELS, pack, parse_ipa
from dialog.lexicon.user import UserLexicon, UserWord
from dialog.phonetics.sites import Site
from dialog.phonetics.syllables import onset_length
from dialog.phonetics.words import pronounce
from dialog.utterance import Token, Utterance


def _share_out(phones: tuple[str, ...], sites: list[Site], reason: str) -> None:
    """Give each site about its own share of the syllables, so that word timings stay true."""
    nuclei = [at for at, phone in enumerate(phones) if phone in VOWELS]
    sizes = [sum(phone in VOWELS for phone in pronounce(site.text)) for site in sites[:-1]]
    if sizes:
        sizes.append(max(1, sum(phone in VOWELS for phone in pronounce(sites[-1].text))))
    start = 0
    for index, site in enumerate(sites):
        end = len(phones)
        if index + 1 < len(sites):
            taken = min(round(len(nuclei) * sum(sizes[: index + 1]) / sum(sizes)), len(nuclei) - 1)
            end = 0
            if taken > 0:
                end = nuclei[taken] - onset_length(phones[nuclei[taken - 1] + 1 : nuclei[taken]])
        site.sound, site.given = pack(phones[start:end]), True
        site.explain(reason)
        start = end


def apply_markup(sites: list[Site]) -> None:
    for site in sites:
        if site.word.markup.ipa and (phones := parse_ipa(site.word.markup.ipa, strict=False)):
            _share_out(phones, [site], "given by <phoneme>")


def _written_stretches(tokens: list[Token], first: int, most: int) -> Iterator[tuple[str, int]]:
    """The ever longer stretches of text that start at a token, each with its end in the source."""
    text, reached = "", tokens[first].start
    for at in range(first, len(tokens)):
        text += " " * (tokens[at].start > reached) + tokens[at].form
        reached = tokens[at].end
        if len(text) > most:
            return
        yield text, reached


def _user_word(user: UserLexicon, written: str, sites: list[Site]) -> UserWord | None:
    """An entry's category counts only for a single word: the tagger gives none to a phrase."""
    return next(
        (w for w in user.find(written) if len(sites) > 1 or w.pos in ("", sites[0].pos)), None
    )


def apply_user_lexicon(utterance: Utterance, sites: list[Site], user: UserLexicon) -> None:
    """The longest entry wins. Entries match the text as written, or else a word as spelled out."""
    token_at = {token.start: at for at, token in enumerate(utterance.tokens)}
    site_after = {site.word.end: at + 1 for at, site in enumerate(sites)}
    for at, site in enumerate(sites):
        candidates = [] if site.word.spelled else [(site.text, at + 1)]
        if (first := token_at.pop(site.word.start, None)) is not None:
            stretches = _written_stretches(utterance.tokens, first, user.longest)
            candidates += [(text, site_after[end]) for text, end in stretches if end in site_after]
        for written, end in reversed(candidates):
            span = sites[at:end]
            word = _user_word(user, written, span) if span else None
            if word and not any(part.given for part in span):
                _share_out(word.phones, span, f"user lexicon: {word.form}")
                break


@cache
def _listed_phrases() -> dict[str, list[tuple[list[str], list[str]]]]:
    phrases: dict[str, list[tuple[list[str], list[str]]]] = {}
    for text, ipa in load_config("phonetics/phrases").items():
        words = fold(text).replace("'", "' ").split()
        phrases.setdefault(words[0], []).append((words, ipa.split()))
    return phrases


def apply_listed_phrases(sites: list[Site]) -> None:
    phrases = _listed_phrases()
    for at, first in enumerate(sites):
        for words, sounds in phrases.get(fold(first.key), ()):
            span = sites[at : at + len(words)]
            if [fold(site.key) for site in span] != words or any(site.given for site in span):
                continue
            if not any(site.pause_after for site in span[:-1]):
                for site, ipa in zip(span, sounds, strict=True):
                    site.sound, site.given = pack(parse_ipa(ipa)), True
                    site.explain(f"in the phrase “{' '.join(words)}”")
