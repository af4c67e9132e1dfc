"""One sitting of `causette voice record`: show a sentence, record it, check it, keep it."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol

from dialog.config import load_config
from dialog.synthesis.banking.bank import Bank
from dialog.synthesis.banking.checks import find_fault
from dialog.synthesis.banking.prompts import best_first, covered_share, prompts
from dialog.synthesis.output import Samples
from dialog.synthesis.playback import NoAudioDevice, Player


class Recorder(Protocol):
    sample_rate: int

    def record(self, until: Callable[[], object]) -> Samples: ...


class _Take(NamedTuple):
    text: str
    samples: Samples


class Sitting:
    """`ask` shows a line and returns what was typed; at the end of input it raises EOFError."""

    def __init__(
        self, name: str, recorder: Recorder, ask: Callable[[str], str], tell: Callable[[str], None]
    ) -> None:
        self._name = name
        self._bank = Bank(name)
        self._recorder = recorder
        self._ask = ask
        self._show = tell
        self._words = load_config("synthesis/recording")
        self._last: _Take | None = None
        self._refused: _Take | None = None

    def run(self) -> None:
        recorded = self._bank.texts()
        self._tell("welcome_back" if recorded else "welcome")
        try:
            if all(self._offer(text) for text in best_first(recorded)):
                self._tell("finished")
        except EOFError:
            self._show("")
        self._tell("goodbye" if self._bank.texts() else "nothing")

    def _offer(self, text: str) -> bool:
        """False when the speaker wants to stop."""
        self._refused = None
        while True:
            self._tell("prompt", text=text)
            key = self._ask(self._words["keys"]).strip().lower()[:1]
            action = self._words["actions"].get(key)
            if action in ("quit", "skip"):
                return bool(action == "skip")
            if action == "record" and self._record(text):
                return True
            if action == "keep" and self._refused:
                self._keep(self._refused)
                if self._last and self._last.text == text:
                    return True
            elif action == "redo":
                self._redo()
            elif action == "listen":
                self._listen()

    def _record(self, text: str) -> bool:
        take = _Take(text, self._recorder.record(lambda: self._ask(self._words["speak"])))
        if fault := find_fault(take.samples, self._recorder.sample_rate, text):
            self._show(self._words["faults"][fault])
            self._refused = None if fault == "silent" or not len(take.samples) else take
            if self._refused:
                self._tell("may_keep")
            return False
        self._keep(take)
        return True

    def _keep(self, take: _Take) -> None:
        self._bank.add(take.text, take.samples, self._recorder.sample_rate)
        self._last, self._refused = take, None
        self._tell("kept")

    def _redo(self) -> None:
        if recorded := self._bank.texts():
            self._tell("again", text=recorded[-1])
            self._ask(self._words["ready"])
            self._record(recorded[-1])

    def _listen(self) -> None:
        if take := self._refused or self._last:
            try:
                with Player(self._recorder.sample_rate) as player:
                    player.play(take.samples)
            except NoAudioDevice:
                self._tell("no_speaker")

    def _tell(self, message: str, text: str = "") -> None:
        recorded = self._bank.texts()
        self._show(
            self._words[message].format(
                text=text,
                name=self._name,
                folder=self._bank.folder,
                done=len(recorded),
                number=len(recorded) + 1,
                total=len(prompts()),
                percent=int(100 * covered_share(recorded)),
            )
        )
