"""`causette grammar`: the workbench for those who write grammars."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import click

from dialog.cli.options import typed_text
from dialog.errors import CausetteError

_FILE = click.Path(path_type=Path)
_PARSERS = ("chunk", "shallow", "deep", "spacy", "gold")
_grammar_option = click.option(
    "-g", "--grammar", "path", type=_FILE, help="A grammar file; by default, the French grammar."
)
_guided_option = click.option(
    "--guided/--unguided",
    default=None,
    help="Follow the attachment scores; by default, when the grammar's labels are UD's.",
)


@click.group()
def command() -> None:
    """Debug, lint, test and compare grammars."""


def _print(lines: Iterable[str]) -> None:
    for line in lines:
        print(line)


def _read_command(prompt: str) -> str:
    if sys.stdin.isatty():
        return input(prompt)
    line = input()
    print(prompt + line)  # so that a scripted session reads like a typed one
    return line


@command.command()
@click.argument("sentence", type=typed_text)
@_grammar_option
@_guided_option
@click.option("--spy", multiple=True, metavar="RULE[#N]", help="Stop at this rule's events.")
@click.option("--log", multiple=True, metavar="RULE[#N]", help="Show them without stopping.")
@click.option("--trace", type=click.Choice(["full", "selective"]), default="selective")
@click.option("--run", is_flag=True, help="Print the trace and the tree, and take no command.")
def debug(
    sentence: str,
    path: Path | None,
    guided: bool | None,
    spy: tuple[str, ...],
    log: tuple[str, ...],
    trace: str,
    run: bool,
) -> None:
    """Step through the chart as it parses SENTENCE. Type `help` at the prompt."""
    from dialog.workbench.debugger import Debugger

    if sys.stdin.isatty():
        with suppress(ImportError):
            import_module("readline")  # gives `input` a history and line editing
    debugger = Debugger(path, guided, _read_command, print)
    debugger.command("trace", trace)
    for point in (*spy, *(f"{name} log" for name in log)):
        debugger.command("spy", point)
    debugger.debug(sentence, running=run)
    if run:
        debugger.command("tree")


@command.command()
@click.argument("file", type=_FILE, required=False)
@click.option("--values", is_flag=True, help="List each feature's values, with their origins.")
@click.option("--only", metavar="NAME", help="List the values of this category or rule alone.")
@click.option("--graph", type=click.Choice(["text", "dot"]), help="Draw the graph of the rules.")
def lint(file: Path | None, values: bool, only: str | None, graph: str | None) -> None:
    """Find the faults of a grammar FILE; by default, of the French grammar."""
    from dialog.workbench import rule_graph
    from dialog.workbench.flow import Flow
    from dialog.workbench.lint import lint as find_faults
    from dialog.workbench.subject import Subject

    grammar = Subject.load(file).grammar
    flow = Flow(grammar)
    if graph:
        _print(rule_graph.as_dot(flow) if graph == "dot" else rule_graph.drawn(flow))
    elif values or only:
        lines = list(rule_graph.feature_values(flow, only))
        if not lines:
            raise CausetteError(f"no category or rule is named {only!r}", file=grammar.file)
        _print(lines)
    elif findings := find_faults(grammar, flow):
        _print(map(str, findings))
        raise CausetteError(f"{len(findings)} fault{'s' * (len(findings) > 1)}", file=grammar.file)
    else:
        print(f"{Path(grammar.file).name}: no fault in {len(grammar.rules)} rules")


@command.command()
@click.argument("suite", type=_FILE, required=False)
@_grammar_option
@_guided_option
@click.option("--corpus", is_flag=True, help="SUITE is plain sentences, some of which may fail.")
@click.option("--against", type=_FILE, help="Show what changed since this version of the grammar.")
def test(
    suite: Path | None, path: Path | None, guided: bool | None, corpus: bool, against: Path | None
) -> None:
    """Run the good and starred sentences of SUITE; by default, those of the French grammar."""
    from dialog.decoding import read_text
    from dialog.workbench.report import differences, summary
    from dialog.workbench.subject import Subject
    from dialog.workbench.suite import FRENCH_SUITE, read_suite
    from dialog.workbench.trials import run_trials

    suite = suite or FRENCH_SUITE
    cases = read_suite(read_text(suite), suite, plain=corpus)
    older = Subject.load(against, guided) if against else None
    trials = run_trials(Subject.load(path, guided), cases, suite)
    failed = [trial for trial in trials if trial.problem]
    if older:
        _print(differences(run_trials(older, cases, suite), trials))
    else:
        _print(f"{suite}:{t.case.line}: {t.case.text}: {t.problem}" for t in failed)
    _print(summary(trials))
    if failed and not corpus:
        raise CausetteError(f"{len(failed)} of {len(trials)} sentences fail", file=suite)


def _weights(pairs: tuple[str, ...], parsers: list[str]) -> dict[str, float]:
    weights = {}
    for pair in pairs:
        name, _, number = pair.partition("=")
        try:
            weights[name] = float(number)
        except ValueError:
            weights[name] = math.nan
        if name not in parsers or not 0 <= weights[name] < math.inf:
            raise CausetteError(
                f"a weight is written {parsers[0]}=2, for a parser in use: {pair!r}"
            )
    return weights


@command.command()
@click.argument("text", type=typed_text, required=False)
@click.option("-f", "--file", type=_FILE, help="A text to cut into sentences.")
@click.option("--gold", type=_FILE, help="A CoNLL-U file: its sentences, and its trees as judge.")
@click.option(
    "-p",
    "--parser",
    "chosen",
    multiple=True,
    type=click.Choice(_PARSERS),
    help="Repeat for each parser; by default, the three depths.",
)
@click.option(
    "--merge",
    type=click.Choice(["union", "intersection", "weights"]),
    default="weights",
    show_default=True,
)
@click.option("--weight", multiple=True, metavar="PARSER=N", help="Its votes; by default, 1.")
@click.option("--threshold", type=click.FloatRange(0, 1), default=0.5, show_default=True)
@click.option("--summary", "summary_only", is_flag=True, help="Print the totals alone.")
def compare(
    text: str | None,
    file: Path | None,
    gold: Path | None,
    chosen: tuple[str, ...],
    merge: str,
    weight: tuple[str, ...],
    threshold: float,
    summary_only: bool,
) -> None:
    """Compare and merge the group boundaries that several parsers find in TEXT."""
    from dialog.workbench.boundaries import read_samples
    from dialog.workbench.multiplexer import Multiplexer, aligned, disputed

    if sum(source is not None for source in (text, file, gold)) != 1:
        raise CausetteError("give one of TEXT, --file and --gold")
    parsers = list(dict.fromkeys([*(chosen or _PARSERS[:3]), *["gold"] * bool(gold)]))
    multiplexer = Multiplexer(parsers, merge, _weights(weight, parsers), threshold)
    for sample in read_samples(text, file, gold):
        if sample.too_long:
            click.echo(f"left out, as too long: {sample.text[:60]}…", err=True)
            continue
        cuts = multiplexer.add(sample)
        if not summary_only and (text or disputed(cuts)):
            _print([*aligned(sample, cuts), ""])
    _print(multiplexer.summary())
