"""How many slips the lint finds, when each is seeded at random in a copy of the French grammar."""

from __future__ import annotations

import random
import re
import shutil
import tempfile
import time
from collections import Counter
from pathlib import Path

from dialog.errors import CausetteError
from dialog.grammar.french import FRENCH_GRAMMAR
from dialog.grammar.notation import load_grammar
from dialog.workbench.lint import lint
from scripts.measure.common import data_parser

SLIPS_OF_EACH_KIND = 25
# What may be misspelt in a statement: the name that each pattern captures.
KINDS = {
    "category": r"(?<=[\^:{ ])([A-Z]\w+)(?=[ }\[?*+!]|$)",
    "feature": r"(?<=[\[ +-])([A-Z]\w+)(?==|(?<=\w)[,\]])",
    "value": r"(?<=[=|~])([^\W\d]\w+)",
    "variable": r"\?(\w+)",
}


def misspelt(name: str, chance: random.Random) -> str:
    """A letter doubled, or lost from a name long enough to spare it."""
    at = chance.randrange(len(name))
    lose = len(name) > 3 and at > 0 and chance.random() < 0.5
    return name[:at] + name[at] * (0 if lose else 2) + name[at + 1 :]


def sites(folder: Path, pattern: str) -> list[tuple[Path, int, re.Match[str]]]:
    return [
        (path, number, match)
        for path in sorted(folder.glob("*.grammar"))
        for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"))
        if line.startswith(("rule ", "word ", "class ", " "))
        for match in re.finditer(pattern, line.partition("#")[0].partition('"')[0])
    ]


def verdict(grammar: Path) -> str:
    try:
        return "found" if lint(load_grammar(grammar)) else "missed"
    except CausetteError:
        return "refused by the loader"


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    chance = random.Random(arguments.seed)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(FRENCH_GRAMMAR.parent, Path(scratch, "grammar")))
        grammar = load_grammar(folder / FRENCH_GRAMMAR.name)
        started = time.process_time()
        findings = lint(grammar)
        print(f"As it is: {len(findings)} findings, in {time.process_time() - started:.2f} s")
        if findings:
            raise SystemExit("mend these first, or every slip would seem to be found")
        for kind, pattern in KINDS.items():
            verdicts = Counter[str]()
            for path, number, match in chance.sample(sites(folder, pattern), SLIPS_OF_EACH_KIND):
                sound = path.read_text(encoding="utf-8")
                lines = sound.split("\n")
                slip, line = misspelt(match[1], chance), lines[number]
                lines[number] = line[: match.start(1)] + slip + line[match.end(1) :]
                path.write_text("\n".join(lines), encoding="utf-8")
                result = verdict(folder / FRENCH_GRAMMAR.name)
                verdicts[result] += 1
                if result == "missed":
                    print(f"missed {slip} in: {lines[number]}")
                path.write_text(sound, encoding="utf-8")
            print(f"{kind:10}" + ", ".join(f"{n} {result}" for result, n in verdicts.items()))


if __name__ == "__main__":
    main()
