"""Voice banking on other speakers: each built voice beside its source, as Whisper hears them.

Pico reads the project's prompts. June is a person: the Canadian speaker of Debian's
asterisk-core-sounds-fr and asterisk-core-sounds-fr-g722, who reads telephone announcements.
"""

from __future__ import annotations

import gzip
import re
import subprocess
import sys
from pathlib import Path

import av
import numpy as np

from dialog.files import CONFIGS
from dialog.synthesis.building.corpus import LIST_NAME, Recording, write_list
from dialog.synthesis.output import save_audio
from scripts.build.source_speech import record_prompts
from scripts.measure.common import data_parser
from scripts.measure.intelligibility import add_listener_options, everyday_sentences, report, system
from scripts.measure.listener import Listener
from scripts.measure.peers import pico

CACHE = CONFIGS.parent / ".cache" / "banking"
JUNE_SOUNDS = Path("/usr/share/asterisk/sounds/fr_CA_f_June")
JUNE_TEXTS = Path("/usr/share/doc/asterisk-core-sounds-fr/core-sounds-fr.txt.gz")
_G722_RATE = 16_000
_LONGEST_TEXT = 160


def gather_june(folder: Path) -> None:
    if not JUNE_TEXTS.exists():
        raise SystemExit("install asterisk-core-sounds-fr and asterisk-core-sounds-fr-g722")
    folder.mkdir(parents=True, exist_ok=True)
    listing = gzip.decompress(JUNE_TEXTS.read_bytes()).decode()
    recordings = []
    for name, text in re.findall(r"^([\w/-]+): ([^\[(<\n]+)$", listing, re.MULTILINE):
        sound = JUNE_SOUNDS / f"{name}.g722"
        if sound.exists() and len(text) <= _LONGEST_TEXT:
            with av.open(str(sound), format="g722") as container:
                frames = [frame.to_ndarray().ravel() for frame in container.decode(audio=0)]
            recordings.append(Recording(folder / f"{name.replace('/', '-')}.wav", text.strip()))
            save_audio(recordings[-1].path, [np.concatenate(frames).astype(np.int16)], _G722_RATE)
    write_list(folder / LIST_NAME, recordings)


def build(speaker: str) -> Path:
    """`june`, or `pico-N` for Pico's first N prompts, built by the real command."""
    folder, voice = CACHE / speaker, CACHE / f"{speaker}.db"
    if speaker == "june":
        gather_june(folder)
    else:
        record_prompts(folder, pico, int(speaker.removeprefix("pico-")))
    causette = Path(sys.executable).with_name("causette")
    subprocess.run([causette, "voice", "build", folder, "-o", voice], check=True)
    return voice


def main() -> None:
    parser = data_parser(__doc__)
    add_listener_options(parser, count=60)
    parser.add_argument("speakers", nargs="*", default=["pico-50", "pico-300", "june"])
    arguments = parser.parse_args()
    voices = {f"built from {speaker}": str(build(speaker)) for speaker in arguments.speakers}
    texts = everyday_sentences(arguments.data, arguments.split, arguments.count)
    systems = {name: system(voice) for name, voice in {**voices, "Pico itself": "pico"}.items()}
    listener = Listener(arguments.model, arguments.window, arguments.beam)
    report(systems, texts, listener, arguments.errors)


if __name__ == "__main__":
    main()
