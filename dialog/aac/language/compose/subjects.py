"""The subject of a clause: supplied when the row has none, and said."""

from __future__ import annotations

from dataclasses import replace

from dialog.aac.language.compose.agreement import Setting, agreement_of
from dialog.aac.language.compose.choices import ANOTHER_WORDING, Chooser
from dialog.aac.language.compose.knowledge import BARE, find_pattern, forms, is_a, members
from dialog.aac.language.compose.nouns import say_phrase
from dialog.aac.language.compose.parts import Clause, Phrase, Predicate, head_of
from dialog.aac.language.compose.row import supplied

# What may stand in for a subject, beside the pronouns.
_ORDER, _POLITE_ORDER, _WISH = "order", "polite order", "wish"
_PRONOUNS = {_ORDER: "tu", _POLITE_ORDER: "vous", _WISH: "je"}


def _fixed_subject(clause: Clause) -> str | None:
    """For "il pleut", "ça fait mal" or "quelle heure est-il"."""
    companions_said = [head_of(part).text for part in clause.predicates[0].parts]
    words = {"*", clause.question_word, *(companions_said or ["-"])}
    for row in forms()["fixed_subjects"]:
        verbs, companions, pronoun = (cell.strip() for cell in row.split("|"))
        if clause.verb.name in members(verbs) and not words.isdisjoint(members(companions)):
            return str(pronoun)
    return None


def asks_for_subject(clause: Clause) -> bool:
    """As in "qui vient ?", "quel enfant pleure ?" and "qu'est-ce qui se passe ?"."""
    asked = clause.asked
    if asked is None or asked.preposition or clause.subject:
        return False
    if clause.question_word in ("quoi", "que"):
        return clause.verb.is_a("happening")
    return clause.question_word == "qui" or (asked.head.is_person and clause.verb.is_a("motion"))


def _options(clause: Clause, texts: set[str], is_question: bool) -> list[str]:
    """Who may be meant, the likeliest first."""
    verb = clause.verb
    if is_question:
        return ["tu", "je", "vous", "on"]
    if verb.is_a("wished") and clause.time == "present" and "!" not in texts:
        return [_WISH, "je", _ORDER]
    if verb.is_a("of_oneself") or verb.inflected or clause.time != "present":
        return ["je", *forms()["other_subjects"].get(verb.name, [])]
    if any(is_a(text, "polite") for text in texts):
        return [_POLITE_ORDER, _WISH, "je"]
    return [_ORDER, _WISH, "je", _POLITE_ORDER]


def supply_subject(
    clause: Clause, earlier: Phrase | None, texts: set[str], is_question: bool, setting: Setting
) -> Clause:
    """The clause with a subject. `earlier` is that of the clause before, `texts` the whole row."""
    if clause.subject or not clause.predicates or asks_for_subject(clause):
        return clause
    pronoun = _fixed_subject(clause)
    if pronoun is None and earlier is not None and not clause.is_request:
        is_pronoun = earlier.head.kind == "pronoun" and not earlier.conjunct
        pronoun = (
            earlier.head.text if is_pronoun else agreement_of(earlier, setting).pronoun.subject
        )
    if pronoun is not None:
        return replace(clause, subject=Phrase(supplied(pronoun)))
    return _with_guessed_subject(clause, _options(clause, texts, is_question), setting.chooser)


def _with_guessed_subject(clause: Clause, options: list[str], chooser: Chooser) -> Clause:
    first, *others = options
    place = (clause.predicates[0], "subject")
    choice = chooser.pick(place, first, dict.fromkeys(others, ANOTHER_WORDING))
    subject = Phrase(supplied(_PRONOUNS.get(choice, choice)))
    if choice == _WISH:
        wish = Predicate(supplied("vouloir"))
        return replace(clause, subject=subject, predicates=[wish, *clause.predicates])
    is_order = choice in (_ORDER, _POLITE_ORDER)
    return replace(clause, subject=subject, is_order=is_order, subject_is_said=not is_order)


def say_subject(clause: Clause, setting: Setting) -> list[str]:
    subject = clause.subject
    if subject is None or not clause.subject_is_said:
        return []
    if subject.is_personal_pronoun:
        return [subject.head.text]
    pattern = find_pattern("subject", "", subject.head.keys) or BARE
    words = say_phrase(subject, pattern._replace(marks=("subject",)), setting)
    agreement = agreement_of(subject, setting)
    if agreement.person != "3":  # "papa et moi, nous"
        words += [",", agreement.pronoun.subject]
    return words
