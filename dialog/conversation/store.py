"""Where calls are kept between turns: in this process, or in Redis for several to share."""

from __future__ import annotations

import json
import threading
import time
from collections import OrderedDict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from typing import Any, Protocol

from dialog.errors import CausetteError

VERSION = 1
MAX_SESSIONS = 10_000
SESSION_SECONDS = 30 * 60  # after its last turn, a call is forgotten
_REDIS_PATIENCE_SECONDS = 3


class StoreUnavailable(CausetteError):
    """The store is full, or cannot be reached."""


@dataclass(frozen=True, slots=True)
class SavedCall:
    """`turn` counts the caller's turns; `reply` is the last one's, to be sent again if lost."""

    domain: str
    turn: int
    session: dict[str, Any]
    reply: dict[str, Any]

    def dump(self) -> str:
        return json.dumps({"version": VERSION, **asdict(self)})

    @classmethod
    def load(cls, text: str | bytes) -> SavedCall:
        try:
            fields = json.loads(text)
            if fields.pop("version") > VERSION:
                raise CausetteError("this call was saved by a newer Causette")
            return cls(**fields)
        except (ValueError, TypeError, KeyError, AttributeError) as error:
            raise CausetteError("damaged saved call") from error


class Store(Protocol):
    """Threads may share one."""

    def load(self, key: str) -> SavedCall | None: ...

    def save(self, key: str, call: SavedCall) -> bool:
        """Turn 0 opens a call. A later one is kept only if it follows the one that is stored."""

    def delete(self, key: str) -> bool: ...

    def count(self) -> int: ...


def _full() -> StoreUnavailable:
    return StoreUnavailable(f"the server is busy: it keeps {MAX_SESSIONS} sessions at once")


class MemoryStore:
    def __init__(self) -> None:
        self._calls: OrderedDict[str, tuple[float, int, str]] = OrderedDict()  # oldest first
        self._lock = threading.Lock()

    def load(self, key: str) -> SavedCall | None:
        with self._fresh():
            found = self._calls.get(key)
        return SavedCall.load(found[2]) if found else None

    def save(self, key: str, call: SavedCall) -> bool:
        text = call.dump()
        with self._fresh():
            if call.turn != (self._calls[key][1] + 1 if key in self._calls else 0):
                return False
            if not call.turn and len(self._calls) >= MAX_SESSIONS:
                raise _full()
            self._calls[key] = (time.monotonic() + SESSION_SECONDS, call.turn, text)
            self._calls.move_to_end(key)
        return True

    def delete(self, key: str) -> bool:
        with self._fresh():
            return self._calls.pop(key, None) is not None

    def count(self) -> int:
        with self._fresh():
            return len(self._calls)

    @contextmanager
    def _fresh(self) -> Iterator[None]:
        with self._lock:
            while self._calls and next(iter(self._calls.values()))[0] <= time.monotonic():
                self._calls.popitem(last=False)
            yield


# One script, so that the check and the write cannot be parted. There is no lock for a worker to
# die with. The index holds each call's end, by Redis's own clock, for counting them.
_SAVE = """
local call, index = KEYS[1], KEYS[2]
local turn, seconds, most = tonumber(ARGV[1]), tonumber(ARGV[3]), tonumber(ARGV[4])
local now = tonumber(redis.call('TIME')[1])
if turn ~= tonumber(redis.call('HGET', call, 'turn') or -1) + 1 then return 0 end
redis.call('ZREMRANGEBYSCORE', index, '-inf', now)
if turn == 0 and redis.call('ZCARD', index) >= most then return -1 end
redis.call('HSET', call, 'turn', turn, 'saved', ARGV[2])
redis.call('EXPIRE', call, seconds)
redis.call('ZADD', index, now + seconds, call)
redis.call('EXPIRE', index, seconds)
return 1
"""
_CALL, _INDEX = "causette:call:", "causette:calls"


class RedisStore:
    def __init__(self, url: str) -> None:
        import redis
        from redis.backoff import NoBackoff
        from redis.retry import Retry

        self._failure = redis.RedisError
        try:
            self._redis: Any = redis.Redis.from_url(
                url,
                socket_timeout=_REDIS_PATIENCE_SECONDS,
                socket_connect_timeout=_REDIS_PATIENCE_SECONDS,
                # Once more, for a connection left over from before Redis was restarted.
                retry=Retry(NoBackoff(), 1, (redis.ConnectionError,)),
            )
        except ValueError as error:  # the URL may hold a password, so it is not shown
            raise CausetteError("a Redis URL looks like redis://HOST:PORT/0") from error
        self._save = self._redis.register_script(_SAVE)
        self.count()

    def load(self, key: str) -> SavedCall | None:
        with self._reaching():
            text = self._redis.hget(_CALL + key, "saved")
        return SavedCall.load(text) if text else None

    def save(self, key: str, call: SavedCall) -> bool:
        values: list[int | str] = [call.turn, call.dump(), SESSION_SECONDS, MAX_SESSIONS]
        with self._reaching():
            outcome: int = self._save([_CALL + key, _INDEX], values)
        if outcome < 0:
            raise _full()
        return bool(outcome)

    def delete(self, key: str) -> bool:
        with self._reaching():
            both = self._redis.pipeline().delete(_CALL + key).zrem(_INDEX, _CALL + key)
            return bool(both.execute()[0])

    def count(self) -> int:
        with self._reaching():
            return int(self._redis.zcount(_INDEX, f"({self._redis.time()[0]}", "+inf"))

    @contextmanager
    def _reaching(self) -> Iterator[None]:
        try:
            yield
        except self._failure as error:
            raise StoreUnavailable(f"cannot use Redis ({type(error).__name__})") from error


def open_store(redis_url: str | None) -> Store:
    return RedisStore(redis_url) if redis_url else MemoryStore()
