"""Words that Whisper base gets wrong in everyday sentences, for our voices, Pico and espeak-ng."""

from __future__ import annotations

import random
import re
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from dialog.settings import Settings
from dialog.speech import Speaker
from scripts.measure.common import Split, data_parser, sentences
from scripts.measure.listener import Listener, word_error_rate, words_of
from scripts.measure.peers import Sound, espeak, kokoro, pico

PEERS = {"pico": pico, "espeak-ng": espeak, "kokoro": kokoro}


def everyday_sentences(data: Path, split: Split, count: int) -> list[str]:
    """A fixed sample of Tatoeba's sentences of 7 to 12 words, without digits."""
    lines = sentences(data, "tatoeba", split)
    fitting = [
        line for line in lines if 7 <= len(line.split()) <= 12 and not re.search(r"\d", line)
    ]
    random.Random(0).shuffle(fitting)
    return fitting[:count]


def ours(settings: Settings) -> Callable[[str], Sound]:
    speaker = Speaker(settings)
    return lambda text: (
        np.concatenate([spoken.samples for spoken in speaker.speak(text)]),
        speaker.sample_rate,
    )


def system(name: str) -> Callable[[str], Sound]:
    """A peer, or one of our voices, with a rate after an @ if wanted."""
    voice, _, rate = name.partition("@")
    return PEERS.get(name) or ours(Settings(voice=voice, rate=float(rate or 1)))


def report(name: str, texts: Sequence[str], heard: Sequence[str], errors: bool) -> None:
    pairs = zip(texts, heard, strict=True)
    wrong = [(said, written) for said, written in pairs if words_of(said) != words_of(written)]
    print(f"{name:24}{word_error_rate(texts, heard):12.1%}{len(wrong):12}", flush=True)
    for said, written in wrong if errors else ():
        print(f"    {said}\n      {written}")


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--model", type=Path, help="Whisper base's folder, if not the usual one")
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--window", type=int, default=10, help="seconds; Whisper's own is 30")
    parser.add_argument("--errors", action="store_true", help="show what was misheard")
    parser.add_argument(
        "systems",
        nargs="*",
        default=["mezzo", "baryton", "pico", "espeak-ng"],
        help="voices and peers, kokoro among them; mezzo@2 is mezzo at rate 2",
    )
    arguments = parser.parse_args()
    texts = everyday_sentences(arguments.data, arguments.split, arguments.count)
    listener = Listener(arguments.model, arguments.window)
    print(f"{len(texts)} sentences, {sum(len(words_of(text)) for text in texts)} words")
    print(f"{'':24}{'words wrong':>12}{'sentences':>12}")
    for name in arguments.systems:
        speak = system(name)
        report(name, texts, [listener.hear(*speak(text)) for text in texts], arguments.errors)


if __name__ == "__main__":
    main()
