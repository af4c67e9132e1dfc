"""Answers the events of one Wyoming connection."""

from __future__ import annotations

import hashlib
import secrets
from collections.abc import Awaitable, Callable
from typing import Any

from wyoming.asr import Transcribe, Transcript
from wyoming.audio import AudioChunk
from wyoming.event import Event
from wyoming.handle import Handled, NotHandled
from wyoming.intent import Entity, Intent, IntentsStart, IntentsStop, NotRecognized, Recognize
from wyoming.ping import Ping, Pong
from wyoming.tts import Synthesize, SynthesizeChunk, SynthesizeStart, SynthesizeVoice

from dialog.conversation.goals import UNSURE
from dialog.conversation.spoken import hear_turn
from dialog.conversation.state import State
from dialog.conversation.understanding import Understanding
from dialog.server.refusals import Refusal
from dialog.server.services import Services, recognizer
from dialog.server.wyoming.description import LANGUAGES, describe
from dialog.server.wyoming.synthesis import Send, StreamedSpeech, speak_whole
from dialog.server.wyoming.transcription import Recording
from dialog.speech import Speaker

Context = dict[str, Any] | None

_CONVERSATION = "conversation_id"  # Home Assistant's name for it
_NAMES_FAVOURED = 40


class Client:
    def __init__(self, services: Services, send: Send) -> None:
        self._services, self._send = services, send
        self._speech: StreamedSpeech | None = None
        self._transcribe = Transcribe()
        self._recording = Recording()
        self._conversation = secrets.token_urlsafe(16)  # for a client that names none
        self._handlers: dict[str, Callable[[Event], Awaitable[None]]] = {
            "describe": lambda _: send(describe(services)),
            "ping": lambda event: send(Pong(Ping.from_event(event).text)),
            "synthesize": self._synthesize,
            "synthesize-start": self._start_speech,
            "synthesize-chunk": self._add_to_speech,
            "synthesize-stop": self._end_speech,
            "transcribe": self._start_recording,
            "audio-start": self._start_recording,
            "audio-chunk": self._record,
            "audio-stop": self._end_recording,
            "recognize": self._recognize,
            "transcript": self._converse,
        }

    async def handle(self, event: Event) -> None:
        """An event of another kind is ignored, as the protocol asks."""
        if handler := self._handlers.get(event.type):
            await handler(event)

    def leave(self) -> None:
        if self._speech:
            self._speech.abandon()
        self._speech = None

    def _speaker(self, voice: SynthesizeVoice | None) -> Speaker:
        return self._services.speaker(voice.name if voice else None)

    async def _synthesize(self, event: Event) -> None:
        request = Synthesize.from_event(event)
        text = _text(request.text)
        if self._speech:
            self._speech.add_whole(text)
        else:
            speaker, is_ssml = self._speaker(request.voice), request.text_format == "ssml"
            await speak_whole(self._services, speaker, text, is_ssml, self._send)

    async def _start_speech(self, event: Event) -> None:
        self.leave()
        request = SynthesizeStart.from_event(event)
        speaker, is_ssml = self._speaker(request.voice), request.text_format == "ssml"
        self._speech = StreamedSpeech(self._services, speaker, is_ssml, self._send)

    async def _add_to_speech(self, event: Event) -> None:
        self._started().add(_text(SynthesizeChunk.from_event(event).text))

    async def _end_speech(self, _event: Event) -> None:
        await self._started().finish()
        self._speech = None

    def _started(self) -> StreamedSpeech:
        if self._speech is None:
            raise Refusal(400, "synthesize-start must come first")
        return self._speech

    async def _start_recording(self, event: Event) -> None:
        if Transcribe.is_type(event.type):
            self._transcribe = Transcribe.from_event(event)
        self._recording = Recording()

    async def _record(self, event: Event) -> None:
        self._recording.add(AudioChunk.from_event(event))

    async def _end_recording(self, _event: Event) -> None:
        request, sound = self._transcribe, self._recording.sound()
        self._transcribe, self._recording = Transcribe(), Recording()
        names = [*(request.transcript_names or ()), *(request.transcript_terms or ())]
        favoured = [_text(name)[:100] for name in names[:_NAMES_FAVOURED]]

        def listen() -> str:
            understander = self._services.calls.understander()
            return hear_turn(recognizer(), sound, understander, State(), favoured=favoured).text

        text = await self._services.run("recognitions", listen)
        await self._send(Transcript(text, request.context, LANGUAGES[0]))

    async def _recognize(self, event: Event) -> None:
        request = Recognize.from_event(event)
        text, context = _text(request.text), request.context
        understander = self._services.calls.understander()
        first = await self._services.run("turns", lambda: understander.understand(text))
        requests = [first, *first.others]
        # There is no dialogue here to check a doubtful reading.
        if any(each.intent is None or each.confidence < UNSURE for each in requests):
            await self._send(NotRecognized("Je n'ai pas compris.", context))
        elif first.others:
            await self._send(IntentsStart(context))
            for each in requests:
                await self._send(_intent(each, context))
            await self._send(IntentsStop(context))
        else:
            await self._send(_intent(first, context))

    async def _converse(self, event: Event) -> None:
        # Home Assistant sends a transcript whether it wants an intent or an answer.
        if self._services.options.forward_intents:
            await self._recognize(event)
            return
        request = Transcript.from_event(event)
        text, context = _text(request.text), request.context or {}
        context = {**context, _CONVERSATION: context.get(_CONVERSATION) or self._conversation}
        # Hashed and set apart, so that a client with no token cannot name an HTTP session.
        key = "wyoming:" + hashlib.sha256(ascii(context[_CONVERSATION]).encode()).hexdigest()
        calls = self._services.calls
        await self._services.run("turns", lambda: calls.store.load(key) or calls.open(key=key))
        answer = await self._services.answer(key, text)
        if answer["act"] == "unknown":
            await self._send(NotHandled(answer["text"], context))
        else:
            await self._send(Handled(answer["text"], context, answer["text"].endswith("?")))


def _intent(request: Understanding, context: Context) -> Intent:
    entities = [Entity(name, value) for name, value in request.slots.items()]
    return Intent(request.intent or "", entities, context=context)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise Refusal(400, "a text must be a string")
    return value.encode(errors="replace").decode()  # JSON can hold half of a character
