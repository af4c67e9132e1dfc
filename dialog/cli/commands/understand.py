"""`causette understand`: what one turn means, with no history and no side effect."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from dialog.cli.lines import answer_lines, stdin_lines

if TYPE_CHECKING:
    from dialog.conversation.understanding import Understanding


@click.command()
@click.argument("text", required=False)
@click.option("--domain", default="admin", show_default=True, help="admin, home, or a YAML file.")
@click.option("--world", type=click.Path(path_type=Path), help="The house whose names are known.")
@click.option("--json", "as_json", is_flag=True, help="One JSON line for each input line.")
def command(text: str | None, domain: str, world: Path | None, as_json: bool) -> None:
    """Show the intent, slots and sources of TEXT, or of each line of standard input."""
    from dialog.conversation.understanding import Understanding, open_understander

    understand = open_understander(domain, world).understand
    if as_json:
        answer_lines(
            text, lambda line: understand(line).as_json(), lambda _: Understanding().as_json()
        )
        return
    for line in stdin_lines() if text is None else [text]:
        first = understand(line)
        for request in (first, *first.others):
            print(_describe(request), flush=True)


def _describe(request: Understanding) -> str:
    if request.intent is None:
        return "not understood"
    slots = ", ".join(f"{name}={value}" for name, value in request.slots.items())
    return f"{request.intent}({slots}) {' '.join(request.sources)}".rstrip()
