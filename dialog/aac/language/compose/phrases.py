"""Labels gathered into noun phrases and adjective phrases."""

from __future__ import annotations

from collections.abc import Sequence

from dialog.aac.language.compose.knowledge import determiner_name, find_pattern, forms
from dialog.aac.language.compose.label import NOTHING, Label
from dialog.aac.language.compose.parts import (
    Part,
    Phrase,
    Quality,
    head_of,
    is_kind,
    verb_is_next,
    verbs_in,
)

_LISTED_TOGETHER = ("food", "clothing", "body")


def _with_degrees(labels: Sequence[Label]) -> list[Part]:
    parts: list[Part] = []
    for label in labels:
        if label.kind not in ("adjective", "adverb"):
            parts.append(label)
            continue
        quality = Quality(label)
        last = parts[-1] if parts else None
        if isinstance(last, Quality) and last.head.kind == "adverb" and last.head.is_a("degree"):
            quality.degree = [*last.degree, last.head.text]
            parts.pop()
        parts.append(quality)
    return parts


def _qualifies(adjective: Label, before: Label, noun: Phrase) -> bool:
    """As in "un petit chien", but not "je suis malade ce soir"."""
    may_be_attribute = before.is_a("copula") or before.kind == "pronoun"
    is_setting = noun.is_time and not noun.head.is_a("acting_time")
    if before.kind == "noun" and not adjective.is_a("before_noun"):
        return False  # it follows its own noun: "un pull rouge demain soir"
    return not may_be_attribute or (adjective.is_a("before_noun") and not is_setting)


def _measures(word: Label, before: Label, noun: Phrase) -> bool:
    """As in "beaucoup de pain", but not "j'aime beaucoup le pain" or "j'ai trop mal"."""
    is_uncounted = noun.head.is_a("state", "place", "parent") or before.is_a("liking", "social")
    return word.kind != "negation" and word.is_a("amount") and not is_uncounted


def _take_determiner(phrase: Phrase, word: Label) -> bool:
    name = determiner_name(word.text)
    if name == "tout":
        phrase.is_whole = True
    elif phrase.determiner or phrase.is_whole:
        return False
    else:
        phrase.determiner = name
    singulars = (name, *forms()["determiners"][name][:2])
    phrase.head.plural |= word.text not in singulars or word.is_a("plural_determiner")
    return True


def _take(phrase: Phrase, part: Part, before: Label) -> bool:
    """Put a part that comes before the phrase into it, if it belongs there."""
    word = head_of(part)
    if isinstance(part, Phrase) or phrase.preposition:
        return False
    if word.kind == "preposition":
        phrase.preposition = word.text
        return True
    if word.kind == "determiner" and not phrase.amount and phrase.head.kind != "pronoun":
        return _take_determiner(phrase, word)
    if phrase.head.kind != "noun" or phrase.determiner or phrase.amount or phrase.is_whole:
        return False
    if isinstance(part, Quality) and word.kind == "adjective" and _qualifies(word, before, phrase):
        part.came_first = True
        phrase.qualities.insert(0, part)
    elif word.kind == "number":
        phrase.number = f"{word.text} {phrase.number}".strip()
    elif _measures(word, before, phrase):
        degree = part.degree if isinstance(part, Quality) else []
        phrase.amount = " ".join([*degree, word.text])
    else:
        return False
    return True


def _with_openings(parts: Sequence[Part]) -> list[Part]:
    """Each noun with what comes before it: adjectives, number, determiner and preposition."""
    gathered: list[Part] = []
    for part in parts:
        if isinstance(part, Label) and part.kind in ("noun", "name", "pronoun"):
            part = Phrase(part)
            while gathered:
                before = head_of(gathered[-2]) if len(gathered) > 1 else NOTHING
                if not _take(part, gathered[-1], before):
                    break
                gathered.pop()
        gathered.append(part)
    return gathered


