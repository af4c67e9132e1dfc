"""Create .venv and install the project in it: ``python3 scripts/setup_env.py [EXTRA]``.

Runs on a bare Python, so it uses the standard library alone.
"""

import fcntl
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"


def fingerprint() -> str:
    """What an installation depends on; scripts/run compares the same text."""
    return f"{ROOT}\n{(ROOT / 'pyproject.toml').read_text(encoding='utf-8')}"


def install(extra: str) -> None:
    stamp = VENV / f"installed-{extra or 'base'}"
    if stamp.exists() and stamp.read_text(encoding="utf-8") == fingerprint():
        return
    target = f".[{extra}]" if extra else "."
    print(f"Installing {target} in .venv; this happens once.", file=sys.stderr)
    if not (VENV / "bin" / "pip").exists():
        venv.create(VENV, with_pip=True, symlinks=True)
    pip = [str(VENV / "bin" / "python"), "-m", "pip", "install", "--quiet", "--editable", target]
    # stdin and stdout belong to the command that is waiting for this set-up.
    if subprocess.call(pip, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr):
        sys.exit(f"causette: pip could not install {target}; see its messages above")
    # pip compiles no editable source, and where Python may not cache it, every start would pay.
    compileall = [str(VENV / "bin" / "python"), "-m", "compileall", "-q", "dialog"]
    subprocess.call(compileall, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr)
    for done in {stamp, VENV / "installed-base"}:
        done.write_text(fingerprint(), encoding="utf-8")


def main() -> None:
    VENV.mkdir(exist_ok=True)
    with (VENV / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        install(sys.argv[1] if len(sys.argv) > 1 else "")


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
