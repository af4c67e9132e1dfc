"""The carers' code. It guards the settings against slips, not the data against theft."""

from __future__ import annotations

import hashlib
import hmac
import secrets

from dialog.aac.store import Store


def _digest(salt: str, code: str) -> str:
    return f"{salt}:{hashlib.sha256((salt + code).encode(errors='replace')).hexdigest()}"


def is_locked(store: Store) -> bool:
    return bool(store.device_setting("lock"))


def opens(store: Store, code: str) -> bool:
    stored = store.device_setting("lock")
    return not stored or hmac.compare_digest(stored, _digest(stored.partition(":")[0], code))


def set_code(store: Store, code: str) -> None:
    """An empty code removes the lock."""
    store.set_device_setting("lock", _digest(secrets.token_hex(8), code) if code else "")
