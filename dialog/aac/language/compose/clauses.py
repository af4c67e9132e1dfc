"""Each part given its place in its clause: the subject, or with one of the verbs."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from dialog.aac.language.compose.knowledge import forms
from dialog.aac.language.compose.label import FUTURE_MARK, NOTHING, PAST_MARK, Label
from dialog.aac.language.compose.parts import (
    Clause,
    Part,
    Phrase,
    Predicate,
    Time,
    can_be_subject,
    head_of,
    is_kind,
    is_when,
    verb_is_next,
    verbs_in,
)
from dialog.aac.language.compose.phrases import gather
from dialog.aac.language.compose.row import supplied
from dialog.aac.language.compose.splitting import split


def _stated_time(parts: Sequence[Part], marks: set[str]) -> Time | None:
    words = [
        head_of(part)
        for before, part in zip([None, *parts], parts, strict=False)
        if is_kind(part, "when") and head_of(before).text != "depuis"
    ]
    dates = [part for part in parts if isinstance(part, Phrase) and part.is_time]
    words += [quality.head for date in dates for quality in date.qualities]
    is_ahead = any(date.preposition == "dans" and date.number for date in dates)
    is_ago = any(date.preposition == "il y a" for date in dates)
    if is_ago or any(word.is_a("past") for word in words):
        return "past"
    if is_ahead or any(word.is_a("future") for word in words):
        return "future"
    if PAST_MARK in marks or FUTURE_MARK in marks:
        return "past" if PAST_MARK in marks else "future"
    if _is_done_with(parts):
        return "past"
    return "present" if any(word.is_a("present") for word in words) else None


def _is_done_with(parts: Sequence[Part]) -> bool:
    """As in "j'ai déjà mangé" and "je suis né à Lyon"."""
    verb = next(iter(verbs_in(parts)), NOTHING)
    texts = {head_of(part).text for part in parts}
    is_already = "déjà" in texts or {"pas", "encore"} <= texts
    return verb.is_a("long_ago") or (is_already and verb.is_a("completing"))


def _mark_acting_time(parts: Sequence[Part]) -> None:
    """A time is the subject in "nuit, tomber", where there is no other."""
    for at, part in enumerate(parts):
        if can_be_subject(part) or is_kind(part, "verb"):
            return
        if isinstance(part, Phrase) and not part.preposition and verb_is_next(parts[at + 1 :]):
            has_other = any(is_kind(other, "pronoun") for other in parts)
            is_passing = verbs_in(parts)[0].is_a("passing") and not has_other
            part.is_spoken_of = is_passing and part.head.is_a("acting_time")


def _is_called(part: Part, before: Part | None, after: Sequence[Part]) -> bool:
    """As in "maman, je veux boire" and "merci docteur"."""
    if not can_be_subject(part) or not part.head.is_person or is_kind(part, "pronoun"):
        return False
    if is_kind(before, "social") and not verb_is_next(after):
        return not after or is_kind(after[0], "pronoun", "question", "social")
    if before is None and after and is_kind(after[0], "question"):  # "maman, où est papa ?"
        return any(can_be_subject(other) and other.head.is_person for other in after)
    if before is not None or len(after) < 2 or not can_be_subject(after[0]):
        return False
    return after[0].head.is_a("speaking") and after[0].is_personal_pronoun


def _sets_the_scene(part: Part, after: Sequence[Part]) -> bool:
    """As in "hier, ..." and "après le repas, je ..."."""
    if not isinstance(part, Phrase) or not part.preposition or part.is_time:
        return is_when(part) and bool(verbs_in(after))
    is_asked = part.determiner == "quel" or part.amount == "combien"
    return not is_asked and bool(after) and can_be_subject(after[0]) and verb_is_next(after[1:])


def _is_quoted(part: Part, before: Part | None) -> bool:
    """As in "je dis merci" and "je demande pardon"."""
    verb = head_of(before)
    return verb.is_a("reporting") or (verb.is_a("giving") and head_of(part).is_a("social_object"))


def _take_asides(clause: Clause, parts: Sequence[Part]) -> list[Part]:
    """Set aside greetings, whoever is called and an opening time; return the rest."""
    rest: list[Part] = []
    for at, part in enumerate(parts):
        before = parts[at - 1] if at else None
        is_social = is_kind(part, "social") and not _is_quoted(part, before)
        is_called = before not in rest and _is_called(part, before, parts[at + 1 :])
        if isinstance(part, Phrase):
            part.is_called = is_called
        opens = not rest and _sets_the_scene(part, parts[at + 1 :])
        if is_social or is_called or opens:
            (clause.closing if rest else clause.opening).append(part)
        else:
            rest.append(part)
    return rest


def _take_negations(clause: Clause, parts: Sequence[Part]) -> list[Part]:
    """The main verb takes every negation, but for those that can only be an infinitive's."""
    rest: list[Part] = []
    for at, part in enumerate(parts):
        word = head_of(part)
        if word.kind != "negation":
            rest.append(part)
            continue
        is_linked = bool(rest) and is_kind(rest[-1], "preposition")
        before_infinitive = verbs_in(rest) and verbs_in(parts[at + 1 : at + 2])
        if before_infinitive and (is_linked or word.text in clause.negations):
            rest.append(part)
        elif word.text not in clause.negations:
            clause.negations.append(word.text)
    if verbs_in(rest) and not clause.negations and any(head_of(p).is_a("needs_pas") for p in rest):
        clause.negations.append("pas")
    return rest


