"""CPU time and peak memory of each job, at a usual size and at ten times that size.

Each job runs the real command in a process of its own, after a small run that loads the models.
"""

from __future__ import annotations

import json
import multiprocessing
import os
import resource
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import redirect_stderr, redirect_stdout
from itertools import islice, product
from pathlib import Path
from typing import NamedTuple

from dialog.cli.main import causette
from scripts.measure.common import data_parser, sentences

Lines = list[str]


class Job(NamedTuple):
    """`make` turns `size` French sentences into the input, which is both stdin and FILE."""

    command: str
    size: int
    unit: str
    make: Callable[[Lines], str] = "\n".join


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def repeated(piece: str, before: str = "", after: str = "") -> Callable[[Lines], str]:
    return lambda lines: before + piece * len(lines) + after


def names(lines: Lines) -> Iterator[str]:
    syllables = ["".join(pair) for pair in product("bdklmprtv", "aiou")]
    return map("".join, islice(product(syllables, repeat=3), len(lines)))


def listed(row: str, before: str = "") -> Callable[[Lines], str]:
    return lambda lines: before + "".join(row.replace("NAME", name) for name in names(lines))


def endless_sentence(lines: Lines) -> str:
    return " ".join(word for line in lines for word in line.lower().split() if word.isalpha())


def marked_up(lines: Lines) -> str:
    inner = (line.replace("&", "").replace("<", "") for line in lines)
    return f"<speak>{''.join(f'<s><emphasis>{line}</emphasis></s>' for line in inner)}</speak>"


def board(lines: Lines) -> str:
    buttons = [{"id": name, "label": name} for name in names(lines)]
    return json.dumps({"format": "open-board-0.1", "locale": "fr", "buttons": buttons})


SAY, PHO = "say -o OUT.wav", "say --pho"
TOPIC = "  NAME: {name: le NAME, words: [NAME], answers: {about: Il est là.}}\n"
DOMAIN = "version: 1\ngreeting: Bonjour.\naspects: {about: [quoi]}\ntopics:\n"
GRAMMAR = "rule s: S -> ^X\n"
JOBS = {
    "Text to WAV": Job(SAY, 100, "sentences"),
    "SSML to WAV": Job(SAY, 50, "sentences", marked_up),
    "One endless sentence": Job(SAY, 50, "sentences' words", endless_sentence),
    "One word": Job(PHO, 200, "x 5 letters", repeated("patro")),
    "One number": Job(PHO, 200, "x 5 digits", repeated("12345")),
    "Punctuation": Job(PHO, 1000, "x 5 marks", repeated(".(«-!", "Oui")),
    "Accents on one letter": Job(PHO, 10_000, "x 2 accents", repeated("\u0301\u0323", "e")),
    "Blank lines": Job(PHO, 20_000, "lines", repeated(" \n", "Oui", "non")),
    ".pho with no flush": Job(
        f"{SAY} --from-pho", 3000, "x 2 phones", repeated("b 60\na 90 50 200\n")
    ),
    "analyze, one line": Job("analyze --json", 50, "sentences", " ".join),
    "parse": Job("parse --json", 20, "lines"),
    "parse, one line": Job("parse --json", 20, "sentences", " ".join),
    "parse, one endless sentence": Job("parse --json", 20, "sentences' words", endless_sentence),
    "understand": Job("understand --domain home --json", 20, "lines"),
    "talk": Job("talk --mute --json", 15, "turns"),
    "predict": Job("predict --json", 100, "lines"),
    "compose": Job("compose", 20, "rows", listed("je,vouloir,donner,NAME,maman\n")),
    "lexicon import": Job("lexicon import FILE", 300, "entries", listed("NAME;la-NAME\n")),
    "A domain": Job("understand --domain FILE merci", 100, "topics", listed(TOPIC, DOMAIN)),
    "A house": Job(
        "understand --domain home --world FILE allume",
        100,
        "devices",
        listed("- {name: lampe NAME, domain: light}\n", "entities:\n"),
    ),
    "A grammar": Job(
        "grammar lint FILE --values",
        200,
        "rules",
        listed('rule NAME: X[w=NAME] -> ^"NAME"\n', GRAMMAR),
    ),
    "A board": Job("aac import FILE", 84, "buttons", board),
}


def cpu_seconds() -> float:
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def run(job: Job, lines: Lines, folder: Path) -> Cost:
    file = folder / f"{len(lines)}.yaml"
    file.write_text(job.make(lines), encoding="utf-8")
    paths = {"FILE": str(file), "OUT.wav": str(folder / "out.wav")}
    with (
        file.open(encoding="utf-8") as sys.stdin,
        Path(os.devnull).open("w", encoding="utf-8") as nowhere,
        redirect_stdout(nowhere),
        redirect_stderr(nowhere),
    ):
        start = cpu_seconds()
        causette.main(
            [paths.get(word, word) for word in job.command.split()], standalone_mode=False
        )
        seconds = cpu_seconds() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return Cost(seconds, peak / 1e6 * (1 if sys.platform == "darwin" else 1024))


def measure(name: str, corpus: Lines) -> list[Cost]:
    """The runs share no sentence, so that none finds its work in a cache."""
    job = JOBS[name]
    supply = (corpus[number % len(corpus)] for number in range(12 * job.size))
    with tempfile.TemporaryDirectory() as folder:
        os.environ["CAUSETTE_HOME"] = folder
        sizes = (job.size // 2, job.size, 10 * job.size)
        return [run(job, list(islice(supply, size)), Path(folder)) for size in sizes][1:]


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--only", nargs="+", choices=JOBS, default=list(JOBS), metavar="JOB")
    arguments = parser.parse_args()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    corpus = sentences(arguments.data, "tatoeba", "dev")
    print("| Job | Usual size | CPU s | At 10x | Ratio | Peak MB | At 10x |\n" + "|---" * 7 + "|")
    for name in arguments.only:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            usual, large = process.submit(measure, name, corpus).result()
        print(
            f"| {name} | {JOBS[name].size} {JOBS[name].unit} | {usual.seconds:.2f} "
            f"| {large.seconds:.2f} | {large.seconds / usual.seconds:.1f} "
            f"| {usual.megabytes:.0f} | {large.megabytes:.0f} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
