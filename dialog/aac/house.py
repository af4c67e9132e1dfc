"""Orders to the house: a carer's Home Assistant if there is one, or else the home domain."""

from __future__ import annotations

import http.client
import json
import threading
from contextlib import closing
from typing import Any
from urllib.parse import urlsplit

from dialog.aac.store import Store
from dialog.conversation.session import Session
from dialog.errors import CausetteError

MAX_REPLY_BYTES = 1_000_000
TIMEOUT_SECONDS = 10

_CONNECTIONS = {"http": http.client.HTTPConnection, "https": http.client.HTTPSConnection}
_NOT_HOME_ASSISTANT = "ce qui répond à cette adresse n'est pas Home Assistant"


def _request(address: str, token: str, path: str, body: object = None) -> Any:
    """http.client follows no redirect and uses no proxy: the token goes to this address alone."""
    try:
        parts = urlsplit(address)
        if parts.scheme not in _CONNECTIONS or not parts.hostname or parts.username:
            raise ValueError(address)
        opened = _CONNECTIONS[parts.scheme](parts.netloc, timeout=TIMEOUT_SECONDS)
        with closing(opened) as connection:
            connection.request(
                "GET" if body is None else "POST",
                parts.path.rstrip("/") + path,
                None if body is None else json.dumps(body),
                {"Authorization": f"Bearer {token}", "Content-Type": "application/json"},
            )
            response = connection.getresponse()
            content = response.read(MAX_REPLY_BYTES)
    except OSError as error:
        raise CausetteError("Home Assistant ne répond pas à cette adresse") from error
    except (ValueError, http.client.InvalidURL) as error:
        raise CausetteError("adresse ou jeton mal écrit (exemple : http://nom:8123)") from error
    except http.client.HTTPException as error:
        raise CausetteError(_NOT_HOME_ASSISTANT) from error
    if response.status in (401, 403):
        raise CausetteError("Home Assistant refuse le jeton d'accès")
    if response.status != 200:
        raise CausetteError(f"Home Assistant répond par le code {response.status}")
    try:
        return json.loads(content)
    except (ValueError, RecursionError) as error:
        raise CausetteError(_NOT_HOME_ASSISTANT) from error


class House:
    """Keeps the thread of the exchange, so that "oui" can answer a request to confirm."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._turn = threading.Lock()
        self._session: Session | None = None
        self._conversation_id: object = None

    @property
    def address(self) -> str:
        return self._store.device_setting("home_assistant_address")

    def connect(self, address: str, token: str) -> None:
        """Keep an address once it has answered to this token; an empty one forgets both."""
        if address:
            _request(address, token, "/api/")
        with self._store.transaction():
            self._store.set_device_setting("home_assistant_address", address)
            self._store.set_device_setting("home_assistant_token", token if address else "")
        self._conversation_id = None

    def order(self, text: str) -> str:
        """The house's reply."""
        with self._turn:
            if self.address:
                return self._ask_home_assistant(text)
            self._session = self._session or Session("home")
            # Nobody must believe that a real door has been locked.
            return f"Maison d'essai : {self._session.reply(text).text}"

    def _ask_home_assistant(self, text: str) -> str:
        body: dict[str, object] = {"text": text, "language": "fr"}
        if self._conversation_id:
            body["conversation_id"] = self._conversation_id
        token = self._store.device_setting("home_assistant_token")
        answer = _request(self.address, token, "/api/conversation/process", body)
        try:
            speech = answer["response"].get("speech", {}).get("plain", {}).get("speech")
            self._conversation_id = answer.get("conversation_id")
        except (KeyError, TypeError, AttributeError) as error:
            raise CausetteError(_NOT_HOME_ASSISTANT) from error
        return str(speech or "Ordre envoyé.")
