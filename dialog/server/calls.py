"""Calls by their identifier. Each turn loads one and saves it, so any worker can take the next."""

from __future__ import annotations

import logging
import secrets
from collections.abc import Sequence
from pathlib import Path
from threading import Event
from typing import Any

from dialog.conversation.domain.loading import load_domain, shipped_domains
from dialog.conversation.session import Reply, Session, context_of
from dialog.conversation.spoken import hear_turn
from dialog.conversation.store import SavedCall, open_store
from dialog.conversation.understanding import Understander, open_understander
from dialog.errors import CausetteError
from dialog.hearing.endpointing import Transcript
from dialog.hearing.recognizer import Recognizer
from dialog.hearing.voice_activity import Sound
from dialog.server.options import ServerOptions
from dialog.server.refusals import Refusal
from dialog.server.summary import summary_of

_log = logging.getLogger("causette")

Answer = dict[str, Any]
"""A reply as clients get it: see `schemas.Reply`."""


class Calls:
    """Every method may block, and threads may share them."""

    def __init__(self, options: ServerOptions) -> None:
        self._options = options
        self.store = open_store(options.redis)
        # A domain's file may run code, so a client only ever names one of these.
        self.domains = {name: name for name in shipped_domains()}
        is_shipped = options.domain in self.domains
        self.default = options.domain if is_shipped else Path(options.domain).resolve().stem
        self.domains = {self.default: "", **self.domains} | {self.default: options.domain}

    def understander(self, domain: str | None = None) -> Understander:
        return open_understander(*self._sources(domain))

    def open(self, domain: str | None = None, key: str | None = None) -> Answer:
        """Start a call, and greet. A `key` is for protocols whose clients name their own."""
        session = Session(*self._sources(domain))
        key, domain = key or secrets.token_urlsafe(16), domain or self.default
        return self._save(key, domain, 0, session, session.greeting())

    def last_reply(self, key: str) -> Answer:
        return self._saved(key).reply

    def answer(
        self, key: str, text: str, question: bool = False, turn: int | None = None
    ) -> Answer:
        """A `turn` that was already answered gets the same reply, and is not acted on twice."""
        saved = self._saved(key)
        if turn == saved.turn:
            return saved.reply
        if turn not in (None, saved.turn + 1):
            raise Refusal(409, f"the next turn of this session is number {saved.turn + 1}")
        session = self._resumed(saved)
        reply = session.reply(text, question)
        if self._options.log_turns:
            _log.info("%s %r -> %r", saved.domain, text, reply.text)
        return self._save(key, saved.domain, saved.turn + 1, session, reply)

    def hear(self, key: str, recognizer: Recognizer, sound: Sound, outdated: Event) -> Transcript:
        context = context_of(self._resumed(self._saved(key)))
        return hear_turn(recognizer, sound, *context, outdated=outdated)

    def announcement(self, domain: str) -> Reply | None:
        """Timers belong to the house, so whichever call asks first is told."""
        return Session(*self._sources(domain)).announcement()

    def close(self, key: str) -> None:
        if not self.store.delete(key):
            raise _unknown()

    def _sources(self, domain: str | None) -> tuple[str, Path | None]:
        reference = self.domains.get(domain or self.default)
        if reference is None:
            raise Refusal(400, f"unknown domain: choose from {', '.join(self.domains)}", "domain")
        if not load_domain(reference).spec.world:
            return reference, None
        # The world is the default domain's if that has one, and otherwise the shipped house's.
        is_taken = load_domain(self._options.domain).spec.world is not None
        is_its_own = reference == self._options.domain or not is_taken
        return reference, self._options.world if is_its_own else None

    def _saved(self, key: str) -> SavedCall:
        if saved := self.store.load(key):
            return saved
        raise _unknown()

    def _resumed(self, saved: SavedCall) -> Session:
        # Paths differ among machines, and none is ever taken from the store.
        domain, world = self._sources(saved.domain)
        if not isinstance(saved.session, dict):
            raise CausetteError("damaged saved call")
        return Session.load({**saved.session, "domain": domain, "world": world and str(world)})

    def _save(self, key: str, domain: str, turn: int, session: Session, reply: Reply) -> Answer:
        summary = summary_of(reply.understood, context_of(session)[0].domain)
        answer = {"session": key, "domain": domain, "turn": turn, **as_answer(reply, summary)}
        if not self.store.save(key, SavedCall(domain, turn, session.dump(), answer)):
            raise Refusal(409, "another turn of this session came at the same time")
        return answer


def as_answer(reply: Reply, summary: Sequence[str] = ()) -> Answer:
    return {**reply.as_json(), "ssml": reply.ssml, "summary": list(summary)}


def _unknown() -> Refusal:
    return Refusal(404, "no such session: it was closed, or has expired")
