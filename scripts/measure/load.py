"""Simultaneous typed calls with spoken replies, on a real `causette serve`.

No caller waits to hear a reply before the next turn, so this is far more than real callers ask.
Run it on an idle computer.
"""

from __future__ import annotations

import asyncio
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

import httpx
from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException

from scripts.measure.common import data_parser

_PATIENCE_SECONDS = 120
_CALLS = {
    "admin": [
        "J'ai perdu ma carte d'identité, il faut quels papiers ?",
        "et ça coûte combien ?",
        "combien de temps pour un passeport ?",
        "j'ai {n} ans",
        "répétez s'il vous plaît",
        "je déménage, comment changer l'adresse de ma carte grise ?",
        "où est-ce qu'on s'inscrit sur les listes électorales ?",
        "merci, au revoir",
    ],
    "home": [
        "allume la lumière du salon",
        "mets-la à {n} %",
        "quelle heure est-il ?",
        "combien fait-il dans la chambre ?",
        "euh ferme les volets",
        "est-ce que la porte d'entrée est verrouillée ?",
        "et teint la lampe de chevet",
        "merci, au revoir",
    ],
}


@dataclass
class Tally:
    turns: int = 0
    errors: int = 0
    stalled: int = 0  # replies whose sound ran out before the rest of it came
    speech_seconds: float = 0.0
    waits: list[float] = field(default_factory=list)


async def hear_reply(socket: ClientConnection, rate: int, tally: Tally) -> None:
    asked, runs_out, has_stalled = time.perf_counter(), 0.0, False
    while True:
        message = await asyncio.wait_for(socket.recv(), _PATIENCE_SECONDS)
        now = time.perf_counter()
        if isinstance(message, bytes):
            if not runs_out:
                tally.waits.append(now - asked)
            has_stalled |= 0 < runs_out < now
            runs_out = max(runs_out, now) + len(message) / 2 / rate
            tally.speech_seconds += len(message) / 2 / rate
        elif (kind := json.loads(message)["type"]) in ("audio_end", "error"):
            tally.errors += kind == "error" or not runs_out
            tally.stalled += has_stalled
            return


async def keep_calling(url: str, number: int, until_turn: int, tally: Tally) -> None:
    domain = "admin" if number % 3 else "home"
    while tally.turns < until_turn:
        try:
            address = f"{url.replace('http', 'ws')}api/call?domain={domain}"
            async with connect(address, proxy=None, open_timeout=_PATIENCE_SECONDS) as socket:
                rate = json.loads(await socket.recv())["rate"]
                await hear_reply(socket, rate, tally)
                for text in _CALLS[domain]:
                    if tally.turns >= until_turn:
                        break
                    tally.turns += 1
                    said = text.format(n=2 + tally.turns % 97)
                    await socket.send(json.dumps({"type": "text", "text": said}))
                    await hear_reply(socket, rate, tally)
        except (OSError, WebSocketException, KeyError):
            tally.errors += 1
            tally.turns += 1


def megabytes(url: str) -> str:
    metrics = httpx.get(f"{url}metrics", trust_env=False, timeout=_PATIENCE_SECONDS).text
    found = re.search(r"^process_resident_memory_bytes (\S+)", metrics, re.MULTILINE)
    return f"{float(found[1]) / 1e6:.0f}" if found else "?"


async def run(url: str, calls: int, turns: int) -> None:
    tally, memory, start = Tally(), [], time.perf_counter()
    for step in count(1):
        until_turn = min(step * max(turns // 5, 1), turns)
        await asyncio.gather(*(keep_calling(url, n, until_turn, tally) for n in range(calls)))
        memory.append(f"{megabytes(url)} at {tally.turns}")
        if tally.turns >= turns:
            break
    seconds = time.perf_counter() - start
    centiles = statistics.quantiles(tally.waits, n=100)
    print(f"{calls} simultaneous calls, {tally.turns} turns in {seconds:.0f} s")
    print(f"errors                           {tally.errors}")
    print(f"replies slower than real time    {tally.stalled} of {len(tally.waits)}")
    print(f"speech made                      {tally.speech_seconds / seconds:.0f} times real time")
    median, worst = 1000 * centiles[49], 1000 * centiles[98]
    print(f"wait for first sound, ms         {median:.0f} median, {worst:.0f} at 99%")
    print(f"memory, MB at each turn          {', '.join(memory)}")


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--calls", type=int, default=100)
    parser.add_argument("--turns", type=int, default=10_000)
    args = parser.parse_args()
    command = [str(Path(sys.executable).with_name("causette")), "serve", "--port", "0"]
    with tempfile.TemporaryDirectory() as home:
        env = {**os.environ, "CAUSETTE_HOME": home}
        with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as server:
            try:
                assert server.stdout
                asyncio.run(run(server.stdout.readline().split()[-1], args.calls, args.turns))
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
