"""Scripted calls with ellipsis, pronouns and corrections: how many are right to the end."""

from __future__ import annotations

import os
import tempfile
from dataclasses import dataclass
from pathlib import Path

from dialog.conversation.session import Reply, Session
from dialog.files import CONFIGS
from scripts.measure.common import data_parser

SETS = Path(__file__).parent / "sets"


@dataclass(frozen=True)
class Script:
    """A row: a domain, then one `turn => expectation` a column."""

    domain: str
    turns: list[tuple[str, str]]


def read_scripts(path: Path) -> list[Script]:
    scripts = []
    for line in path.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            domain, *cells = line.split("\t")
            turns = [cell.partition(" => ") for cell in cells]
            scripts.append(Script(domain, [(text, expected) for text, _, expected in turns]))
    return scripts


def meets(reply: Reply, expected: str) -> bool:
    """Parts joined by `&` must all hold: words of the reply, `!words` not in it, or `@act`."""

    def holds(part: str) -> bool:
        if part.startswith("@"):
            return reply.act == part[1:]
        return (part.removeprefix("!").lower() in reply.text.lower()) != part.startswith("!")

    return all(map(holds, expected.split(" & ")))


def first_fault(script: Script) -> str | None:
    """The session is saved and restored at each turn, as a server would do."""
    session = Session(script.domain)
    for number, (text, expected) in enumerate(script.turns):
        reply = session.reply(text)
        if not meets(reply, expected):
            said = " / ".join(turn for turn, _ in script.turns[: number + 1])
            return f"{said}\n    wanted {expected!r}, got [{reply.act}] {reply.text}"
        session = Session.load(session.dump())
    return None


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--set", type=Path, default=SETS / "calls.tsv", help="the scripts to run")
    parser.add_argument("--errors", action="store_true", help="show each call's first fault")
    args = parser.parse_args()
    scripts = read_scripts(args.set)
    right = []
    for script in scripts:
        with tempfile.TemporaryDirectory() as home:
            os.environ["CAUSETTE_HOME"] = home
            fault = first_fault(script)
        right.append(fault is None)
        if fault and args.errors:
            print(fault)
    for domain in ("admin", "home", None):
        results = [ok for s, ok in zip(scripts, right, strict=True) if domain in (s.domain, None)]
        share = sum(results) / max(1, len(results))
        print(f"{domain or 'all':8}{sum(results):4} of {len(results):3} {share:7.1%}")
    print_peer(scripts)


def print_peer(scripts: list[Script]) -> None:
    from scripts.measure.home_commands import load_hassil

    # hassil keeps no history, so this is its ceiling: every turn given some intent, right or not.
    recognise = load_hassil(CONFIGS / "home" / "house.yaml")
    calls = [script for script in scripts if script.domain == "home"]
    heard = sum(all(recognise(text)[0] for text, _ in script.turns) for script in calls)
    print(f"hassil, home, at most {heard} of {len(calls)}")


if __name__ == "__main__":
    main()
