"""`causette parse`: who does what, to what, where."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from dialog.cli.lines import answer_lines, input_text
from dialog.cli.options import settings_options, typed_text
from dialog.settings import CHOICES

MAX_BUDGET = 2_000_000

_DENSITY = click.FloatRange(0, 1)


@click.command()
@click.argument("text", type=typed_text, required=False)
@click.option("--json", "as_json", is_flag=True, help="One JSON line for each line of input.")
@click.option(
    "--depth",
    type=click.Choice(CHOICES["depth"]),
    default="deep",
    show_default=True,
    help="Chink/chunk groups, flat phrases, or the full grammar.",
)
@settings_options("tagger")
@click.option("--tree", is_flag=True, help="Show the tree or the groups too.")
@click.option(
    "--grammar",
    type=click.Path(path_type=Path),
    help="Your own version of the French grammar, for the deep parse.",
)
@click.option(
    "--budget",
    type=click.IntRange(1, MAX_BUDGET),
    help="The steps that a deep parse may take before it falls back to a shallow one.",
)
@click.option(
    "--density",
    type=(_DENSITY, _DENSITY),
    metavar="LOCAL PROPAGATED",
    help="The least densities that a phrase with violations may have.",
)
def command(
    text: str | None,
    as_json: bool,
    tree: bool,
    grammar: Path | None,
    density: tuple[float, float] | None,
    **choices: Any,
) -> None:
    """Find the case frames, values, referents and faults of TEXT or standard input."""
    from dialog.grammar.notation import load_grammar
    from dialog.grammar.properties.analysis import Thresholds
    from dialog.meaning.report import Reporter

    reporter = Reporter(
        grammar=load_grammar(grammar) if grammar else None,
        thresholds=Thresholds(*density) if density else None,
        **choices,
    )
    if as_json:
        answer_lines(text, reporter.line, reporter.blank)
        return
    pieces = [text] if text is not None else input_text()
    for number, record in enumerate(reporter.sentences(pieces)):
        lines = _lines(record, reporter.depth, tree)
        print("\n" * bool(number) + "\n".join(lines), flush=True)


def _lines(record: dict[str, Any], depth: str, tree: bool) -> Iterator[str]:
    yield " ".join(record["text"].split())
    if record["depth"] != depth:
        yield f"  (out of budget: this is a {record['depth']} parse)"
    if tree:
        groups = " ".join(f"[{group['category']} {group['text']}]" for group in record["groups"])
        yield from (f"  {each}" for each in record["trees"] or [groups])
    for frame in record["frames"]:
        yield from _frame_lines(frame)
    for value in record["values"]:
        yield f"  value: {value['text']} = {value['kind']} {_amount(value)}"
    if record["referents"]:
        names = (f"x{each['number']} {each['name']}" for each in record["referents"])
        yield f"  referents: {', '.join(names)}"
    for pronoun in record["pronouns"]:
        yield f"  pronoun: {pronoun['text']} = x{pronoun['referent']} {pronoun['name']}"
    for violation in record["violations"]:
        yield "  violation: {phrase}, {kind} {rule}: {message}".format_map(violation)


def _frame_lines(frame: dict[str, Any]) -> Iterator[str]:
    modality = frame["modality"]
    notes = [modality["type"], modality["tense"], modality["mood"]]
    notes += [modality["voice"] == "passive" and "passive", frame["negated"] and "negated"]
    notes.append(frame["retracted"] and "retracted")
    name = frame["predicate"]
    if frame["verb"] not in (None, name):
        name += f" = {frame['verb']}"
    yield f"  {name} ({', '.join(filter(None, notes))})"
    for role in (*frame["understood"], *frame["roles"]):
        text = " ".join(role["text"].split())
        text += f" = {role['antecedent']['text']}" if "antecedent" in role else ""
        text += " (understood)" if role in frame["understood"] else " (asked)" * role["asked"]
        yield f"    {role['case']:<14}{role['function']:<9}{text}"


def _amount(value: dict[str, Any]) -> str:
    content = value["value"]
    if isinstance(content, dict):
        return ", ".join(f"{name} {part}" for name, part in content.items())
    if isinstance(content, list):
        return " to ".join(map(_amount, content))
    return f"{content} {value['unit'] or ''}".strip()
