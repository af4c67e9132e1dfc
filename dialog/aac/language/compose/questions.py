"""The forms of a question."""

from __future__ import annotations

from typing import Literal

from dialog.aac.language.compose.agreement import Setting, agreement_of
from dialog.aac.language.compose.articles import inflect_determiner
from dialog.aac.language.compose.choices import ANOTHER_WORDING
from dialog.aac.language.compose.knowledge import Pattern, determiner_name, find_pattern
from dialog.aac.language.compose.label import ANY_PERSON
from dialog.aac.language.compose.nouns import say_phrase
from dialog.aac.language.compose.parts import Clause, Phrase, head_of
from dialog.aac.language.compose.verbs import VerbGroup

_Form = Literal["est-ce que", "inverted", "subject last", "fronted", "in place"]


def _governed_preposition(clause: Clause, asked: Phrase) -> str:
    """As in "à qui parles-tu ?", "de quoi as-tu besoin ?" and "à quelle heure viens-tu ?"."""
    if clause.subject is None or not clause.predicates or clause.verb.is_a("copula"):
        return ""
    keys = (ANY_PERSON,) if asked.head.text == "qui" else asked.head.keys
    if asked.head.kind == "question" and asked.head.text not in ("qui", "quoi"):
        return ""
    last = clause.predicates[-1]
    pattern = find_pattern("asked", last.verb.name, keys)
    for part in last.parts:
        pattern = pattern or find_pattern("after_word", head_of(part).name, keys)
    pattern = pattern or find_pattern("first", last.verb.name, keys)
    return pattern.preposition if pattern else ""


def say_asked(clause: Clause, setting: Setting) -> list[str]:
    """The question word, with its preposition and its noun."""
    asked = clause.asked
    if asked is None:
        return []
    if determiner_name(asked.head.text) == "quel" and clause.subject:  # "quelle est ta couleur"
        quel = inflect_determiner("quel", agreement_of(clause.subject, setting))
        return [asked.preposition, quel]
    preposition = asked.preposition or _governed_preposition(clause, asked)
    return say_phrase(asked, Pattern(preposition, "bare"), setting)


def puts_subject_last(clause: Clause, verbs: VerbGroup) -> bool:
    """As in "où sont les toilettes" and "comment va papa"."""
    is_noun = clause.subject is not None and clause.subject.head.kind != "pronoun"
    return is_noun and clause.verb.is_a("before_its_subject") and not any(verbs.after)


def _usual_form(clause: Clause, subject: Phrase, asked: list[str], verbs: VerbGroup) -> _Form:
    if not asked:
        return "est-ce que"
    if puts_subject_last(clause, verbs) and asked != ["pourquoi"]:
        return "subject last"
    if asked in (["quoi"], ["que"]):
        return "est-ce que"
    if subject.head.text == "ça":
        return "inverted" if asked == ["qui"] and clause.verb.name == "être" else "fronted"
    return "inverted" if _inverts(subject) and subject.head.text != "on" else "est-ce que"


def _inverts(subject: Phrase) -> bool:
    return subject.is_personal_pronoun and subject.head.text != "je"


def _inverted(verbs: VerbGroup, pronoun: str) -> list[str]:
    joint = "-t-" if verbs.finite.endswith(("a", "e", "c")) and pronoun[0] in "ieo" else "-"
    finite = verbs.finite + joint + ("ce" if pronoun == "ça" else pronoun)
    return [*verbs.before, finite, *verbs.after]


def say_question(
    clause: Clause, subject: list[str], verbs: VerbGroup, setting: Setting
) -> list[str]:
    asked = say_asked(clause, setting)
    is_what = asked in (["quoi"], ["que"])
    if clause.subject is None:
        return [*(["qu'est-ce qui"] if is_what else asked), *verbs.words]
    fronted, in_place = (["que"], ["quoi"]) if is_what else (asked, asked)
    others: list[_Form] = ["est-ce que", "in place"]
    if _inverts(clause.subject):
        others.append("inverted")
    usual = _usual_form(clause, clause.subject, asked, verbs)
    match setting.chooser.pick("question", usual, dict.fromkeys(others, ANOTHER_WORDING)):
        case "inverted":
            return [*fronted, *_inverted(verbs, clause.subject.head.text)]
        case "subject last":
            return [*fronted, *verbs.words, *subject]
        case "fronted":
            return [*fronted, *subject, *verbs.words]
        case "in place":
            return [*subject, *verbs.words, *in_place]
        case _:
            return [*fronted, "est-ce que", *subject, *verbs.words]
