"""The time to parse a dialogue turn deeply, beside spaCy's medium pipeline; and how time grows.

Each turn is seen once, by a parser that starts with empty tables. The systems take turns, so that
a busy machine slows them alike.
"""

from __future__ import annotations

import json
import random
import statistics
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from dialog.meaning.analysis import analyse
from dialog.meaning.report import Reporter
from dialog.text.tokens import tokenize
from scripts.measure.common import data_parser, sentences

EACH_KIND = 150
BATCH = 10


def turns(data: Path) -> list[str]:
    """Home commands, questions to the administration and everyday sentences, in equal parts."""
    commands = (data / "home" / "commands.jsonl").read_text(encoding="utf-8").splitlines()
    kinds = [
        [json.loads(line)["text"] for line in commands],
        (data / "admin" / "questions.txt").read_text(encoding="utf-8").splitlines(),
        sentences(data, "tatoeba", "test"),
    ]
    chance = random.Random(0)
    short = [sorted({text for text in kind if 0 < len(text.split()) <= 25}) for kind in kinds]
    chosen = [text for kind in short for text in chance.sample(kind, min(EACH_KIND, len(kind)))]
    chance.shuffle(chosen)
    return chosen


def milliseconds(system: Callable[[str], object], text: str) -> float:
    start = time.process_time()
    system(text)
    return 1000 * (time.process_time() - start)


def _one_sentence(depth: str, text: str) -> None:
    analyse(tokenize(text), text, depth)


def _print_growth(texts: list[str]) -> None:
    words = [token.form for text in texts for token in tokenize(text) if token.kind == "word"]
    print(f"\nms for a sentence with no punctuation{'50 words':>12}{'500':>8}{'5,000':>8}")
    for depth in ("chunk", "shallow", "deep"):
        cells = []
        for length in (50, 500, 5000):
            text = " ".join((words * 3)[:length])
            # The least of two runs, so that no depth pays for the first look-up of a word.
            runs = [milliseconds(partial(_one_sentence, depth), text) for _ in range(2)]
            cells.append(f"{min(runs):8.0f}")
        print(f"{depth:41}{''.join(cells)}")


def main() -> None:
    import spacy

    texts = turns(data_parser(__doc__).parse_args().data)
    systems: dict[str, Callable[[str], object]] = {
        "Causette, all of `parse --json`": Reporter().line,
        "spaCy medium": spacy.load("fr_core_news_md"),
    }
    times: dict[str, list[float]] = {name: [] for name in systems}
    for first in range(0, len(texts), BATCH):
        for name, system in systems.items():
            times[name] += [milliseconds(system, text) for text in texts[first : first + BATCH]]
    print(f"{len(texts)} turns, ms of CPU{'median':>27}{'p90':>8}")
    for name, found in times.items():
        print(
            f"{name:40}{statistics.median(found):8.2f}{statistics.quantiles(found, n=10)[-1]:8.2f}"
        )
    _print_growth(texts)


if __name__ == "__main__":
    main()
