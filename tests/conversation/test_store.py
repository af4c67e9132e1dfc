import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from dialog.conversation import store as stores
from dialog.conversation.store import SavedCall, StoreUnavailable, open_store
from dialog.errors import CausetteError
from tests.serving import eventually, redis  # noqa: F401


def call(turn, text="é"):
    return SavedCall("admin", turn, {"state": [1]}, {"text": text})


@pytest.fixture(params=["memory", "redis"])
def store(request):
    return open_store(request.getfixturevalue("redis").url if request.param == "redis" else None)


def test_a_call_is_kept_turn_by_turn_until_it_is_deleted(store):
    assert store.load("a") is None
    assert [store.save("a", call(turn)) for turn in (1, 0, 0, 2, 1)] == [0, 1, 0, 0, 1]
    assert (store.load("a"), store.count()) == (call(1), 1)
    assert [store.delete("a"), store.delete("a"), store.count()] == [True, False, 0]
    assert not store.save("a", call(2))


def test_of_turns_at_the_same_time_only_one_is_kept(store):
    store.save("a", call(0))
    with ThreadPoolExecutor(8) as threads:
        kept = list(threads.map(lambda n: store.save("a", call(1, str(n))), range(8)))
    assert kept.count(True) == 1
    assert store.load("a") == call(1, str(kept.index(True)))


def test_a_full_store_refuses_new_calls_and_lets_the_others_go_on(store, monkeypatch):
    monkeypatch.setattr(stores, "MAX_SESSIONS", 1)
    store.save("a", call(0))
    with pytest.raises(StoreUnavailable, match="1 sessions"):
        store.save("b", call(0))
    assert store.save("a", call(1))


def test_an_idle_call_is_forgotten_and_frees_its_place(store, monkeypatch):
    monkeypatch.setattr(stores, "MAX_SESSIONS", 1)
    monkeypatch.setattr(stores, "SESSION_SECONDS", 1)
    store.save("a", call(0))
    eventually(lambda: store.load("a") is None)
    assert store.save("b", call(0))


def test_a_newer_or_damaged_call_is_refused():
    with pytest.raises(CausetteError, match="newer"):
        SavedCall.load(json.dumps({"version": stores.VERSION + 1}))
    for text in ("", "[]", "3", '{"version": 1}'):
        with pytest.raises(CausetteError, match="damaged"):
            SavedCall.load(text)


@pytest.mark.parametrize("url", ["unix://:secret@{}/absent", "secret{}"])
def test_an_unusable_redis_is_told_without_its_password(url, tmp_path):
    with pytest.raises(CausetteError, match="Redis") as caught:
        open_store(url.format(tmp_path))
    assert "secret" not in str(caught.value)
