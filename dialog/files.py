"""Where Causette's files live, and how one is replaced without risk of loss."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from dialog.errors import CausetteError

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout keeps it beside the package.
_BUNDLE = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent

CONFIGS = _BUNDLE / "configs"
VOICES = _BUNDLE / "voices"
MODELS = _BUNDLE / "models"
WEB = _PACKAGE / "web"


def user_home() -> Path:
    """The folder of the user's own data. It may not exist yet."""
    if chosen := os.environ.get("CAUSETTE_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("causette", appauthor=False)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only if the block ends well."""
    if path.is_dir():
        raise CausetteError("cannot write: this is a folder", file=path)
    target = path.resolve()
    scratch = target.with_name(f".{target.stem[:40]}.{os.urandom(4).hex()}.part{target.suffix}")
    try:
        scratch.touch(exist_ok=False)
    except OSError as error:
        raise CausetteError(f"cannot write: {error.strerror}", file=path) from error
    try:
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        scratch.replace(target)
    finally:
        scratch.unlink(missing_ok=True)
