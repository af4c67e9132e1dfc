"""Rerun every figure of docs/benchmarks.md beside its peer. Leave the machine idle meanwhile."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

from scripts.measure.common import data_parser

FOLDER = Path(__file__).parent


def measures() -> list[str]:
    """The modules of this folder that can be run."""
    modules = sorted(FOLDER.glob("[a-z]*.py"))
    return [m.stem for m in modules if '__name__ == "__main__"' in m.read_text(encoding="utf-8")]


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--guide", type=Path, help="archive of service-public.fr sheets")
    parser.add_argument("--only", nargs="+", choices=measures(), default=measures(), metavar="NAME")
    arguments = parser.parse_args()
    failed = []
    for name in arguments.only:
        command = [sys.executable, "-m", f"scripts.measure.{name}", "--data", arguments.data]
        if name == "admin_sheets" and arguments.guide:
            command += ["--guide", arguments.guide]
        print(f"\n== {name}", flush=True)
        if subprocess.call(command):
            failed.append(name)
    if failed:
        sys.exit(f"These did not finish: {', '.join(failed)}")


if __name__ == "__main__":
    main()
