"""Which branch, or which of the sheets offered, a caller's words point to."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from dialog.conversation.choosing import pick
from dialog.conversation.guide.bridge import read_question
from dialog.conversation.guide.terms import analyse, terms_of
from dialog.conversation.guide.wording import fits, telling
from dialog.conversation.hooks import Choice
from dialog.conversation.turn import Turn
from dialog.meaning.values import find_values
from dialog.text.tokens import tokenize

_EVOKED_SHARE = 0.6
_CLEAR_LEAD = 0.3
_BOUND = re.compile(
    r"(?P<word>moins de|avant|jusqu'à|plus de|\+ de|après|à partir de|au moins|entre|de) "
    r"(?P<low>\d+)(?: ans)?(?: (?:et|à) (?P<high>\d+))? ans|(?P<from>\d+) ans (?:et|ou) plus"
)


def answer_among(text: str, labels: Sequence[str]) -> int | None:
    """The answer to a question of the line's: by rank ("le deuxième"), or by its words."""
    by_rank = pick(Turn(text), [Choice("", {"rank": rank}) for rank in range(len(labels))])
    if len(by_rank) == 1:
        return int(by_rank[0].slots["rank"])
    rank = told_among(text, labels, share=0.0)
    denials = [_negation() in terms_of(label) for label in labels]
    if rank is None and sorted(denials) == [False, True] and fits(telling()["yes"], text):
        return denials.index(False)
    return rank


def _negation() -> str:
    return analyse("pas").term


def told_among(text: str, labels: Sequence[str], share: float) -> int | None:
    """The label that the words fit best, if they cover `share` of what is its own.

    >>> cases = ["Vous avez un passeport", "Vous n'avez pas de passeport"]
    >>> told_among("j'en ai pas", cases, 0), told_among("j'ai un passeport", cases, 0)
    (1, 0)
    """
    if (by_age := _by_age(text, labels)) is not None:
        return by_age
    question = read_question(text)
    heard = dict.fromkeys(question.evoked_terms(), _EVOKED_SHARE) | dict.fromkeys(question.said, 1)
    titles = [set(terms_of(label)) for label in labels]
    spread = Counter(term for title in titles for term in title)
    negation = _negation()
    # In a first question, "pas" is about something else; in an answer, it picks a side.
    denies = not share and negation in heard
    scores = []
    for title in titles:
        own = {term for term in title if spread[term] < len(titles)} - {negation}
        told = sum(heard.get(term, 0) / spread[term] for term in own)
        is_covered = sum(term in heard for term in own) >= share * len(own)
        side = 0.0
        if spread[negation] and (denies or not title.isdisjoint(heard)):
            side = 0.5 if (negation in title) == denies else -0.5
        scores.append(told + side if is_covered and (told or not share) else 0.0)
    first, second = sorted(scores, reverse=True)[:2] if len(scores) > 1 else (scores[0], 0.0)
    if first <= 0 or first - second < _CLEAR_LEAD:
        return None
    best = scores.index(first)
    if denies and not spread[negation] and len(question.said) == 2:  # "je suis pas locataire"
        return 1 - best if len(labels) == 2 else None
    return best


def _by_age(text: str, labels: Sequence[str]) -> int | None:
    """An age such as "il a seize ans", against "Moins de 18 ans" or "Mineur"."""
    ranges = [_years(label.lower()) for label in labels]
    if not any(ranges):
        return None
    ages = (value.read_as("age") for value in find_values(tokenize(text)))
    age = next((age.value for age in ages if age and not age.relation), None)
    if not isinstance(age, int | float):
        return None
    fitting = [rank for rank, years in enumerate(ranges) if years and int(age) in years]
    return fitting[0] if len(fitting) == 1 else None


def _years(label: str) -> range | None:
    found = _BOUND.search(label)
    if found is None:
        return range(18) if "mineur" in label else range(18, 130) if "majeur" in label else None
    low = int(found["low"] or found["from"])
    if found["high"]:
        return range(low, int(found["high"]) + 1)
    if found["word"] in ("moins de", "avant", "jusqu'à"):
        return range(low + (found["word"] == "jusqu'à"))
    return None if found["word"] in ("de", "entre") else range(low, 130)
