"""The person, gender and number of a phrase."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from dialog.aac.language.compose.choices import Chooser
from dialog.aac.language.compose.knowledge import BARE, Pattern, Pronoun, is_a, pronouns
from dialog.aac.language.compose.label import Label
from dialog.aac.language.compose.parts import Phrase

_OFTEN_PLURAL = 0.33  # as a share of the noun's uses


class Agreement(NamedTuple):
    person: str = "3"
    gender: str = "Masc"
    plural: bool = False

    @property
    def features(self) -> dict[str, str]:
        return {"Gender": self.gender, "Number": "Plur" if self.plural else "Sing"}

    @property
    def pronoun(self) -> Pronoun:
        return next(
            pronoun
            for pronoun in pronouns().values()
            if (pronoun.person, pronoun.plural) == (self.person, self.plural)
            and (self.person != "3" or pronoun.gender == self.gender)
        )


@dataclass(frozen=True)
class Setting:
    """What a phrase needs to know of its clause."""

    chooser: Chooser
    speaker_gender: str
    owner: str = "mon"  # the possessive of the subject
    is_habit: bool = False  # "le soir" rather than "ce soir"


def _is_liked_in_plural(noun: Label) -> bool:
    """As in "j'aime les fleurs", against "j'aime la mer"."""
    if noun.is_a("food", "animal"):
        return True
    return noun.plural_share > _OFTEN_PLURAL and not noun.is_a("liked_in_singular")


def is_plural(phrase: Phrase, pattern: Pattern) -> bool:
    head = phrase.head
    if head.plural or head.kind != "noun":
        return head.plural
    if phrase.number:
        return not is_a(phrase.number, "singular_number")
    if is_a(phrase.determiner, "singular_determiner") or "singular" in pattern.marks:
        return False
    if head.is_a("mass", "state") or "partitive" in pattern.marks:
        return False
    if "plural" in pattern.marks or head.is_a("several") or phrase.amount:
        return True
    if phrase.is_whole:
        return not head.is_a("whole_in_singular")
    if phrase.determiner:
        return False
    if pattern.style == "generic":
        return _is_liked_in_plural(head) and not phrase.complement
    return pattern.style == "some" and head.is_a("by_the_handful")


def agreement_of(phrase: Phrase, setting: Setting) -> Agreement:
    head = phrase.head
    person = pronouns()[head.text].person if head.text in pronouns() else "3"
    gender = setting.speaker_gender if head.text == "je" else head.gender
    if phrase.conjunct is None or phrase.conjunction == "ou":
        return Agreement(person, gender, is_plural(phrase, BARE))
    other = agreement_of(phrase.conjunct, setting)
    both_feminine = gender == other.gender == "Fem"
    return Agreement(min(person, other.person), "Fem" if both_feminine else "Masc", True)
