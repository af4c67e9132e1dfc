"""The `causette` command: finds the subcommand, and turns every failure into one line."""

from __future__ import annotations

import io
import os
import signal
import sys
from importlib import import_module
from pathlib import Path
from typing import NoReturn, cast

import click

from dialog.errors import CausetteError


class _LazyGroup(click.Group):
    """Each module of `commands` is a subcommand, imported only when it is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        folder = Path(__file__).parent / "commands"
        return sorted(module.stem for module in folder.glob("[a-z]*.py"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        return cast(click.Command, import_module(f"dialog.cli.commands.{cmd_name}").command)

    def invoke(self, ctx: click.Context) -> object:
        # Click would answer these two itself, with a blank line or with silence.
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()
        except KeyboardInterrupt:
            _fail("interrupted", 130)
        except BrokenPipeError:
            # Python flushes stdout once more at exit, which would fail again, noisily.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            _fail("the output pipe was closed", 141)
        return result


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="causette")
def causette() -> None:
    """Offline French speech: read text aloud, hold a dialogue, or speak for someone."""


def _fail(message: str, status: int = 1) -> NoReturn:
    print(f"causette: {message}", file=sys.stderr)
    sys.exit(status)


def _terminate(number: int, _frame: object) -> NoReturn:
    # Unwinding, unlike the default action, removes half-written files.
    _fail("terminated", 128 + number)


def main() -> None:
    # Our arrays are small: BLAS threads cost start-up time and gain nothing.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    signal.signal(signal.SIGTERM, _terminate)
    if sys.stdout is None:  # closed, or a Windows program with no console
        sys.stdout = Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    if isinstance(sys.stdin, io.TextIOWrapper):  # for prompts, which read it as text
        sys.stdin.reconfigure(errors="replace")
    try:
        sys.exit(causette.main(prog_name="causette", standalone_mode=False) or 0)
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        sys.exit(error.exit_code)
    except click.ClickException as error:
        _fail(error.format_message(), error.exit_code)
    except (click.Abort, KeyboardInterrupt):
        _fail("interrupted", 130)
    except CausetteError as error:
        _fail(str(error))
    except MemoryError:
        _fail("out of memory")
    except OSError as error:
        _fail(str(CausetteError(error.strerror or str(error), file=error.filename)))
