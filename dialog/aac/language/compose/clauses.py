"""Phrases arranged into clauses: who is the subject, and which verb each part goes with."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeGuard

from dialog.aac.language.compose.knowledge import forms
from dialog.aac.language.compose.labels import Label, read_labels
from dialog.aac.language.compose.phrases import Part, Phrase, is_kind


@dataclass(eq=False)
class Predicate:
    """A verb with what follows it. All but the first of a clause are infinitives."""

    verb: Label
    link: str = ""  # the preposition that the user put before it
    parts: list[Part] = field(default_factory=list)


@dataclass(eq=False)
class Clause:
    conjunction: str = ""
    subjunctive: bool = False
    opening: list[Part] = field(default_factory=list)
    asked: Label | Phrase | None = None
    subject: Phrase | None = None
    negation: str = ""
    predicates: list[Predicate] = field(default_factory=list)
    closing: list[Part] = field(default_factory=list)


def word(text: str) -> Label:
    return read_labels([text])[0]


def _is_subject(part: Part) -> TypeGuard[Phrase]:
    return isinstance(part, Phrase) and not part.preposition and not part.is_time


def _verb_follows(parts: Sequence[Part]) -> bool:
    rest = (p for p in parts if not is_kind(p, "negation", "adverb") and not is_kind(p, "pronoun"))
    return is_kind(next(rest, None), "verb")


def _embedding(own: Sequence[Part], verb: Label, subject: Phrase) -> Clause | None:
    """The clause that this phrase opens as its subject; None if it is the verb's object."""
    governor = next(part for part in own[::-1] if not is_kind(part, "negation", "adverb"))
    if governor is verb:
        if verb.is_a("subjunctive") and subject.head.is_person:
            return Clause("que", subjunctive=True)
        is_told = verb.is_a("object_control") and subject.head.kind != "pronoun"
        return Clause("que") if verb.is_a("reporting") and not is_told else None
    if not subject.is_personal_pronoun or verb.is_a("object_control"):
        return None
    is_felt = is_kind(governor, "adjective") and subject.head.text != "je"
    return Clause("que", subjunctive=True) if is_felt else Clause(",")


def _opens_clause(link: Label, own: Sequence[Part], rest: Sequence[Part]) -> bool:
    verbs_before = sum(is_kind(part, "verb") for part in own)
    if link.kind == "question":  # "je sais où tu es", but "je sais où aller"
        has_clause = any(is_kind(p, "verb") for p in rest) and any(map(_is_subject, rest))
        return verbs_before > 0 and has_clause
    if link.kind != "conjunction" or not own or not rest:
        return False
    if link.is_a("coordinator") and is_kind(rest[0], "verb"):
        return verbs_before < 2
    return not (is_kind(own[-1], "adjective") and is_kind(rest[0], "adjective"))


def _split(parts: Sequence[Part]) -> Iterator[tuple[Clause, list[Part]]]:
    clause, own = Clause(), list[Part]()
    for at, part in enumerate(parts):
        verb = next((p for p in own[::-1] if isinstance(p, Label) and p.kind == "verb"), None)
        rest = parts[at + 1 :]
        if isinstance(part, Label) and _opens_clause(part, own, rest):
            yield clause, own
            is_wish = part.text == "que" and verb is not None and verb.is_a("subjunctive")
            clause, own = Clause(part.text, is_wish), []
            continue
        if (
            verb
            and _is_subject(part)
            and _verb_follows(rest)
            and (new := _embedding(own, verb, part))
        ):
            yield clause, own
            clause, own = new, []
        own.append(part)
    yield clause, own


def _take_frame(clause: Clause, parts: list[Part]) -> list[Part]:
    """Set aside greetings, the question word and the negation; return the rest."""
    rest: list[Part] = []
    has_verb = any(is_kind(part, "verb") for part in parts)
    for part in parts:
        is_when = is_kind(part, "when") or (isinstance(part, Phrase) and part.is_time)
        is_said = bool(rest) and isinstance(rest[-1], Label) and rest[-1].text == "dire"
        is_called = not rest and is_kind(part, "name", "noun") and _is_vocative(part, parts)
        if (
            (is_kind(part, "social") and not is_said)
            or is_called
            or (is_when and not rest and has_verb)
        ):
            (clause.closing if rest else clause.opening).append(part)
        elif isinstance(part, Label) and part.kind == "negation":
            clause.negation = part.text.removeprefix("ne ")
        elif clause.asked is None and isinstance(part, Label) and part.kind == "question":
            clause.asked = part
            if rest and isinstance(before := rest[-1], Label) and before.kind == "preposition":
                clause.asked = Phrase(part, preposition=before.text)
                rest.pop()
        elif isinstance(part, Phrase) and (part.determiner == "quel" or part.amount == "combien"):
            clause.asked = part
        else:
            rest.append(part)
    return rest


