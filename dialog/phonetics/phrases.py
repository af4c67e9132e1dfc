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
from dialog.utterance import Utterance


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


def _spans(
    utterance: Utterance, sites: list[Site], at: int, most: int
) -> Iterator[tuple[int, str]]:
    """The stretches of source text that start at a site, with the index after their last site."""
    start = sites[at].word.start
    for end in range(at + 1, len(sites) + 1):
        word = sites[end - 1].word
        if sites[end - 1].given or word.end - start > 2 * most:
            return
        if end == len(sites) or sites[end].word.start >= word.end:
            tokens = (token for token in utterance.tokens if start <= token.start < word.end)
            text, reached = "", start
            for token in tokens:
                text += " " * (token.start > reached) + token.form
                reached = token.end
            yield end, text or word.text


def _user_word(user: UserLexicon, written: str, site: Site) -> UserWord | None:
    return next((word for word in user.find(written) if word.pos in ("", site.pos)), None)


def apply_user_lexicon(utterance: Utterance, sites: list[Site], user: UserLexicon) -> None:
    """The longest entry wins. Entries match the text as written, before it is spelled out."""
    for at, site in enumerate(sites):
        starts_word = at == 0 or sites[at - 1].word.start != site.word.start
        spans = list(_spans(utterance, sites, at, user.longest)) if starts_word else []
        if not site.given and not site.word.spelled:
            spans.insert(0, (at + 1, site.text))
        for end, written in reversed(spans):
            known = user.find(written)
            word = _user_word(user, written, site)
            if word is None and known and (end > at + 1 or site.word.spelled):
                word = known[0]  # the tagger gave no category to the whole
            if word:
                _share_out(word.phones, sites[at:end], f"user lexicon: {word.form}")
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
