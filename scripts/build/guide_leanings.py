"""Train models/guide_leanings.json: which words lean towards the guide, and which away."""

from __future__ import annotations

import json

from scipy import sparse
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from dialog.conversation.guide.bridge import read_question
from dialog.conversation.guide.situations import read_wordings
from dialog.conversation.guide.topicality import LEANINGS, clues_of
from dialog.conversation.guide.vectors import embed, known_terms
from scripts.measure.admin_sets import SETS, labelled_questions, off_topic
from scripts.measure.common import data_parser

EVERY_NTH_SENTENCE = 8
NEGLIGIBLE = 0.3


def main() -> None:
    data = data_parser(__doc__).parse_args().data
    asked = [text for texts in read_wordings().values() for text in texts]
    asked += [text for text, _ in labelled_questions(SETS / "admin_training.tsv")]
    others = off_topic(data, "train")[::EVERY_NTH_SENTENCE]
    rows = [clues_of(read_question(text)) for text in asked + others]
    clues = DictVectorizer().fit([*rows, dict.fromkeys(known_terms(), 1.0)])
    names = clues.feature_names_
    # Through its vector, a term that no example holds leans as its neighbours do.
    vectors = embed({name: 1.0} for name in names)
    counts = clues.transform(rows)
    model = LogisticRegression(C=5, max_iter=500).fit(
        sparse.hstack([counts, counts @ vectors], format="csr"),
        [number < len(asked) for number in range(len(rows))],
    )
    own, shared = model.coef_[0][: len(names)], model.coef_[0][len(names) :]
    leanings = zip(names, (own + vectors @ shared).tolist(), strict=True)
    kept = {name: round(leaning, 1) for name, leaning in leanings if abs(leaning) > NEGLIGIBLE}
    LEANINGS.write_text(json.dumps(kept, separators=(",", ":")) + "\n", "utf-8")


if __name__ == "__main__":
    main()
