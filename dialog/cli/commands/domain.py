"""`causette domain`: checks a domain, or imports the guide that the admin domain answers from."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from dialog.errors import CausetteError


@click.group()
def command() -> None:
    """Check a dialogue domain, or import the service-public.fr guide."""


@command.command()
@click.argument("file")
def check(file: str) -> None:
    """List the mistakes of a domain: a YAML file, a folder, or a name such as `home`."""
    from dialog.conversation.domain.loading import check_domain

    spec, mistakes = check_domain(file)
    for mistake in mistakes:
        print(mistake)
    if mistakes or spec is None:
        raise CausetteError(_count(len(mistakes), "mistake"), file=file)
    sizes = {"concept": len(spec.concepts), "topic": len(spec.topics), "frame": len(spec.frames)}
    counts = ", ".join(_count(size, name) for name, size in sizes.items() if size)
    print(f"{file}: no mistake ({counts})")


@command.command("import")
@click.argument("path", type=click.Path(path_type=Path))
def import_(path: Path) -> None:
    """Load the guide's sheets from the official XML zip, the npm archive, or a folder."""
    from dialog.conversation.guide.importer import import_guide

    at_terminal = sys.stderr.isatty()
    shown = 0

    def show_progress(done: float, sheets: int) -> None:
        nonlocal shown
        step = 1 if at_terminal else 10  # a log gets ten lines, not a hundred
        if (percent := int(done * 100) // step * step) > shown:
            shown = percent
            end = "\r" if at_terminal and percent < 100 else "\n"
            print(
                f"{percent}% read, {_count(sheets, 'sheet')}", end=end, file=sys.stderr, flush=True
            )

    imported = import_guide(path, show_progress)
    print(
        f"{_count(imported.sheets, 'sheet')}, the latest of {imported.newest}, in {imported.path}"
    )


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
