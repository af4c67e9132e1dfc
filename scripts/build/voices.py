"""Rebuilds voices/mezzo.db and voices/baryton.db from a corpus of Kokoro's French voice."""

from __future__ import annotations

import argparse
from pathlib import Path

from dialog.cli.progress import progress_bar
from dialog.files import VOICES
from dialog.synthesis.building.build import build_voice
from dialog.synthesis.building.corpus import read_corpus
from dialog.synthesis.building.recipe import load_recipe
from dialog.synthesis.building.study import study

CREDITS = (
    "Built by Causette from synthetic speech: Kokoro-82M (Apache-2.0), voice ff_siwis.",
    "That voice was trained on the SIWIS French Speech Synthesis Database (CC BY 4.0).",
    "Licence: CC BY 4.0. Any program may play this voice.",
)
DESCRIPTIONS = {"mezzo": "Causette's default voice", "baryton": "A lower voice derived from mezzo"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("--data", type=Path, help="folder of the public data sets")
    source.add_argument("--corpus", type=Path, help="what scripts.build.source_speech wrote")
    parser.add_argument("--output", type=Path, default=VOICES, help="folder for the two voices")
    arguments = parser.parse_args()
    arguments.output.mkdir(parents=True, exist_ok=True)
    recordings = read_corpus(arguments.corpus or arguments.data / "voice" / "corpus")
    with progress_bar(lines=True) as progress:
        speech = study(recordings, progress, two_cores=True)
    print(f"Used {len(speech.aligned)} of {len(recordings)} recordings")
    for name, description in DESCRIPTIONS.items():
        path = arguments.output / f"{name}.db"
        recipe = load_recipe(lower=name == "baryton")
        build_voice(speech, path, recipe, description=description, credits=CREDITS)
        print(f"Wrote {path}")


if __name__ == "__main__":
    main()
