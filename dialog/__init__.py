"""Causette: offline French speech.

The names in `__all__` are the public API, with `conversation.hooks` for the code of domains.
Every other submodule is private and may change.

>>> import dialog
>>> [sentence.text for sentence in dialog.stream(["Bonjour. Ça ", "va ?"])]
['Bonjour.', 'Ça va ?']
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from dialog._api import Sentence, say, stream
    from dialog.conversation.session import Reply, Session
    from dialog.errors import CausetteError

__all__ = ["CausetteError", "Reply", "Sentence", "Session", "say", "stream"]

# Imported on first use, so that a command pays only for what it runs.
_HOMES = {
    "CausetteError": "dialog.errors",
    "Reply": "dialog.conversation.session",
    "Session": "dialog.conversation.session",
}

if not TYPE_CHECKING:  # a checker would take this to mean that any name exists

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'dialog' has no attribute {name!r}")
        return getattr(import_module(_HOMES.get(name, "dialog._api")), name)


def __dir__() -> list[str]:
    return __all__
