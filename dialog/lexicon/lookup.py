"""Finding entries by spelling, prefix or sound, in the shipped lexicon and the user's."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice

from dialog.lexicon.entry import Entry, fold, parse_features
from dialog.lexicon.sounds import VOWELS, pack
from dialog.lexicon.store import shipped
from dialog.lexicon.user import UserLexicon, UserWord, user_lexicon

__all__ = ["by_rhyme", "by_sound", "fold", "lookup", "lookup_blind", "revision", "with_prefix"]

USER_FREQUENCY = 20.0
"""A word that the user took the trouble to add is one that they use."""

_CACHED_FORMS = 4096
_NO_LIGATURES = str.maketrans({"œ": "oe", "Œ": "Oe", "æ": "ae", "Æ": "Ae"})
_SAME_SOUNDS = {
    "e": "eɛ",
    "ɛ": "ɛe",
    "o": "oɔ",
    "ɔ": "ɔo",
    "ø": "øœ",
    "œ": "œø",
    "I": "IU",
    "U": "UI",
}
_MAX_VARIANTS = 64


def revision() -> int:
    """A number that changes when the user lexicon does, to key caches on."""
    return user_lexicon().revision


def lookup(form: str) -> tuple[Entry, ...]:
    """The readings of exactly this spelling ("oe" may stand for "œ"), most frequent first.

    >>> [(entry.pos, "".join(entry.phones)) for entry in lookup("couvent")][:2]
    [('NOUN', 'kuvɑ̃'), ('VERB', 'kuv')]
    """
    return _exact(form, user_lexicon())


def lookup_blind(form: str) -> tuple[Entry, ...]:
    """The readings of every spelling that differs only by case and accents."""
    return _blind(fold(form), user_lexicon())


@lru_cache(maxsize=_CACHED_FORMS)
def _exact(form: str, user: UserLexicon) -> tuple[Entry, ...]:
    entries = _blind(fold(form), user)
    return tuple([entry for entry in entries if entry.form == form]) or tuple(
        [entry for entry in entries if entry.form.translate(_NO_LIGATURES) == form]
    )


@lru_cache(maxsize=_CACHED_FORMS)
def _blind(folded: str, user: UserLexicon) -> tuple[Entry, ...]:
    entries = shipped().entries(folded)
    for word in reversed(user.by_fold.get(folded, ())):
        entries = _with_user_word(entries, word)
    return tuple(entries)


def _with_user_word(entries: list[Entry], word: UserWord) -> list[Entry]:
    """Say the matching readings the user's way, or add a reading if none matches."""
    matching = [e for e in entries if e.form == word.form and word.pos in ("", e.pos)]
    others = [entry for entry in entries if entry not in matching]
    if word.lemma or word.features or not matching:
        usual_pos = matching[0].pos if matching else "NOUN" if word.form.islower() else "PROPN"
        features = parse_features(word.features)
        frequency = max([USER_FREQUENCY, *(entry.frequency for entry in matching)])
        lemma, pos = word.lemma or word.form, word.pos or usual_pos
        others.append(Entry(word.form, lemma, pos, features, word.phones, frequency))
        matching = [entry for entry in matching if entry.pos != pos]
    return _ranked([*others, *(entry._replace(phones=word.phones) for entry in matching)])


def _ranked(entries: Iterable[Entry]) -> list[Entry]:
    return sorted(entries, key=lambda entry: (-entry.frequency, entry.form))


def _readings(form: str, user: UserLexicon) -> list[Entry]:
    """Uncached, so that a wide search does not push running text out of the cache."""
    return [entry for entry in _blind.__wrapped__(fold(form), user) if entry.form == form]


def with_prefix(prefix: str, blind: bool = False, limit: int = 20) -> tuple[Entry, ...]:
    """The commonest forms that begin so, each by its main reading with the form's frequency.

    >>> with_prefix("aujourd", limit=1)[0].form
    "aujourd'hui"
    """
    user, folded = user_lexicon(), fold(prefix)
    if "\t" in folded:
        return ()
    forms: set[str] = set()
    *bands, everything = shipped().forms_by_band(folded)
    for band in bands:
        if len(forms) < limit:
            forms.update(form for form in band if blind or form.startswith(prefix))
    if len(forms) < limit:
        for form in everything:
            if blind or form.startswith(prefix):
                forms.add(form)
            if len(forms) >= limit:
                break
    for key, words in user.by_fold.items():
        if key.startswith(folded):
            forms.update(word.form for word in words if blind or word.form.startswith(prefix))
    return _main_readings((_readings(form, user) for form in forms), limit)


def _main_readings(groups: Iterable[list[Entry]], limit: int) -> tuple[Entry, ...]:
    merged = (
        group[0]._replace(frequency=sum(entry.frequency for entry in group))
        for group in groups
        if group
    )
    return tuple(_ranked(merged)[:limit])


def _variants(packed: str) -> list[str]:
    variants = [""]
    for phone in packed:
        options = _SAME_SOUNDS.get(phone, phone)
        variants = [start + option for start in variants for option in options][:_MAX_VARIANTS]
    return variants


def by_sound(phones: Sequence[str], loosely: bool = False) -> tuple[Entry, ...]:
    """The readings said this way; `loosely` confuses e/ɛ, o/ɔ, ø/œ and ɛ̃/œ̃ as many speakers do.

    >>> sorted({entry.form for entry in by_sound(("v", "ɛ", "ʁ"))[:4]})
    ['verre', 'verres', 'vers', 'vert']
    """
    return _by_sound(pack(phones), loosely, user_lexicon())


@lru_cache(maxsize=2048)
def _by_sound(packed: str, loosely: bool, user: UserLexicon) -> tuple[Entry, ...]:
    sounds = _variants(packed) if loosely else [packed]
    if "\t" in packed:
        return ()
    forms = {form for sound in sounds for form in shipped().forms_ending_in(sound, whole=True)}
    forms.update(word.form for word in _user_words(user) if pack(word.phones) in sounds)
    entries = (entry for form in forms for entry in _readings(form, user))
    return tuple(_ranked(entry for entry in entries if pack(entry.phones) in sounds))


def _user_words(user: UserLexicon) -> Iterable[UserWord]:
    return (word for words in user.by_fold.values() for word in words)


def by_rhyme(phones: Sequence[str], limit: int = 20) -> tuple[Entry, ...]:
    """Forms that rhyme with these phones: the richest rhymes first, then the commonest.

    A rhyme shares at least the last vowel and what follows, and at most three phones more.
    """
    user, packed = user_lexicon(), pack(phones)
    vowels = [at for at, phone in enumerate(phones) if phone in VOWELS]
    if not vowels:
        return ()
    found: dict[str, Entry] = {}
    for start in range(max(0, vowels[-1] - 3), vowels[-1] + 1):
        ending = packed[start:]
        forms = {*islice(shipped().forms_ending_in(ending, whole=False), 20_000)}
        forms.update(word.form for word in _user_words(user) if pack(word.phones).endswith(ending))
        groups = (
            [entry for entry in _readings(form, user) if _rhymes(entry, packed, ending)]
            for form in forms - found.keys()
        )
        found.update((entry.form, entry) for entry in _main_readings(groups, limit))
        if len(found) >= limit:
            break
    return tuple(found.values())[:limit]


def _rhymes(entry: Entry, packed: str, ending: str) -> bool:
    own = pack(entry.phones)
    return own != packed and own.endswith(ending)
