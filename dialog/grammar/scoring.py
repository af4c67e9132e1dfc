"""Turns the attachment scores learned from the treebanks into the links that guide the chart."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from dialog.config import load_config
from dialog.grammar.guide import ROOT, Link
from dialog.grammar.lattice import Arc, Lattice
from dialog.text.tagging.attachments import RELATIONS, attachment_scores
from dialog.text.tagging.network import Matrix
from dialog.utterance import Token

LABELS = tuple(relation.replace(":", "_") for relation in RELATIONS)
_MOVABLE = frozenset(load_config("grammar/search")["movable_labels"])
_MOST_LINKS_A_WORD = 40
_PUNCTUATION = LABELS.index("punct")


class Scored(NamedTuple):
    """`lowered` gives, for a word attached as a gap, the head and label that it really has."""

    links: list[Link]
    lowered: dict[tuple[int, int, str], tuple[int, str]]


def score(lattice: Lattice, kept: dict[int, int], arcs: Sequence[Arc], tagger: str) -> Scored:
    """`kept` maps the id of each arc that the chart will see to its number among `arcs`."""
    path = lattice.best_path() if len(lattice.arcs) > lattice.end else list(lattice.arcs)
    links = _links(path, kept, tagger)
    if len(path) < len(lattice.arcs):
        links = _with_rivals(lattice, path, kept, links)
    lowered: dict[tuple[int, int, str], tuple[int, str]] = {}
    return Scored(list(_lifted(links, arcs, lowered)), lowered)


def _links(path: Sequence[Arc], kept: dict[int, int], tagger: str) -> list[Link]:
    """The likely attachments among the words of one path, cheapest first."""
    rows = [row for row, arc in enumerate(path) if id(arc) in kept]
    if not rows:
        return []
    tokens = [arc.token for arc in path]
    scores = attachment_scores(tokens)
    beam = load_config("grammar/search")["attachment_beam"]
    numbers = np.array([ROOT, *(kept[id(path[row])] for row in rows)])
    dependents = np.array(rows)
    columns = np.array([0, *(row + 1 for row in rows)])
    heads = scores.heads + _spacy_bonus(tokens) if tagger == "spacy" else scores.heads
    heads = heads[dependents[:, None], columns]
    costs = heads.max(axis=1, keepdims=True) - heads
    below, above = np.nonzero(costs < beam)
    labels = scores.relations[dependents[below], columns[above]]
    labels[:, _PUNCTUATION] = -np.inf
    labelled = costs[below, above][:, None] + labels.max(axis=1, keepdims=True) - labels
    pairs, relations = np.nonzero(labelled < beam)
    found = labelled[pairs, relations]
    order = found.argsort(kind="stable")[: _MOST_LINKS_A_WORD * len(rows)]
    pairs = pairs[order]
    return list(
        zip(
            numbers[below[pairs] + 1].tolist(),
            numbers[above[pairs]].tolist(),
            [LABELS[relation] for relation in relations[order].tolist()],
            found[order].tolist(),
            strict=True,
        )
    )


def _spacy_bonus(tokens: Sequence[Token]) -> Matrix:
    from dialog.text.tagging.spacy_tagger import spacy_doc

    bonus = np.zeros((len(tokens), len(tokens) + 1), np.float32)
    for word in spacy_doc(tokens):
        column = 0 if word.head.i == word.i else word.head.i + 1
        bonus[word.i, column] = load_config("grammar/search")["spacy_bonus"]
    return bonus


def _with_rivals(
    lattice: Lattice, path: list[Arc], kept: dict[int, int], links: list[Link]
) -> list[Link]:
    """Score the best rivals each in its own sentence; any other borrows from the word it rivals."""
    scored = {id(arc) for arc in path}
    costs = {link[:3]: link[3] for link in links}
    rivals = [arc for arc in lattice.arcs if id(arc) in kept and id(arc) not in scored]
    rivals.sort(key=lambda arc: -arc.weight)
    for rival in rivals[: load_config("grammar/search")["most_rivals"]]:
        if id(rival) not in scored:
            detour = lattice.best_path(through=rival)
            new = {kept[id(arc)] for arc in detour if id(arc) in kept and id(arc) not in scored}
            scored.update(map(id, detour))
            for link in _links(detour, kept, "default"):
                if link[0] in new or link[1] in new or link[:3] not in costs:
                    costs[link[:3]] = link[3]
    stand_ins: dict[int, list[int]] = {ROOT: [ROOT], **{n: [n] for n in kept.values()}}
    for rival in rivals:
        overlapped = [arc for arc in path if arc.source < rival.target and id(arc) in kept]
        if id(rival) not in scored and overlapped:
            stand_ins[kept[id(overlapped[-1])]].append(kept[id(rival)])
    found = [
        (below, above, label, cost)
        for (dependent, head, label), cost in costs.items()
        for below in stand_ins[dependent]
        for above in stand_ins[head]
    ]
    return sorted(found, key=lambda link: link[3])


def _lifted(
    links: list[Link], arcs: Sequence[Arc], lowered: dict[tuple[int, int, str], tuple[int, str]]
) -> Iterator[Link]:
    """A chart cannot cross branches, so "que" in "que veux-tu faire" hangs from "veux" as a gap."""
    likeliest: dict[int, int] = {}
    for dependent, head, _, _ in links:
        likeliest.setdefault(dependent, head)
    for link in links:
        dependent, head, label, cost = link
        if head != ROOT and abs(head - dependent) > 1 and label in _MOVABLE:
            low, high = sorted((arcs[dependent].source, arcs[head].source))
            crossed, above = ROOT, likeliest.get(head, ROOT)
            for _ in range(4):
                if above == ROOT or not low < arcs[above].source < high:
                    break
                crossed, above = above, likeliest.get(above, ROOT)
            if crossed != ROOT and above != dependent:
                gap = "gap_obj" if label == "obj" else "gap"
                lowered.setdefault((dependent, crossed, gap), (head, label))
                yield dependent, crossed, gap, cost
        yield link
