"""Spoken commands understood as their transcript is, beside Whisper base with hassil."""

from __future__ import annotations

import json
import random
from collections.abc import Callable
from pathlib import Path

import numpy as np

from dialog.conversation.spoken import hear_turn
from dialog.conversation.state import State
from dialog.conversation.understanding import open_understander
from dialog.hearing.recognizer import load_recognizer
from dialog.hearing.voice_activity import RATE, Sound
from scripts.measure.common import data_parser, sentences, split_of
from scripts.measure.home_commands import Result, load_hassil
from scripts.measure.listening_peer import plain_whisper, recordings
from scripts.measure.peers import pico

Clips = list[tuple[str, Sound]]
Read = Callable[[str], Result]


def said_by_pico(texts: list[str], count: int) -> Clips:
    chosen = random.Random(0).sample(texts, min(count, len(texts)))
    return [(text, np.pad(pico(text)[0].astype(np.float32) / 32768, RATE // 4)) for text in chosen]


def ours(house: Path, model: str | None) -> tuple[Callable[[Sound], str], Read]:
    understander, recognizer = open_understander("home", house), load_recognizer(model)

    def read(text: str) -> Result:
        found = understander.understand(text)
        return found.intent, found.slots

    return lambda sound: hear_turn(recognizer, sound, understander, State()).text, read


def score(
    clips: Clips, hear: Callable[[Sound], str], read: Read, *, commands: bool, show: bool
) -> str:
    """A command counts only if its transcript is itself understood; anything else, if it is not."""
    right = 0
    for text, sound in clips:
        found, wanted = read(heard := hear(sound)), read(text)
        is_right = found == wanted and bool(wanted[0]) if commands and text else not found[0]
        right += is_right
        if show and not is_right:
            print(f"    {text!r} heard as {heard!r}")
    return f"{right}/{len(clips)} {right / max(len(clips), 1):4.0%}"


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--model", help="Whisper's model, by name or folder")
    parser.add_argument("--tuning", action="store_true", help="use the tuning half; list errors")
    parser.add_argument("--pico", type=int, default=30, help="sentences of each kind for Pico")
    args = parser.parse_args()
    home = args.data / "home"
    lines = (home / "commands.jsonl").read_text(encoding="utf-8").splitlines()
    orders = [json.loads(line)["text"] for line in lines]
    orders = [text for text in orders if (split_of(text, 0, 30) == "test") != args.tuning]
    chatter = sentences(args.data, "tatoeba", "dev" if args.tuning else "test")
    chatter = [text for text in chatter if len(text.split()) <= 5]
    transcribe = None if args.tuning else plain_whisper(args.model)
    print(f"{'':36}{'Causette':>14}{'Whisper + hassil':>20}")
    for name, house, clips, commands in (
        ("recorded commands", "recorded_house", recordings(args.data, tuning=args.tuning), True),
        ("commands said by Pico", "house", said_by_pico(orders, args.pico), True),
        ("other short sentences, no intent", "house", said_by_pico(chatter, args.pico), False),
    ):
        file = home / f"{house}.yaml"
        own = score(clips, *ours(file, args.model), commands=commands, show=args.tuning)
        peer = ""
        if transcribe and commands:
            peer = score(clips, transcribe, load_hassil(file), commands=True, show=False)
        print(f"{name:36}{own:>14}{peer:>20}", flush=True)


if __name__ == "__main__":
    main()
