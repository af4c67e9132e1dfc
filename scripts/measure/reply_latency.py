"""From the end of speech to the first sound of the reply, beside faster-whisper, hassil and Pico.

Recordings are fed at their real pace, as from a microphone. Run it on an idle computer.
"""

from __future__ import annotations

import os
import statistics
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command does

import numpy as np

from dialog.conversation.session import Session, context_of
from dialog.conversation.spoken import hear_turn
from dialog.hearing.endpointing import Endpointer, Turn
from dialog.hearing.recognizer import Recognizer, load_recognizer
from dialog.hearing.voice_activity import FRAME, RATE, SPEECH_ENDS, Sound, VoiceActivity
from dialog.speech import Speaker
from scripts.measure.common import data_parser
from scripts.measure.home_commands import load_hassil
from scripts.measure.listening_peer import plain_whisper, recordings
from scripts.measure.peers import pico

_MOST_WAIT_SECONDS = 30


def answer(session: Session, text: str, question: bool = False) -> str:
    reply = session.reply(text, question)
    next(Speaker().speak(reply.ssml))
    return reply.text


def live(session: Session, recognizer: Recognizer, sound: Sound) -> float:
    """Seconds after the last frame of speech, the wait for the turn to end included."""
    stream = np.pad(sound, (0, _MOST_WAIT_SECONDS * RATE))
    stream = stream[: len(stream) // FRAME * FRAME]
    chances = VoiceActivity()(stream[: len(sound) // FRAME * FRAME])
    speech_ends = (np.flatnonzero(chances >= SPEECH_ENDS)[-1] + 1) * FRAME / RATE
    with ThreadPoolExecutor(1) as thread:
        endpointer = Endpointer(
            lambda part, outdated: thread.submit(
                hear_turn, recognizer, part, *context_of(session), outdated=outdated
            )
        )
        start = time.perf_counter()
        for count, frame in enumerate(stream.reshape(-1, FRAME), 1):
            time.sleep(max(0, start + count * FRAME / RATE - time.perf_counter()))
            for event in endpointer.feed(frame):
                if isinstance(event, Turn) and count * FRAME / RATE > speech_ends:
                    answer(session, event.text, event.question)
                    return float(time.perf_counter() - start - speech_ends)
    return _MOST_WAIT_SECONDS


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--model", help="Whisper's model, by name or folder")
    parser.add_argument("--count", type=int, default=10, help="recordings")
    args = parser.parse_args()
    house = args.data / "home" / "recorded_house.yaml"
    sounds = [sound for text, sound in recordings(args.data, tuning=False) if text][: args.count]
    recognizer, transcribe = load_recognizer(args.model), plain_whisper(args.model)
    hassil = load_hassil(house)

    def measure(sound: Sound) -> tuple[float, float, float]:
        replies: list[str] = []

        def ours() -> None:
            session = Session("home", house)
            replies.append(answer(session, hear_turn(recognizer, sound, *context_of(session)).text))

        def peer() -> None:
            hassil(transcribe(sound))
            pico(replies[0])

        return timed(ours), live(Session("home", house), recognizer, sound), timed(peer)

    with tempfile.TemporaryDirectory() as home:
        os.environ["CAUSETTE_HOME"] = home
        measure(sounds[0])  # loads everything
        cut, heard, peer = zip(*map(measure, sounds), strict=True)
    print(f"{f'{len(sounds)} recordings, ms':52}{'median':>8}{'mean':>8}{'of peer':>9}")
    for name, times in (
        ("Causette, live: the wait for the turn's end included", heard),
        ("Causette, given the whole recording, as the peer is", cut),
        ("faster-whisper, hassil and Pico", peer),
    ):
        median, mean = statistics.median(times), statistics.mean(times)
        share = median / statistics.median(peer)
        print(f"{name:52}{1000 * median:8.0f}{1000 * mean:8.0f}{share:9.2f}")


if __name__ == "__main__":
    main()
