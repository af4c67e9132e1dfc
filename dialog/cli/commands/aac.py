"""`causette aac`: the communicator, and the care of its data."""

from __future__ import annotations

from pathlib import Path

import click

from dialog.errors import CausetteError

# The browser keeps the page's offline copy and its permissions by port, so it stays the same.
DEFAULT_PORT = 8765

_EXISTING = click.Path(exists=True, dir_okay=False, path_type=Path)
_NEW = click.Path(dir_okay=False, path_type=Path)


@click.group(invoke_without_command=True)
@click.option("--port", type=click.IntRange(0, 65535), default=DEFAULT_PORT, show_default=True)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@click.pass_context
def command(context: click.Context, port: int, no_browser: bool) -> None:
    """Open the communicator, an app for people who cannot speak."""
    if context.invoked_subcommand:
        return
    import threading
    import webbrowser

    from dialog.aac.store import Store
    from dialog.server.options import ServerOptions
    from dialog.server.running import Sockets, listen_on, serve

    Store().close()  # A damaged or newer file is told here, before any page opens.
    try:
        listener = listen_on("127.0.0.1", port)
    except CausetteError as error:
        cause = f"le port {port} est pris : Causette est déjà ouverte, ou bien il faut --port"
        raise CausetteError(cause) from error
    address = f"http://127.0.0.1:{listener.getsockname()[1]}/aac/"

    def ready() -> None:
        click.echo(f"Le communicateur est à l'adresse {address}")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    serve(ServerOptions(), Sockets(listener), 1, ready)


@command.command()
@click.argument("file", type=_NEW)
def backup(file: Path) -> None:
    """Save every profile, photo, pronunciation and banked voice in one zip FILE."""
    from dialog.aac.backup import save_backup
    from dialog.aac.store import Store

    save_backup(Store(), file)
    click.echo(f"Sauvegarde écrite dans {file}")


@command.command()
@click.argument("file", type=_EXISTING)
def restore(file: Path) -> None:
    """Replace every profile with those of a backup. What was there is kept aside."""
    from dialog.aac.backup import restore_file

    click.echo(f"Sauvegarde restaurée. L'état précédent est dans {restore_file(file)}")


@command.command("import")
@click.argument("file", type=_EXISTING)
def import_(file: Path) -> None:
    """Add the boards of an Open Board Format FILE (.obf, .obz) to the current profile."""
    from dialog.aac.obf.reading import import_boards
    from dialog.aac.store import Store

    store = Store()
    with file.open("rb") as opened:
        found = import_boards(store, store.current_profile(), opened, file.name)
    for board in found.boards:
        click.echo(f"Tableau {board.name!r} : {len(list(board.tiles()))} case(s)")
    for warning in found.warnings:
        click.echo(warning, err=True)
    click.echo("Pour s'en servir : Plus, Réglages, Tableaux.", err=True)


@command.command()
@click.argument("file", type=_NEW)
def export(file: Path) -> None:
    """Write the current profile's home board, and all that it leads to, as an .obz FILE."""
    from dialog.aac.obf.writing import export_boards
    from dialog.aac.store import Store
    from dialog.files import replacing

    store = Store()
    profile = store.current_profile()
    with replacing(file) as scratch, scratch.open("wb") as opened:
        export_boards(store, profile, store.profile(profile).preferences.home_board, opened)
    click.echo(f"Tableaux écrits dans {file}")


@command.command()
def unlock() -> None:
    """Remove the code that locks the settings."""
    from dialog.aac.lock import set_code
    from dialog.aac.store import Store

    set_code(Store(), "")
    click.echo("Verrou retiré.")
