"""Our chart against NLTK's feature chart parser: one .fcfg, the same sentences, the same parses."""

from __future__ import annotations

import gc
import random
import time
from functools import cache
from pathlib import Path
from typing import Any

from nltk.featstruct import TYPE
from nltk.grammar import FeatureGrammar
from nltk.parse import FeatureChartParser

from dialog.grammar.fcfg import read_fcfg
from dialog.grammar.parser import parse
from dialog.grammar.rules import Constituent, Rule
from scripts.measure.common import data_parser

GRAMMAR = Path(__file__).parent / "sets" / "french.fcfg"
GOOD, BAD = 120, 40
MAX_WORDS = 25
MAX_DRAWS = 100_000


def nltk_brackets(tree: Any) -> str:
    """An NLTK tree as `str` prints one of ours."""
    if isinstance(tree, str):
        return tree
    return f"({' '.join([tree.label()[TYPE], *map(nltk_brackets, tree)])})"


def random_sentences(text: str) -> list[list[str]]:
    """Draws that ignore the variables, so that some are good and some fail on agreement."""
    grammar = read_fcfg(text)

    @cache
    def expansions(part: Constituent) -> list[Rule]:
        rules = [rule for rule in grammar.rules if rule.category in part.categories]
        return [rule for rule in rules if rule.mother.structure.unify(part.structure)]

    chance = random.Random(0)
    good: list[list[str]] = []
    bad: list[list[str]] = []
    starts = [rule for rule in grammar.rules if rule.category == grammar.start]
    for _ in range(MAX_DRAWS):
        words, pending = [], list(reversed(chance.choice(starts).constituents))
        while pending and len(words) + len(pending) <= MAX_WORDS:
            part = pending.pop()
            if rules := expansions(part):
                weights = [0.5 ** len(rule.constituents) for rule in rules]
                pending += reversed(chance.choices(rules, weights)[0].constituents)
            else:
                words.append(part.categories[0].strip('"'))
        if not pending and len(words) > 3 + len(good) % 8 and words not in good:
            (good if parse(grammar, words).chart.spanning() else bad).append(words)
        if len(good) == GOOD:
            break
    return good + bad[:BAD]


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--grammar", type=Path, default=GRAMMAR, help="another .fcfg file")
    text = parser.parse_args().grammar.read_text(encoding="utf-8")
    sentences = random_sentences(text)
    # Read again, so that nothing is remembered from the draw.
    grammar, peer = read_fcfg(text), FeatureChartParser(FeatureGrammar.fromstring(text))

    # Or a full collection, which walks every loaded module, falls on one side by chance.
    gc.collect()
    gc.freeze()
    start = time.process_time()
    ours = [list(parse(grammar, words).trees()) for words in sentences]
    our_time = time.process_time() - start
    theirs = [list(peer.parse(words)) for words in sentences]
    their_time = time.process_time() - start - our_time

    same = sum(
        sorted(map(str, mine)) == sorted(map(nltk_brackets, other))
        for mine, other in zip(ours, theirs, strict=True)
    )
    count = len(sentences)
    print(f"{len(grammar.rules)} rules, {count} sentences, {sum(map(len, sentences))} words")
    print(f"{sum(map(len, ours))} parses; the same as NLTK's on {same} of {count} sentences")
    print(f"Causette  {1000 * our_time / count:7.2f} ms a sentence")
    print(f"NLTK      {1000 * their_time / count:7.2f} ms a sentence")
    print(f"ratio     {their_time / our_time:7.1f}   (target 10)")


if __name__ == "__main__":
    main()
