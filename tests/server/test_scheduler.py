import asyncio
import threading

from dialog.server import scheduler
from dialog.server.scheduler import Piece, Scheduler


def test_a_stream_about_to_run_dry_goes_before_a_new_one_and_a_stocked_one_after(monkeypatch):
    monkeypatch.setattr(scheduler, "_THREADS", 1)
    order, busy, free = [], threading.Event(), threading.Event()

    def pieces(name, seconds):
        while True:
            order.append(name)
            yield Piece(b"", seconds)

    def blocking():
        busy.set()
        free.wait()
        yield Piece(b"")

    async def play():
        shared = Scheduler()
        stocked, new, dry = (
            shared.stream(pieces(*each)) for each in (("stocked", 900), ("new", 1), ("dry", 0))
        )
        await anext(stocked)
        await anext(dry)
        order.clear()
        waiting = [asyncio.ensure_future(anext(shared.stream(blocking())))]
        await asyncio.to_thread(busy.wait)
        waiting += [asyncio.ensure_future(anext(stream)) for stream in (stocked, new, dry)]
        await asyncio.sleep(0)
        free.set()
        await asyncio.gather(*waiting)

    asyncio.run(play())
    assert order == ["dry", "new", "stocked"]
