"""Shallow groups against groups read off the treebanks, beside groups read off spaCy's trees.

A group is right when its category and both its ends are. Every system starts from raw text.
"""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from dialog.grammar.properties.analysis import analyse
from dialog.grammar.properties.shallow import shallow_groups
from dialog.text.tagging import tag_tokens
from dialog.text.tokens import tokenize
from dialog.utterance import Reading, Token
from dialog.workbench.tree_groups import Span, groups_of_tree
from dialog.workbench.treebank import Tree, tree_from_rows, tree_from_spacy
from scripts.measure.common import GENRES, Split, data_parser, treebank

MAX_WORDS = 25
System = Callable[[Tree], list[Span]]


def short_trees(data: Path, genre: str, split: Split) -> list[Tree]:
    trees = (tree_from_rows(each.text, each.rows) for each in treebank(data, genre, split))
    return [tree for tree in trees if sum(n.pos != "PUNCT" for n in tree.nodes) <= MAX_WORDS]


def tagged(text: str) -> list[Token]:
    tokens = tokenize(text)
    tag_tokens(tokens)
    return tokens


def gold_tagged(tree: Tree) -> list[Token]:
    tokens: list[Token] = []
    for node in tree.nodes:
        if not tokens or node.start >= tokens[-1].end:
            form = tree.text[node.start : node.end].replace("’", "'")
            reading = Reading(form, node.lemma, node.pos, node.features)
            tokens.append(Token(form, node.start, node.end, form, readings=[reading]))
    return tokens


def spans(tokens: list[Token]) -> list[Span]:
    return [Span(group.category, group.start, group.end) for group in shallow_groups(tokens)]


def spacy_system() -> System:
    import spacy

    nlp = spacy.load("fr_core_news_md", exclude=["ner", "lemmatizer"])
    return lambda tree: groups_of_tree(tree_from_spacy(nlp(tree.text)))


def f_score(trees: list[Tree], system: System) -> float:
    counts: Counter[str] = Counter()
    for tree in trees:
        gold, found = set(groups_of_tree(tree)), set(system(tree))
        counts.update(right=len(gold & found), both=len(gold) + len(found))
    return 2 * counts["right"] / counts["both"]


def print_errors(trees: list[Tree], system: System) -> None:
    for tree in trees:
        gold, found = set(groups_of_tree(tree)), set(system(tree))
        if gold != found:
            sides = (sorted(side, key=lambda g: g.start) for side in (gold - found, found - gold))
            shown = (" ".join(f"{c}[{tree.text[a:b]}]" for c, a, b in side) for side in sides)
            print(" -> ".join(shown))


def print_costs(trees: list[Tree]) -> None:
    sentences = [tagged(tree.text) for tree in trees]
    flagged = sum(
        any(violation.kind == "dependency" for violation in analyse(tokens).violations)
        for tokens in sentences
    )
    print(f"Sentences of the treebanks with an agreement violation: {flagged / len(trees):.1%}")
    words = [token for tokens in sentences for token in tokens if token.kind != "punctuation"]
    for length in (100, 1000, 10_000):
        started = time.process_time()
        shallow_groups(words[:length])
        cost = (time.process_time() - started) / len(words[:length])
        print(f"One unpunctuated sentence of {length} words: {cost * 1e6:.1f} µs a word")


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--errors", choices=["gold tags", "Causette"], help="on the dev split")
    arguments = parser.parse_args()
    systems: dict[str, System] = {
        "Causette": lambda tree: spans(tagged(tree.text)),
        "gold tags": lambda tree: spans(gold_tagged(tree)),
    }
    if arguments.errors:
        for genre in GENRES:
            trees = short_trees(arguments.data, genre, "dev")
            print_errors(trees, systems[arguments.errors])
            print(f"# {genre}: F {f_score(trees, systems[arguments.errors]):.3f}")
        return
    systems["spaCy"] = spacy_system()
    print(f"Shallow groups, F, on test sentences of up to {MAX_WORDS} words")
    everything = []
    for genre in GENRES:
        trees = short_trees(arguments.data, genre, "test")
        everything += trees
        scores = "  ".join(f"{name} {f_score(trees, run):.3f}" for name, run in systems.items())
        print(f"{genre:10}{len(trees):5} sentences  {scores}")
    print_costs(everything)


if __name__ == "__main__":
    main()
