"""A caller's turns, taken from the microphone or from sound files."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from dialog.cli.conversing import Mouth, Said
from dialog.cli.progress import progress_bar
from dialog.conversation.session import Session
from dialog.conversation.spoken import context_of, hear_turn
from dialog.conversation.state import State
from dialog.conversation.understanding import Understander
from dialog.extras import require_extra
from dialog.hearing.endpointing import ECHO_SECONDS, Endpointer, Speaking, Transcript
from dialog.hearing.microphone import Microphone
from dialog.hearing.recognizer import MAX_SPEECH_SECONDS, Recognizer, load_recognizer
from dialog.hearing.voice_activity import RATE, Sound
from dialog.synthesis.audio_files import read_audio


def open_recognizer(model: str | None) -> Recognizer:
    require_extra("listen")  # first, so that pip does not write over the bar
    with progress_bar(lines=True) as report:
        return load_recognizer(model, report)


def file_transcriber(understander: Understander, model: str | None) -> Callable[[str], str]:
    """From a sound file's path to its words. An empty line has none."""
    recognizer = open_recognizer(model)

    def words_of(path: str) -> str:
        if not path.strip():
            return ""
        sound = read_audio(Path(path), RATE, max_seconds=MAX_SPEECH_SECONDS)
        return hear_turn(recognizer, sound, understander, State()).text

    return words_of


class Ears:
    """Without a headset, nothing is heard while a reply is in the room."""

    def __init__(self, session: Session, recognizer: Recognizer, microphone: Microphone) -> None:
        self._session, self._recognizer, self._microphone = session, recognizer, microphone
        self._thread = ThreadPoolExecutor(1, "recognition")
        self._endpointer = Endpointer(self._recognize)

    def turns(self, mouth: Mouth | None, *, headset: bool, as_json: bool) -> Iterator[Said]:
        """Until the caller says goodbye."""
        echo_left = 0.0
        self._microphone.drop_backlog()
        print("causette: listening; say « au revoir », or press Ctrl-C, to end", file=sys.stderr)
        while context_of(self._session)[1].phase != "ended":
            was_playing = _is_playing(mouth)
            sound = self._microphone.read()
            if not headset and (was_playing or _is_playing(mouth)):
                self._microphone.drop_backlog()
                self._endpointer.forget()
                echo_left = ECHO_SECONDS
            elif echo_left > 0:
                echo_left -= len(sound) / RATE
            else:
                for event in self._endpointer.feed(sound):
                    if mouth and (isinstance(event, Speaking) or event.text):
                        mouth.hush()
                    if not isinstance(event, Speaking) and event.text:
                        print(f"> {event.text}", file=sys.stderr if as_json else None, flush=True)
                        yield Said(event.text, event.question)

    def _recognize(self, sound: Sound) -> Future[Transcript]:
        return self._thread.submit(hear_turn, self._recognizer, sound, *context_of(self._session))


def _is_playing(mouth: Mouth | None) -> bool:
    return bool(mouth and mouth.player and mouth.player.is_playing)
