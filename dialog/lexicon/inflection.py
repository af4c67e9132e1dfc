"""From a lemma to its forms."""

from __future__ import annotations

from functools import lru_cache

from dialog.lexicon.entry import Entry, allows
from dialog.lexicon.lookup import lookup, revision
from dialog.lexicon.store import shipped
from dialog.lexicon.user import user_lexicon

# Asking for one of these asks for a verb form that has it: an infinitive has no person.
_REQUIRED = ("Mood", "Tense", "Person", "VerbForm")


def paradigm(lemma: str, pos: str) -> tuple[Entry, ...]:
    """Every reading of a lemma in a category, most frequent first."""
    return _paradigm(lemma, pos, revision())


@lru_cache(maxsize=512)
def _paradigm(lemma: str, pos: str, _revision: int) -> tuple[Entry, ...]:
    forms = set() if "\t" in lemma else set(shipped().forms_of(lemma))
    for words in user_lexicon().by_fold.values():
        forms.update(word.form for word in words if lemma in (word.lemma, word.form))
    entries = [e for form in forms for e in lookup(form) if (e.lemma, e.pos) == (lemma, pos)]
    return tuple(sorted(entries, key=lambda entry: (-entry.frequency, entry.form)))


def inflect(lemma: str, pos: str, **features: str) -> str | None:
    """The commonest form with these UD features, or None. A tense alone means the indicative.

    >>> inflect("boire", "VERB", Tense="Pres", Person="1", Number="Plur")
    'buvons'
    >>> inflect("beau", "ADJ", Gender="Fem", Number="Plur")
    'belles'
    """
    verbal = pos in ("VERB", "AUX")
    required = [name for name in _REQUIRED if verbal and name in features]
    fitting = [
        entry
        for entry in paradigm(lemma, pos)
        if allows(entry.features, features) and all(name in entry.features for name in required)
    ]
    # What was not asked for takes its unmarked value, where there is such a form.
    for name, unmarked in (
        ("Mood", "Ind"),
        ("Tense", "Pres"),
        ("Gender", "Masc"),
        ("Number", "Sing"),
    ):
        if name not in features and not (name == "Tense" and features.get("VerbForm") == "Part"):
            fitting = [e for e in fitting if allows(e.features, {name: unmarked})] or fitting
    return fitting[0].form if fitting else None
