"""`causette talk`: a conversation, with spoken replies."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from dialog.cli.options import settings_options
from dialog.settings import Settings


@click.command()
@click.option("--domain", default="admin", show_default=True, help="admin, home, or a YAML file.")
@click.option("--world", type=click.Path(path_type=Path), help="The house that `home` acts on.")
@click.option("--mute", is_flag=True, help="Play nothing.")
@click.option(
    "--record", type=click.Path(path_type=Path), help="Write the replies to a sound file."
)
@click.option("--json", "as_json", is_flag=True, help="The greeting, then one JSON line a turn.")
@settings_options("voice", "engine", "rate", "pitch", "volume")
def command(
    domain: str, world: Path | None, mute: bool, record: Path | None, as_json: bool, **voice: Any
) -> None:
    """Talk to the administrative help line, or to another domain."""
    from dialog.cli.conversing import Conversation, open_mouth, typed_turns
    from dialog.conversation.session import Session

    session = Session(domain, world)
    with open_mouth(Settings(**voice), mute=mute, record=record) as mouth:
        Conversation(session, mouth, as_json=as_json).run(typed_turns(mouth, prompt=not as_json))
