"""A noun phrase in words: its preposition, determiner, number and agreeing adjectives."""

from __future__ import annotations

from dialog.aac.language.compose.agreement import Agreement, Setting, is_plural
from dialog.aac.language.compose.articles import choose_article, inflect_determiner
from dialog.aac.language.compose.choices import ANOTHER_MEANING
from dialog.aac.language.compose.conjugation import past_participle
from dialog.aac.language.compose.knowledge import Pattern, find_pattern, is_a, pronouns
from dialog.aac.language.compose.label import Label
from dialog.aac.language.compose.parts import Phrase, Quality
from dialog.lexicon.inflection import inflect


def say_quality(quality: Quality, agreement: Agreement) -> list[str]:
    head = quality.head
    if head.is_participle:
        return [*quality.degree, past_participle(head.lemma, agreement) + head.tail]
    if head.kind != "adjective" or head.inflected:
        return [*quality.degree, head.text]
    return [*quality.degree, inflect(head.lemma, "ADJ", **agreement.features) or head.word]


def _noun_form(head: Label, agreement: Agreement) -> str:
    if head.text in pronouns():
        return pronouns()[head.text].stressed
    was_chosen_plural = head.plural and head.word != head.lemma
    if not agreement.plural or was_chosen_plural or head.kind != "noun":
        return head.word + head.tail
    regular = head.word if head.word.endswith(("s", "x", "z")) else f"{head.word}s"
    noun = inflect(head.lemma, "NOUN", **agreement.features) or regular
    if head.tail.strip().isalpha():  # "fauteuils roulants"
        adjective = head.tail.strip()
        return f"{noun} {inflect(adjective, 'ADJ', **agreement.features) or adjective}"
    return noun + head.tail


def _comes_first(quality: Quality, phrase: Phrase) -> bool:
    if quality.head.is_a("either_side"):
        return quality.came_first
    is_dating = phrase.is_time and quality.head.is_a("past", "future")  # "l'an dernier"
    return quality.head.is_a("before_noun") and not is_dating


def _say_noun(phrase: Phrase, agreement: Agreement) -> list[str]:
    """The noun between its adjectives."""
    before = [quality for quality in phrase.qualities if _comes_first(quality, phrase)]
    after = [quality for quality in phrase.qualities if quality not in before]
    words = [word for quality in before for word in say_quality(quality, agreement)]
    words.append(_noun_form(phrase.head, agreement))
    for at, quality in enumerate(after):
        words += ["et"] * (at > 0 and not quality.head.is_a("shade")) + say_quality(
            quality, agreement
        )
    return words


def _say_article(
    article: str, phrase: Phrase, agreement: Agreement, preposition: str, negated: bool
) -> str:
    is_unspecified = article == "du" or (article == "un" and agreement.plural)
    if not article or (is_unspecified and preposition == "de"):
        return ""  # "besoin d'eau"
    if negated and not preposition and article in ("un", "du"):
        return "" if phrase.conjunction == "ni" else "de"
    has_early_adjective = any(_comes_first(quality, phrase) for quality in phrase.qualities)
    if is_unspecified and agreement.plural and has_early_adjective:
        return "de"  # "de belles fleurs"
    return inflect_determiner(article, agreement)


def _say_count(phrase: Phrase, agreement: Agreement) -> list[str]:
    *tens, units = phrase.number.split() or [""]
    return [*tens, "une" if units == "un" and agreement.gender == "Fem" else units]


def _say_complement(phrase: Phrase, setting: Setting) -> list[str]:
    second = phrase.complement
    if second is None:
        return []
    pattern = find_pattern("of_noun", phrase.head.name, second.head.keys)
    if pattern is None or second.preposition not in ("", pattern.preposition):
        pattern = find_pattern("of_any_noun", phrase.head.name, second.head.keys)
    return say_phrase(second, pattern or Pattern("de", "usual"), setting)


def _say_conjunct(phrase: Phrase, pattern: Pattern, setting: Setting, negated: bool) -> list[str]:
    other = phrase.conjunct
    if other is None:
        return []
    if other.preposition or not is_a(pattern.preposition, "repeated"):
        pattern = pattern._replace(preposition="")
    elif other.head.is_a("place"):
        pattern = find_pattern("where", "", other.head.keys) or pattern
    if pattern.style == "own" and not other.head.is_a("belonging", "body"):
        pattern = pattern._replace(style="usual")
    if phrase.conjunction == "ni" and pattern.style == "some" and not pattern.preposition:
        pattern = pattern._replace(style="bare")
    conjunction = phrase.conjunction or ("," if other.conjunct else "et")
    return [conjunction, *_say_from(other, pattern._replace(marks=()), setting, negated)]


def _say_from(phrase: Phrase, pattern: Pattern, setting: Setting, negated: bool) -> list[str]:
    head = phrase.head
    if phrase.preposition and phrase.preposition != pattern.preposition:
        chosen = find_pattern("after_preposition", phrase.preposition, head.keys) or pattern
        pattern = chosen._replace(preposition=phrase.preposition)
    article = choose_article(phrase, pattern, setting)
    plural = is_plural(phrase, pattern)
    is_counted = head.plural or head.is_a("mass") or phrase.number or head.kind != "noun"
    if article and not is_counted and "subject" not in pattern.marks:
        plural = setting.chooser.pick((head, "plural"), plural, {not plural: ANOTHER_MEANING})
    agreement = Agreement("3", head.gender, plural)
    return [
        pattern.preposition,
        f"{phrase.amount} de" if phrase.amount else "",
        inflect_determiner("tout", agreement) if phrase.is_whole else "",
        _say_article(article, phrase, agreement, pattern.preposition, negated),
        *_say_count(phrase, agreement),
        *_say_noun(phrase, agreement),
        *_say_complement(phrase, setting),
        *_say_conjunct(phrase, pattern, setting, negated),
    ]


def say_phrase(
    phrase: Phrase, pattern: Pattern, setting: Setting, negated: bool = False
) -> list[str]:
    """`negated` when it is the object of a negative verb: "pas de pain"."""
    opening = ["ni"] if phrase.conjunction == "ni" else []
    return [word for word in [*opening, *_say_from(phrase, pattern, setting, negated)] if word]
