"""The right sheet for a caller's own words, beside BM25; and off-topic sentences answered."""

from __future__ import annotations

import math
import os
import statistics
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from dialog.conversation.guide.importer import import_guide
from dialog.conversation.guide.search import search
from dialog.conversation.guide.sheet import walk
from dialog.conversation.guide.store import Guide, open_guide
from dialog.conversation.guide.terms import words_of
from dialog.conversation.understanding import understand
from dialog.lexicon.lookup import fold
from scripts.measure.admin_sets import SETS, labelled_questions, off_topic
from scripts.measure.common import data_parser

FRESH_SETS = [SETS / "admin_fresh.tsv", SETS / "admin_fresh_any.tsv"]
Ranker = Callable[[str], list[str]]


class Bm25:
    """The textbook formula (k1 1.2, b 0.75) over each sheet's whole text, without accents."""

    def __init__(self, guide: Guide) -> None:
        self.postings: dict[str, list[tuple[str, int]]] = defaultdict(list)
        self.lengths: dict[str, int] = {}
        for sheet in filter(None, map(guide.sheet, guide.numbers)):
            texts = [sheet.title, sheet.description, *(block.text for block in walk(sheet.blocks))]
            words = Counter(words_of(" ".join(texts)))
            self.lengths[sheet.id] = words.total()
            for word, count in words.items():
                self.postings[fold(word)].append((sheet.id, count))
        self.usual_length = statistics.mean(self.lengths.values())

    def __call__(self, text: str) -> list[str]:
        scores: dict[str, float] = defaultdict(float)
        for word in set(map(fold, words_of(text))):
            found = self.postings.get(word, [])
            rarity = math.log(1 + max(len(self.lengths) - len(found) + 0.5, 0) / (len(found) + 0.5))
            for sheet, count in found:
                damping = 1.2 * (0.25 + 0.75 * self.lengths[sheet] / self.usual_length)
                scores[sheet] += rarity * count * 2.2 / (count + damping)
        return sorted(scores, key=lambda sheet: (-scores[sheet], sheet))[:3]


def report(name: str, rank: Ranker, questions: list[tuple[str, set[str]]], errors: bool) -> None:
    first = three = 0
    times = []
    for text, right in questions:
        start = time.process_time()
        sheets = rank(text)[:3]
        times.append(time.process_time() - start)
        first += not right.isdisjoint(sheets[:1])
        three += not right.isdisjoint(sheets)
        if errors and right.isdisjoint(sheets[:1]):
            print(f"  {text}: {' '.join(sheets)}, not {' '.join(sorted(right))}")
    shares = f"{first / len(questions):6.1%} {three / len(questions):9.1%}"
    print(f"{name:24} {shares} {statistics.median(times) * 1000:8.1f}")


@contextmanager
def imported(archive: Path | None) -> Iterator[Guide]:
    """That archive in a scratch data folder, or else the guide that the user imported."""
    with tempfile.TemporaryDirectory() as home:
        if archive:
            os.environ["CAUSETTE_HOME"] = home
            start = time.process_time()
            sheets = import_guide(archive).sheets
            print(f"Imported {sheets} sheets in {time.process_time() - start:.0f} s of CPU")
        guide = open_guide()
        if guide is None:
            raise SystemExit("No guide: pass --guide ARCHIVE, or run `causette domain import`.")
        yield guide


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--guide", type=Path, help="archive of sheets (default: the imported one)")
    parser.add_argument("--questions", type=Path, nargs="+", default=FRESH_SETS)
    parser.add_argument("--errors", action="store_true", help="list them; for tuning sets only")
    options = parser.parse_args()
    with imported(options.guide) as guide:
        peer = Bm25(guide)
        understand("un passeport", "admin")  # loads the models before any timing
        for path in options.questions:
            questions = labelled_questions(path)
            print(f"\n{path.name}: {len(questions)} questions, {len(guide.headings)} sheets")
            print(f"{'':24} {'first':>6} {'in three':>9} {'ms':>8}")
            report("the search alone", lambda t: search(t).sources, questions, options.errors)
            report("causette understand", lambda t: understand(t).sources, questions, False)
            report("BM25", peer, questions, False)
        sentences = off_topic(options.data, "test")
        answered = sum(understand(text, "admin").intent is not None for text in sentences)
        print(
            f"\nOff-topic sentences answered: {answered / len(sentences):.1%} of {len(sentences)}"
        )


if __name__ == "__main__":
    main()
