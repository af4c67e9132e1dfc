"""What flow analysis found, for people: each feature's values, and the graph of the rules."""

from __future__ import annotations

import json
from collections.abc import Iterator

from dialog.grammar.rules import Rule
from dialog.grammar.symbols import ANY
from dialog.workbench.flow import Flow
from dialog.workbench.flow_values import Shape


def feature_values(flow: Flow, name: str | None = None) -> Iterator[str]:
    """The values of each category's features; with a `name`, of that category or rule alone."""
    for category in sorted(flow.producers):
        if name in (None, category):
            yield from _listed(category, flow.category_shape(category))
    for rule in flow.grammar.rules:
        if name in (rule.name, rule.full_name) and name not in flow.producers:
            yield from _listed(f"{rule.full_name}: {rule}", flow.shapes.get(rule, {}))
            for variable, shape in sorted(flow.rules[rule].bindings.items()):
                if () in shape and not variable.startswith("?^"):
                    yield f"  {variable}: {shape[()].describe()}"


def _listed(title: str, shape: Shape) -> Iterator[str]:
    yield title
    for path, value in sorted(shape.items()):
        unset = ", or unset" if value.mask == ANY and value.sources else ""
        yield f"  {'.'.join(path)}: {value.describe()}{unset}"


def drawn(flow: Flow) -> Iterator[str]:
    """A tree of categories and their rules from the start. A category is opened once."""
    opened: set[str] = set()
    for root in (flow.grammar.start, *flow.producers):
        pending: list[tuple[str | Rule, str, str]] = [] if root in opened else [(root, "", "")]
        while pending:
            node, lead, indent = pending.pop()
            label, children = _opened(flow, node, opened)
            yield lead + label
            for index, child in enumerate(reversed(children)):
                corner, bar = ("├─ ", "│  ") if index else ("└─ ", "   ")
                pending.append((child, indent + corner, indent + bar))


def _opened(flow: Flow, node: str | Rule, opened: set[str]) -> tuple[str, list[str | Rule]]:
    if isinstance(node, Rule):
        wanted = dict.fromkeys(name for each in node.constituents for name in each.categories)
        new = [name for name in wanted if name in flow.producers and name not in opened]
        opened.update(new)
        return f"{node.full_name}: {node}{'' if node in flow.shapes else '  (dead)'}", [*new]
    opened.add(node)
    producers = flow.producers.get(node, [])
    rules = [producer for producer in producers if isinstance(producer, Rule)]
    return node + "  (words)" * (len(rules) < len(producers)), [*rules]


def as_dot(flow: Flow) -> Iterator[str]:
    """For Graphviz. An arrow goes from a rule to each rule or class of words that can feed it."""
    yield "digraph grammar {"
    yield "  node [shape=box, style=rounded];"
    for rule, state in flow.rules.items():
        colour = "" if rule in flow.shapes else ", color=red"
        name = _quoted(rule.full_name)
        yield f"  {name} [label={_quoted(f'{rule.full_name}: {rule}')}{colour}];"
        fillers = (filler for slot in state.slots for filler in slot.fillers)
        targets = {each.full_name if isinstance(each, Rule) else each.category for each in fillers}
        for target in sorted(targets):
            yield f"  {name} -> {_quoted(target)};"
    yield "}"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
