"""Subjects and objects with the right head, at each depth, beside spaCy's medium model.

An item is (predicate, subject or object, head), by character offsets, with passives undone. It is
read from the same record that `causette parse --json` prints, from the raw text.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from dialog.meaning.report import Reporter
from scripts.measure.common import GENRES, Sentence, data_parser, treebank

MAX_WORDS = 25
TARGETS = {"written": 82, "spoken": 82, "questions": 85}
_FUNCTIONS = {
    "nsubj": "subject",
    "nsubj:caus": "subject",
    "obl:agent": "subject",
    "nsubj:pass": "object",
    "obj": "object",
    "obj:lvc": "object",
    "obj:agent": "object",
}

Item = tuple[int, str, int]


@dataclass(frozen=True)
class Gold:
    text: str
    items: set[Item]
    verbs: set[int]


def gold_of(sentence: Sentence) -> Gold | None:
    """None if the sentence is too long, or if its words cannot be found in its text."""
    offsets: dict[str, int] = {}
    position = 0
    for number, form, *_ in sentence.rows:
        if number not in offsets and "." not in number:
            found = re.compile(re.escape(form).replace(r"\ ", r"\s")).search(
                sentence.text, position
            )
            if found is None:
                return None
            first, _, last = number.partition("-")
            for each in range(int(first), int(last or first) + 1):
                offsets[str(each)] = found.start()
            position = found.end()
    words = [row for row in sentence.rows if row[0].isdigit()]
    if sum(row[3] != "PUNCT" for row in words) > MAX_WORDS:
        return None
    items = {
        (offsets[row[6]], _FUNCTIONS[row[7]], offsets[row[0]])
        for row in words
        if row[7] in _FUNCTIONS
    }
    return Gold(sentence.text, items, {offsets[row[0]] for row in words if row[3] == "VERB"})


def ours(depth: str, tagger: str = "default") -> Callable[[str], Iterator[Item]]:
    reporter = Reporter(depth, tagger)

    def items(text: str) -> Iterator[Item]:
        for frame in reporter.line(text)["frames"]:
            for role in frame["roles"]:
                if role["function"] in ("subject", "object"):
                    yield frame["at"], role["function"], role["at"]

    return items


def spacy_medium() -> Callable[[str], Iterator[Item]]:
    import spacy

    nlp = spacy.load("fr_core_news_md", exclude=["ner", "lemmatizer"])

    def items(text: str) -> Iterator[Item]:
        for word in nlp(text):
            if word.dep_ in _FUNCTIONS:
                # It cuts "-t-il" in two, and is not blamed for that.
                start = word.idx - 2 if text[: word.idx].endswith("-t") else word.idx
                yield word.head.idx, _FUNCTIONS[word.dep_], start

    return items


def score(golds: list[Gold], system: Callable[[str], Iterator[Item]]) -> str:
    counts: Counter[str] = Counter()
    for gold in golds:
        found = set(system(gold.text))
        for name, items in (("gold", gold.items), ("found", found), ("right", gold.items & found)):
            counts[name] += len(items)
            counts[f"{name} verb"] += sum(item[0] in gold.verbs for item in items)
    recall, precision = counts["right"] / counts["gold"], counts["right"] / counts["found"]
    both = 2 * counts["right"] / (counts["gold"] + counts["found"])
    of_verbs = counts["right verb"] / counts["gold verb"]
    return "".join(f"{100 * share:10.1f}" for share in (recall, precision, both, of_verbs))


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    arguments = parser.parse_args()
    systems = {depth: ours(depth) for depth in ("deep", "shallow", "chunk")}
    systems |= {"deep, spacy tagger": ours("deep", "spacy"), "spaCy medium": spacy_medium()}
    for genre in GENRES:
        sentences = treebank(arguments.data, genre, arguments.split)
        golds = [gold for gold in map(gold_of, sentences) if gold]
        count = sum(len(gold.items) for gold in golds)
        print(f"\n{genre}: {len(golds)} sentences, {count} items, target {TARGETS[genre]}")
        print(f"{'':20}{'found':>10}{'precision':>10}{'F':>10}{'of verbs':>10}")
        for name, system in systems.items():
            print(f"{name:20}{score(golds, system)}", flush=True)


if __name__ == "__main__":
    main()
