"""The protocol between Speech Dispatcher and its modules, on standard input and output.

Sound goes back to Speech Dispatcher, which plays it. That needs its version 0.11 or later.
"""

from __future__ import annotations

import re
import sys
import threading
from collections import deque
from collections.abc import Iterator
from typing import BinaryIO

from dialog.errors import CausetteError
from dialog.server.speechd.messages import marks_of, to_settings, to_ssml, without_markup
from dialog.speech import Speaker
from dialog.synthesis.catalog import list_voices
from dialog.synthesis.output import Samples

_MESSAGES = ("SPEAK", "CHAR", "KEY", "SOUND_ICON")
_BLOCK_SAMPLES = 2000
_ONSET_SECONDS = 0.03  # of the opening silence: a screen reader must answer a key at once
_OWN_MARK = "__spd_"  # Speech Dispatcher resumes from these after a pause


class Module:
    """Commands are read here while a thread speaks, so that STOP is obeyed at once."""

    def __init__(self, commands: BinaryIO, replies: BinaryIO) -> None:
        self._lines = (line.decode(errors="replace").removesuffix("\n") for line in commands)
        self._replies = replies
        self._writing = threading.Lock()
        self._wanted: dict[str, str] = {}
        self._speaking: threading.Thread | None = None
        self._order = ""  # STOP or PAUSE, for the message being spoken

    def run(self) -> None:
        for command in self._lines:
            if command in _MESSAGES:
                self._take_message(command)
            elif command in ("STOP", "PAUSE"):
                self._order = command
            elif command == "QUIT":
                self._fall_silent()
                self._send("210 OK QUIT")
                return
            else:
                self._send(*self._answer(command))
        self._fall_silent()

    def _answer(self, command: str) -> list[str]:
        if command == "INIT":
            try:
                list(Speaker().speak("<speak>Bonjour, il est 8 h 30.</speak>"))  # loads it all
            except CausetteError as error:
                return [f"399-{error}", "399 ERR CANT INIT MODULE"]
            return ["299-Causette is ready", "299 OK LOADED SUCCESSFULLY"]
        if command == "SET":
            self._wanted |= self._settings("203 OK RECEIVING SETTINGS")
            return ["203 OK SETTINGS RECEIVED"]
        if command == "AUDIO":
            method = self._settings("207 OK RECEIVING AUDIO SETTINGS").get("audio_output_method")
            refusal = ["300-Causette needs Speech Dispatcher 0.11", "300 MODULE ERROR"]
            return ["203 OK AUDIO INITIALIZED"] if method == "server" else refusal
        if command == "LOGLEVEL":
            self._settings("207 OK RECEIVING LOGLEVEL SETTINGS")
            return ["203 OK LOGLEVEL SET"]
        if command.startswith("LIST VOICES"):
            # From 0.12 on, a language may follow, and only its voices are wanted.
            if not re.fullmatch(r"LIST VOICES *(fr(-\w+)?( none)?)?", command, re.IGNORECASE):
                return ["304 CANT LIST VOICES"]
            voices = [f"200-{voice.name}\tfr\tnone" for voice in list_voices()]
            return [*voices, "200 OK VOICE LIST SENT"]
        if command.startswith("DEBUG"):  # what is read aloud is never logged
            return [f"200 OK DEBUGGING {'ON' if command.startswith('DEBUG ON') else 'OFF'}"]
        return ["300 ERR UNKNOWN COMMAND"]

    def _block(self, invitation: str) -> Iterator[str]:
        self._send(invitation)
        for line in self._lines:
            if line == ".":
                return
            yield line.removeprefix(".")

    def _settings(self, invitation: str) -> dict[str, str]:
        return dict(line.partition("=")[::2] for line in self._block(invitation))

    def _take_message(self, kind: str) -> None:
        self._fall_silent()
        text = "\n".join(self._block("202 OK RECEIVING MESSAGE"))
        self._order = ""
        self._send("200 OK SPEAKING")
        self._speaking = threading.Thread(target=self._speak, args=(kind, text, dict(self._wanted)))
        self._speaking.start()

    def _fall_silent(self) -> None:
        self._order = "STOP"
        if self._speaking:
            self._speaking.join()

    def _speak(self, kind: str, text: str, wanted: dict[str, str]) -> None:
        ending = "702 END"
        self._send("701 BEGIN")
        try:
            speaker = Speaker(to_settings(wanted))
            for item in _sounds_and_marks(speaker, to_ssml(kind, text, wanted)):
                if self._order == "STOP":
                    ending = "703 STOP"
                    break
                if not isinstance(item, str):
                    self._send_sound(item, speaker.sample_rate)
                    continue
                self._send(f"700-{item}", "700 INDEX MARK")
                if self._order == "PAUSE" and item.startswith(_OWN_MARK):
                    ending = "704 PAUSE"
                    break
        except Exception as error:  # someone who cannot see the screen needs the next message
            print(f"causette: could not speak ({type(error).__name__})", file=sys.stderr)
        self._send(ending)

    def _send_sound(self, samples: Samples, rate: int) -> None:
        layout = {"bits": 16, "num_channels": 1, "sample_rate": rate, "num_samples": len(samples)}
        head = "".join(f"705-{name}={value}\n" for name, value in layout.items())
        # The samples make one line, in which "}" escapes itself and line ends.
        body = samples.astype("<i2").tobytes().replace(b"}", b"}]").replace(b"\n", b"}*")
        self._write(b"%b705-big_endian=0\n705-AUDIO\0%b\n705 AUDIO\n" % (head.encode(), body))

    def _send(self, *lines: str) -> None:
        self._write("".join(f"{line}\n" for line in lines).encode())

    def _write(self, data: bytes) -> None:
        with self._writing:
            self._replies.write(data)
            self._replies.flush()


def _sounds_and_marks(speaker: Speaker, ssml: str) -> Iterator[Samples | str]:
    """Blocks of sound, with each mark's name just before the word that follows it."""
    marks = deque(marks_of(ssml))
    rate, said = speaker.sample_rate, 0
    try:
        for spoken in speaker.speak(ssml):
            words = [(t.start, t.start_time - spoken.start_time) for t in spoken.timings]
            is_plain_start = bool(words) and not said and not spoken.utterance.breaks
            sent = max(0, round((words[0][1] - _ONSET_SECONDS) * rate)) if is_plain_start else 0
            for offset, seconds in words:
                while marks and marks[0][0] < offset:
                    until = max(sent, round(seconds * rate))
                    yield from _blocks(spoken.samples[sent:until])
                    yield marks.popleft()[1]
                    sent = until
            yield from _blocks(spoken.samples[sent:])
            said = spoken.utterance.end
    except CausetteError:  # faulty markup must not cost the words
        for spoken in speaker.speak(without_markup(ssml[said:])):
            yield from _blocks(spoken.samples)
    yield from (name for _offset, name in marks)


def _blocks(samples: Samples) -> Iterator[Samples]:
    return (samples[at : at + _BLOCK_SAMPLES] for at in range(0, len(samples), _BLOCK_SAMPLES))
