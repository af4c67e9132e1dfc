"""A noun phrase in words: its preposition, determiner, number and agreeing adjectives."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from dialog.aac.language.compose.choices import ANOTHER_MEANING, GUESSED, UNUSUAL, Chooser
from dialog.aac.language.compose.knowledge import Pattern, find_pattern, forms, is_a, members
from dialog.aac.language.compose.labels import Label
from dialog.aac.language.compose.phrases import Phrase, Quality
from dialog.lexicon.inflection import inflect

BARE = Pattern("", "bare")
_ONE = ("un", "une", "1", "zéro", "0")


class Agreement(NamedTuple):
    person: str = "3"
    gender: str = "Masc"
    plural: bool = False

    @property
    def features(self) -> dict[str, str]:
        return {"Gender": self.gender, "Number": "Plur" if self.plural else "Sing"}


@dataclass
class Setting:
    """What a phrase needs to know of its sentence."""

    chooser: Chooser
    speaker_gender: str
    owner: str = "mon"  # the possessive of the subject


def agreement_of(phrase: Phrase, setting: Setting) -> Agreement:
    head = phrase.head
    person = forms()["pronouns"].get(head.text, {}).get("person", "3")
    gender = setting.speaker_gender if head.text == "je" else head.gender
    own = Agreement(person, gender, _is_plural(phrase, BARE))
    if phrase.conjunct is None or phrase.conjunction != "et":
        return own
    other = agreement_of(phrase.conjunct, setting)
    both_feminine = own.gender == other.gender == "Fem"
    return Agreement(min(own.person, other.person), "Fem" if both_feminine else "Masc", True)


def say_quality(quality: Quality, agreement: Agreement) -> list[str]:
    head = quality.head
    form = head.text
    if head.kind == "adjective" and not head.tail:
        form = inflect(head.lemma, "ADJ", **agreement.features) or head.word
    return [*quality.degree, form]


def _is_plural(phrase: Phrase, pattern: Pattern) -> bool:
    head = phrase.head
    if head.plural or head.kind != "noun":
        return head.plural
    if phrase.number or phrase.determiner in ("un", "chaque", "quel"):
        return bool(phrase.number) and phrase.number not in _ONE
    if "singular" in pattern.marks or "partitive" in pattern.marks:
        return False
    is_counted = not head.is_a("mass") and not head.is_a("state")
    is_kind = head.is_a("food") or head.is_a("animal") or head.text == "piqûre"
    is_generic = pattern.determiner == "generic" and is_kind and not phrase.determiner
    counts_many = is_counted and (bool(phrase.amount) or (is_generic and not phrase.qualities))
    is_every = phrase.determiner == "tout" and not head.is_a("part_of_day") and is_counted
    is_handful = pattern.determiner == "some" and head.is_a("by_the_handful")
    is_usual = head.is_a("several") or (is_handful and not phrase.determiner)
    return "plural" in pattern.marks or is_usual or counts_many or is_every


def _noun_form(head: Label, plural: bool) -> str:
    if not plural or (head.plural and head.word != head.lemma) or head.kind != "noun":
        return head.word + head.tail
    wanted = {"Gender": head.gender, "Number": "Plur"}
    form = inflect(head.lemma, "NOUN", **wanted)
    regular = head.word if head.word.endswith(("s", "x", "z")) else f"{head.word}s"
    tail = head.tail
    if len(rest := tail.split()) == 1 and "'" not in tail:  # "fauteuils roulants"
        tail = " " + (inflect(rest[0], "ADJ", **wanted) or rest[0])
    return (form or regular) + tail


def _article(phrase: Phrase, pattern: Pattern, setting: Setting) -> str:
    """The determiner's masculine singular, or "" for none."""
    head, style = phrase.head, pattern.determiner
    if phrase.determiner or phrase.number or phrase.amount or head.kind == "pronoun":
        return phrase.determiner
    if head.kind == "name":
        return "le" if head.is_a("country") and pattern.preposition != "en" else ""
    if style == "bare" or (head.is_a("parent") and style != "indefinite"):
        return ""
    is_owned = phrase.complement is not None and phrase.complement.head.is_person
    if style == "own" or (style == "usual" and head.is_a("kin")):
        first = "le" if is_owned else setting.owner
    elif style in ("some", "indefinite") and not is_owned:
        is_mass = head.is_a("mass") and not any(
            q.head.is_a("before_noun") for q in phrase.qualities
        )
        first = "du" if style == "some" and (is_mass or "partitive" in pattern.marks) else "un"
    else:
        first = "le"
    others = {"le": UNUSUAL, "un": UNUSUAL, setting.owner: UNUSUAL + 1}
    if head.is_person or head.is_a("animal"):
        others |= {"mon": UNUSUAL + 1}
    elif first == "un" and style == "some" and not head.is_a("food"):
        others["du"] = GUESSED + 2  # the tables cannot list every mass noun
    return setting.chooser.pick((phrase, "article"), first, others)


