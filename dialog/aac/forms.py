"""A word's other forms: conjugation, feminine and plural."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from dialog.aac.boards import Record
from dialog.config import load_config
from dialog.lexicon.elision import elides_before
from dialog.lexicon.inflection import inflect
from dialog.lexicon.lookup import lookup, lookup_blind

MAX_LEMMAS = 2
# A reading this much rarer than the commonest, such as the noun "manger", is only clutter.
_RARE = 0.05


class Form(Record):
    label: str
    form: str


class FormGroup(Record):
    title: str
    forms: list[Form]


def forms_of(word: str) -> list[FormGroup]:
    """
    >>> [form.label for form in forms_of("cheval")[0].forms]
    ['cheval', 'chevaux']
    """
    word = re.sub(r"^(se |s')", "", word.lower())
    entries = lookup(word) or lookup_blind(word)
    lemmas = dict.fromkeys(
        (entry.lemma, "VERB" if entry.pos == "AUX" else entry.pos)
        for entry in entries
        if entry.frequency >= _RARE * entries[0].frequency
    )
    groups: list[FormGroup] = []
    for lemma, pos in list(lemmas)[:MAX_LEMMAS]:
        if pos in load_config("boards/forms")["titles"]:
            groups += _conjugation(lemma) if pos == "VERB" else [_agreements(lemma, pos)]
    return [group for group in groups if group.forms]


def _plain(pos: str, forms: Iterable[str | None]) -> FormGroup:
    distinct = [Form(label=form, form=form) for form in dict.fromkeys(forms) if form]
    return FormGroup(title=load_config("boards/forms")["titles"][pos], forms=distinct)


def _agreements(lemma: str, pos: str) -> FormGroup:
    agreements = load_config("boards/forms")["agreements"]
    return _plain(pos, (inflect(lemma, pos, **features) for features in agreements))


def _conjugation(lemma: str) -> Iterator[FormGroup]:
    table = load_config("boards/forms")
    for title, tense in table["tenses"].items():
        forms = []
        for pronoun, person in table["persons"].items():
            if form := inflect(lemma, "VERB", **tense, **person):
                subject = "j'" if pronoun == "je" and elides_before(form) else f"{pronoun} "
                forms.append(Form(label=subject + form, form=form))
        yield FormGroup(title=title, forms=forms)
    participles = [
        inflect(lemma, "VERB", VerbForm="Part", Tense="Past", **agreement)
        for agreement in table["agreements"]
    ]
    yield _plain("VERB", [lemma, *participles])
