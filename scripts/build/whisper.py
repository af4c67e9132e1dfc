"""Put Whisper base in .cache/ for the tests, once, and print its folder."""

from __future__ import annotations

import os
from pathlib import Path

from dialog.cli.progress import progress_bar
from dialog.hearing.model_files import find_model

CACHE = Path(__file__).resolve().parents[2] / ".cache"


def main() -> None:
    os.environ["HF_HUB_OFFLINE"] = "1"  # the wheels are pinned by checksum, and the hub is not
    with progress_bar(lines=True) as report:
        print(find_model("base", report, shelf=CACHE))


if __name__ == "__main__":
    main()
