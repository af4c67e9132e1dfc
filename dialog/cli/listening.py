"""A caller's turns, taken from the microphone or from sound files."""

from __future__ import annotations

import queue
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from dialog.cli.conversing import Mouth, Said
from dialog.cli.progress import progress_bar
from dialog.conversation.session import Session, context_of
from dialog.conversation.spoken import hear_turn, prepare_to_hear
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
    """Listens on a thread of its own, since speaking a long reply keeps the main one busy."""

    def __init__(self, session: Session, recognizer: Recognizer, microphone: Microphone) -> None:
        self._session, self._recognizer, self._microphone = session, recognizer, microphone
        self._recognitions = ThreadPoolExecutor(1, "recognition")
        self._recognitions.submit(prepare_to_hear, context_of(session)[0])
        self._endpointer = Endpointer(self._recognize)
        self._heard: queue.SimpleQueue[Said | Exception] = queue.SimpleQueue()
        self._over = threading.Event()

    @contextmanager
    def listening(self, mouth: Mouth | None, *, headset: bool) -> Iterator[None]:
        self._microphone.drop_backlog()
        thread = threading.Thread(target=self._listen, args=(mouth, headset), daemon=True)
        thread.start()
        print("causette: listening; say « au revoir », or press Ctrl-C, to end", file=sys.stderr)
        try:
            yield
        finally:
            self._over.set()
            thread.join()
            self._recognitions.shutdown(cancel_futures=True)

    def turns(self, *, as_json: bool) -> Iterator[Said]:
        """Until the caller says goodbye."""
        while context_of(self._session)[1].phase != "ended":
            try:
                said = self._heard.get(timeout=1)  # on Windows, Ctrl-C cannot end a longer wait
            except queue.Empty:
                continue
            if isinstance(said, Exception):
                raise said
            print(f"> {said.text}", file=sys.stderr if as_json else None, flush=True)
            yield said

    def _listen(self, mouth: Mouth | None, headset: bool) -> None:
        """Without a headset, nothing is heard while a reply is in the room."""
        echo_left = 0.0
        try:
            while not self._over.is_set():
                sound = self._microphone.read()
                if not headset and _is_playing(mouth):
                    self._microphone.drop_backlog()
                    self._endpointer.forget()
                    echo_left = ECHO_SECONDS
                elif echo_left > 0:
                    echo_left -= len(sound) / RATE
                else:
                    self._take(sound, mouth)
        except Exception as error:
            self._heard.put(error)

    def _take(self, sound: Sound, mouth: Mouth | None) -> None:
        for event in self._endpointer.feed(sound):
            if mouth and (isinstance(event, Speaking) or event.text):
                mouth.speaker.stop()
                mouth.hush()
            if not isinstance(event, Speaking) and event.text:
                self._heard.put(Said(event.text, event.question))

    def _recognize(self, sound: Sound, outdated: threading.Event) -> Future[Transcript]:
        context = context_of(self._session)
        return self._recognitions.submit(
            hear_turn, self._recognizer, sound, *context, outdated=outdated
        )


def _is_playing(mouth: Mouth | None) -> bool:
    return bool(mouth and mouth.player and mouth.player.is_playing)
