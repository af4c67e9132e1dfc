"""How strong the syntactic boundary before each word is: what prosody asks of the parser."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from dialog.config import load_config
from dialog.grammar.deep import parse_deep
from dialog.grammar.dependencies import Node
from dialog.grammar.properties.shallow import shallow_groups
from dialog.utterance import Token


def boundary_strengths(tokens: Sequence[Token], depth: str) -> dict[int, float]:
    """By the offset of a word, from 0 (none) to 1 (between clauses). Tokens must be tagged."""
    if depth == "deep":
        parse = parse_deep(tokens)
        if not parse.out_of_budget:
            return _between_words(parse.nodes)
    return _between_groups(tokens)


def _between_groups(tokens: Sequence[Token]) -> dict[int, float]:
    strengths = load_config("grammar/phrasing")["groups"]
    found = {token.start: float(strengths.get(token.pos, 0.0)) for token in tokens}
    linked = set()
    for first, second in pairwise(tokens):
        if first.pos.endswith("CONJ"):
            linked.add(second.start)
        if first.pos in ("ADV", "SCONJ") and second.pos == "SCONJ":  # parce que, alors que
            found[first.start], found[second.start] = found[second.start], 0.0
    for before, group in pairwise(shallow_groups(tokens)):
        helped = before.head.pos == "AUX" or before.head.pos == "PRON"
        if group.start not in linked and not helped:
            key = f"{group.category} de" if group.preposition == "de" else group.category
            strength = strengths.get(key, strengths[group.category])
            found[group.start] = max(found[group.start], strength)
    return found


def _between_words(nodes: Sequence[Node]) -> dict[int, float]:
    """Each phrase marks the edge that faces its head; the longer it is, the more strongly."""
    rules = load_config("grammar/phrasing")
    places = {node: place for place, node in enumerate(nodes)}
    found = {node.start: 0.0 for node in nodes}
    for node in nodes:
        inside = [places[word] for word in node.descendants()]
        after_head = node.head is None or node.head.start < node.start
        edge = min(inside) if after_head else max(inside) + 1
        least, most = rules["phrases"].get(node.label, (0.0, 0.0))
        light = len(inside) == 1 and node.pos == "PRON" and node.label != "dislocated"
        if 0 < edge < len(nodes) and not light:
            length = min(len(inside), rules["long_phrase"]) / rules["long_phrase"]
            # A phrase that skips over others to reach its head closes them too.
            closes = after_head and nodes[edge - 1] is not node.head and most > 0
            strength = least + (most - least) * length + rules["closing_bonus"] * closes
            found[nodes[edge].start] = min(1.0, max(strength, found[nodes[edge].start]))
    return found
