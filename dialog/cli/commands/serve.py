"""`causette serve`: the HTTP server, its pages, and Wyoming."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any

import click

from dialog.cli.options import settings_options
from dialog.settings import Settings

DEFAULT_PORT = 8000
MAX_WORKERS = 64

_PORT = click.IntRange(0, 65535)
_TOKEN = re.compile(r"[A-Za-z0-9._~+/=-]{8,200}")
_LOOPBACK = "127.0.0.1"


@click.command()
@click.option("--port", type=_PORT, default=DEFAULT_PORT, show_default=True)
@click.option("--host", default=_LOOPBACK, show_default=True, help="Any other needs a token.")
@click.option(
    "--token", envvar="CAUSETTE_TOKEN", show_envvar=True, help="The secret that clients must send."
)
@click.option("--domain", default="admin", show_default=True, help="admin, home, or a YAML file.")
@click.option("--world", type=click.Path(path_type=Path), help="The house that `home` acts on.")
@click.option("--model", help="Whisper's model, by name or folder. It is then loaded at start-up.")
@click.option(
    "--redis", metavar="URL", envvar="CAUSETTE_REDIS", show_envvar=True, help="Keep sessions there."
)
@click.option(
    "--workers", type=click.IntRange(1, MAX_WORKERS), default=1, help="Processes; needs --redis."
)
@click.option("--wyoming", type=_PORT, metavar="PORT", help="Serve Home Assistant on this port.")
@click.option(
    "--expose-wyoming",
    metavar="[ADDRESS]",
    is_flag=False,
    flag_value="0.0.0.0",
    help="Open Wyoming to the network, although it has no authentication.",
)
@click.option(
    "--forward-intents", is_flag=True, help="Leave the acting on commands to Home Assistant."
)
@click.option("--log-turns", is_flag=True, help="Log what callers say, and the replies.")
@settings_options("voice", "engine", "rate", "pitch", "volume")
def command(
    port: int,
    host: str,
    model: str | None,
    workers: int,
    wyoming: int | None,
    expose_wyoming: str | None,
    **choices: Any,
) -> None:
    """Serve speech, analysis and calls over HTTP, with the call page and the communicator."""
    from dialog.server.guards import is_loopback

    token = choices["token"]
    if token is None and not is_loopback(host):
        raise click.UsageError(f"--host {host} needs a token: set CAUSETTE_TOKEN, or give --token")
    if token is not None and not _TOKEN.fullmatch(token):
        raise click.UsageError("a token is 8 to 200 letters, digits, or signs among . _ ~ + / = -")
    if workers > 1 and not choices["redis"]:
        raise click.UsageError("--workers needs --redis, or a call would be lost between them")
    if wyoming is None and (expose_wyoming or choices["forward_intents"]):
        raise click.UsageError("--expose-wyoming and --forward-intents need --wyoming PORT")

    from dialog.server.options import ServerOptions
    from dialog.server.running import Sockets, listen_on, serve

    voice = {name: choices.pop(name) for name in ("voice", "engine", "rate", "pitch", "volume")}
    options = ServerOptions(voice=Settings(**voice), **choices)
    sockets = Sockets(
        listen_on(host, port),
        None if wyoming is None else listen_on(expose_wyoming or _LOOPBACK, wyoming),
    )
    if model:
        from dialog.cli.listening import open_recognizer
        from dialog.hearing.model_files import MODEL_VARIABLE

        os.environ[MODEL_VARIABLE] = model  # for the workers, and the communicator
        open_recognizer(model)

    def ready() -> None:
        click.echo(f"Causette is at http://{_address(sockets.http.getsockname())}/")
        if sockets.wyoming:
            click.echo(f"Wyoming is at tcp://{_address(sockets.wyoming.getsockname())}")
        if expose_wyoming:
            warning = "Wyoming has no authentication: whoever reaches that port can use all of it"
            click.echo(f"causette: warning: {warning}", err=True)

    serve(options, sockets, workers, ready)


def _address(name: tuple[Any, ...]) -> str:
    host, port = name[:2]
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
