"""Glint's data-flow analysis: the values that each feature of each rule can take.

A value flows from a rule's left side to every constituent that it can unify with. A variable that
stands in two places takes what they have in common. This is repeated until nothing changes.
"""

from __future__ import annotations

from collections import defaultdict, deque
from dataclasses import dataclass, field

from dialog.grammar.rules import Constituent, Grammar, Rule, WordClass
from dialog.grammar.symbols import ANY
from dialog.grammar.unifier import Path
from dialog.workbench.flow_values import (
    UNKNOWN,
    Shape,
    Value,
    below,
    join,
    meet,
    placed_at,
    shape_of,
    stated_value,
)
from dialog.workbench.word_shapes import word_shape

Producer = Rule | WordClass


@dataclass
class Slot:
    """A constituent: what it asks for, where its variables stand, and what can fill it."""

    constituent: Constituent
    asked: Shape
    variables: dict[str, list[Path]]
    fillers: list[Producer] = field(default_factory=list)
    shape: Shape | None = None  # None while nothing fits

    @property
    def needed(self) -> bool:
        return not (self.constituent.optional or self.constituent.losable)


@dataclass
class RuleFlow:
    """`conflict` is a variable, a path in it, and the two values that have nothing in common."""

    rule: Rule
    mother: Slot
    slots: list[Slot]
    bindings: dict[str, Shape] = field(default_factory=dict)
    conflict: tuple[str, Path, Value, Value] | None = None


def _slot(constituent: Constituent, origin: str) -> Slot:
    variables = {name: constituent.paths_of(name) for name in constituent.variables}
    return Slot(constituent, shape_of(constituent.structure, origin), variables)


class Flow:
    """The fixed point for a grammar. A rule that is absent from `shapes` can build nothing."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.producers: dict[str, list[Producer]] = defaultdict(list)
        self.shapes: dict[Producer, Shape] = {}
        self.rules: dict[Rule, RuleFlow] = {}
        for word in grammar.word_classes:
            self.producers[word.category].append(word)
            self.shapes[word] = word_shape(word, grammar)
        for rule in grammar.rules:
            self.producers[rule.category].append(rule)
            mother, *slots = (_slot(c, rule.full_name) for c in (rule.mother, *rule.constituents))
            self.rules[rule] = RuleFlow(rule, mother, slots)
        self._settle()

    def _settle(self) -> None:
        pending, queued = deque(self.grammar.rules), set(self.grammar.rules)
        while pending:
            rule = pending.popleft()
            queued.remove(rule)
            shape = self._result(self.rules[rule])
            if shape is not None and rule in self.shapes:
                shape = join([shape, self.shapes[rule]])  # only growing guarantees an end
            if shape is not None and shape != self.shapes.get(rule):
                self.shapes[rule] = shape
                for user, _ in self.grammar.uses.get(rule.category, ()):
                    if user not in queued:
                        queued.add(user)
                        pending.append(user)

    def offered(self, constituent: Constituent) -> list[Producer]:
        """The rules and words that can build one of a constituent's categories."""
        return [
            producer
            for category in constituent.categories
            for producer in self.producers.get(category, ())
            if producer in self.shapes
        ]

    def clash(self, asked: Shape, shape: Shape) -> Path | None:
        for path, value in asked.items():
            if not value.mask & shape.get(path, UNKNOWN).mask and not self.is_relaxed(path):
                return path
        return None

    def is_relaxed(self, path: Path) -> bool:
        return bool(path) and path[-1] in self.grammar.relaxed

    def _fill(self, slot: Slot) -> None:
        offered = self.offered(slot.constituent)
        slot.fillers = [p for p in offered if self.clash(slot.asked, self.shapes[p]) is None]
        shapes = [self.shapes[filler] for filler in slot.fillers]
        if any(category.startswith('"') for category in slot.constituent.categories):
            shapes.append({})
        slot.shape = self._narrowed(join(shapes), slot.asked) if shapes else None

    def _narrowed(self, shape: Shape, asked: Shape) -> Shape:
        narrowed = dict(shape)
        for path, value in asked.items():
            # Asking for a value does not make this rule its origin, unless nothing else gives it.
            met = shape.get(path, UNKNOWN).meet(Value(value.mask))
            narrowed[path] = met if met.sources else value
        return narrowed

    def _result(self, flow: RuleFlow) -> Shape | None:
        for slot in flow.slots:
            self._fill(slot)
        flow.bindings, flow.conflict = {}, None
        if any(slot.needed and slot.shape is None for slot in flow.slots):
            return None
        flow.mother.shape = flow.mother.asked
        for slot in (*flow.slots, flow.mother):
            for name, paths in slot.variables.items():
                for shape in self._seen_through(slot, name, paths, flow.rule):
                    self._bind(flow, name, shape, any(map(self.is_relaxed, paths)))
        if flow.conflict:
            return None
        result = flow.mother.asked
        for name, paths in flow.mother.variables.items():
            for path in paths:
                result = meet(result, placed_at(path, flow.bindings.get(name, {})))
        return result

    @staticmethod
    def _seen_through(slot: Slot, name: str, paths: list[Path], rule: Rule) -> list[Shape]:
        """What a constituent tells of a variable. One that may be absent rules nothing out."""
        if slot.shape is None:
            return []
        shapes: list[Shape] = [below(slot.shape, path) for path in paths]
        if not paths and (mask := slot.constituent.pattern[(name,)].mask) != ANY:
            shapes = [{(): stated_value(mask, False, rule.full_name)}]
        return shapes if slot.needed else [join([shape, {}]) for shape in shapes]

    def _bind(self, flow: RuleFlow, name: str, shape: Shape, relaxed: bool) -> None:
        known = flow.bindings.get(name, {})
        met = meet(known, shape)
        for path, value in met.items():
            if relaxed or self.is_relaxed(path):
                met[path] = join([known, shape])[path] if not value.mask else value
            elif not value.mask and not flow.conflict:
                flow.conflict = name, path, known.get(path, UNKNOWN), shape.get(path, UNKNOWN)
        flow.bindings[name] = met

    def category_shape(self, category: str) -> Shape:
        producers = self.producers.get(category, ())
        return join(self.shapes[producer] for producer in producers if producer in self.shapes)
