"""A row of pictograms to French sentences.

Reading: `row` makes words of the labels, `phrases` gathers them, `splitting` and `clauses` give
each its place. Saying: `sentence` and the modules under it. Wherever the row allows another
reading, that one is said too, and the prediction model helps to rank them.
"""

from __future__ import annotations

from collections.abc import Sequence

from dialog.aac.language.compose.choices import UNUSUAL, Chooser
from dialog.aac.language.compose.row import other_readings, read_labels
from dialog.aac.language.compose.sentence import Sentence
from dialog.aac.language.next_word import log_probability
from dialog.errors import CausetteError

MAX_LABELS = 60
MAX_LABEL_CHARACTERS = 200
_MOST_OPTIONS = 24  # the likeliest ones, so that a long row is still quick
_USAGE_WEIGHT = 0.5
_MOST_USAGE = 6.0  # so that a common phrase cannot overrule the tables
_SECOND_PLACE = UNUSUAL - _MOST_USAGE


def compose(labels: Sequence[str], gender: str = "Masc", count: int = 5) -> list[str]:
    """The sentences that the row may mean, the best first. `gender` is the speaker's.

    >>> compose(["hier", "elle", "aller", "parc"])[0]
    'Hier, elle est allée au parc.'
    """
    if len(labels) > MAX_LABELS or any(len(label) > MAX_LABEL_CHARACTERS for label in labels):
        raise CausetteError(
            f"a row has at most {MAX_LABELS} labels of {MAX_LABEL_CHARACTERS} characters"
        )
    words = read_labels(labels)
    sentence, chooser = Sentence(words, gender), Chooser()
    plainest = sentence.say(chooser)
    if not plainest:
        return []

    costs = {plainest: 0.0}
    for other in other_readings(words):
        costs.setdefault(Sentence(other, gender).say(Chooser()), _SECOND_PLACE)
    usage = log_probability(plainest)
    for cost, decision in chooser.passed_over()[:_MOST_OPTIONS]:
        if count == 1 and cost > _MOST_USAGE:
            break
        text = sentence.say(Chooser(decision))
        gain = min(_USAGE_WEIGHT * (log_probability(text) - usage), _MOST_USAGE)
        costs.setdefault(text, cost - gain)
    return sorted(costs, key=costs.__getitem__)[:count]
