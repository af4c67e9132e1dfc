"""Puts back the noun that a caller leaves out: "et celui de la chambre", "non, de naissance"."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from dialog.conversation.generation import Noun, agree, describe
from dialog.conversation.heard import Heard
from dialog.conversation.pronouns import mentions_of
from dialog.conversation.state import State
from dialog.conversation.words import language

_GENDERS = {"celui": "Masc", "ceux": "Masc", "celle": "Fem", "celles": "Fem"}


class Completion(NamedTuple):
    """The turn with a noun put back at `offset`; unless `sure`, it must start a longer name."""

    text: str
    offset: int
    sure: bool
    elsewhere: bool = False  # it must name another topic, and explain every word


def completions(heard: Heard, state: State) -> Iterator[Completion]:
    turn = heard.turn
    named = {i for mention in heard.mentions for i in mention.words if len(mention.words) > 1}
    for index, word in enumerate(turn.words[:-1]):
        kind = None if index in named else _gap(heard, index)
        if not kind or not (noun := _last_noun(heard, state, index)):
            continue
        before, after = turn.text[: word.end] + " ", turn.text[word.end :]
        if kind == "demonstrative":
            head = Noun(noun, describe(noun).gender, language().demonstratives[word.plain])
            before, noun = f"{turn.text[: word.start]}{agree('le', head)} ", agree(noun, head)
        elif kind in ("complement", "purpose"):
            before, after = turn.text[: word.start], " " + turn.text[word.start :]
        # In a question, "celle du permis" is more often the fee or the delay than another topic.
        sure = kind not in ("complement", "adjective") and bool(heard.domain.spec.frames)
        yield Completion(f"{before}{noun} {after.lstrip()}", len(before), sure)
    yield from _with_the_topic(heard, state)


def _with_the_topic(heard: Heard, state: State) -> Iterator[Completion]:
    """After "déclarer une naissance", "et un décès ?" needs a part of that name, or all of it."""
    turn = heard.turn
    topic = heard.domain.spec.topics.get(state.last.intent) if state.last else None
    is_obscure = bool(heard.unexplained()) or not heard.mentions
    if topic is None or state.delegated or not is_obscure or len(turn.words) < 2:
        return
    if turn.words[0].key != "et":
        return
    before, after = turn.text[: turn.words[0].end] + " ", turn.text[turn.words[0].end :]
    name = topic.name.replace("l'", "l' ", 1).split()[1:]
    for part in dict.fromkeys([" ".join(name[:1]), " ".join(name)]):
        yield Completion(f"{before}{part}{after}", len(before), sure=False, elsewhere=True)


def _gap(heard: Heard, index: int) -> str | None:
    french, turn = language(), heard.turn
    word, following = turn.words[index : index + 2]
    if word.plain in french.demonstratives and following.key == "de":
        return "demonstrative"  # "celui du salon"
    if word.key in ("un", "une", "autre") and following.key in ("de", "pour"):
        return "indefinite"  # "et un pour le thé"
    if word.key in french.definite and heard.unexplained([index + 1]):
        return "adjective"  # "le gauche"
    before = turn.words[index - 1]
    if not (index == 0 or before.key == "et" or before.after or index - 1 in turn.marked("repair")):
        return None
    if word.key == "pour" and heard.domain.spec.frames and heard.unexplained():
        return "purpose"  # "et pour les pâtes ?"
    return "complement" if word.key == "de" else None  # "non, de naissance"


def _last_noun(heard: Heard, state: State, index: int) -> str | None:
    """The head of the last thing named, in this turn or before it."""
    spec = heard.domain.spec
    things = ("topic", *spec.referents)
    earlier = [m for m in heard.said if m.concept in things and m.words[-1] < index]
    if earlier:
        name = min(reversed(earlier), key=lambda mention: things.index(mention.concept)).said
    elif state.last and state.last.intent in spec.topics:
        name = spec.topics[state.last.intent].name
    else:
        heads = (mentions_of(referent)[0] for referent in reversed(state.discourse.referents))
        named = [m for m in heads if not heard.vocabulary.is_free(m.concept)]
        # After "ferme les volets et éteins la télé", "celui" is no television.
        gender = _GENDERS.get(heard.turn.words[index].plain)
        head = min(
            named, key=lambda m: bool(gender and m.gender and m.gender != gender), default=None
        )
        if head is None:
            return None
        known = heard.vocabulary.values_of(head.concept).get(head.value)
        name = head.said or (known.words[0] if known and known.words else str(head.value or ""))
    words = name.lower().replace("'", " ").split()
    return next((word for word in words if word not in ("l", *language().articles)), None)
