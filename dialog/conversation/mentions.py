"""Finds the concepts that a turn mentions, and what its grammar says of each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dialog.conversation.free_text import skip_links, with_free_text
from dialog.conversation.goals import Mention
from dialog.conversation.phrases import Match
from dialog.conversation.quantities import find_quantities
from dialog.conversation.turn import Turn
from dialog.conversation.vocabulary import ACT, Sense, Vocabulary
from dialog.conversation.words import Word, language
from dialog.meaning.frames import Role

_LINKS = ("de", "pour", "sur")  # between a thing and what completes it


def find_mentions(turn: Turn, vocabulary: Vocabulary) -> tuple[list[Mention], set[int]]:
    """The mentions, in order and one for each sense, and all the words that are accounted for."""
    found = vocabulary.senses.find(turn.words) + find_quantities(turn)
    # "Tout de suite" is not about everything, and "n'oublie pas de" cancels nothing.
    padding = turn.marked("padding") | turn.marked("request")
    found = [match for match in found if not _is_idle(match, padding)]
    neutral = {index for match in vocabulary.neutral.find(turn.words) for index in match.words}
    matches = with_free_text(turn, vocabulary, _longest(found), neutral)
    # A phrase that lost to another with the same meaning is explained all the same.
    meanings = {match.meaning for match in matches}
    accounted = {i for match in found + matches if match.meaning in meanings for i in match.words}
    ending: dict[int, tuple[str, ...]] = {}
    for match in matches:
        end = skip_links(turn.words, match.words[-1] + 1, _LINKS)
        ending[end] = ending.get(end, ()) + tuple(mention.concept for mention in match.meaning)
    mentions = [
        _in_context(turn, replace(mention, words=match.words, sense=number), ending)
        for number, match in enumerate(matches)
        for mention in match.meaning
    ]
    mentions.sort(key=lambda mention: mention.words[0])
    return _with_listed_exceptions(turn, mentions), accounted | neutral


def _with_listed_exceptions(turn: Turn, mentions: list[Mention]) -> list[Mention]:
    """In "sauf la chambre et le bureau", the office is left out too."""
    french = language()
    between = french.articles | {"et", "ni", "dans"}
    last: Mention | None = None
    for number, mention in enumerate(mentions):
        gap = turn.words[last.words[-1] + 1 : mention.words[0]] if last else []
        is_next = bool(gap) and all(word.key in between for word in gap)
        is_listed = is_next or (last is not None and last.words == mention.words)
        if is_listed and turn.words[mention.words[0]].token.pos != "VERB":
            mentions[number] = mention = replace(mention, preposition="sauf", negated=True)
        last = mention if mention.preposition == "sauf" else None
    return mentions


def _is_idle(match: Match[Sense], padding: set[int]) -> bool:
    is_lone = len(match.words) == 1 and match.words[0] in padding
    return is_lone and (
        match.meaning[0].concept in (ACT, "number")
        or match.meaning[0].value is None
        or match.meaning[0].vague
    )


def _longest(matches: list[Match[Sense]]) -> list[Match[Sense]]:
    """Drop what overlaps a longer phrase. A scattered one only hides its own concept's."""
    kept: list[Match[Sense]] = []
    owners: dict[int, tuple[int, ...]] = {}
    for match in sorted(matches, key=lambda match: (-len(match.words), match.words)):
        if not match.scattered and all(
            owners.get(i, match.words) == match.words for i in match.words
        ):
            owners |= dict.fromkeys(match.words, match.words)
            kept.append(match)
    for match in sorted(matches, key=lambda match: len(match.words)):
        spans = {owners[i] for i in match.words if i in owners}
        if match.scattered and all(set(span) <= set(match.words) for span in spans):
            kept = [other for other in kept if not _hides(match, other)] + [match]
    return list({(match.meaning, match.words): match for match in kept}.values())


def _hides(wide: Match[Sense], other: Match[Sense]) -> bool:
    first, second = wide.meaning[0], other.meaning[0]
    related = second.concept == first.concept or "_" in (first.concept[0], second.concept[0])
    return related and set(other.words) < set(wide.words) and (second.vague or not first.vague)


def _in_context(turn: Turn, mention: Mention, ending: dict[int, tuple[str, ...]]) -> Mention:
    french = language()
    words, first = turn.words, mention.words[0]
    before = first
    while before and (words[before - 1].key in french.articles or words[before - 1].key == "tout"):
        before -= 1
    preposition = mention.preposition or _preposition(words, before)
    determiners = {word.plain for word in words[max(0, before - 1) : first]}
    head = words[first].token.features
    role = turn.role_of(mention.words)
    return replace(
        mention,
        said=turn.quote(mention.words),
        preposition=preposition,
        function=_function(role, preposition),
        follows=ending.get(first, ()),
        negated=preposition == "sauf" or _is_negated(turn, mention),
        gender=head.get("Gender") if head.get("Gender") in ("Masc", "Fem") else None,
        plural=not determiners.isdisjoint(french.plural_articles)
        or (not determiners & french.articles and head.get("Number") == "Plur"),
        owned=not determiners.isdisjoint(french.own),
    )


def _function(role: Role | None, preposition: str | None) -> str | None:
    """The frame's word, unless the parse is fragmentary: a bare phrase is then an object."""
    if role and (preposition or role.function != "oblique"):
        return role.function
    return None if preposition else "object"


def _preposition(words: Sequence[Word], start: int) -> str | None:
    french = language()
    if not start or words[start - 1].after:
        return None
    if any(word.key in french.exceptions for word in words[max(0, start - 2) : start]):
        return "sauf"  # "sauf dans la cuisine" too
    return words[start - 1].key if words[start - 1].key in french.prepositions else None


def _has_own_negation(turn: Turn, at: int) -> bool:
    """A "pas" before the subject or a comma is not the verb's: "pas lui, je l'ai perdu"."""
    french = language()
    start = max((i for i in range(at) if turn.words[i].key in ("je", "on")), default=0)
    commas = (i + 1 for i in range(at) if turn.words[i].after == ",")
    start = max(start, *commas, 0)
    negations = french.negations | french.negations_after_ne | {"ne"}
    return any(word.key in negations for word in turn.words[start:])


def _is_negated(turn: Turn, mention: Mention) -> bool:
    """By its own frame ("il n'est pas majeur"), or by a "pas" just before ("pas le salon")."""
    french = language()
    harmless = turn.marked("no_negation") | turn.marked("request")
    negations = french.negations | french.negations_after_ne
    if mention.concept[0] == "_" or any(turn.words[i].key in negations for i in mention.words):
        return False
    frame = turn.frame_at(mention.words[0])
    if frame and frame.negated and not harmless and _has_own_negation(turn, mention.words[0]):
        return True
    for index in reversed(range(mention.words[0])):
        word = turn.words[index]
        if (
            word.after
            or word.is_content
            or word.key in french.connectors | french.subjects | {"moi"}
        ):
            return False
        if word.key in french.negations:
            return index not in harmless
    return False
