"""A row of pictograms to French sentences.

Labels are read as words, gathered into phrases and clauses, and then said. Wherever the row
allows another reading, that one is said too, and the prediction model helps to rank them.
"""

from __future__ import annotations

from collections.abc import Sequence

from dialog.aac.language.compose.choices import Chooser, Decisions
from dialog.aac.language.compose.clauses import find_clauses
from dialog.aac.language.compose.labels import read_labels
from dialog.aac.language.compose.phrases import gather
from dialog.aac.language.compose.sentence import Sentence
from dialog.aac.language.next_word import log_probability
from dialog.errors import CausetteError

MAX_LABELS = 60
MAX_LABEL_CHARACTERS = 200
_USAGE_WEIGHT = 0.5
_MOST_USAGE = 6.0  # so that a common phrase cannot overrule the tables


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
    clauses = find_clauses(gather(words))

    def say(decisions: Decisions) -> tuple[str, Chooser]:
        chooser = Chooser(decisions)
        return Sentence(words, gender, chooser).say(clauses), chooser

    first, chooser = say({})
    if not first:
        return []
    usual = log_probability(first)
    costs = {first: 0.0}
    for place, options in chooser.offered.items():
        for option, cost in options.items():
            text, _ = say({place: option})
            gain = min(_USAGE_WEIGHT * (log_probability(text) - usual), _MOST_USAGE)
            costs.setdefault(text, cost - gain)
    return sorted(costs, key=costs.__getitem__)[:count]