def _say_complement(phrase: Phrase, setting: Setting) -> list[str]:
    if (second := phrase.complement) is None:
        return []
    if second.head.is_a("food") and phrase.head.is_a("flavoured") and not second.preposition:
        is_filling = phrase.head.text == "tarte"
        return say_phrase(second, Pattern("à", "generic" if is_filling else "definite"), setting)
    if second.head.is_person or not phrase.head.is_a("container"):
        return say_phrase(second, Pattern("de", "usual"), setting)
    is_many = second.head.is_a("by_the_handful") or phrase.head.text in (
        "bouquet",
        "paquet",
        "kilo",
    )
    is_counted = is_many and not second.head.is_a("mass") and phrase.head.text != "jus"
    return say_phrase(second, Pattern("de", "bare", ("plural",) * is_counted), setting)


def say_phrase(
    phrase: Phrase, pattern: Pattern, setting: Setting, negated: bool = False
) -> list[str]:
    """`negated` when it is the object of a negative verb: "pas de pain"."""
    head = phrase.head
    if phrase.preposition and not pattern.preposition:
        after = find_pattern("after_preposition", phrase.preposition, head.keys) or pattern
        pattern = after._replace(preposition=phrase.preposition)
    plural = _is_plural(phrase, pattern)
    article = _article(phrase, pattern, setting)
    if article and not head.plural and not head.is_a("mass") and "subject" not in pattern.marks:
        plural = setting.chooser.pick((phrase, "plural"), plural, {not plural: ANOTHER_MEANING})
    agreement = Agreement("3", head.gender, plural)
    before = [q for q in phrase.qualities if q.head.is_a("before_noun") and not phrase.is_time]
    after_noun = [q for q in phrase.qualities if q not in before]

    words = [phrase.preposition or pattern.preposition]
    is_unspecified = article == "du" or (article == "un" and plural)
    if phrase.amount:
        words += [phrase.amount, "de"]
    elif is_unspecified and words[0] == "de":
        pass  # "besoin d'eau"
    elif (negated and not words[0] and article in ("un", "du")) or (
        is_unspecified and plural and before
    ):
        words.append("de")
    elif article:
        words.append(forms()["determiners"][article][(head.gender == "Fem") + 2 * plural])
    words.append("une" if phrase.number == "un" and head.gender == "Fem" else phrase.number)
    words += [word for quality in before for word in say_quality(quality, agreement)]
    words.append(forms()["pronouns"].get(head.text, {}).get("stressed") or _noun_form(head, plural))
    for at, quality in enumerate(after_noun):
        words += ["et"] * (at > 0) + say_quality(quality, agreement)
    words += _say_complement(phrase, setting)
    if phrase.conjunct:
        repeated = pattern._replace(preposition="") if not is_a(words[0], "repeated") else pattern
        if pattern.determiner == "own" and not phrase.conjunct.head.is_a("belonging"):
            repeated = repeated._replace(determiner="usual")
        words += [phrase.conjunction, *say_phrase(phrase.conjunct, repeated, setting, negated)]
    return words


def say_time(phrase: Phrase, setting: Setting, after_a_day: bool) -> list[str]:
    """As in "ce soir", "demain soir", "à midi", "lundi", "la semaine prochaine"."""
    head = phrase.head
    if phrase.preposition or phrase.determiner:
        is_bare = head.is_a("weekday") or head.is_a("month") or head.is_a("clock")
        return say_phrase(
            phrase, Pattern(phrase.preposition, "bare" if is_bare else "definite"), setting
        )
    if phrase.number or phrase.amount:
        first = "à" if head.text == "heure" and phrase.number else ""
        others = {"": UNUSUAL, "dans": UNUSUAL, "pendant": UNUSUAL}
        preposition = setting.chooser.pick((phrase, "when"), first, others)
        return say_phrase(phrase, Pattern(preposition, "bare"), setting)
    for listing, preposition in forms()["time_prepositions"].items():
        if head.text in members(listing) and not phrase.qualities:
            return [preposition, head.text]
    if head.is_a("weekday") or after_a_day:
        return say_phrase(phrase, BARE, setting)
    first = "le" if phrase.qualities else "ce"
    article = setting.chooser.pick((phrase, "when"), first, {"le": UNUSUAL})
    return say_phrase(replace(phrase, determiner=article), BARE, setting)
