"""`causette predict`: the communicator's word suggestions."""

from __future__ import annotations

import click

from dialog.cli.lines import answer_lines, checked, input_lines
from dialog.cli.options import typed_text


@click.command("predict")
@click.argument("message", type=typed_text, required=False)
@click.option("--json", "as_json", is_flag=True, help="Print a JSON array for each message.")
def command(message: str | None, as_json: bool) -> None:
    """Suggest five words for the end of MESSAGE, or of each line of stdin."""
    from dialog.aac.language.prediction import predict_words

    if as_json:
        answer_lines(message, predict_words)
        return
    for line in input_lines() if message is None else [message]:
        words = enumerate(predict_words(checked(line)), 1)
        click.echo("  ".join(f"{number}. {word}" for number, word in words))
