"""The clauses of a turn, and whether each one orders, forbids, asks or only tells."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Literal

from dialog.conversation.goals import Mention
from dialog.conversation.turn import Turn
from dialog.conversation.words import language
from dialog.lexicon.lookup import lookup_blind
from dialog.meaning.frames import Frame

Stance = Literal["order", "wish", "forbidden", "other"]


@dataclass(frozen=True, slots=True)
class Clause:
    words: tuple[int, ...]
    mentions: tuple[Mention, ...]

    def without(self, dropped: Collection[Mention], turn: Turn) -> Clause:
        """What is left when these mentions go, with their prepositions and any "et"."""
        gone = {index for mention in dropped for index in mention.words}
        before = (m.words[0] - 1 for m in dropped if m.preposition and m.words[0] > 0)
        gone.update(index for index in before if not turn.words[index].is_content)
        gone.update(i for i in self.words[:2] if turn.words[i].key in language().connectors)
        return Clause(
            tuple(index for index in self.words if index not in gone),
            tuple(mention for mention in self.mentions if gone.isdisjoint(mention.words)),
        )


def split_clauses(turn: Turn, mentions: Sequence[Mention], verbs: Collection[str]) -> list[Clause]:
    """Cut at full stops, at "et" or "puis", and where a second verb starts another request."""
    inside = {i for mention in mentions for i in mention.words if i - 1 in mention.words}
    named = {i for mention in mentions if mention.concept[0] != "_" for i in mention.words}
    acting = {mention.words[0] for mention in mentions if mention.concept in verbs}
    things = {m.words[0] for m in mentions if m.concept not in verbs and m.concept[0] != "_"}
    starts = [0]
    for index in range(1, len(turn.words)):
        if index in inside or index in turn.marked("repair"):
            continue
        before = range(starts[-1], index)
        stop = any(mark in turn.words[index - 1].after for mark in ".!?;")
        linked = turn.words[index].key in language().connectors and index not in named
        first_verb = min(acting.intersection(before), default=index)
        complete = not (things - acting).isdisjoint(range(first_verb, index))
        afresh = "," in turn.words[index - 1].after and _starts_afresh(
            turn, mentions, before, verbs
        )
        following = next((m for m in mentions if m.words[0] > index), None)
        if (
            linked
            and following
            and following.preposition == "sauf"
            and _is_bare(turn, index, following)
        ):
            continue
        afresh = afresh or (index in acting - things and _follows_a_remark(turn, before, acting))
        if stop or afresh or (linked and not named.isdisjoint(before)):
            starts.append(index)
        elif index in acting - things and complete:
            start = _lead_in(turn, index, named)
            if turn.marked("repair").isdisjoint(range(start, index)):
                starts.append(start)
    spans = map(range, starts, [*starts[1:], len(turn.words)])
    return [
        Clause(tuple(span), tuple(mention for mention in mentions if mention.words[0] in span))
        for span in spans
    ]


def _is_bare(turn: Turn, link: int, mention: Mention) -> bool:
    """Whether only small words part this "et" from the mention: the list of exceptions goes on."""
    between = turn.words[link + 1 : mention.words[0]]
    return all(word.key in language().articles | {"dans"} for word in between)


def _follows_a_remark(turn: Turn, before: range, acting: Collection[int]) -> bool:
    """Whether an order starts here with no comma: "je vais me coucher éteins tout"."""
    french = language()
    words, verb = turn.words[before.start : before.stop], turn.words[before.stop]
    if len(words) < 3 or words[0].key not in ("je", "on") or not words[-1].is_content:
        return False
    barring = french.reporting | french.subordinators | french.negations | french.modals
    if any(word.keys & barring for word in words) or any(index in acting for index in before):
        return False
    readings = lookup_blind(verb.plain)
    return verb.token.features.get("VerbForm") == "Fin" and any(
        entry.features.get("Mood") == "Imp" for entry in readings
    )


def _starts_afresh(
    turn: Turn, mentions: Sequence[Mention], before: range, verbs: Collection[str]
) -> bool:
    """After a comma: an order that follows a remark, or the next thing of a list."""
    french = language()
    named = [mention for mention in mentions if mention.concept[0] != "_"]
    following = next((m for m in named if m.words[0] >= before.stop), None)
    if not verbs or following is None or following.negated:
        return False
    if following.concept not in verbs:
        rivals = {m.concept for m in named if m.words == following.words}
        listed = [m for m in named if m.concept in rivals and m.words[-1] == before.stop - 1]
        return bool(listed) and turn.marked("repair").isdisjoint(
            range(before.stop, following.words[0])
        )
    words = [turn.words[index] for index in before if index not in turn.marked("request")]
    if any(word.key in french.subordinators | {"quand"} for word in words):
        return False
    return any(word.token.features.get("VerbForm") == "Fin" for word in words)


def _lead_in(turn: Turn, verb: int, named: set[int]) -> int:
    start = verb
    while start - 1 not in named and not turn.words[start - 1].after:
        start -= 1
    while start - 1 not in named and start - 1 in turn.marked("repair"):
        start -= 1
    return start


def stance_of(turn: Turn, clause: Clause, verb: Mention | None) -> Stance:
    """The verb's case frame decides, and the words before the verb check it.

    Either is enough to hold an action back, since a wrong parse must never cause one.
    """
    named = {index for mention in clause.mentions for index in mention.words}
    own = {i for m in clause.mentions if m.concept[0] != "_" for i in m.words}
    polite = turn.marked("request")
    idle = named | polite | turn.marked("padding") | turn.marked("repair")
    end = verb.words[0] if verb else len(turn.words)
    lead_in = [i for i in clause.words if i < end and i not in idle]
    frame = turn.frame_at(verb.words[0]) if verb else None
    requested = any(index < end for index in polite.intersection(clause.words))
    if _is_negated(turn, clause, [i for i in clause.words if i not in own], verb):
        return "forbidden"
    negators = _negators(turn, clause.words)
    # In "c'est pas assez, mets vingt", the parser may lend the remark's "pas" to the order.
    is_apart = not negators and clause.words[0] > 0 and turn.words[clause.words[0] - 1].after == ","
    if frame and frame.negated and not (requested or is_apart) and own.isdisjoint(negators):
        return "forbidden"
    if verb and _describes(turn, verb, own):
        return "other"
    if verb and _announces(turn, lead_in, verb):
        return "wish"
    if _tells(turn, lead_in, verb) or (frame and not requested and _reports(turn, frame)):
        return "other"
    return "order"


def _negators(turn: Turn, words: Sequence[int]) -> list[int]:
    french = language()
    harmless = turn.marked("request") | turn.marked("no_negation")
    keys = {index: turn.words[index].key for index in words if index not in harmless}
    markers = french.negations | (french.negations_after_ne if "ne" in keys.values() else set())
    return [index for index, key in keys.items() if key in markers]


def _is_negated(turn: Turn, clause: Clause, words: Sequence[int], verb: Mention | None) -> bool:
    if not turn.marked("refusal").isdisjoint(words):
        return True
    if verb is None:  # "pas de lumière ici" forbids, and "pas le salon, la cuisine" corrects
        wanted = [m.words[0] for m in clause.mentions if m.concept[0] != "_" and not m.negated]
        return any(
            not wanted or any(index < at and at in turn.breath_of(index) for at in wanted)
            for index in _negators(turn, words)
        )
    at = verb.words[-1]
    harmless = turn.marked("request") | turn.marked("no_negation")
    if any(turn.words[i].key == "ne" and i < at and i not in harmless for i in words):
        return True
    # Further on, "pas" only sets a thing aside: "allume le salon, pas la cuisine".
    return any(
        index < at or not any(word.is_content or word.after for word in turn.words[at + 1 : index])
        for index in _negators(turn, words)
    )


def _tells(turn: Turn, lead_in: Sequence[int], verb: Mention | None) -> bool:
    """Whether the words before the verb give it a subject, a tense or a condition."""
    french = language()
    telling = french.subjects | french.auxiliaries | french.question_words | french.subordinators
    for index in lead_in:
        word = turn.words[index]
        following = turn.words[index + 1] if index + 1 < len(turn.words) else None
        if word.key in ("tu", "vous", "nous") and verb and _is_present(turn, verb):
            continue  # "tu allumes la lumière ?" asks for it
        if word.key == "ce" and following and following.is_content:
            continue
        if verb is None and word.token.features.get("VerbForm") == "Fin":
            return True
        is_noun = word.is_content and word.token.pos in ("NOUN", "PROPN") and not word.after
        if is_noun and verb and index + 1 == verb.words[0]:
            return True
        if word.key in telling or (word.plain == "a" and verb and index + 1 == verb.words[0]):
            return True
    return False


def _announces(turn: Turn, lead_in: Sequence[int], verb: Mention) -> bool:
    """Whether callers say what they themselves do or will do: "je prends", "on va prendre"."""
    speakers = [index for index in lead_in if turn.words[index].key in ("je", "on")]
    rest = [i for i in lead_in if i not in speakers and "aller" not in turn.words[i].keys]
    return bool(speakers) and _is_present(turn, verb) and not _tells(turn, rest, verb)


def _describes(turn: Turn, verb: Mention, named: set[int]) -> bool:
    """Whether it is no verb here: "lumière allumée ?", "le programme", "en la poussant"."""
    at = verb.words[0]
    token = turn.words[at].token
    before = turn.words[at - 1] if at and not turn.words[at - 1].after else None
    if token.features.get("VerbForm") == "Part":
        return bool(before and at - 1 in named) or token.features.get("Tense") == "Pres"
    return bool(before and before.token.pos == "DET" and token.pos == "NOUN")


def _is_present(turn: Turn, verb: Mention) -> bool:
    features = turn.words[verb.words[0]].token.features
    return features.get("Tense", "Pres") in ("Pres", "Fut") or features.get("Mood") == "Cnd"


def _reports(turn: Turn, frame: Frame) -> bool:
    """Whether the frame tells what someone else does, or did."""
    if frame.kind != "verb" or frame.modality.type == "order":
        return False
    if frame.modality.tense == "imperfect":
        return True
    subject = next((role for role in frame.roles if role.function == "subject"), None)
    if subject is None or subject.at > frame.at or subject.pos not in ("NOUN", "PROPN"):
        return False
    head = next((word for word in turn.words if word.token.start == subject.at), None)
    called = "," in turn.text[subject.at : frame.at]  # "Marie, allume la lumière"
    return head is not None and head.is_content and head.token.pos != "NUM" and not called
