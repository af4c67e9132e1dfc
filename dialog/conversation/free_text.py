"""The names that no list can hold, such as a timer's."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from dialog.conversation.goals import Mention
from dialog.conversation.phrases import Match
from dialog.conversation.turn import Turn
from dialog.conversation.vocabulary import INTRODUCER, Sense, Vocabulary
from dialog.conversation.words import Word, language, word_keys

_WITHIN_A_NAME = ("de", "a")  # "œufs à la coque"


def with_free_text(
    turn: Turn, vocabulary: Vocabulary, matches: list[Match[Sense]], neutral: set[int]
) -> list[Match[Sense]]:
    """The matches, with free text added and without those that it swallows."""
    for match in sorted(matches, key=lambda match: match.meaning[0].concept != INTRODUCER):
        introduced = match.meaning[0].concept == INTRODUCER
        concepts = [match.meaning[0].value] if introduced else vocabulary.free_after(match.meaning)
        if not concepts or match not in matches:
            continue
        links = [word_keys(link)[0] for link in vocabulary.spec.concepts[concepts[0]].linked_by]
        after = match.words[-1] + 1
        start = skip_links(turn.words, after, links)
        if start >= len(turn.words) or _is_cut(turn.words[after - 1 : start]):
            continue
        known = [other for other in matches if not vocabulary.is_quantity(other.meaning)]
        purpose = any(word.key in ("pour", "avant") for word in turn.words[after:start])
        if (introduced or purpose) and turn.words[start].token.features.get("VerbForm") == "Inf":
            swallowed = [m for m in known if m.words[0] >= start]  # "pour fermer la fenêtre"
        else:
            swallowed = [m for m in known if m.words[0] == start and introduced]  # "appelé cuisine"
        taken = {index for other in matches if other not in swallowed for index in other.words}
        words = _name_from(
            turn, start, taken | turn.marked("padding") | (set() if swallowed else neutral)
        )
        if words and (introduced or turn.words[start].token.pos != "ADV"):
            span = tuple(range(match.words[0] if introduced else start, words[-1] + 1))
            matches = [other for other in matches if set(span).isdisjoint(other.words)]
            matches += [Match((Mention(concept, turn.quote(words)),), span) for concept in concepts]
    return matches


def skip_links(words: Sequence[Word], start: int, links: Collection[str]) -> int:
    """The first word from `start` on that is no article and none of these prepositions."""
    skipped = language().skipped
    while start < len(words) and (words[start].key in links or words[start].key in skipped):
        start += 1
    return start


def _is_cut(words: Sequence[Word]) -> bool:
    return any(word.after not in ("", "«", '"', ":") for word in words)


def _name_from(turn: Turn, start: int, taken: set[int]) -> list[int]:
    """The content words from here on, with the small words between them."""
    end = start
    for index in range(start, len(turn.words)):
        word = turn.words[index]
        if index in taken or (index > start and turn.words[index - 1].after):
            break
        if word.is_content and index not in turn.marked("repair"):
            end = index + 1
        elif word.key not in _WITHIN_A_NAME and word.key not in language().skipped:
            break
    return list(range(start, end))