def _completes(first: Phrase, second: Phrase, verb: Label, later: Sequence[Part]) -> bool:
    """Whether two phrases in a row are one: "verre d'eau", "voiture de papa"."""
    if first.head.kind != "noun" or first.head.is_a("state") or second.head.kind == "pronoun":
        return False
    if second.preposition:
        return second.preposition == "de"
    if second.head.is_person and verb is NOTHING:
        return verb_is_next(later) and not first.is_time and not first.preposition
    is_reached = verb.is_a("motion") and first.head.is_a("place")
    if second.head.is_person and (is_reached or verb.is_a("giving", "benefiting")):
        return False
    if second.head.is_person and verb.is_a("liking", "perceiving") and not first.head.is_person:
        return not first.head.is_a("broadcast", "time")
    is_bare = second.head.is_person or not (second.determiner or second.number)
    return is_bare and find_pattern("of_noun", first.head.name, second.head.keys) is not None


def _is_listed(first: Phrase, second: Phrase, verb: Label) -> bool:
    """As in "je, vouloir, pomme, banane"."""
    if verb is NOTHING or verb.is_a("adding") or second.preposition:
        return False
    return any(first.head.is_a(name) and second.head.is_a(name) for name in _LISTED_TOGETHER)


def _attach(phrase: Phrase, part: Part, verb: Label, later: Sequence[Part]) -> bool:
    """Put a part that follows the phrase into it, if it belongs there."""
    noun = phrase.last_noun
    if noun.head.text == "mal" and verb.name == "avoir" and is_kind(part, "verb"):
        noun.determiner = noun.determiner or "du"  # "du mal à respirer"
    is_described_further = bool(noun.qualities and later) and is_kind(later[0], "adjective")
    if head_of(part).text == "et" and is_described_further and not verb.is_a("copula"):
        return True  # it is said again between the adjectives
    if isinstance(part, Quality) and part.head.kind == "adjective" and noun.head.kind == "noun":
        is_attribute = verb is NOTHING and not verbs_in(later) and not noun.is_time
        if not is_attribute:
            noun.qualities.append(part)
        return not is_attribute
    if isinstance(part, Phrase) and _completes(noun, part, verb, later):
        noun.complement = part
    elif isinstance(part, Phrase) and _is_listed(phrase.last_conjunct, part, verb):
        phrase.last_conjunct.conjunct = part
    else:
        return False
    return True


def _coordinate(joined: list[Part], part: Part, later: Sequence[Part]) -> bool:
    """Join the part to the phrase before "et", "ou" or "ni", if they go together."""
    if len(joined) < 2 or not head_of(joined[-1]).is_a("coordinator"):
        return False
    first, conjunction = joined[-2], head_of(joined[-1]).text
    if not isinstance(first, Phrase) or not isinstance(part, Phrase):
        return False
    may_act = part.head.is_person or part.head.is_a("animal") or is_kind(part, "pronoun")
    is_described = bool(later) and head_of(later[0]).is_a("copula")
    if verbs_in(joined) and verb_is_next(later) and (may_act or is_described):
        return False  # in "je vois papa et maman dort", it begins a clause
    last = first.last_conjunct
    last.conjunction, last.conjunct = conjunction, part
    joined.pop()
    if conjunction == "ni" and len(joined) > 1 and head_of(joined[-2]).text == "ni":
        del joined[-2]  # it is said again with the phrase
    return True


def gather(labels: Sequence[Label]) -> list[Part]:
    parts = _with_openings(_with_degrees([label for label in labels if label.kind != "mark"]))
    joined: list[Part] = []
    for at, part in enumerate(parts):
        last, later = joined[-1] if joined else None, parts[at + 1 :]
        verb = (NOTHING, *verbs_in(joined))[-1]
        is_attached = isinstance(last, Phrase) and _attach(last, part, verb, later)
        if not is_attached and not _coordinate(joined, part, later):
            joined.append(part)
    return joined
