"""Clauses to a whole sentence, each in its tense."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dialog.aac.language.compose.agreement import Agreement, Setting, agreement_of
from dialog.aac.language.compose.choices import ANOTHER_MEANING, Chooser
from dialog.aac.language.compose.circumstances import say_aside
from dialog.aac.language.compose.clauses import find_clauses
from dialog.aac.language.compose.complements import Doer
from dialog.aac.language.compose.conjugation import Tense
from dialog.aac.language.compose.knowledge import forms, is_a, pronouns
from dialog.aac.language.compose.label import FUTURE_MARK, Label
from dialog.aac.language.compose.parts import Clause, can_be_subject
from dialog.aac.language.compose.questions import puts_subject_last, say_asked, say_question
from dialog.aac.language.compose.spelling import write
from dialog.aac.language.compose.subjects import say_subject, supply_subject
from dialog.aac.language.compose.verbs import say_verbs


def _tenses(clause: Clause, future_is_marked: bool) -> list[Tense]:
    """The tenses that the clause may be in, the likeliest first."""
    verb = clause.verb
    is_going_to = verb.name == "aller" and len(clause.predicates) > 1
    if clause.is_order or clause.is_subjunctive:
        return ["order" if clause.is_order else "subjunctive"]
    if clause.time == "past":
        return ["imperfect", "perfect"] if verb.is_a("lasting") else ["perfect", "imperfect"]
    if clause.time == "future" and clause.conjunction != "si":
        if is_going_to or (verb.is_a("timeless") and not future_is_marked):
            return ["present", "future"]
        return ["future", "near future", "present"]
    if verb.is_a("softened"):
        return ["present", "conditional"]
    return ["present", "perfect"] if is_going_to else ["present", "perfect", "near future"]


def _doer(clause: Clause, setting: Setting) -> Doer:
    acting = clause.subject or clause.asked
    if acting is None:
        return Doer("", Agreement())
    if acting.head.text == "ça" and clause.verb.name == "être" and not clause.asked:
        nouns = filter(can_be_subject, clause.predicates[0].parts)  # "ce sont mes parents"
        is_plural = any(noun.head.kind == "noun" and noun.head.plural for noun in nouns)
        return Doer("ça", Agreement(plural=is_plural))
    return Doer(acting.head.text, agreement_of(acting, setting))


def _setting_of(clause: Clause, doer: Doer, tense: Tense, setting: Setting) -> Setting:
    has_owner = clause.subject is not None and clause.subject.head.is_person and not clause.is_order
    pronoun = pronouns().get(doer.word, doer.agreement.pronoun)
    is_habit = tense == "present" and not clause.verb.is_a("timeless", "motion", "with_a_state")
    return replace(setting, owner=pronoun.own if has_owner else "mon", is_habit=is_habit)


def _say_fragment(clause: Clause, setting: Setting) -> list[str]:
    """A clause without a verb: "non, merci", "pas de soupe", "pourquoi pas"."""
    middle = [*say_asked(clause, setting), *clause.negations]
    if not middle:
        return say_aside([*clause.opening, *clause.fragment, *clause.closing], setting)
    middle += say_aside(clause.fragment, setting, negated=bool(clause.negations))
    return _between_asides(clause, middle, setting)


def _between_asides(clause: Clause, middle: list[str], setting: Setting) -> list[str]:
    opening, closing = say_aside(clause.opening, setting), say_aside(clause.closing, setting)
    return [*opening, *[","] * bool(opening), *middle, *[","] * bool(closing), *closing]


class Sentence:
    """A row once it is read. It can be said many times, with other choices."""

    def __init__(self, labels: Sequence[Label], gender: str) -> None:
        self._gender = gender
        self._texts = {label.text for label in labels}
        self._clauses = find_clauses(labels)
        self._is_question = "?" in self._texts or self._clauses[0].asked is not None
        self._asking = self._find_asking_clause() if self._is_question else None

    def _find_asking_clause(self) -> Clause:
        """The one with a question word, or else the first that is no condition."""
        main = [clause for clause in self._clauses if not is_a(clause.conjunction, "subordinator")]
        with_word = [clause for clause in main if clause.asked]
        return (with_word or main or self._clauses)[0]

    def say(self, chooser: Chooser) -> str:
        setting = Setting(chooser, self._gender)
        words: list[str] = []
        subject = None
        for clause in self._clauses:
            asks = clause is self._asking
            clause = supply_subject(clause, subject, self._texts, self._is_question, setting)
            subject = None if clause.is_order else clause.subject
            words += [","] * is_a(clause.conjunction, "after_a_comma") + [clause.conjunction]
            if clause.predicates:
                words += self._say_clause(clause, asks, setting)
            else:
                words += _say_fragment(clause, setting)
        return write(words, " ?" if self._is_question else " !" if "!" in self._texts else ".")

    def _say_clause(self, clause: Clause, asks: bool, setting: Setting) -> list[str]:
        first, *others = _tenses(clause, FUTURE_MARK in self._texts)
        place = (clause.verb, "tense")
        tense = setting.chooser.pick(place, first, dict.fromkeys(others, ANOTHER_MEANING))
        doer = _doer(clause, setting)
        subject = say_subject(clause, setting)
        setting = _setting_of(clause, doer, tense, setting)
        verbs = say_verbs(clause, tense, doer, setting)

        is_indirect_question = clause.conjunction in forms()["asking_conjunctions"]
        if asks:
            middle = say_question(clause, subject, verbs, setting)
        elif is_indirect_question and puts_subject_last(clause, verbs):
            middle = [*verbs.words, *subject, *say_asked(clause, setting)]
        else:
            middle = [*subject, *verbs.words, *say_asked(clause, setting)]
        return _between_asides(clause, middle, setting)
