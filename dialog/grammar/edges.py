"""The chart's edges, and the two events that an observer can watch."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Protocol

from dialog.grammar.lattice import Arc
from dialog.grammar.rules import Constituent, Rule
from dialog.grammar.states import Need, Sign, State
from dialog.grammar.structures import Clash, FeatureStructure
from dialog.utterance import Reading


class Leaf(NamedTuple):
    """One way to take a word. `number` tells the arcs of a chart apart."""

    number: int
    arc: Arc
    reading: Reading | None
    sign: Sign
    cost: float = 0.0


@dataclass(slots=True, eq=False)
class Edge:
    """A phrase between two vertices: complete if `item` is a sign, active if it is a state.

    It came from the active edge `previous` (None at the start of a rule) taking `child` (None
    for a slot left empty) as `need` asked. `packed` holds the costlier ways to the same edge.
    """

    start: int
    end: int
    item: Sign | State
    head: int  # the number of the head word, or -1 when no guide needs to know it
    cost: float  # minus the weight
    covered: int = 0  # the words inside, as bits
    claimed: int = 0  # the words whose likeliest head is inside and can take no more
    previous: Edge | None = None
    child: Edge | None = None
    need: Need | None = None
    label: str | None = None
    forgiven: tuple[Clash, ...] = ()
    leaf: Leaf | None = None
    empty_rule: Rule | None = None
    packed: tuple[Edge, ...] = ()

    @property
    def active(self) -> bool:
        return isinstance(self.item, State)

    @property
    def rule(self) -> Rule | None:
        return self.need.rule if self.need else self.empty_rule

    @property
    def category(self) -> str:
        return self.item.category if isinstance(self.item, Sign) else self.item.rule.category

    @property
    def structure(self) -> FeatureStructure:
        """The features of a complete edge, or the variables of an active one."""
        return self.item.structure if isinstance(self.item, Sign) else self.item.bindings

    def __str__(self) -> str:
        return f"[{self.start}:{self.end}] {self.item}"


class Failure(NamedTuple):
    """`child` did not unify with a constituent of `rule`; `active` is the rule so far, if begun."""

    rule: Rule
    constituent: Constituent
    active: Edge | None
    child: Edge | None
    clash: Clash  # the path, what the rule asked, and what the child has


class Observer(Protocol):
    """Either method may raise, to abort the parse."""

    def created(self, edge: Edge, /) -> None:
        """An edge goes on the agenda."""

    def failed(self, failure: Failure, /) -> None:
        """An edge could not be made."""
