"""A progress bar on stderr, drawn only for a person at a terminal."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_REDRAW_SECONDS = 0.1

Report = Callable[[str, float], None]
"""Takes what is being done, and the share of it that is done, from 0 to 1."""


@contextmanager
def progress_bar(*, wanted: bool = True, lines: bool = False) -> Iterator[Report]:
    """With `lines`, a log that is not a terminal gets a line for each quarter of each step."""
    if not (wanted and sys.stderr.isatty()):
        told: set[str] = set()

        def log(label: str, share: float) -> None:
            if lines and (line := f"{label}: {int(share * 4) * 25}%") not in told:
                told.add(line)
                print(line, file=sys.stderr, flush=True)

        yield log
        return

    from rich.console import Console
    from rich.progress import Progress

    # No drawing thread: the work may fork.
    with Progress(
        console=Console(stderr=True), auto_refresh=False, transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task("", total=1)
        drawn = 0.0

        def report(label: str, share: float) -> None:
            nonlocal drawn
            if share == 0 or time.monotonic() - drawn >= _REDRAW_SECONDS:
                bar.update(task, description=label, completed=share, refresh=True)
                drawn = time.monotonic()

        yield report
