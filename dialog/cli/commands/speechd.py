"""`causette speechd`: the voice in Orca, Firefox and whatever else uses Speech Dispatcher."""

from __future__ import annotations

import click


@click.group()
def command() -> None:
    """Lend the voice to Speech Dispatcher, and so to Orca and Firefox."""


@command.command()
def install() -> None:
    """Add the module for this user. The other synthesizers stay as they are."""
    from dialog.server.speechd.installation import install

    click.echo(f"Installed {install()}")
    click.echo("Log out and in again, then try: spd-say -o causette Bonjour")


@command.command()
def uninstall() -> None:
    """Remove the module."""
    from dialog.server.speechd.installation import module_path

    path = module_path()
    was_there = path.exists()
    path.unlink(missing_ok=True)
    click.echo(f"Removed {path}" if was_there else "The module was not installed")
