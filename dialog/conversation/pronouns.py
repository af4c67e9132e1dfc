"""Keeps the things spoken of in the call's discourse, and finds them again for pronouns."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise

from dialog.conversation.clauses import Clause
from dialog.conversation.goals import Mention
from dialog.conversation.turn import Turn
from dialog.conversation.words import language
from dialog.meaning.discourse import Discourse
from dialog.meaning.referents import Referent

Accept = Callable[[list[Mention]], bool]


def bring_up(discourse: Discourse, mentions: Sequence[Mention], function: str | None) -> None:
    """Add what these mentions name together; the first gives its gender and number."""
    head = mentions[0]
    features = {"Number": "Plur" if head.plural else "Sing"}
    features |= {"Gender": head.gender} if head.gender else {}
    data = [
        [m.concept, m.value, list(m.words), m.said, m.sense, m.gender, m.plural] for m in mentions
    ]
    discourse.mention(str(head.value or head.concept), features, function, data=data)


def mentions_of(referent: Referent) -> list[Mention]:
    return [
        Mention(concept, value, tuple(words), said, sense=sense, gender=gender, plural=plural)
        for concept, value, words, said, sense, gender, plural in referent.data
    ]


def last_two(discourse: Discourse) -> list[Referent]:
    """What "les deux" stands for: the two things last named, unless the last was several."""
    distinct: dict[frozenset[tuple[str, str]], Referent] = {}
    for referent in reversed(discourse.referents):
        mentions = mentions_of(referent)
        if mentions[0].plural and not distinct:
            return []
        distinct.setdefault(frozenset((m.concept, str(m.value)) for m in mentions), referent)
    return list(distinct.values())[:2][::-1]


def antecedent(
    turn: Turn, clause: Clause, discourse: Discourse, accept: Accept | None = None
) -> list[Mention]:
    """What a pronoun of the clause stands for, if it has one."""
    named = {index for m in clause.mentions if m.concept != "aspect" for index in m.words}
    for index in clause.words:
        pronoun = language().pronouns.get(turn.words[index].plain)
        if pronoun and index not in named and _is_referring(turn, clause, index):
            found = _resolve(discourse, pronoun, accept)
            if found:
                return mentions_of(found)
    return []


def _resolve(discourse: Discourse, pronoun: str, accept: Accept | None) -> Referent | None:
    def is_accepted(referent: Referent) -> bool:
        return accept is None or accept(mentions_of(referent))

    if pronoun == "son":  # "et son prix ?" is about what has just been named
        return next(filter(is_accepted, reversed(discourse.referents)), None)
    return discourse.resolve(pronoun, None, is_accepted)


def _is_referring(turn: Turn, clause: Clause, index: int) -> bool:
    french = language()
    word = turn.words[index]
    following = turn.words[index + 1] if index + 1 in clause.words and not word.after else None
    if word.key in french.definite:  # a pronoun, unless a noun follows
        bare = following is None or following.key in french.prepositions | french.connectors
        return bare or word.token.pos == "PRON"
    if word.key in ("son", "sa"):
        return any(m.concept == "aspect" and m.words[0] == index + 1 for m in clause.mentions)
    neighbours = turn.words[max(0, index - 1) : index + 3]
    return word.key != "il" or all(near.keys.isdisjoint(french.impersonal) for near in neighbours)


def has_object_pronoun(turn: Turn) -> bool:
    """Whether the turn does something to a thing already named: "on l'achète au tabac ?"."""
    french = language()
    is_about_another = any(
        role.function == "subject" and role.pos in ("NOUN", "PROPN") for role in turn.roles()
    )
    return not is_about_another and any(
        word.key in french.definite
        and word.token.pos == "PRON"
        and following.token.pos in ("VERB", "AUX")
        for word, following in pairwise(turn.words)
    )
