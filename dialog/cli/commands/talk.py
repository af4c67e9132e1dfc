"""`causette talk`: a conversation, with spoken replies."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path
from typing import Any

import click

from dialog.cli.options import settings_options
from dialog.settings import Settings


@click.command()
@click.option("--domain", default="admin", show_default=True, help="admin, home, or a YAML file.")
@click.option("--world", type=click.Path(path_type=Path), help="The house that `home` acts on.")
@click.option("--listen", is_flag=True, help="Take the turns from the microphone.")
@click.option("--headset", is_flag=True, help="Listen during replies too, so as to be interrupted.")
@click.option("--model", help="Whisper's model, by name or folder.  [default: base]")
@click.option("--mute", is_flag=True, help="Play nothing.")
@click.option(
    "--record", type=click.Path(path_type=Path), help="Write the replies to a sound file."
)
@click.option("--json", "as_json", is_flag=True, help="The greeting, then one JSON line a turn.")
@settings_options("voice", "engine", "rate", "pitch", "volume")
def command(
    domain: str,
    world: Path | None,
    listen: bool,
    headset: bool,
    model: str | None,
    mute: bool,
    record: Path | None,
    as_json: bool,
    **voice: Any,
) -> None:
    """Talk to the administrative help line, or to another domain."""
    from dialog.cli.conversing import Conversation, open_mouth, typed_turns
    from dialog.conversation.session import Session

    if (headset or model) and not listen:
        raise click.UsageError("--headset and --model need --listen")
    session, settings = Session(domain, world), Settings(**voice)
    with ExitStack() as stack:
        ears = None
        if listen:
            from dialog.cli.listening import Ears, open_recognizer
            from dialog.hearing.microphone import Microphone

            microphone = stack.enter_context(Microphone.opened())  # before any download
            ears = Ears(session, open_recognizer(model), microphone)
        mouth = stack.enter_context(open_mouth(settings, mute=mute, record=record))
        if ears:
            stack.enter_context(ears.listening(mouth, headset=headset))
            turns = ears.turns(as_json=as_json)
        else:
            turns = typed_turns(mouth, prompt=not as_json)
        Conversation(session, mouth, as_json=as_json).run(turns)
