"""The loop of `causette talk`, apart from where the caller's turns come from."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from dialog.cli.lines import input_lines, print_json
from dialog.conversation.session import Reply, Session
from dialog.errors import CausetteError
from dialog.settings import Settings

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from dialog.synthesis.playback import Player

_POLL_SECONDS = 0.5  # how late a timer may ring


class Said(NamedTuple):
    """One turn of the caller's. `question` is true when the pitch rose."""

    text: str
    question: bool = False


class Mouth:
    """Speaks replies to the sound card, to a recording, or to both."""

    def __init__(self, settings: Settings, *, mute: bool, recording: bool) -> None:
        from dialog.speech import Speaker

        self.speaker = Speaker(settings)
        self.recorded: list[NDArray[np.int16]] | None = [] if recording else None
        self.player = None if mute else self._open_player()

    def _open_player(self) -> Player | None:
        from dialog.synthesis.playback import NoAudioDevice, Player

        try:
            return Player(self.speaker.sample_rate)
        except NoAudioDevice:
            print("causette: no audio device, so the replies are only written", file=sys.stderr)
            return None

    def say(self, reply: Reply) -> None:
        if self.player is None and self.recorded is None:
            return
        for spoken in self.speaker.speak(reply.ssml):
            if self.recorded is not None:
                self.recorded.append(spoken.samples)
            self._with_player(lambda player: player.play(spoken.samples))  # noqa: B023

    def hush(self) -> None:
        self._with_player(lambda player: player.stop())

    def finish(self) -> None:
        """Return once everything has been heard."""
        self._with_player(lambda player: player.wait())

    def close(self) -> None:
        if self.player:
            self.player.close()

    def _with_player(self, use: Callable[[Player], None]) -> None:
        try:
            if self.player:
                use(self.player)
        except CausetteError as error:  # a headset unplugged in mid-call
            print(f"causette: {error}; the replies are now only written", file=sys.stderr)
            self.close()
            self.player = None


@contextmanager
def open_mouth(settings: Settings, *, mute: bool, record: Path | None) -> Iterator[Mouth | None]:
    """None when there is nothing to speak to. Ctrl-C still leaves a whole recording."""
    if mute and record is None:
        yield None
        return
    from dialog.synthesis.output import format_of, write_audio, writing

    interrupted = False
    with ExitStack() as stack:
        format_ = format_of(record) if record else ""
        file = stack.enter_context(writing(record)) if record else None
        mouth = Mouth(settings, mute=mute, recording=record is not None)
        stack.callback(mouth.close)
        try:
            yield mouth
            mouth.finish()
        except KeyboardInterrupt:
            interrupted = True
        if file:
            write_audio(file, mouth.recorded or [], mouth.speaker.sample_rate, format_)
    if interrupted:
        raise KeyboardInterrupt


def typed_turns(mouth: Mouth | None, *, prompt: bool) -> Iterator[Said]:
    """Lines of standard input. At a terminal, a new turn cuts the previous reply short."""
    if not (prompt and sys.stdin and sys.stdin.isatty()):
        yield from map(Said, input_lines())
        return
    with suppress(ImportError):
        import readline  # noqa: F401  (gives input() its line editing and history)
    while True:
        try:
            text = input("> ")
        except EOFError:
            print()
            return
        if mouth:
            mouth.hush()
        yield Said(text)


class Conversation:
    """Answers each turn, and meanwhile watches for timers."""

    def __init__(self, session: Session, mouth: Mouth | None, *, as_json: bool) -> None:
        self._session = session
        self._mouth = mouth
        self._as_json = as_json
        self._lock = threading.Lock()
        self._unwritten: list[str] = []  # JSON has one line a turn, so announcements wait for it

    def run(self, turns: Iterable[Said]) -> None:
        """With JSON every line is answered, even after a goodbye; otherwise that ends the call."""
        self._tell(self._session.greeting())
        over = threading.Event()
        watcher = threading.Thread(target=self._watch, args=(over,), daemon=True)
        watcher.start()
        try:
            for turn in turns:
                with self._lock:
                    reply = self._answer(turn)
                if reply and reply.ended and not self._as_json:
                    return
        finally:
            over.set()
            watcher.join()

    def _answer(self, turn: Said) -> Reply | None:
        try:
            reply = self._session.reply(turn.text, turn.question)
        except CausetteError as error:
            if not self._as_json:
                raise
            print_json({"text": "", "act": "error", "error": str(error)})
            return None
        self._tell(reply)
        return reply

    def _watch(self, over: threading.Event) -> None:
        while not over.wait(_POLL_SECONDS):
            # A failure here would recur at the next turn, which reports it.
            with self._lock, suppress(CausetteError, OSError):
                if reply := self._session.announcement():
                    self._announce(reply)

    def _announce(self, reply: Reply) -> None:
        if self._as_json:
            self._unwritten.append(reply.text)
        else:
            print(f"\n{reply.text}", flush=True)
        if self._mouth:
            self._mouth.say(reply)

    def _tell(self, reply: Reply) -> None:
        if self._as_json:
            text, self._unwritten = " ".join([*self._unwritten, reply.text]), []
            print_json(replace(reply, text=text).as_json())
        else:
            print(reply.text, flush=True)
        if self._mouth:
            self._mouth.say(reply)
