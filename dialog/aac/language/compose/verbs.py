"""A clause's verbs in words: auxiliary, clitics, negation and infinitives."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from dialog.aac.language.compose.agreement import Agreement, Setting, agreement_of
from dialog.aac.language.compose.complements import Complements, Doer, say_complements
from dialog.aac.language.compose.conjugation import (
    Tense,
    conjugate,
    past_participle,
    present_participle,
)
from dialog.aac.language.compose.knowledge import forms, is_a
from dialog.aac.language.compose.label import Label
from dialog.aac.language.compose.parts import (
    Clause,
    Part,
    Phrase,
    Predicate,
    Quality,
    can_be_subject,
    head_of,
    is_kind,
    is_when,
)
from dialog.aac.language.compose.spelling import Clitic
from dialog.lexicon.valency import valency

_LISTED_LINKS = {"modal": "", "with_de": "de", "with_a": "à"}


class VerbGroup(NamedTuple):
    """Split around the conjugated verb, where an inverted subject goes."""

    before: list[str]
    finite: str
    after: list[str]

    @property
    def words(self) -> list[str]:
        return [*self.before, self.finite, *self.after]


def _clitics(found: Complements, subject: Agreement) -> list[Clitic]:
    reflexive = [Clitic(subject.pronoun.reflexive)] if found.is_reflexive else []
    return sorted([*found.clitics, *reflexive], key=forms()["clitic_order"].index)


def _compound(verb: Label, found: Complements, subject: Agreement) -> tuple[str, list[str]]:
    """The auxiliary of a compound tense, and all that follows it."""
    frame = valency(verb.lemma)
    is_transitive = found.has_object and frame.transitive and not verb.is_a("copula")
    if found.is_reflexive:
        is_invariable = found.has_object or verb.is_a("invariable_participle")
        auxiliary, agreement = "être", Agreement() if is_invariable else subject
    elif (frame.auxiliary == "être" or verb.is_a("set_with_etre")) and not is_transitive:
        auxiliary, agreement = "être", subject
    else:
        auxiliary, agreement = "avoir", found.clitic_object or Agreement()
    participle = past_participle(verb.lemma, agreement)
    return auxiliary, [*found.inner, participle + verb.tail, *found.words]


def _is_too_much(part: Part) -> bool:
    is_measured = isinstance(part, Quality) and not {"trop", "assez"}.isdisjoint(part.degree)
    return is_measured and head_of(part).is_a("followed_by_pour")


def _link(governor: Predicate) -> str:
    """What brings in an infinitive after this predicate, when the user chose nothing."""
    verb = governor.verb
    parts = [part for part in governor.parts if not is_kind(part, "adverb")]
    parts = [part for part in parts if verb.name == "être" or not is_when(part)]
    last = head_of(parts[-1] if parts else None)
    if last.kind == "question":
        return ""
    if last.is_a("qualified_with_de") and (verb.name == "avoir" or last.text == "quelque chose"):
        return "à"
    if parts and _is_too_much(parts[-1]):
        return "pour"
    if last.kind == "adjective" or last.is_a("state", "noun_with_de"):
        return "à" if last.is_a("followed_by_a") else "de"
    is_controlled = verb.is_a("object_control") and (last.is_person or last.is_a("animal"))
    if last.kind == "noun" and not is_controlled:
        return "pour"
    listed = (link for class_name, link in _LISTED_LINKS.items() if verb.is_a(class_name))
    return next(listed, (*valency(verb.lemma).infinitives, "pour")[0])


def _infinitive(verb: Label, found: Complements, doer: Agreement) -> list[str]:
    early = [word for word in found.inner if is_a(word, "before_an_infinitive")]
    late = [word for word in found.inner if word not in early]
    return [*early, *_clitics(found, doer), verb.word + verb.tail, *late, *found.words]


def _dependent(predicate: Predicate, link: str, found: Complements, doer: Agreement) -> list[str]:
    """A verb after the first: "de partir", "en chantant", "après avoir mangé"."""
    verb = predicate.verb
    opening = [forms()["infinitive_links"].get(link, link)]
    opening += ["ne", predicate.negation] if predicate.negation else []
    if link == "en":
        gerund = present_participle(verb.lemma) + verb.tail
        return [*opening, *_clitics(found, doer), gerund, *found.inner, *found.words]
    if link == "après":
        auxiliary, rest = _compound(verb, found, doer)
        return [*opening, *_clitics(found, doer), auxiliary, *rest]
    return [*opening, *_infinitive(verb, found, doer)]


def _next_doer(governor: Predicate, doer: Doer, setting: Setting) -> Doer:
    """In "aide-moi à me lever", the one who gets up is the object."""
    people = [part for part in governor.parts if can_be_subject(part) and part.head.is_person]
    if not people or not governor.verb.is_a("object_control"):
        return doer
    return Doer(people[0].head.text, agreement_of(people[0], setting))


def _dependents(clause: Clause, doer: Doer, setting: Setting, negated: bool) -> Iterator[str]:
    for governor, predicate in pairwise(clause.predicates):
        doer = _next_doer(governor, doer, setting)
        link = predicate.link or _link(governor)
        is_denied = bool(predicate.negation) or (negated and link in ("", "à", "de"))
        found = say_complements(predicate, doer, setting, is_denied)
        yield from _dependent(predicate, link, found, doer.agreement)


def _negation(clause: Clause) -> list[str] | None:
    """The words after the verb; none but "ne" is needed with "rien". None if it is affirmative."""
    parts = [clause.subject, *(part for verb in clause.predicates for part in verb.parts)]
    has_negative_word = any(isinstance(part, Phrase) and part.is_negative for part in parts)
    if not clause.negations:
        return [] if has_negative_word else None
    words = sorted(clause.negations, key=forms()["negation_order"].index)
    makes_pas_needless = has_negative_word or len(words) > 1
    return [word for word in words if word != "pas" or not makes_pas_needless]


def _order(finite: str, clitics: list[Clitic]) -> str:
    """As in "donne-le-moi" and "vas-y"."""
    if clitics in (["y"], ["en"]) and finite.endswith(("a", "e")):
        finite += "s"
    clitics = sorted(clitics, key=lambda clitic: not is_a(clitic, "first_after_an_order"))
    joined = "".join(f"-{forms()['after_an_order'].get(clitic, clitic)}" for clitic in clitics)
    return finite + joined.replace("oi-en", "'en")


def say_verbs(clause: Clause, tense: Tense, doer: Doer, setting: Setting) -> VerbGroup:
    verb, subject = clause.verb, doer.agreement
    negation = _negation(clause)
    negated = negation is not None
    ne, pas = ["ne"] * negated, negation or []
    found = say_complements(clause.predicates[0], doer, setting, negated)
    clitics = _clitics(found, subject)
    later = list(_dependents(clause, doer, setting, negated))

    if tense == "perfect" and not verb.inflected:
        auxiliary, rest = _compound(verb, found, subject)
        finite = conjugate(auxiliary, "present", subject)
        return VerbGroup([*ne, *clitics], finite, [*pas, *rest, *later])
    if tense == "near future" and not verb.inflected:
        rest = _infinitive(verb, found, subject)
        return VerbGroup(ne, conjugate("aller", "present", subject), [*pas, *rest, *later])
    finite = verb.word if verb.inflected else conjugate(verb.lemma, tense, subject)
    rest = [*pas, *found.inner, verb.tail, *found.words, *later]
    if tense == "order" and not negated:
        return VerbGroup([], _order(finite, clitics), rest)
    return VerbGroup([*ne, *clitics], finite, rest)
