"""`causette compose`: pictogram labels to a French sentence."""

from __future__ import annotations

import click

from dialog.cli.lines import input_lines, print_json
from dialog.cli.options import typed_text
from dialog.errors import CausetteError


@click.command("compose")
@click.argument("row", type=typed_text, required=False)
@click.option("--feminine", is_flag=True, help="The speaker says « je suis contente ».")
@click.option("--json", "as_json", is_flag=True, help="Print up to five readings, best first.")
def command(row: str | None, feminine: bool, as_json: bool) -> None:
    """Make a sentence of ROW, or of each line of stdin: labels parted by commas."""
    from dialog.aac.language.compose import compose

    refused = None
    for number, line in enumerate(input_lines() if row is None else [row], 1):
        try:
            readings = compose(line.split(","), "Fem" if feminine else "Masc")
        except CausetteError as error:  # an empty answer keeps the later lines in step
            readings, refused = [], refused or CausetteError(error.cause, line=number)
        if as_json:
            print_json(readings)
        else:
            click.echo("".join(readings[:1]))
    if refused:
        raise refused
