"""Clauses to a whole sentence: the unsaid subject, the tense, and the form of a question."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dialog.aac.language.compose.choices import ANOTHER_MEANING, UNUSUAL, Chooser
from dialog.aac.language.compose.clauses import Clause, Predicate, word
from dialog.aac.language.compose.complements import say_circumstance
from dialog.aac.language.compose.knowledge import Pattern, find_pattern, forms, is_a
from dialog.aac.language.compose.labels import Label
from dialog.aac.language.compose.nouns import BARE, Agreement, Setting, agreement_of, say_phrase
from dialog.aac.language.compose.phrases import Part, Phrase, Quality, is_kind
from dialog.aac.language.compose.spelling import write
from dialog.aac.language.compose.verbs import Tense, VerbGroup, say_verbs

_ORDER, _POLITE_ORDER, _WISH = "order", "polite order", "wish"


class Sentence:
    """One reading of a row: `chooser` decides wherever there could be another."""

    def __init__(self, labels: Sequence[Label], gender: str, chooser: Chooser) -> None:
        self._texts = {label.text for label in labels}
        self._chooser = chooser
        self._setting = Setting(chooser, gender)
        self._is_question = "?" in self._texts

    def say(self, clauses: Sequence[Clause]) -> str:
        self._is_question |= clauses[0].asked is not None
        words: list[str] = []
        subject = None
        for at, clause in enumerate(clauses):
            if clause.conjunction in ("mais", "car", "donc", "alors"):
                words.append(",")
            words.append(clause.conjunction)
            shares_subject = clause.subject is None and subject is not None and clause.predicates
            if shares_subject and not clause.predicates[0].verb.is_a("impersonal"):
                clause = replace(
                    clause,
                    subject=subject
                    if subject and subject.is_personal_pronoun
                    else self._pronoun_for(subject),
                )
            words += self._clause(clause, is_main=at == 0)
            subject = clause.subject
        end = " ?" if self._is_question else " !" if "!" in self._texts else "."
        return write(words, end)

    def _pronoun_for(self, phrase: Phrase | None) -> Phrase | None:
        if phrase is None:
            return None
        person, gender, plural = agreement_of(phrase, self._setting)
        for text, pronoun in forms()["pronouns"].items():
            fits = person != "3" or pronoun.get("gender", "Masc") == gender
            if fits and (pronoun["person"], "plural" in pronoun) == (person, plural):
                return Phrase(word(text))
        return None

    def _unsaid_subject(self, clause: Clause) -> str:
        """A pronoun, or the way to say an order."""
        first = clause.predicates[0]
        verb = first.verb
        heads = [part.head for part in first.parts if isinstance(part, Quality | Phrase)]
        is_weather = verb.text == "faire" and any(head.is_a("weather") for head in heads)
        is_hour = isinstance(clause.asked, Phrase) and clause.asked.head.text == "heure"
        if verb.is_a("impersonal") or is_weather or (is_hour and verb.text == "être"):
            return "il"
        if isinstance(clause.asked, Label) and clause.asked.text == "qui":
            return ""
        if verb.text == "coûter" or (verb.text == "faire" and any(h.text == "mal" for h in heads)):
            return "ça"
        if self._is_question:
            usual, others = "tu", ["je", "vous", "on"]
        elif verb.is_a("of_oneself") or not self._texts.isdisjoint(self._marks("past", "future")):
            usual, others = (
                "je",
                ["ça"] if verb.text == "être" else [_WISH] * (verb.text == "aller"),
            )
        else:
            is_polite = any(is_a(text, "polite") for text in self._texts)
            usual, others = _POLITE_ORDER if is_polite else _ORDER, [_WISH, "je", _POLITE_ORDER]
        return self._chooser.pick((first, "subject"), usual, dict.fromkeys(others, UNUSUAL + 4))

    def _marks(self, *class_names: str) -> set[str]:
        return {text for text in self._texts if any(is_a(text, name) for name in class_names)}

    def _tense(self, clause: Clause) -> Tense:
        if clause.subjunctive:
            return "subjunctive"
        first = clause.predicates[0]
        verb = first.verb
        is_going_to = verb.text == "aller" and len(clause.predicates) > 1
        usual: Tense
        others: list[Tense]
        if self._marks("past"):
            usual, others = (
                "imperfect" if verb.is_a("lasting") else "perfect",
                ["perfect", "imperfect"],
            )
        elif self._marks("future") and clause.conjunction != "si":
            stays = is_going_to or (verb.is_a("timeless") and "(futur)" not in self._texts)
            usual, others = "present" if stays else "future", ["future", "near future", "present"]
        elif verb.text in ("vouloir", "aimer", "pouvoir"):
            usual, others = "present", ["conditional"]
        else:
            usual, others = "present", ["perfect"] if is_going_to else ["perfect", "near future"]
        return self._chooser.pick((first, "tense"), usual, dict.fromkeys(others, ANOTHER_MEANING))

    def _aside(self, parts: Sequence[Part]) -> list[str]:
        words: list[str] = []
        for at, part in enumerate(parts):
            before = parts[at - 1] if at else None
            is_greeted = (
                is_kind(before, "social") and isinstance(part, Phrase) and part.head.is_person
            )
            if (is_kind(part, "social") or is_kind(before, "social")) and not is_greeted:
                words += [] if is_kind(part, "adverb") else [","]
            is_called = isinstance(part, Phrase) and part.head.is_person and not part.preposition
            if (
                isinstance(part, Phrase)
                and is_called
                and (is_greeted or len(self._texts) > len(parts))
            ):
                words += say_phrase(part, BARE, self._setting)
            else:
                words += say_circumstance(part, before, self._setting)
        return words

    def _clause(self, clause: Clause, *, is_main: bool) -> list[str]:
        opening, closing = self._aside(clause.opening), self._aside(clause.closing)
        if not clause.predicates:
            return [*self._asked(clause), clause.negation, *opening, *closing]
        tense: Tense | None = None
        if clause.subject is None and (unsaid := self._unsaid_subject(clause)):
            if unsaid == _WISH:
                clause = replace(
                    clause, predicates=[Predicate(word("vouloir")), *clause.predicates]
                )
                tense = "present"
            elif unsaid in (_ORDER, _POLITE_ORDER):
                tense = "order"
            pronoun = {_WISH: "je", _ORDER: "tu", _POLITE_ORDER: "vous"}.get(unsaid, unsaid)
            clause = replace(clause, subject=Phrase(word(pronoun)))
        subject = clause.subject
        agreement = agreement_of(subject, self._setting) if subject else Agreement()
        named = self._subject(subject) if subject and tense != "order" else []
        self._setting.owner = self._owner(subject, tense)
        verbs = say_verbs(clause, tense or self._tense(clause), agreement, self._setting)
        if self._is_question and is_main:
            core = self._question(clause, named, verbs)
        else:
            core = [*named, *verbs.before, verbs.finite, *verbs.after, *self._asked(clause)]
        return [*opening, ","] * bool(opening) + core + [",", *closing] * bool(closing)

    def _owner(self, subject: Phrase | None, tense: Tense | None) -> str:
        pronoun = self._pronoun_for(subject)
        if tense == "order" or not subject or not pronoun or not subject.head.is_person:
            return "mon"
        return str(forms()["pronouns"][pronoun.head.text]["own"])

    def _subject(self, subject: Phrase) -> list[str]:
        if subject.is_personal_pronoun:
            return [subject.head.text]
        self._setting.owner = "mon"
        pattern = find_pattern("subject", "", subject.head.keys) or BARE
        words = say_phrase(subject, pattern._replace(marks=("subject",)), self._setting)
        if agreement_of(subject, self._setting).person != "3" and (
            both := self._pronoun_for(subject)
        ):
            words += [",", both.head.text]  # "papa et moi, nous"
        return words

    def _asked(self, clause: Clause) -> list[str]:
        asked = clause.asked
        if isinstance(asked, Phrase):
            has_subject = clause.subject is not None and bool(clause.predicates)
            is_when = (
                asked.head.text == "heure"
                and has_subject
                and clause.predicates[0].verb.text != "être"
            )
            return say_phrase(asked, Pattern("à" * is_when, "bare"), self._setting)
        return [asked.text] if asked else []

    def _question(self, clause: Clause, named: list[str], verbs: VerbGroup) -> list[str]:
        asked, subject = self._asked(clause), clause.subject
        group = [*verbs.before, verbs.finite, *verbs.after]
        if subject is None:
            return asked + group
        fronted = ["que"] if asked == ["quoi"] else asked
        text = subject.head.text
        can_invert = subject.is_personal_pronoun and text != "je"
        is_bare_verb = not any(verbs.after) and subject.head.kind != "pronoun"
        if (
            asked
            and is_bare_verb
            and asked != ["pourquoi"]
            and (asked != ["qui"] or clause.predicates[0].verb.text == "être")
        ):
            usual = "subject last"
        elif asked and text == "ça" and fronted == asked:
            usual = "fronted"
        elif (
            asked
            and fronted == asked
            and (can_invert or clause.predicates[0].verb.text == "être")
            and text not in ("on", "ça")
            and subject.is_personal_pronoun
        ):
            usual = "inverted"
        else:
            usual = "est-ce que"
        others = ["est-ce que", "in place", *["inverted"] * can_invert]
        form = self._chooser.pick("question", usual, dict.fromkeys(others, UNUSUAL + 3))
        if form == "inverted":
            joint = "-t-" if verbs.finite[-1] in "aec" and text[0] in "ieo" else "-"
            return [*fronted, *verbs.before, verbs.finite + joint + text, *verbs.after]
        return {
            "subject last": [*fronted, *group, *named],
            "fronted": [*asked, *named, *group],
            "in place": [*named, *group, *(["quoi"] if asked == ["que"] else asked)],
            "est-ce que": [*fronted, "est-ce que", *named, *group],
        }[form]
