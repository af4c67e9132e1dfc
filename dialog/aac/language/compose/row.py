"""A row of labels, as typed or chosen, to a row of words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from dialog.aac.language.compose.content_words import read_content_word
from dialog.aac.language.compose.knowledge import forms, is_a, members, pronouns
from dialog.aac.language.compose.label import (
    MARKS,
    NOTHING,
    PAST_MARK,
    PLURAL_MARK,
    Context,
    Label,
    pronominal,
)
from dialog.aac.language.compose.small_words import small_kind
from dialog.lexicon.lookup import lookup
from dialog.text.cleaning import clean

_COMMON_WORD = 100  # per million: "Maison" is no name, but "Pierre" and "Rose" are
_BEFORE_A_NOUN = Context(next_kind="noun")


@cache
def _place_names() -> dict[str, str]:
    return {name.lower(): name for name in members("@town @country")}


def _is_name(text: str) -> bool:
    lower = text.lower()
    if not text[:1].isupper() or text.isupper() or is_a(lower, "parent"):
        return False
    is_plausible = bool(lookup(text)) or not lookup(lower.partition(" ")[0])
    return is_plausible and sum(entry.frequency for entry in lookup(lower)) < _COMMON_WORD


def _spelling(label: str) -> str:
    """In lower case, unless it is a name."""
    text = " ".join(clean(label).text.split())
    lower = text.lower()
    if lower in _place_names() and (text != lower or not lookup(lower)):
        return _place_names()[lower]
    return text if _is_name(text) else lower


def _plain_labels(text: str) -> list[str]:
    """An expression as the labels that it stands for: "avoir mal à" gives "avoir", "mal"."""
    if text in forms()["stands_for"]:
        return list(forms()["stands_for"][text])
    verb, *rest = text.split()
    if rest and is_a(verb, "with_a_state") and is_a(rest[0], "state"):
        return [verb, rest[0]] if rest[1:] in ([], ["à"], ["de"]) else [text]
    return [text]


def _likely_kind(text: str) -> str:
    if not text or is_a(text, "state"):
        return ""
    return small_kind(text, _BEFORE_A_NOUN) or read_content_word(text, Context()).kind


def _joined(texts: Sequence[str]) -> list[str]:
    """Two labels that make one word are joined: "se" and "laver", "plus" and "tard"."""
    joined: list[str] = []
    for text in texts:
        pair = f"{joined[-1]} {text}" if joined else ""
        if joined[-1:] in (["se"], ["s'"]) and _likely_kind(text) == "verb":
            joined[-1] = pronominal(text)
        elif joined[-1:] == ["avoir"] and pair in forms()["stands_for"]:
            is_said = joined[-2:-1] == ["en"]
            joined[-1 - is_said :] = forms()["stands_for"][pair]
        elif is_a(pair, "one_word"):
            joined[-1] = pair
        elif len(joined) == 1 and pair in forms()["wishes"]:
            joined[-1] = forms()["wishes"][pair]
        else:
            joined.append(text)
    return joined


def _spelt_out(spellings: Sequence[str]) -> Iterator[str]:
    for at, spelling in enumerate(spellings):
        is_ago = spelling == "il y a" and is_a("".join(spellings[at + 2 : at + 3]), "span")
        yield from [spelling] if is_ago else _plain_labels(spelling)


def _subject_first(texts: list[str]) -> list[str]:
    """The row "avant, dormir, je, lire" is said as "je, lire, avant, dormir"."""
    if len(texts) < 2 or not is_a(texts[0], "before_a_verb") or _likely_kind(texts[1]) != "verb":
        return texts
    for at, text in enumerate(texts):
        if text in pronouns() and "verb" in map(_likely_kind, texts[at + 1 : at + 3]):
            return [*texts[at:], *texts[:at]]
    return texts


def _is_auxiliary(context: Context) -> bool:
    """Whether "avoir" only marks the past, as in "je, avoir, finir"."""
    later = (text for text in context.later if not is_a(text, "negation", "short_adverb"))
    verb = next(later, "")
    has_subject = context.governor.kind in ("pronoun", "noun", "name") and context.verb is NOTHING
    is_noun = is_a(verb, "noun_after_a_determiner", "person", "state") or "mal" in context.later
    return has_subject and not is_noun and _likely_kind(verb) == "verb"


def _denies(context: Context) -> bool:
    """Whether "non" stands for "pas", as in "je, non, vouloir"."""
    previous = context.previous
    if previous.kind in ("social", "conjunction") or previous.is_a("reporting"):
        return False
    if not previous.text:
        return context.next_kind in ("verb", "adjective") or is_a(context.following, "state")
    is_tag = not context.following and "?" in context.later
    is_under_way = context.verb.kind == "verb" or bool(context.following)
    return is_under_way and not is_tag


def _meant(text: str, context: Context, is_negative: bool) -> str:
    """The label that a small word stands for just here; "" if the grammar supplies it anyway."""
    if text == "ne":
        return "" if is_negative else "pas"
    if text == "non" and not is_negative and _denies(context):
        return "pas"
    if text == "avoir" and _is_auxiliary(context):
        return PAST_MARK
    if text == "ce" and not context.noun_follows:
        return "ça"
    if context.next_kind == "verb" and not context.noun_follows:
        return str(forms()["objects_before_a_verb"].get(text, text))
    return text


def _read(text: str, context: Context) -> Label:
    if pronoun := pronouns().get(text):
        label = Label(text, "pronoun", text, text, is_person=True)
        label.gender, label.plural = pronoun.gender, pronoun.plural
        return label
    kind = small_kind(text, context)
    return Label(text, kind, text, text) if kind else read_content_word(text, context)


def _mark_plurals(labels: Sequence[Label]) -> None:
    """The mark is for the noun just before it, or else the next one, or else the last one."""
    for at, label in enumerate(labels):
        if label.text == PLURAL_MARK:
            earlier = labels[:at][::-1]
            nearest = [*earlier[:1], *labels[at + 1 :], *earlier]
            next((noun for noun in nearest if noun.kind == "noun"), label).plural = True


def read_labels(row: Sequence[str]) -> list[Label]:
    spellings = list(filter(None, map(_spelling, row)))
    texts = _subject_first(_joined(list(_spelt_out(spellings))))
    is_negative = any(is_a(text, "negation", "negative_word") for text in texts)
    labels: list[Label] = []
    for at, text in enumerate(texts):
        later = texts[at + 1 :]
        following = next((word for word in later if word not in MARKS), "")
        context = Context(tuple(labels), later, _likely_kind(following))
        if meant := _meant(text, context, is_negative):
            labels.append(_read(meant, context))
    _mark_plurals(labels)
    return labels


def other_readings(labels: Sequence[Label]) -> Iterator[list[Label]]:
    """The row with "plus" taken the other way: "no more" against "more"."""
    for at, label in enumerate(labels):
        if label.text == "plus" and at > 0 and labels[at - 1].kind == "verb":
            other = replace(label, kind="adverb" if label.kind == "negation" else "negation")
            yield [*labels[:at], other, *labels[at + 1 :]]
            return


@cache
def supplied(text: str) -> Label:
    """A pronoun or a verb that the row leaves unsaid."""
    return _read(text, Context())
