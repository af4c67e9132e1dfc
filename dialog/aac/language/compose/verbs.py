"""A clause's verbs in words: tense, auxiliary, clitics, negation and infinitives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from dialog.aac.language.compose.clauses import Clause, Predicate
from dialog.aac.language.compose.complements import Complements, say_complements
from dialog.aac.language.compose.knowledge import forms
from dialog.aac.language.compose.labels import Label
from dialog.aac.language.compose.nouns import Agreement, Setting, agreement_of
from dialog.aac.language.compose.phrases import Phrase, is_kind
from dialog.aac.language.compose.spelling import Clitic
from dialog.lexicon.inflection import inflect
from dialog.lexicon.valency import valency

Tense = Literal[
    "present", "perfect", "imperfect", "future", "near future", "conditional", "subjunctive",
    "order",
]  # fmt: skip

_FEATURES: dict[Tense, dict[str, str]] = {
    "imperfect": {"Mood": "Ind", "Tense": "Imp"},
    "future": {"Mood": "Ind", "Tense": "Fut"},
    "conditional": {"Mood": "Cnd"},
    "subjunctive": {"Mood": "Sub", "Tense": "Pres"},
    "order": {"Mood": "Imp"},
}
_PRESENT = {"Mood": "Ind", "Tense": "Pres"}


@dataclass
class VerbGroup:
    """Split around the conjugated verb, where an inverted subject goes."""

    before: list[str]
    finite: str
    after: list[str]


def _conjugate(lemma: str, tense: Tense, agreement: Agreement) -> str:
    number = agreement.features["Number"]
    features = {**_FEATURES.get(tense, _PRESENT), "Person": agreement.person, "Number": number}
    return inflect(lemma, "VERB", **features) or inflect(lemma, "AUX", **features) or lemma


def _clitics(found: Complements, agreement: Agreement) -> list[Clitic]:
    clitics = list(found.clitics)
    if found.is_reflexive:
        alike = (
            pronoun["reflexive"]
            for pronoun in forms()["pronouns"].values()
            if (pronoun["person"], "plural" in pronoun) == (agreement.person, agreement.plural)
        )
        clitics.append(Clitic(next(alike)))
    return sorted(clitics, key=forms()["clitic_order"].index)


def _participle(verb: Label, found: Complements, subject: Agreement) -> tuple[str, str]:
    """The auxiliary, and the participle as it agrees."""
    frame = valency(verb.lemma)
    takes_etre = frame.auxiliary == "être" or verb.is_a("set_with_etre")
    if found.is_reflexive:
        is_invariable = found.has_object or verb.is_a("invariable_participle")
        auxiliary, agreement = "être", Agreement() if is_invariable else subject
    elif takes_etre and not (found.has_object and frame.transitive and not verb.is_a("copula")):
        auxiliary, agreement = "être", subject
    else:
        auxiliary, agreement = "avoir", found.clitic_object or Agreement()
    past = {"VerbForm": "Part", "Tense": "Past"}
    form = inflect(verb.lemma, "VERB", **past, **agreement.features)
    return auxiliary, form or inflect(verb.lemma, "VERB", **past) or verb.word


def _link(governor: Predicate, predicate: Predicate) -> str:
    """What brings in an infinitive."""
    if predicate.link:
        return f"{predicate.link} de" if predicate.link == "avant" else predicate.link
    verb = governor.verb
    last = next((part for part in governor.parts[::-1] if not is_kind(part, "adverb")), None)
    head = last if isinstance(last, Label) or last is None else last.head
    if head and (head.kind == "adjective" or head.is_a("state") or head.text in ("temps", "droit")):
        return "à" if head.is_a("said_of_people_with_a") else "de"
    if head and head.kind == "noun" and not (head.is_person and verb.is_a("object_control")):
        return "pour"
    for class_name, link in (("modal", ""), ("with_de", "de"), ("with_a", "à")):
        if verb.is_a(class_name):
            return link
    return (*valency(verb.lemma).infinitives, "pour")[0]


def _is_negative(part: object) -> bool:
    return isinstance(part, Phrase) and part.head.is_a("negative_pronoun")


def say_verbs(clause: Clause, tense: Tense, agreement: Agreement, setting: Setting) -> VerbGroup:
    predicates = clause.predicates
    has_negative_word = any(
        map(_is_negative, [clause.subject, *(p for v in predicates for p in v.parts)])
    )
    negation = "" if has_negative_word and clause.negation == "pas" else clause.negation
    negated = bool(negation) or has_negative_word

    tail: list[str] = []
    subject, doer = clause.subject, agreement
    complements = []
    for at, predicate in enumerate(predicates):
        found = say_complements(
            predicate,
            subject,
            doer,
            setting,
            negated=negated,
            has_infinitive=at + 1 < len(predicates),
        )
        complements.append(found)
        if at:
            tail += [
                _link(predicates[at - 1], predicate),
                *_infinitive(predicate.verb, found, doer),
            ]
        if predicate.verb.is_a("object_control"):  # "aide-moi à me lever"
            objects = [p for p in predicate.parts if isinstance(p, Phrase) and p.head.is_person]
            if objects:
                subject, doer = objects[0], agreement_of(objects[0], setting)

    verb, found = predicates[0].verb, complements[0]
    clitics = _clitics(found, agreement)
    ne = ["ne"] if negated else []
    if verb.inflected:
        tense = "present"
    if tense == "perfect":
        auxiliary, participle = _participle(verb, found, agreement)
        rest = [negation, *found.inner, participle + verb.tail, *found.words, *tail]
        return VerbGroup([*ne, *clitics], _conjugate(auxiliary, "present", agreement), rest)
    if tense == "near future":
        rest = [negation, *_infinitive(verb, found, agreement), *tail]
        return VerbGroup(ne, _conjugate("aller", "present", agreement), rest)
    finite = verb.word if verb.inflected else _conjugate(verb.lemma, tense, agreement)
    rest = [negation, *found.inner, verb.tail, *found.words, *tail]
    if tense == "order" and not negated:
        clitics.sort(key=lambda clitic: clitic not in ("le", "la", "les"))
        joined = "".join(f"-{forms()['after_an_order'].get(c, c)}" for c in clitics)
        return VerbGroup([], finite + joined, rest)
    return VerbGroup([*ne, *clitics], finite, rest)


def _infinitive(verb: Label, found: Complements, doer: Agreement) -> list[str]:
    early = [word for word in found.inner if word in ("rien", "tout")]
    late = [word for word in found.inner if word not in early]
    return [*early, *_clitics(found, doer), verb.word + verb.tail, *late, *found.words]
