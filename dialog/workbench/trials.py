"""One sentence of a suite put to a grammar."""

from __future__ import annotations

import time
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

from dialog.errors import CausetteError
from dialog.grammar.chart import Chart
from dialog.grammar.edges import Edge, Failure
from dialog.grammar.parser import Parse
from dialog.meaning.analysis import analyse
from dialog.meaning.frames import Frame
from dialog.utterance import Token
from dialog.workbench.narration import Narrator
from dialog.workbench.subject import Subject
from dialog.workbench.suite import Case, ExpectedFrame

MAX_COUNTED_TREES = 100


@dataclass
class Trial:
    """`fault` says why the sentence is not accepted: no analysis, or one with a relaxed clash."""

    case: Case
    words: list[str] = field(default_factory=list)
    fault: str | None = None
    tree: str = ""
    frames: list[Frame] = field(default_factory=list)
    analyses: int = 0
    seconds: float = 0.0
    failed_rules: set[str] = field(default_factory=set)

    @property
    def problem(self) -> str | None:
        """How the grammar falls short of what the suite says, if it does."""
        if self.case.starred:
            return None if self.fault else f"accepted, as {self.tree}"
        if self.fault:
            return self.fault
        for expected in self.case.frames:
            if not any(map(expected.is_met_by, self.frames)):
                return f"expected {expected}, found {self.shown_frames or 'no frame'}"
        return None

    @property
    def shown_frames(self) -> str:
        return "; ".join(str(ExpectedFrame.of(frame)) for frame in self.frames)


class _FailedRules:
    def __init__(self) -> None:
        self.names: set[str] = set()

    def created(self, edge: Edge, /) -> None:
        if edge.forgiven and edge.rule:
            self.names.add(edge.rule.full_name)

    def failed(self, failure: Failure, /) -> None:
        self.names.add(failure.rule.full_name)


def run_trials(subject: Subject, cases: list[Case], suite: Path | None = None) -> list[Trial]:
    framed = next((case for case in cases if case.frames), None)
    if framed and not subject.guided:
        cause = "frames need a grammar whose labels are those of Universal Dependencies"
        raise CausetteError(cause, file=suite, line=framed.line)
    return [_run_trial(subject, case) for case in cases]


def _run_trial(subject: Subject, case: Case) -> Trial:
    try:
        tokens = subject.words(case.text)
    except CausetteError as error:
        return Trial(case, fault=error.cause)
    trial = Trial(case, [token.form.lower() for token in tokens if token.kind != "punctuation"])
    started = time.process_time()
    chart = subject.open(tokens).run()
    trial.seconds = time.process_time() - started
    trial.tree = " ".join(map(str, Parse(chart).fragments()))
    trial.fault = _fault(chart)
    trial.analyses, trial.failed_rules = _explore(subject, tokens)
    if subject.guided:
        trial.frames = list(analyse(tokens, case.text, "deep", grammar=subject.grammar).frames)
    return trial


def _fault(chart: Chart) -> str | None:
    narrator, parse = Narrator(chart), Parse(chart)
    if best := parse.best:
        for tree in best.walk():
            for clash in (clash for branch in tree.branches for clash in branch.forgiven):
                return f"{narrator.quote(tree.start, tree.end)} clashes in {narrator.clash(clash)}"
        return None
    pieces = (f"{t.category} {narrator.quote(t.start, t.end)}" for t in parse.fragments())
    return f"{'out of budget' if chart.out_of_budget else 'no parse'}, only {', '.join(pieces)}"


def _explore(subject: Subject, tokens: list[Token]) -> tuple[int, set[str]]:
    """Parse again, past the best analysis and with an observer, which the timing must not see."""
    chart, failed = subject.open(tokens), _FailedRules()
    chart.strategy, chart.observer = replace(chart.strategy, best_only=False), failed
    trees = islice(Parse(chart.run()).trees(), MAX_COUNTED_TREES)
    return sum(1 for _ in trees), failed.names
