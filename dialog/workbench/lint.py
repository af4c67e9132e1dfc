"""The faults that flow analysis reveals in a grammar.

>>> from dialog.grammar.notation import read_grammar
>>> grammar = read_grammar('''
... rule sentence: S -> N[num=?n] V[num=?n]
... rule noun: N[num=sg] -> "Jean"
... rule verb: V[num=pl] -> "dorment"
... ''', "toy")
>>> print(lint(grammar)[0])  # doctest: +ELLIPSIS
toy:2: sentence#1 is dead: ?n has no possible value, as it must be sg (from noun#1) and pl ...
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator

from dialog.grammar.rules import Grammar, Rule
from dialog.grammar.symbols import names_in
from dialog.workbench.findings import Finding, suggestion
from dialog.workbench.flow import Flow, Producer, RuleFlow, Slot
from dialog.workbench.flow_values import UNKNOWN, below, join
from dialog.workbench.lint_spelling import misspellings
from dialog.workbench.word_shapes import word_name


def lint(grammar: Grammar, flow: Flow | None = None) -> list[Finding]:
    flow = flow or Flow(grammar)
    checks = (_dead_rules, _variables, _unreachable, _never_used, _duplicates, misspellings)
    return sorted({finding for check in checks for finding in check(flow)})


def _name(producer: Producer) -> str:
    return producer.full_name if isinstance(producer, Rule) else word_name(producer)


def _dead_rules(flow: Flow) -> Iterator[Finding]:
    for rule, state in flow.rules.items():
        for slot in state.slots:
            yield from _undefined_categories(flow, rule, slot)
        empty = next((slot for slot in state.slots if slot.needed and slot.shape is None), None)
        if empty:
            yield Finding.at(rule, "dead-rule", f"{rule.full_name} is dead: {_why(flow, empty)}")
        elif state.conflict:
            name, path, first, second = state.conflict
            cause = (
                f"{'.'.join((name, *path))} has no possible value, "
                f"as it must be {first.describe()} and {second.describe()}"
            )
            yield Finding.at(rule, "dead-rule", f"{rule.full_name} is dead: {cause}")
        else:
            yield from _dead_options(flow, state)


def _undefined_categories(flow: Flow, rule: Rule, slot: Slot) -> Iterator[Finding]:
    for category in slot.constituent.categories:
        if not category.startswith('"') and category not in flow.producers:
            message = f"no rule or word builds {category}{suggestion(category, flow.producers)}"
            yield Finding.at(rule, "undefined-category", message)


def _why(flow: Flow, slot: Slot) -> str:
    names = " or ".join(slot.constituent.categories)
    shapes = [flow.shapes[producer] for producer in flow.offered(slot.constituent)]
    if not shapes:
        return f"no {names} can ever be built"
    anything = join(shapes)
    path = flow.clash(slot.asked, anything)
    if path is None:
        return f"no {names} has all of {slot.constituent.structure} at once"
    asked = flow.grammar.types.describe(slot.asked[path].mask)
    return f"it asks {names} for {'.'.join(path)}={asked}, which is {anything[path].describe()}"


def _dead_options(flow: Flow, state: RuleFlow) -> Iterator[Finding]:
    rule = state.rule
    for slot in state.slots:
        cause = None
        if slot.shape is None:
            cause = _why(flow, slot)
        elif not slot.needed:
            for name, paths in slot.variables.items():
                for path in paths:
                    clash = flow.clash(state.bindings.get(name, {}), below(slot.shape, path))
                    if clash is not None and not flow.is_relaxed(path):
                        cause = f"{name} is {state.bindings[name][clash].describe()} elsewhere"
        if cause:
            message = f"{slot.constituent} of {rule.full_name} is never filled: {cause}"
            yield Finding.at(rule, "dead-constituent", message)


def _variables(flow: Flow) -> Iterator[Finding]:
    """An inherited variable is at fault only if it is so in every rule that inherits it."""
    verdicts: dict[tuple[str, Rule | None], list[tuple[Rule, tuple[str, str] | None]]]
    verdicts = defaultdict(list)
    for rule, state in flow.rules.items():
        if rule in flow.shapes:
            for name in state.bindings:
                if not name.startswith("?^"):
                    owner = None if "@" in name else rule
                    verdicts[name, owner].append((rule, _variable_fault(state, name)))
    for (name, _), cases in verdicts.items():
        rule, fault = cases[0]
        if fault and all(other == fault for _, other in cases):
            yield Finding.at(rule, fault[0], f"{name} of {rule.full_name} {fault[1]}")


def _variable_fault(state: RuleFlow, name: str) -> tuple[str, str] | None:
    places = Counter(
        other
        for slot in (state.mother, *state.slots)
        for other, paths in slot.variables.items()
        for _ in paths or [()]
    )
    binding = state.bindings[name]
    value = binding.get((), UNKNOWN)
    hint = suggestion(name, places)
    if not any(each.sources for each in binding.values()):
        # Two features of a left side may be tied together and get their value from above.
        if len(state.mother.variables.get(name, ())) > 1:
            return None
        return "undefined-variable", f"is never given a value{hint}"
    if places[name] == 1 and not any(slot.constituent.repeated for slot in _with(state, name)):
        return "lone-variable", f"is used only once{hint}"
    if value.mask > 0 and len(names_in(value.mask)) == 1 and len(binding) == 1:
        return "single-valued", f"can only be {value.describe()}"
    return None


def _with(state: RuleFlow, name: str) -> list[Slot]:
    return [slot for slot in state.slots if name in slot.variables]


def reachable(grammar: Grammar) -> set[str]:
    needs = defaultdict(set)
    for category, uses in grammar.uses.items():
        for rule, _ in uses:
            needs[rule.category].add(category)
    found, pending = {grammar.start}, [grammar.start]
    while pending:
        new = needs[pending.pop()] - found
        found |= new
        pending += new
    return found


def _unreachable(flow: Flow) -> Iterator[Finding]:
    grammar = flow.grammar
    if grammar.start not in flow.producers:
        message = f"nothing builds the start, {grammar.start}"
        hint = suggestion(grammar.start, flow.producers)
        yield Finding.at(grammar.rules[0], "undefined-category", message + hint)
        return
    for category in flow.producers.keys() - reachable(grammar):
        message = f"{category} cannot be reached from {grammar.start}"
        yield Finding.at(flow.producers[category][0], "unreachable", message)


def _never_used(flow: Flow) -> Iterator[Finding]:
    used = {p for state in flow.rules.values() for slot in state.slots for p in slot.fillers}
    for producer in flow.shapes.keys() - used:
        category = producer.category
        if category != flow.grammar.start and category in flow.grammar.uses:
            message = f"{_name(producer)} builds a {category} that no rule accepts"
            yield Finding.at(producer, "never-used", message)


def _duplicates(flow: Flow) -> Iterator[Finding]:
    seen: dict[object, Rule] = {}
    for rule in flow.grammar.rules:
        key = tuple((str(each), each.pattern) for each in (rule.mother, *rule.constituents))
        if (first := seen.setdefault(key, rule)) is not rule:
            message = f"{rule.full_name} repeats {first.full_name}, of line {first.line}"
            yield Finding.at(rule, "duplicate", message)
