"""Where one clause of a row ends and the next begins."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from dialog.aac.language.compose.label import Label
from dialog.aac.language.compose.parts import (
    Clause,
    Part,
    Phrase,
    can_be_subject,
    head_of,
    is_kind,
    verb_is_next,
    verbs_in,
)


class Span(NamedTuple):
    """A clause, and the parts that have yet to be given their place in it."""

    clause: Clause
    parts: list[Part]


def _governor(own: Sequence[Part]) -> Label:
    return head_of(next((p for p in own[::-1] if not is_kind(p, "negation", "adverb")), None))


def _wants_subjunctive(governor: Label) -> bool:
    is_feeling = governor.kind == "adjective" and not governor.is_a("certain")
    return is_feeling or governor.is_a("subjunctive")


def _relative(part: Part, own: Sequence[Part], rest: Sequence[Part]) -> Span | None:
    """As in "le chien qui court" and "le gâteau que tu fais"."""
    noun, word = own[-1], head_of(part).text
    if not isinstance(noun, Phrase) or noun.head.kind != "noun" or noun.head.is_a("state"):
        return None
    if word == "qui" and verb_is_next(rest):
        return Span(Clause(word, is_relative=True, subject=noun, subject_is_said=False), [])
    if word == "que" and rest and can_be_subject(rest[0]) and verb_is_next(rest[1:]):
        return Span(Clause(word, is_relative=True), [])
    return None


def _resumed(spans: Sequence[Span], ahead: Sequence[Part]) -> Span | None:
    """The main verb that comes after its subject's relative clause."""
    clause, own = spans[-1]
    if not clause.is_relative or not verbs_in(own) or verbs_in(spans[-2].parts):
        return None
    if not is_kind(ahead[0], "verb", "negation") or not verb_is_next(ahead):
        return None
    if _governor(own).is_a("modal") and not verbs_in(ahead)[0].is_a("copula"):
        return None
    subject = spans[-2].parts[-1]
    if not isinstance(subject, Phrase):
        return None
    if not subject.determiner and not subject.number and not subject.head.is_a("parent"):
        subject.determiner = "le"
    return Span(Clause(subject=subject, subject_is_said=False), [ahead[0]])


def _contrast(part: Part, own: Sequence[Part], rest: Sequence[Part]) -> Span | None:
    """In "je, vouloir, thé, pas, café", only the coffee is refused: the verb is said again."""
    verbs = verbs_in(own)
    if not is_kind(part, "negation") or not verbs or not rest:
        return None
    wanted, refused = head_of(own[-1]), head_of(rest[0])
    if wanted.kind != refused.kind or wanted.is_a("state") != refused.is_a("state"):
        return None
    if wanted.kind == "verb" and len(verbs) > 1 and not wanted.is_a("modal"):
        return Span(Clause(","), [part, *verbs[:-1]])
    if wanted.kind in ("noun", "name", "adjective", "adverb", "when") and not verb_is_next(
        rest[1:]
    ):
        states = [p for p in own[:-1] if is_kind(p, "noun") and head_of(p).is_a("state")]
        return Span(Clause(","), [part, *verbs, *states[-1:]])
    return None


def _links_clauses(link: Label, own: Sequence[Part], rest: Sequence[Part]) -> bool:
    if link.kind == "question":  # "je sais où tu es", but "je sais où aller"
        return bool(verbs_in(own) and verbs_in(rest)) and any(map(can_be_subject, rest))
    if link.kind != "conjunction" or not rest or link.text == "ni":
        return False
    if link.is_a("coordinator", "sequencing") and is_kind(rest[0], "verb"):
        return len(verbs_in(own)) < 2  # else it is another infinitive
    is_alike = head_of(own[-1]).kind == head_of(rest[0]).kind
    return not (is_alike and is_kind(rest[0], "adjective", "adverb", "when", "social"))


def _linked(part: Part, own: Sequence[Part], rest: Sequence[Part]) -> Span | None:
    """A clause that the user opened with a conjunction or a question word."""
    if not isinstance(part, Label) or not _links_clauses(part, own, rest):
        return None
    is_wish = part.text == "que" and _wants_subjunctive(_governor(own))
    return Span(Clause(part.text, is_subjunctive=is_wish or part.is_a("subjunctive")), [])


def _clause_of(subject: Phrase, own: Sequence[Part]) -> Clause | None:
    """The clause that a phrase between two verbs opens; None if it is the object of either."""
    verb, governor = verbs_in(own)[-1], _governor(own)
    is_speaker = subject.head.text == "je" and governor is not verb
    if _wants_subjunctive(governor) and subject.head.is_person and not is_speaker:
        return Clause("que", is_subjunctive=True)
    is_told = verb.is_a("object_control") and subject.head.kind != "pronoun"
    if governor.is_a("reporting", "certain") and not is_told:
        return Clause("que")
    if verb.is_a("object_control") or (governor is verb and verb.is_a("modal")):
        return None
    ends_condition = head_of(own[0]).is_a("subordinator") and subject.head.is_person
    return Clause(",") if is_kind(subject, "pronoun") or ends_condition else None


def _unlinked(part: Part, own: Sequence[Part], rest: Sequence[Part]) -> Span | None:
    """A clause that only its subject announces: "je, vouloir, tu, venir"."""
    if not verbs_in(own) or not can_be_subject(part) or not verb_is_next(rest):
        return None
    if part.is_negative or part.head.is_a("state") or part.head.text == "tout":
        return None
    clause = _clause_of(part, own)
    return Span(clause, [part]) if clause else None


def _request(part: Part, own: Sequence[Part]) -> Span | None:
    """As in "j'ai froid, ferme la fenêtre"."""
    last = head_of(own[-1])
    aches = last.is_a("body") and any(head_of(other).text == "mal" for other in own)
    if is_kind(part, "verb") and last.kind == "noun" and (aches or last.is_a("complaint")):
        return Span(Clause(",", is_request=True), [part])
    return None


def _opened(spans: Sequence[Span], ahead: Sequence[Part], is_question: bool) -> Span | None:
    own, part, rest = spans[-1].parts, ahead[0], ahead[1:]
    if not own:
        return None
    may_be_relative = bool(verbs_in(own)) or not is_question
    return (
        (_relative(part, own, rest) if may_be_relative else None)
        or _resumed(spans, ahead)
        or _contrast(part, own, rest)
        or _linked(part, own, rest)
        or _unlinked(part, own, rest)
        or _request(part, own)
    )


def split(parts: Sequence[Part], is_question: bool) -> list[Span]:
    spans = [Span(Clause(), [])]
    for at, part in enumerate(parts):
        if opened := _opened(spans, parts[at:], is_question):
            spans.append(opened)
        else:
            spans[-1].parts.append(part)

    has_main_clause = any(span.clause.conjunction == "," for span in spans)
    for clause, own in spans:
        first = own[0] if own else None
        is_condition = has_main_clause and head_of(first).is_a("subordinator")
        if isinstance(first, Label) and (first.kind == "conjunction" or is_condition):
            clause.conjunction = f"{clause.conjunction} {first.text}".strip()
            del own[0]
    return spans
