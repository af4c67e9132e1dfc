"""Words that Whisper base gets wrong in everyday sentences, for our voices, Pico and espeak-ng."""

from __future__ import annotations

import argparse
import random
import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import numpy as np

from dialog.settings import Settings
from dialog.speech import Speaker
from scripts.measure.common import Split, data_parser, sentences
from scripts.measure.listener import Listener, misheard_diphones, word_error_rate, words_of
from scripts.measure.peers import Sound, espeak, kokoro, pico

System = Callable[[str], Sound]

PEERS = {"pico": pico, "espeak-ng": espeak, "kokoro": kokoro}
LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def everyday_sentences(data: Path, split: Split, count: int) -> list[str]:
    """A fixed sample of Tatoeba's sentences of 7 to 12 words, without digits."""
    lines = [line for line in sentences(data, "tatoeba", split) if not re.search(r"\d", line)]
    fitting = [line for line in lines if 7 <= len(line.split()) <= 12]
    random.Random(0).shuffle(fitting)
    return fitting[:count]


def everyday_words(data: Path, split: Split, count: int) -> list[str]:
    """A fixed sample of the words that most often end a sentence, and so can stand alone."""
    endings = (re.search(r" ([a-zà-ÿ]{3,})\.$", line) for line in sentences(data, "tatoeba", split))
    common = [word for word, _ in Counter(found[1] for found in endings if found).most_common(300)]
    random.Random(0).shuffle(common)
    return [f"{word.capitalize()}." for word in common[:count]]


def system(name: str) -> System:
    """A peer, or one of our voices, with a rate after an @ if wanted."""
    if name in PEERS:
        return PEERS[name]
    voice, _, rate = name.partition("@")
    speaker = Speaker(Settings(voice=voice, rate=float(rate or 1)))
    return lambda text: (
        np.concatenate([spoken.samples for spoken in speaker.speak(text)]),
        speaker.sample_rate,
    )


def report(
    systems: Mapping[str, System], texts: Sequence[str], listener: Listener, errors: bool
) -> None:
    print(f"{len(texts)} items, {sum(len(words_of(text)) for text in texts)} words")
    print(f"{'':24}{'words wrong':>12}{'items misheard, homophones aside':>36}")
    for name, speak in systems.items():
        heard = [listener.hear(*speak(text)) for text in texts]
        faults = [
            (*pair, list(misheard_diphones(*pair))) for pair in zip(texts, heard, strict=True)
        ]
        faults = [fault for fault in faults if fault[2]]
        rate = word_error_rate(texts, heard)
        print(f"{name:24}{rate:12.1%}{len(faults) / len(texts):36.0%}", flush=True)
        if errors:
            for said, written, _ in faults:
                print(f"    {said}  ->  {written}")
            worst = Counter(pair for *_, pairs in faults for pair in pairs).most_common(15)
            print("    diphones:", ", ".join(f"{pair} {count}" for pair, count in worst))


def add_listener_options(parser: argparse.ArgumentParser, count: int) -> None:
    parser.add_argument("--model", type=Path, help="Whisper base's folder, if not the usual one")
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--count", type=int, default=count)
    parser.add_argument("--window", type=int, default=10, help="seconds; Whisper's own is 30")
    parser.add_argument("--beam", type=int, default=1, help="faster-whisper's own is 5")
    parser.add_argument("--errors", action="store_true", help="show what was misheard")


def main() -> None:
    parser = data_parser(__doc__)
    add_listener_options(parser, count=100)
    parser.add_argument("--items", choices=("sentences", "words", "letters"), default="sentences")
    parser.add_argument(
        "systems",
        nargs="*",
        default=["mezzo", "baryton", "pico", "espeak-ng"],
        help="voices and peers, kokoro among them; mezzo@2 is mezzo at rate 2",
    )
    arguments = parser.parse_args()
    if arguments.items == "letters":
        texts = [f"La lettre {letter}." for letter in LETTERS]
    else:
        sample = everyday_words if arguments.items == "words" else everyday_sentences
        texts = sample(arguments.data, arguments.split, arguments.count)
    systems = {name: system(name) for name in arguments.systems}
    listener = Listener(arguments.model, arguments.window, arguments.beam)
    report(systems, texts, listener, arguments.errors)


if __name__ == "__main__":
    main()
