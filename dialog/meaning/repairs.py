"""Self-corrections that the speaker signals: "à Paris non à Lyon", "je veux, je voudrais"."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from dialog.grammar.dependencies import Node
from dialog.meaning.cases import CONFIG, is_clause, listed, preposition_of

_EDITING_WORDS = listed(CONFIG["editing_words"])
_HELPERS = listed(CONFIG["modals"]) | {"avoir", "être"}
_PHRASES = ("obj", "obl_arg", "obl_mod", "nsubj", "nmod")
_OPENERS = ("case", "det", "nummod", "amod")


def mark_repairs(nodes: Sequence[Node]) -> None:
    """What was taken back becomes the `reparandum` of what replaces it."""
    for before, word in pairwise(nodes):
        if word.word in _EDITING_WORDS and word.following and before.pos != "CCONJ":
            _replace_phrase(before, word, word.following)
        elif word.label == "nsubj" and word.pos == "PRON" and word.head:
            _replace_start(before, word, word.head)


def _replace_phrase(last: Node, editing: Node, first: Node) -> None:
    new = first.head if first.label in _OPENERS and first.head else first
    if first is new and new.pos != "PROPN":
        return  # "non" before a bare word denies it: "une porte non fermée"
    candidates = (node for node in (last, *last.ancestors()) if node.start < editing.start)
    alike = (
        node
        for node in candidates
        if node.label in _PHRASES and preposition_of(node) == preposition_of(new)
    )
    old = next(alike, None)
    if old is None or old.head is None or is_clause(new) or new in old.ancestors():
        return
    if new.pos in ("NOUN", "PROPN", "NUM") and old.pos in ("NOUN", "PROPN", "NUM"):
        new.attach(old.head, old.label)
        old.attach(new, "reparandum")
        if editing not in new.ancestors():
            editing.attach(new, "discourse")


def _replace_start(verb: Node, subject: Node, restart: Node) -> None:
    """A modal or an auxiliary left with nothing, and then the same subject again."""
    labels = {child.label for child in verb.children if child is not restart}
    same = verb.child("nsubj")
    bare = labels <= {"nsubj", "cc", "discourse"}
    if verb.lemma in _HELPERS and same and same.lemma == subject.lemma and bare:
        if restart.head is verb:
            restart.attach(verb.head, verb.label)
        if restart is not verb and verb not in restart.ancestors():
            verb.attach(restart, "reparandum")
