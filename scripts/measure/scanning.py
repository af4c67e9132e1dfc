"""Scan steps per character, and the delay of suggestions, in the communicator's real page.

Needs Chromium. The peer is plain row-column scanning of the same keyboard, with no prediction.
"""

from __future__ import annotations

import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from playwright.sync_api import Page, sync_playwright

from dialog.config import load_config
from scripts.measure.common import Split, data_parser, sentences

LAYOUTS = ("azerty", "alphabetical", "frequency")
FRAME_MS = 1000 / 60
PACE_MS = 500  # a quick user of an on-screen keyboard
PACED_SENTENCES = 12
WRITER = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
_WORD = "[a-zéèàçâêîôûùëïüœ]+"
_WRITABLE = re.compile(f"{_WORD}((, |[ '-]){_WORD})*(\\.| [?!])")


def sample(data: Path, split: Split, count: int) -> list[str]:
    """Everyday sentences without figures or quotes. Capitals are left out on both sides."""
    lines = (
        " ".join(line.lower().replace("’", "'").split())
        for line in sentences(data, "tatoeba", split)
    )
    return random.Random(0).sample([line for line in lines if _WRITABLE.fullmatch(line)], count)


def plain_steps(text: str, layout: str) -> int:
    """It gets the page's automatic spaces around marks, so that only prediction differs."""

    def places(name: str) -> dict[str, int]:
        rows = load_config("boards/keyboards")["layouts"][name]
        return {key: y + x + 2 for y, row in enumerate(rows) for x, key in enumerate(row.split())}

    main, symbols = places(layout), places("symbols")
    keys = re.sub(r"(?<=,) | (?=[?!])", "", text).replace(" ", "␣")
    return sum(main.get(key) or main["#"] + symbols[key] for key in keys)


@contextmanager
def communicator() -> Iterator[str]:
    """The address of a communicator that has learned nothing."""
    command = [str(Path(sys.executable).with_name("causette")), "aac", "--no-browser", "--port=0"]
    with tempfile.TemporaryDirectory() as home:
        environment = {**os.environ, "CAUSETTE_HOME": home}
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE) as server:
            try:
                assert server.stdout
                yield server.stdout.readline().split()[-1].decode()
            finally:
                server.kill()


def write_all(
    page: Page, address: str, layout: str, texts: list[str], rest_ms: int = 0
) -> list[dict[str, Any]]:
    preferences = {"scanning": "two", "keyboard": layout}
    page.request.patch(f"{address}api/profiles/1/preferences", data=preferences)
    page.goto(address)
    page.wait_for_selector("body[data-ready]")
    return [page.evaluate(WRITER, [text, rest_ms]) for text in texts]


def print_delays(pace: str, results: list[dict[str, Any]]) -> None:
    delays = [delay for result in results for delay in result["delays"]]
    centiles = statistics.quantiles(delays, n=100)
    in_time = sum(delay <= FRAME_MS for delay in delays) / len(delays)
    print(
        f"key to suggestions, {pace}: median {centiles[49]:.1f} ms, "
        f"95th centile {centiles[94]:.1f} ms, {in_time:.0%} of {len(delays)} within a frame"
    )


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--sentences", type=int, default=100)
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--layouts", nargs="+", default=LAYOUTS)
    options = parser.parse_args()
    texts = sample(options.data, options.split, options.sentences)
    characters = sum(map(len, texts))
    print(f"{len(texts)} sentences, {characters} characters; per character:")
    print(f"{'keyboard':14}{'steps':>7}{'plain':>7}{'ratio':>7}{'presses':>9}")
    with communicator() as address, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for layout in options.layouts:
            results = write_all(page, address, layout, texts)
            steps = sum(result["steps"] for result in results) / characters
            presses = sum(result["presses"] for result in results) / characters
            plain = sum(plain_steps(text, layout) for text in texts) / characters
            print(f"{layout:14}{steps:7.2f}{plain:7.2f}{steps / plain:7.2f}{presses:9.2f}")
            if layout == options.layouts[0]:
                hurried = results
        paced = write_all(page, address, LAYOUTS[0], texts[:PACED_SENTENCES], PACE_MS)
    print_delays(f"{PACE_MS} ms between keys", paced)
    print_delays("no time between keys", hurried)


if __name__ == "__main__":
    main()
