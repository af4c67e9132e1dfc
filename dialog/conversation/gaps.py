"""Puts back the noun that a caller leaves out: "et celui de la chambre", "non, de naissance"."""

from __future__ import annotations

from collections.abc import Iterator

from dialog.conversation.generation import Noun, agree, describe
from dialog.conversation.heard import Heard
from dialog.conversation.pronouns import mentions_of
from dialog.conversation.state import State
from dialog.conversation.words import language


def completions(heard: Heard, state: State) -> Iterator[tuple[str, int | None]]:
    """Each way to complete the turn, with the noun's offset if it has to start a longer name."""
    french, turn = language(), heard.turn
    named = {
        index for mention in heard.mentions for index in mention.words if len(mention.words) > 1
    }
    for index, word in enumerate(turn.words[:-1]):
        following = turn.words[index + 1]
        opens = (
            index == 0 or turn.words[index - 1].key == "et" or index - 1 in turn.marked("repair")
        )
        is_demonstrative = word.plain in french.demonstratives and following.key == "de"
        lacks_noun = word.key in french.definite and index + 1 in heard.unexplained([index + 1])
        if index in named or not (is_demonstrative or lacks_noun or (opens and word.key == "de")):
            continue
        if not (noun := _last_noun(heard, state, index)):
            return
        before = turn.text[: word.start]
        if is_demonstrative:
            plural = Noun(noun, describe(noun).gender, plural=french.demonstratives[word.plain])
            yield (
                f"{before}{agree('le', plural)} {agree(noun, plural)}{turn.text[word.end :]}",
                None,
            )
        elif lacks_noun:
            yield (
                f"{turn.text[: following.start]}{noun} {turn.text[following.start :]}",
                following.start,
            )
        else:
            yield f"{before}{noun} {turn.text[word.start :]}", word.start


def _last_noun(heard: Heard, state: State, index: int) -> str | None:
    """The head of the last thing named, in this turn or before it."""
    spec = heard.domain.spec
    things = ("topic", *spec.referents)
    earlier = [m for m in heard.mentions if m.concept in things and m.words[-1] < index]
    if earlier:
        name = earlier[-1].said
    elif state.last and state.last.intent in spec.topics:
        name = spec.topics[state.last.intent].name
    elif state.discourse.referents:
        head = mentions_of(state.discourse.referents[-1])[0]
        name = head.said or str(head.value or "")
    else:
        return None
    words = name.lower().replace("'", " ").split()
    return next((word for word in words if word not in ("l", *language().articles)), None)
