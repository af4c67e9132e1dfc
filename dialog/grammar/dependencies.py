"""An analysis as words that hang from words: what every depth of parsing hands to the frames."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import dataclass, field

from dialog.utterance import Features, Reading, Token


@dataclass(slots=True, eq=False)
class Node:
    """A word as the analysis read it. `label` is a UD relation with _ for its colon."""

    token: Token
    lemma: str
    pos: str
    features: Features
    label: str = "root"
    head: Node | None = field(default=None, repr=False)
    children: list[Node] = field(default_factory=list, repr=False)  # in the order of the text
    following: Node | None = field(default=None, repr=False)  # the next word

    @classmethod
    def of(cls, token: Token, reading: Reading | None = None) -> Node:
        source = reading or token
        return cls(token, source.lemma, source.pos, source.features)

    @property
    def start(self) -> int:
        return self.token.start

    @property
    def word(self) -> str:
        """The form in lower case, without the hyphen of a clitic."""
        return self.token.form.lower().removeprefix("-t-").removeprefix("-")

    def attach(self, head: Node | None, label: str) -> None:
        """Move this word under another, unless that one is below it: there is never a cycle."""
        above = head
        while above:
            if above is self:
                return
            above = above.head
        if self.head:
            self.head.children.remove(self)
        self.head, self.label = head, label
        if head:
            siblings = head.children
            siblings.append(self)
            if len(siblings) > 1 and siblings[-2].start > self.start:
                siblings.sort(key=lambda node: node.start)

    def yield_to(self, other: Node, label: str) -> None:
        """Give another word this one's place and dependents, as an auxiliary does."""
        other.attach(self.head, self.label)
        for child in list(self.children):
            child.attach(other, child.label)
        self.attach(other, label)

    def child(self, *labels: str) -> Node | None:
        for child in self.children:
            if child.label in labels:
                return child
        return None

    def ancestors(self) -> Iterator[Node]:
        node = self.head
        while node:
            yield node
            node = node.head

    def descendants(self, without: Container[str] = ()) -> list[Node]:
        """This word and all below it, leaving out the branches with some labels."""
        found = [self]
        for node in found:
            found += [child for child in node.children if child.label not in without]
        return found
