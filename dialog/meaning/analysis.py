"""From tagged words to case frames, at one of three depths.

>>> from dialog.text.tokens import tokenize
>>> text = "La porte a été ouverte par Marie."
>>> [frame] = find_frames(tokenize(text), text)
>>> frame.predicate, frame.role("subject").text, frame.role("object").text
('ouvrir', 'Marie', 'La porte')
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from dialog.errors import CausetteError
from dialog.grammar.deep import parse_deep, tag_lattice
from dialog.grammar.dependencies import Node
from dialog.grammar.lattice import Lattice
from dialog.grammar.rules import Grammar
from dialog.grammar.trees import Tree
from dialog.meaning.frames import Frame
from dialog.meaning.framing import frames_of
from dialog.settings import CHOICES
from dialog.utterance import Token


@dataclass(frozen=True)
class Analysis:
    """`depth` is the one that was reached: shallow, when a deep parse ran out of budget.

    The deep one gives `trees`, several if no rule spans the input; the others, flat `groups`.
    """

    depth: str
    frames: list[Frame]
    nodes: list[Node]
    trees: list[Tree] = field(default_factory=list)
    groups: list[tuple[str, int, int]] = field(default_factory=list)


def analyse(
    words: Sequence[Token] | Lattice,
    text: str,
    depth: str = "deep",
    grammar: Grammar | None = None,
    *,
    tagger: str = "default",
    offset: int = 0,
    budget: int | None = None,
) -> Analysis:
    """One sentence, tagged here if it is not yet. `text` is the source from `offset` on."""
    if depth not in CHOICES["depth"]:
        raise CausetteError(f"unknown depth {depth!r}: choose from {', '.join(CHOICES['depth'])}")
    lattice = words if isinstance(words, Lattice) else Lattice.from_tokens(words)
    tag_lattice(lattice)
    ending = [arc.token.form for arc in lattice.arcs[-3:] if arc.token.kind == "punctuation"]
    mark = "?" if "?" in "".join(ending) else ""
    if depth == "deep":
        deep = parse_deep(lattice, grammar, tagger=tagger, budget=budget)
        if not deep.out_of_budget:
            frames = frames_of(deep.nodes, text, offset, mark)
            return Analysis(depth, frames, deep.nodes, deep.trees)
        depth = "shallow"
    nodes, groups = _flat([arc.token for arc in lattice.best_path()], depth)
    return Analysis(depth, frames_of(nodes, text, offset, mark), nodes, groups=groups)


def _flat(tokens: list[Token], depth: str) -> tuple[list[Node], list[tuple[str, int, int]]]:
    from dialog.grammar.linking import link_groups
    from dialog.grammar.properties.shallow import shallow_groups
    from dialog.meaning.chunks import chunks_of, headed_parts

    if depth == "shallow":
        groups = shallow_groups(tokens)
        spans = [(group.category, group.start, group.end) for group in groups]
    else:
        chunks = chunks_of(tokens)
        groups = [part for chunk in chunks for part in headed_parts(chunk)]
        spans = [("chunk", chunk[0].start, chunk[-1].end) for chunk in chunks]
    return link_groups(tokens, groups), spans


def find_frames(words: Sequence[Token] | Lattice, text: str, depth: str = "deep") -> list[Frame]:
    """The frames of one sentence, in the order of their predicates, without its false starts."""
    return [frame for frame in analyse(words, text, depth).frames if not frame.retracted]
