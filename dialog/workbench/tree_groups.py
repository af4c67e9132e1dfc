"""The flat groups of the EASY campaign, read off a dependency tree.

A noun keeps what depends on it to its left, and the rest of its name. Every verb, auxiliaries
included, keeps the clitics that touch it. Other adjectives and adverbs stand alone. This uses the
tree's arcs, and nothing of the property grammar, so that it can judge the shallow parser.
"""

from __future__ import annotations

from typing import NamedTuple

from dialog.config import load_config
from dialog.workbench.treebank import Node, Tree

_RULES = {name: frozenset(words.split()) for name, words in load_config("properties/easy").items()}


class Span(NamedTuple):
    category: str
    start: int
    end: int


def groups_of_tree(tree: Tree) -> list[Span]:
    nodes = _join_fixed(tree.nodes)
    free = set(range(len(nodes)))
    groups = []
    for build in (_verb_group, _noun_group, _lone_word):
        # Right to left, so that a head claims its left dependents before they stand alone.
        for index in reversed(range(len(nodes))):
            if index in free and (found := build(nodes, index, free)):
                category, first, last = found
                free -= set(range(first, last + 1))
                groups.append(Span(category, nodes[first].start, nodes[last].end))
    return sorted(groups, key=lambda group: group.start)


def _relation(node: Node) -> str:
    return node.relation.partition(":")[0]


def _join_fixed(nodes: tuple[Node, ...]) -> list[Node]:
    """Make one word of a contraction, of a fixed expression and of a name."""
    joined: list[Node] = []
    new_index = {-1: -1}
    for index, node in enumerate(nodes):
        last = joined[-1] if joined else None
        continues = new_index.get(node.head) == len(joined) - 1
        if last and node.start < last.end:
            if node.pos == "PRON":  # "auquel": the pronoun is the head, and holds its preposition
                joined[-1] = node._replace(form="dont")
        elif last and continues and _relation(node) == "fixed" and last.pos != "PRON":
            pos = last.features.get("ExtPos") or _pos_by_function(last)
            joined[-1] = last._replace(pos=pos, end=node.end)
        elif last and continues and _relation(node) in ("flat", "goeswith") and _is_name(last):
            joined[-1] = last._replace(end=node.end)
        else:
            joined.append(node)
        new_index[index] = len(joined) - 1
    return [node._replace(head=new_index[node.head]) for node in joined]


def _is_name(node: Node) -> bool:
    return node.pos in ("PROPN", "X", "NUM")


def _pos_by_function(node: Node) -> str:
    tags = {"case": "ADP", "advmod": "ADV", "cc": "CCONJ", "det": "DET", "mark": "SCONJ"}
    return tags.get(_relation(node), node.pos)


def _is_clitic(node: Node) -> bool:
    form = node.form.lower().replace("’", "'")
    if form in _RULES["negation"]:
        return True
    strong = _relation(node) in _RULES["strong_relations"]
    return node.pos == "PRON" and form in _RULES["clitics"] and not strong


def _verb_group(nodes: list[Node], index: int, free: set[int]) -> tuple[str, int, int] | None:
    verb = nodes[index]
    if verb.pos not in ("VERB", "AUX"):
        return None
    # A preposition hangs from the lexical verb, even when it touches the auxiliary.
    clause = {index, verb.head} if _relation(verb) in ("aux", "cop") else {index}
    first = last = index
    while first - 1 in free and _is_clitic(nodes[first - 1]):
        if first > 1 and nodes[first - 2].head == first - 1 and nodes[first - 2].pos == "ADP":
            break  # "chez nous"
        first -= 1
    while last + 1 in free and nodes[last + 1].pos == "PRON" and nodes[last + 1].form[0] == "-":
        last += 1
    form = verb.features.get("VerbForm")
    if form == "Inf" or (form == "Part" and verb.features.get("Tense") == "Pres"):
        before = first - 1
        while before in free and nodes[before].pos == "ADV" and nodes[before].head in clause:
            before -= 1
        if before in free and nodes[before].pos == "ADP" and nodes[before].head in clause:
            return "PV", before, last
    return "NV", first, last


def _noun_group(nodes: list[Node], index: int, free: set[int]) -> tuple[str, int, int] | None:
    head = nodes[index]
    first = index
    for before in range(index - 1, -1, -1):
        link = _link_to(nodes, before, index)
        if before not in free or link not in _RULES["inside"] | _RULES["between"]:
            break
        if nodes[before].pos == "PUNCT" and nodes[before].form not in _RULES["quotes"]:
            break
        if link in _RULES["inside"] and nodes[before].pos not in ("SCONJ", "PUNCT"):
            first = before
    while first < index and nodes[first].pos == "ADV":
        first += 1
    opening = nodes[first].pos if first < index else None
    if opening == "ADP" or head.form.lower() in _RULES["prepositional"]:
        return "GP", first, index
    if head.pos in _RULES["nominal"] and any(map(str.isalnum, head.form + (opening or ""))):
        return "GN", first, index
    return ("GN", first, index) if opening == "DET" and head.pos in ("ADJ", "ADV") else None


def _link_to(nodes: list[Node], index: int, head: int) -> str | None:
    """The relation by which the branch that holds a word hangs from a head on its right."""
    for _ in nodes:
        if nodes[index].head == head:
            return _relation(nodes[index])
        index = nodes[index].head
        if not 0 <= index < head:
            break
    return None


def _lone_word(nodes: list[Node], index: int, free: set[int]) -> tuple[str, int, int] | None:
    category = {"ADJ": "GA", "ADV": "GR"}.get(nodes[index].pos)
    return (category, index, index) if category and not _is_clitic(nodes[index]) else None