def _is_reported(before: Sequence[Part], word: Label, after: Sequence[Part]) -> bool:
    """As in "je ne sais pas quoi faire" and "dis-moi pourquoi"."""
    verb = (NOTHING, *verbs_in(before))[-1]
    is_told = verb.is_a("giving") and is_kind(before[-1], "pronoun")
    may_be_object = word.text in ("qui", "quoi", "que") and not verbs_in(after)
    return (verb.is_a("wondering") or is_told) and not may_be_object


def _take_question(clause: Clause, parts: list[Part]) -> None:
    for at, part in enumerate(parts):
        if isinstance(part, Phrase) and (part.determiner == "quel" or part.amount == "combien"):
            clause.asked = part
            del parts[at]
            return
        if isinstance(part, Label) and part.kind == "question":
            if _is_reported(parts[:at], part, parts[at + 1 :]):
                return
            clause.asked = Phrase(part)
            del parts[at]
            if at and is_kind(parts[at - 1], "preposition"):
                clause.asked.preposition = head_of(parts.pop(at - 1)).text
            return


def _take_subject(clause: Clause, parts: list[Part]) -> None:
    verb_at = next((at for at, part in enumerate(parts) if is_kind(part, "verb")), len(parts))
    candidates = [part for part in parts[:verb_at] if can_be_subject(part)]
    if clause.subject or not candidates:
        return
    # In "pomme, je, vouloir", the person is the subject although it comes second.
    speakers = [phrase for phrase in candidates if phrase.head.is_a("speaking")]
    subject = speakers[0] if speakers and not candidates[0].head.is_person else candidates[0]
    is_felt = subject.head.is_a("state") and verb_at == len(parts)  # "mal, dos"
    if not is_felt:
        clause.subject = subject
        parts.remove(subject)


def _take_late_subject(clause: Clause) -> None:
    """In "où, être, toilettes", the subject follows the verb."""
    asks_for_subject = clause.question_word == "qui" and clause.verb.name != "être"
    is_asking = clause.asked is not None or clause.conjunction in forms()["asking_conjunctions"]
    if clause.subject or asks_for_subject or not is_asking:
        return
    parts = clause.predicates[0].parts
    late = next((part for part in parts if can_be_subject(part)), None)
    if late is None or late.head.is_a("state"):
        return
    if late.head.is_person or not clause.verb.is_a("getting"):
        clause.subject = late
        parts.remove(late)


