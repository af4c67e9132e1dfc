"""`causette understand`: what one turn means, with no history and no side effect."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from dialog.cli.lines import answer_lines, input_lines
from dialog.cli.options import typed_text

if TYPE_CHECKING:
    from dialog.conversation.understanding import Understanding


@click.command()
@click.argument("text", required=False)
@click.option("--domain", default="admin", show_default=True, help="admin, home, or a YAML file.")
@click.option("--world", type=click.Path(path_type=Path), help="The house whose names are known.")
@click.option("--audio", is_flag=True, help="Each input is the path of a sound file.")
@click.option("--model", help="Whisper's model, by name or folder.  [default: base]")
@click.option("--json", "as_json", is_flag=True, help="One JSON line for each input line.")
def command(
    text: str | None, domain: str, world: Path | None, audio: bool, model: str | None, as_json: bool
) -> None:
    """Show the intent, slots and sources of TEXT, or of each line of standard input."""
    from dialog.conversation.understanding import Understanding, open_understander

    understander = open_understander(domain, world)
    words_of: Callable[[str], str] = typed_text
    if audio:
        from dialog.cli.listening import file_transcriber

        words_of = file_transcriber(understander, model)

    def answer(line: str) -> dict[str, object]:
        words = words_of(line)
        return understander.understand(words).as_json() | ({"heard": words} if audio else {})

    if as_json:
        answer_lines(text, answer, lambda _: Understanding().as_json())
        return
    for line in input_lines() if text is None else [text]:
        words = words_of(line)
        if audio:
            print(f"> {words}")
        first = understander.understand(words)
        for request in (first, *first.others):
            print(_describe(request), flush=True)


def _describe(request: Understanding) -> str:
    if request.intent is None:
        return "not understood"
    slots = ", ".join(f"{name}={value}" for name, value in request.slots.items())
    return f"{request.intent}({slots}) {' '.join(request.sources)}".rstrip()
