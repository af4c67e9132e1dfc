"""Labels gathered into noun phrases and adjective phrases."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from dialog.aac.language.compose.knowledge import forms, is_a
from dialog.aac.language.compose.labels import Label


@dataclass(eq=False)
class Quality:
    """An adjective or an adverb, with its words of degree."""

    head: Label
    degree: list[str] = field(default_factory=list)


@dataclass(eq=False)
class Phrase:
    """A noun, a name or a pronoun, with all that the user put around it."""

    head: Label
    preposition: str = ""
    determiner: str = ""
    number: str = ""
    amount: str = ""
    qualities: list[Quality] = field(default_factory=list)
    complement: Phrase | None = None
    conjunction: str = ""  # to the next one
    conjunct: Phrase | None = None

    def coordinate(self, conjunction: str, other: Phrase) -> None:
        if self.conjunct:
            self.conjunct.coordinate(conjunction, other)
        else:
            self.conjunction, self.conjunct = conjunction, other

    @property
    def is_personal_pronoun(self) -> bool:
        return self.head.text in forms()["pronouns"] and self.conjunct is None

    @property
    def is_time(self) -> bool:
        return self.head.is_a("time") and self.determiner != "quel"


Part = Label | Quality | Phrase
_HEADS = ("noun", "name", "pronoun")


def is_kind(part: Part | None, *kinds: str) -> bool:
    if isinstance(part, Quality | Phrase):
        return part.head.kind in kinds
    return part is not None and part.kind in kinds


def _qualities(labels: Sequence[Label]) -> list[Part]:
    parts: list[Part] = []
    for label in labels:
        if label.kind not in ("adjective", "adverb"):
            parts.append(label)
            continue
        quality = Quality(label)
        while parts and isinstance(last := parts[-1], Quality) and last.head.is_a("degree"):
            if last.head.kind != "adverb":
                break
            quality.degree[:0] = [*last.degree, last.head.text]
            parts.pop()
        parts.append(quality)
    return parts


def _takes_before(phrase: Phrase, parts: list[Part]) -> bool:
    """Move the last part into the phrase, if it belongs to it."""
    last, earlier = parts[-1], parts[-2] if len(parts) > 1 else None
    is_noun = phrase.head.kind == "noun" and not phrase.determiner and not phrase.amount
    if isinstance(last, Label) and last.kind == "preposition":
        phrase.preposition = last.text
    elif not is_noun or isinstance(last, Phrase):
        return False
    elif isinstance(last, Quality) and last.head.kind == "adjective":
        follows_copula = isinstance(earlier, Label) and is_a(earlier.text, "copula")
        is_setting = phrase.head.is_a("place") or phrase.is_time
        if (follows_copula or is_kind(earlier, "pronoun")) and (
            is_setting or not last.head.is_a("before_noun")
        ):
            return False
        phrase.qualities.insert(0, last)
    elif isinstance(last, Label) and last.kind == "determiner":
        rows = forms()["determiners"].items()
        phrase.determiner, row = next((name, row) for name, row in rows if last.text in row)
        phrase.head.plural |= last.text not in row[:2]
    elif isinstance(last, Label) and last.kind == "number":
        phrase.number = f"{last.text} {phrase.number}".strip()
    elif _is_amount(last, earlier, phrase):
        phrase.amount = (
            last.text if isinstance(last, Label) else " ".join([*last.degree, last.head.text])
        )
    else:
        return False
    parts.pop()
    return not phrase.preposition


def _is_amount(part: Label | Quality, earlier: Part | None, phrase: Phrase) -> bool:
    """As in "beaucoup de pain", but "j'aime beaucoup le pain" and "j'ai trop mal"."""
    label = part if isinstance(part, Label) else part.head
    is_liked = isinstance(earlier, Label) and is_a(earlier.text, "liking")
    is_uncounted = (
        phrase.head.is_a("state") or phrase.head.is_a("place") or phrase.head.is_a("parent")
    )
    return label.kind != "negation" and label.is_a("amount") and not is_liked and not is_uncounted


def _completes(first: Phrase, second: Phrase) -> bool:
    """Whether two phrases in a row are one: "verre d'eau", "voiture de papa"."""
    if first.head.kind != "noun" or first.head.is_a("state") or second.head.kind == "pronoun":
        return False
    if second.preposition or second.determiner or second.number:
        return second.preposition == "de"
    holds = first.head.is_a("container") or first.head.is_a("flavoured")
    return holds and (second.head.is_a("food") or second.head.text == "fleur")


def _last_of(phrase: Phrase) -> Phrase:
    while later := phrase.conjunct or phrase.complement:
        phrase = later
    return phrase


def _join(parts: Sequence[Part]) -> list[Part]:
    """Attach what follows a noun: adjectives, complements and coordinated phrases."""
    joined: list[Part] = []
    for at, part in enumerate(parts):
        last = joined[-1] if joined else None
        verb_follows = any(is_kind(later, "verb") for later in parts[at + 1 : at + 3])
        verb_before = any(is_kind(earlier, "verb") for earlier in joined)
        if isinstance(last, Phrase) and isinstance(part, Quality) and is_kind(part, "adjective"):
            noun = _last_of(last)
            has_verb = verb_before or any(is_kind(later, "verb") for later in parts[at:])
            if noun.head.kind == "noun" and (has_verb or noun.is_time):
                noun.qualities.append(part)
                continue
        if isinstance(last, Phrase) and isinstance(part, Phrase):
            is_owner = not verb_before and verb_follows and _may_own(_last_of(last), part)
            if is_owner or _completes(_last_of(last), part):
                _last_of(last).complement = part
                continue
        first = joined[-2] if len(joined) > 1 else None
        # In "je vois papa et maman dort", the second one begins a clause.
        is_subject = (
            verb_before and verb_follows and isinstance(part, Phrase) and part.head.is_person
        )
        is_and = isinstance(last, Label) and last.is_a("coordinator") and not is_subject
        if (
            is_and
            and isinstance(last, Label)
            and isinstance(first, Phrase)
            and isinstance(part, Phrase)
        ):
            first.coordinate(last.text, part)
            joined.pop()
            continue
        joined.append(part)
    return joined


def _may_own(thing: Phrase, owner: Phrase) -> bool:
    is_named = owner.head.is_person and owner.head.kind != "pronoun" and not owner.preposition
    return is_named and thing.head.kind == "noun" and not thing.is_time and not thing.preposition


def gather(labels: Sequence[Label]) -> list[Part]:
    parts: list[Part] = []
    for part in _qualities(labels):
        if isinstance(part, Label) and part.kind in _HEADS:
            part = Phrase(part)
            while parts and _takes_before(part, parts):
                pass
        parts.append(part)
    return _join(parts)
