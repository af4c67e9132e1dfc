"""CPD's debugger: it watches the chart's two events, and stops to take commands."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from pathlib import Path

from dialog.errors import CausetteError
from dialog.grammar.edges import Edge, Failure
from dialog.grammar.matrices import matrix
from dialog.grammar.parser import Parse
from dialog.grammar.rules import Rule
from dialog.grammar.trees import Tree, best_tree
from dialog.workbench.findings import suggestion
from dialog.workbench.narration import Narrator
from dialog.workbench.subject import Subject

HELP = """\
step [N]            s   go to the next event, or N events on (so does an empty line)
leap                l   go to the next spy point that stops
run                 r   go to the end, without stopping
abort               a   give up this parse, and keep its chart
spy [RULE[#N]] [log]    stop at a rule's events, or only log them; alone, list the spy points
nospy [RULE[#N]]        remove one spy point, or all
trace full|selective    while leaping, show every event, or those of spied rules
agenda [VERTEX]     g   the edges that wait, best first
chart [VERTEX]      c   the edges that are in the chart
failures [RULE]     f   the latest unifications that failed
tree [EDGE]         t   draw an edge (e12), or else the current one, or the result
node N              n   the features of a node of that tree, or of an edge (e12)
rule RULE               a rule's alternatives, and where they are written
parse [SENTENCE]    p   read the grammar again, and start over or on another sentence
quit                q"""
_SHORT = {
    **{name[0]: name for name in ("step", "leap", "run", "abort", "chart", "failures")},
    **{name[0]: name for name in ("tree", "node", "parse", "quit", "help")},
    **{"g": "agenda", "?": "help"},
}
_FAILURES_KEPT, _FAILURES_SHOWN = 10_000, 20
_LONGEST_NUMBER = 9


class _Leave(Exception):
    """Unwinds the parser, from inside one of its events."""


class Debugger:
    """`read` prompts for a line and raises EOFError at the end, as `input` does."""

    def __init__(
        self,
        path: Path | None,
        guided: bool | None,
        read: Callable[[str], str],
        write: Callable[[str], None],
    ) -> None:
        self._path, self._guided, self._read, self._write = path, guided, read, write
        self._subject = Subject.load(path, guided)
        self._spies: dict[str, bool] = {}  # whether each one stops
        self._full_trace = False
        self._text = ""
        self._motion = ""  # step, leap or run, once a command has set the parser going
        self._steps = 0
        self._next = ""  # parse or quit, once a command has ended this parse
        self._current: Edge | None = None
        self._nodes: list[Tree] = []
        self._failures: deque[Failure] = deque(maxlen=_FAILURES_KEPT)
        self._over = False
        self._narrator = Narrator(self._subject.open([]))

    def debug(self, text: str, running: bool = False) -> None:
        """Take commands until `quit`; if `running`, only trace the parse to its end."""
        self._text = text
        while self._next != "quit":
            self._begin()
            try:
                if running:
                    self._motion = "run"
                else:
                    self._stop()
                self._narrator.chart.run()
                self._conclude()
            except _Leave:
                pass
            self._over, self._current = True, None
            if running:
                return
            while not self._next:
                self._take_command()

    def _begin(self) -> None:
        chart = self._subject.open(self._subject.words(self._text))
        chart.observer = self
        self._narrator = Narrator(chart)
        self._next, self._over, self._current, self._nodes = "", False, None, []
        self._failures.clear()
        self._write(self._narrator.vertices())

    def _conclude(self) -> None:
        chart = self._narrator.chart
        if spanning := chart.spanning():
            verdict = f"parsed as e{self._narrator.number(spanning[0])}"
        else:
            verdict = "out of budget" if chart.out_of_budget else "no parse"
            pieces = Parse(chart).fragments()
            quotes = (f"{t.category} {self._narrator.quote(t.start, t.end)}" for t in pieces)
            verdict += f"; the fewest fragments are {', '.join(quotes) or 'none'}"
        self._write(f"done: {len(chart.edges())} edges, {len(self._failures)} failures, {verdict}")

    def created(self, edge: Edge, /) -> None:
        self._narrator.number(edge)
        self._event(edge.rule, edge, lambda: f"created {self._narrator.edge(edge)}")

    def failed(self, failure: Failure, /) -> None:
        self._failures.append(failure)
        self._event(
            failure.rule, failure.child, lambda: f"failed  {self._narrator.failure(failure)}"
        )

    def _event(self, rule: Rule | None, edge: Edge | None, describe: Callable[[], str]) -> None:
        spy = self._spies.get(rule.full_name, self._spies.get(rule.name)) if rule else None
        stepping = self._motion == "step"
        if stepping or self._full_trace or spy is not None:
            self._write(f"{' ' if spy is None else '*'} {describe()}")
        self._steps -= 1
        if (stepping and self._steps <= 0) or (spy and self._motion != "run"):
            self._current = edge
            self._stop()

    def _stop(self) -> None:
        self._motion = ""
        while not self._motion:
            self._take_command()
            if self._next or self._over:
                raise _Leave

    def _take_command(self) -> None:
        try:
            line = self._read("(done) " if self._over else "(debug) ")
        except EOFError:
            line = "quit"
        name, _, argument = line.strip().partition(" ")
        if name or not self._over:
            try:
                self.command(_SHORT.get(name or "s", name), argument.strip())
            except CausetteError as error:
                self._write(str(error))

    def command(self, name: str, argument: str = "") -> None:
        action = getattr(self, f"_do_{name}", None)
        if action is None:
            raise CausetteError(f"unknown command {name!r}: type help")
        for line in action(argument) or ():
            self._write(line)

    def _move(self, motion: str) -> None:
        if self._over:
            raise CausetteError("this parse is over: type parse to start again")
        self._motion = motion

    def _do_step(self, count: str) -> None:
        self._steps = _number(count or "1", "a number of events")
        self._move("step")

    def _do_leap(self, _: str) -> None:
        self._move("leap")

    def _do_run(self, _: str) -> None:
        self._move("run")

    def _do_abort(self, _: str) -> Iterable[str]:
        self._move("")
        self._over = True
        return ["aborted"]

    def _do_quit(self, _: str) -> None:
        self._next = "quit"

    def _do_help(self, _: str) -> Iterable[str]:
        return [HELP]

    def _do_parse(self, text: str) -> None:
        subject = Subject.load(self._path, self._guided)
        subject.words(text)  # a refusal must leave the present parse as it is
        self._subject, self._text, self._next = subject, text or self._text, "parse"

    def _rules(self, name: str) -> list[Rule]:
        rules = self._subject.grammar.rules
        if found := [rule for rule in rules if name in (rule.name, rule.full_name)]:
            return found
        names = {rule.full_name if "#" in name else rule.name for rule in rules}
        raise CausetteError(f"no rule is named {name!r}{suggestion(name, names)}")

    def _do_rule(self, name: str) -> Iterable[str]:
        for rule in self._rules(name):
            yield f"{rule.full_name}  {rule.file}:{rule.line}"
            for index, place in enumerate((rule.mother, *rule.constituents)):
                features = self._narrator.features(place)
                yield f"  {'->' if index == 1 else '  '} {place} {features}".rstrip()

    def _do_spy(self, argument: str) -> Iterable[str]:
        name, _, mode = argument.partition(" ")
        if mode not in ("", "log", "stop"):
            raise CausetteError(f"a spy point is 'stop' or 'log', not {mode!r}")
        if name and self._rules(name):
            self._spies[name] = mode != "log"
        shown = {spy: stops for spy, stops in self._spies.items() if name in ("", spy)}
        lines = [f"spying on {spy} ({'stop' if stops else 'log'})" for spy, stops in shown.items()]
        return lines or ["no spy point"]

    def _do_nospy(self, name: str) -> None:
        if name and name not in self._spies:
            raise CausetteError(f"there is no spy point on {name!r}")
        self._spies = {spy: stops for spy, stops in self._spies.items() if name not in ("", spy)}

    def _do_trace(self, mode: str) -> None:
        if mode not in ("full", "selective"):
            raise CausetteError("type trace full, or trace selective")
        self._full_trace = mode == "full"

    def _at_vertex(self, edges: list[Edge], vertex: str) -> Iterable[str]:
        if vertex:
            wanted = _number(vertex, "a vertex")
            if wanted > self._narrator.chart.end:
                raise CausetteError(f"the vertices are {self._narrator.vertices()}")
            edges = [edge for edge in edges if wanted in (edge.start, edge.end)]
        return [self._narrator.edge(edge) for edge in edges] or ["nothing"]

    def _do_agenda(self, vertex: str) -> Iterable[str]:
        return self._at_vertex(self._narrator.chart.agenda(), vertex)

    def _do_chart(self, vertex: str) -> Iterable[str]:
        return self._at_vertex(self._narrator.chart.edges(), vertex)

    def _do_failures(self, name: str) -> Iterable[str]:
        rules = self._rules(name) if name else self._subject.grammar.rules
        failures = [failure for failure in self._failures if failure.rule in rules]
        return [*map(self._narrator.failure, failures[-_FAILURES_SHOWN:])] or ["nothing"]

    def _edge(self, name: str) -> Edge:
        number, edges = (
            _number(name.removeprefix("e"), "an edge, such as e12"),
            self._narrator.edges,
        )
        if not 0 < number <= len(edges):
            raise CausetteError(f"the edges go from e1 to e{len(edges)}")
        return edges[number - 1]

    def _do_tree(self, name: str) -> Iterable[str]:
        edge = self._edge(name) if name else self._current
        trees = [best_tree(edge)] if edge else Parse(self._narrator.chart).fragments()
        self._nodes = []
        for tree in trees:
            yield from self._narrator.tree(tree, len(self._nodes) + 1)
            self._nodes += tree.walk()

    def _do_node(self, name: str) -> Iterable[str]:
        node: Edge | Tree
        if name.startswith("e"):
            node = self._edge(name)
        elif 0 < (number := _number(name, "a node's number")) <= len(self._nodes):
            node = self._nodes[number - 1]
        else:
            raise CausetteError("there is no such node in the last tree drawn: type tree")
        yield f"{node.category} {self._narrator.quote(node.start, node.end)}"
        yield matrix(node.structure.graph, self._subject.grammar.types)


def _number(text: str, what: str) -> int:
    if not text.isdecimal() or len(text) > _LONGEST_NUMBER:
        raise CausetteError(f"expected {what}, not {text!r}")
    return int(text)