def _is_vocative(part: Part, parts: Sequence[Part]) -> bool:
    """As in "maman, je veux boire"."""
    after = parts[parts.index(part) + 1 :]
    if not isinstance(part, Phrase) or not part.head.is_person or not after:
        return False
    speaker = after[0]
    is_speaker = isinstance(speaker, Phrase) and speaker.head.text in ("je", "tu", "vous", "on")
    return is_speaker and len(after) > 1


def _unsaid_verb(clause: Clause, rest: list[Part]) -> Label | None:
    """The verb that a row such as "je, faim" leaves out."""
    unsaid = forms()["unsaid"]
    first = next((part for part in rest if not is_kind(part, "adverb", "when")), None)
    if isinstance(first, Phrase) and first.head.is_a("state"):
        return word(unsaid["state"])
    if is_kind(first, "adjective") or (clause.subject and not first and (clause.asked or rest)):
        return word(unsaid["quality"])
    if not clause.subject or not isinstance(first, Phrase):
        return None
    if first.preposition or not clause.subject.head.is_person:
        return word(unsaid["quality"])
    return word(unsaid["place" if first.head.is_a("place") else "thing"])


def _arrange(clause: Clause, rest: list[Part]) -> None:
    verb_at = next((at for at, part in enumerate(rest) if is_kind(part, "verb")), len(rest))
    subjects = [p for p in rest[:verb_at] if _is_subject(p)]
    if subjects and not subjects[0].head.is_a("state"):
        # "Pomme, je, vouloir": the person is the subject, wherever it comes.
        clause.subject = next((p for p in subjects if p.is_personal_pronoun), subjects[0])
        if subjects[0].head.is_person:
            clause.subject = subjects[0]
        rest.remove(clause.subject)
    if not any(is_kind(part, "verb") for part in rest):
        verb = _unsaid_verb(clause, rest)
        if verb is None:
            clause.opening += [clause.subject, *rest] if clause.subject else rest
            clause.subject = None
            return
        rest.insert(0, verb)

    waiting: list[Part] = []
    for at, part in enumerate(rest):
        last = clause.predicates[-1] if clause.predicates else None
        if isinstance(part, Label) and part.kind == "verb":
            link = ""
            if last and last.parts and is_kind(last.parts[-1], "preposition", "conjunction"):
                joint = last.parts.pop()
                link = joint.text if isinstance(joint, Label) else ""
            is_modal = part.is_a("modal") and any(is_kind(p, "verb") for p in rest[at + 1 :])
            kept: list[Part] = [p for p in waiting if is_modal and isinstance(p, Phrase)]
            clause.predicates.append(Predicate(part, link, [p for p in waiting if p not in kept]))
            waiting = kept
        elif last is None or _is_next_verbs(part, last, rest[at + 1 :]):
            waiting.append(part)
        else:
            last.parts.append(part)
    clause.predicates[-1].parts += waiting
    _find_late_subject(clause)


def _is_next_verbs(part: Part, last: Predicate, rest: Sequence[Part]) -> bool:
    """In "tu, pouvoir, je, aider", the pronoun is the object of the verb to come."""
    is_pronoun = isinstance(part, Phrase) and part.is_personal_pronoun and not part.preposition
    is_modal = last.verb.is_a("modal") and not last.verb.is_a("object_control")
    return is_pronoun and is_modal and _verb_follows(rest)


def _find_late_subject(clause: Clause) -> None:
    """In "où, être, toilettes", the subject follows the verb."""
    first = clause.predicates[0]
    asks_for_subject = isinstance(clause.asked, Label) and clause.asked.text == "qui"
    if clause.subject or (asks_for_subject and first.verb.text != "être"):
        return
    if clause.asked or clause.conjunction in ("où", "quand", "comment"):
        late = next((p for p in first.parts if _is_subject(p)), None)
        if late and not late.head.is_a("state"):
            clause.subject = late
            first.parts.remove(late)


def find_clauses(parts: Sequence[Part]) -> list[Clause]:
    clauses = []
    for clause, own in _split([part for part in parts if not is_kind(part, "mark")]):
        if own and isinstance(own[0], Label) and own[0].kind == "conjunction":
            clause.conjunction = f"{clause.conjunction} {own[0].text}".strip()
            own = own[1:]
        _arrange(clause, _take_frame(clause, own))
        clauses.append(clause)
    return clauses