def _take_counted(clause: Clause) -> None:
    """In "combien, tu, avoir, enfant", the object belongs with the question word."""
    if clause.question_word != "combien" or not clause.predicates[-1].verb.is_a("getting"):
        return
    parts = clause.predicates[-1].parts
    counted = next((part for part in parts if isinstance(part, Phrase)), None)
    if counted and counted.head.kind == "noun" and not (counted.determiner or counted.preposition):
        counted.amount, clause.asked = "combien", counted
        parts.remove(counted)


def _unsaid_verb(clause: Clause, parts: Sequence[Part]) -> str | None:
    """What a row without a verb is about, as a key of the table `unsaid`."""
    first = next((part for part in parts if not is_kind(part, "adverb", "when")), None)
    if isinstance(first, Phrase) and first.head.is_a("state"):
        return "state"
    if is_kind(first, "adjective"):
        return "quality"
    if clause.subject is None:
        return None
    if first is None:
        is_placed = any(head_of(part).is_a("late_adverb", "attribute") for part in parts)
        return "quality" if clause.asked or is_placed else None
    if not isinstance(first, Phrase):
        return None
    if first.preposition or not clause.subject.head.is_person:
        return "quality"
    return "place" if first.head.is_a("place") else "thing"


def _pop_word(parts: list[Part], *kinds: str) -> str:
    is_there = bool(parts) and isinstance(parts[-1], Label) and is_kind(parts[-1], *kinds)
    return head_of(parts.pop()).text if is_there else ""


def _is_clitic(part: Part) -> bool:
    is_pronoun = can_be_subject(part) and part.is_personal_pronoun
    return is_pronoun or is_kind(part, "clitic")


def _is_helper(verb: Label) -> bool:
    """Whether it takes no object of its own before an infinitive."""
    return verb.is_a("modal") and not verb.is_a("object_control")


def _predicates(parts: Sequence[Part]) -> list[Predicate]:
    predicates: list[Predicate] = []
    waiting: list[Part] = []  # for the verb to come
    for at, part in enumerate(parts):
        last, later = predicates[-1] if predicates else None, parts[at + 1 :]
        if isinstance(part, Label) and part.kind == "verb":
            negation = _pop_word(last.parts, "negation") if last else ""
            link = _pop_word(last.parts, "preposition", "conjunction") if last else ""
            passes_on = _is_helper(part) and bool(verbs_in(later))
            passed: list[Part] = [p for p in waiting if passes_on and isinstance(p, Phrase)]
            own = [p for p in waiting if p not in passed]
            predicates.append(Predicate(part, link, negation, own))
            waiting = passed
        elif last is None:
            waiting.append(part)
        else:
            # In "tu, pouvoir, je, aider", the pronoun is the object of the verb to come.
            is_early = _is_helper(last.verb) and _is_clitic(part) and verb_is_next(later)
            (waiting if is_early else last.parts).append(part)
    predicates[-1].parts += waiting
    for governor, caused in pairwise(predicates):
        if governor.verb.name == "faire" and not governor.parts and not caused.link:
            governor.parts = list(filter(_is_clitic, caused.parts))  # "tu me fais rire"
            caused.parts = [part for part in caused.parts if part not in governor.parts]
    return predicates


def _arrange(clause: Clause, parts: Sequence[Part]) -> None:
    rest = _take_negations(clause, _take_asides(clause, parts))
    _take_question(clause, rest)
    in_order = list(rest)
    _take_subject(clause, rest)
    if not verbs_in(rest):
        about = _unsaid_verb(clause, rest)
        if about is None:
            clause.subject = None
            clause.fragment = in_order
            return
        rest.insert(0, supplied(forms()["unsaid"][about]))
    clause.predicates = _predicates(rest)
    _take_late_subject(clause)
    _take_counted(clause)


def find_clauses(labels: Sequence[Label]) -> list[Clause]:
    marks = {label.text for label in labels if label.kind == "mark"}
    spans = split(gather(labels), is_question="?" in marks)
    time: Time = "present"
    for clause, parts in spans:
        _mark_acting_time(parts)
        time = clause.time = _stated_time(parts, marks) or time
        _arrange(clause, parts)
    return [span.clause for span in spans]
