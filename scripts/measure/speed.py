"""Speaking speed, first audio, cold start and memory, beside espeak-ng and Pico.

Run it on a quiet machine. Memory is read from /proc, so that row needs Linux.
"""

from __future__ import annotations

import compileall
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import soundfile

import dialog
from dialog.speech import Speaker
from scripts.measure.common import data_parser, sentences
from scripts.measure.peers import espeak_program, pico

CAUSETTE = str(Path(sys.executable).with_name("causette"))
PICO = """
import sys, wave, py_nanotts
with wave.open(sys.argv[2], "wb") as out:
    out.setparams((1, 2, 16000, 0, "NONE", ""))
    lines = open(sys.argv[1], encoding="utf-8").readlines()
    for start in range(0, len(lines), 50):
        out.writeframes(py_nanotts.NanoTTS().speak("".join(lines[start:start + 50]), "fr-FR"))
"""


class Cost(NamedTuple):
    wall: float
    cpu: float


def timed(command: Sequence[str | Path]) -> Cost:
    before, start = os.times(), time.perf_counter()
    subprocess.run(command, check=True)
    wall, after = time.perf_counter() - start, os.times()
    return Cost(wall, sum(after[2:4]) - sum(before[2:4]))


def megabytes(pid: int) -> float:
    """Of a process and its children, with the pages that they share counted once."""
    with suppress(OSError, IndexError):
        rollup = Path(f"/proc/{pid}/smaps_rollup").read_text()
        own = int(re.findall(r"^Pss: +(\d+)", rollup, re.MULTILINE)[0])
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return own * 1024 / 1e6 + sum(megabytes(int(child)) for child in children)
    return 0.0


def peak_megabytes(command: Sequence[str | Path]) -> float:
    peak = 0.0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, megabytes(process.pid))
            time.sleep(0.1)
    if process.returncode:
        raise SystemExit(f"{command[0]} failed")
    return peak


def write_text(path: Path, lines: Sequence[str]) -> Path:
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def whole_process(lines: Sequence[str], folder: Path) -> None:
    text, wav = write_text(folder / "text.txt", lines), folder / "out.wav"
    commands: dict[str, list[str | Path]] = {
        "Causette": [CAUSETTE, "say", "-f", text, "-o", wav],
        "espeak-ng": [espeak_program(), "-v", "fr", "-f", text, "-w", wav],
        "Pico": [sys.executable, "-c", PICO, text, wav],
    }
    print(f"{len(lines):,} sentences to WAV (targets: 1.5 times espeak-ng, 5 times Pico)")
    first = None
    for name, command in commands.items():
        cost = timed(command)
        first = first or cost
        pace = soundfile.info(wav).duration / cost.wall
        print(
            f"  {name:10}{cost.wall:7.1f} s{cost.cpu:7.1f} s of CPU{pace:6.0f} times real time"
            f"{cost.wall / first.wall:6.1f} times our time"
        )


def first_audio(lines: Sequence[str]) -> None:
    """Always on sentences not yet said: early in a process, and once it has read 1,000 others."""
    speaker = Speaker()

    def median_ms(speak: Callable[[str], object], texts: Sequence[str]) -> float:
        times = []
        for text in texts:
            start = time.perf_counter()
            speak(text)
            times.append(time.perf_counter() - start)
        return 1000 * statistics.median(times)

    unsaid = iter(random.Random(0).sample(lines, len(lines)))
    for earlier in (1, 1000):
        median_ms(lambda text: next(speaker.speak(text)), list(islice(unsaid, earlier)))
        texts = list(islice(unsaid, 200))
        own, peer = median_ms(lambda text: next(speaker.speak(text)), texts), median_ms(pico, texts)
        print(
            f"First audio, warmed by {earlier:,}: {own:.1f} ms, Pico {peer:.1f} ms, "
            f"ratio {own / peer:.2f} (target 0.2)"
        )


def cold_start(folder: Path, runs: int = 11) -> None:
    say: list[str | Path] = [CAUSETTE, "say", "Bonjour", "-o", folder / "out.wav"]
    pairs = [(timed(say), timed([sys.executable, "-c", "import numpy"])) for _ in range(runs)]
    own, peer = (
        statistics.median(cost.wall for cost in costs) for costs in zip(*pairs, strict=True)
    )
    print(f"Cold start: {own:.3f} s, import numpy {peer:.3f} s, ratio {own / peer:.1f} (target 4)")


def memory(lines: Sequence[str], folder: Path) -> None:
    for count in (len(lines) // 10, len(lines)):
        text = write_text(folder / "text.txt", lines[:count])
        peak = peak_megabytes([CAUSETTE, "say", "-f", text, "-o", "-"])
        print(f"Memory, {count:,} sentences: {peak:.0f} MB in both processes (target 200)")


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument(
        "--count", type=int, default=3_000, help="sentences; memory takes ten times"
    )
    parser.add_argument("--only", choices=("whole", "first", "cold", "memory"))
    arguments = parser.parse_args()
    lines = sentences(arguments.data, "tatoeba", "train")[::4][: 10 * arguments.count]
    compileall.compile_dir(Path(dialog.__file__).parent, quiet=1)  # as an installer does
    with tempfile.TemporaryDirectory() as name:
        measures: dict[str, Callable[[], None]] = {
            "whole": lambda: whole_process(lines[::10], Path(name)),
            "first": lambda: first_audio(lines),
            "cold": lambda: cold_start(Path(name)),
            "memory": lambda: memory(lines, Path(name)),
        }
        for key, measure in measures.items():
            if arguments.only in (None, key):
                measure()


if __name__ == "__main__":
    main()
