"""Has Kokoro, or Pico, read the project's prompts, as a corpus for `causette voice build`.

Kokoro runs at about real time on two cores. A run that was stopped goes on where it was.
"""

from __future__ import annotations

import argparse
from collections.abc import Callable
from itertools import islice
from pathlib import Path

from dialog.cli.progress import progress_bar
from dialog.synthesis.banking.prompts import best_first
from dialog.synthesis.building.corpus import LIST_NAME, Recording, read_list, write_list
from dialog.synthesis.output import save_audio
from scripts.measure.peers import Sound, kokoro, pico

READERS = {"kokoro": kokoro, "pico": pico}


def record_prompts(folder: Path, speak: Callable[[str], Sound], count: int | None) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    listing = folder / LIST_NAME
    recordings = read_list(listing) if listing.exists() else []
    wanted = None if count is None else max(count - len(recordings), 0)
    texts = list(islice(best_first([recording.text for recording in recordings]), wanted))
    with progress_bar(lines=True) as progress:
        for done, text in enumerate(texts, 1):
            samples, rate = speak(text)
            recordings.append(Recording(folder / f"{len(recordings) + 1:04}.flac", text))
            save_audio(recordings[-1].path, [samples], rate)
            write_list(listing, recordings)
            progress("Reading", done / len(texts))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--count", type=int, help="only this many prompts, the most useful ones")
    parser.add_argument("--reader", choices=READERS, default="kokoro")
    arguments = parser.parse_args()
    record_prompts(arguments.folder, READERS[arguments.reader], arguments.count)


if __name__ == "__main__":
    main()
