"""What an action knows that the caller did not say, kept for the next turn's pronouns."""

from __future__ import annotations

from dataclasses import replace

from dialog.conversation.goals import Mention

# A negative place marks a mention as not said. Each concept has its own, since mentions that
# share a place are taken for one phrase.
_PLACES = {"name": -99, "area": -98, "heat": -97, "device": -96, "timer": -1}


def implied(mention: Mention) -> Mention:
    return replace(mention, words=(_PLACES[mention.concept],))
