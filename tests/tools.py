"""System tools that some tests need."""

import os
import shutil

import pytest


def require_tool(*names):
    """The path of the first of these programs. Without one, skip; but in CI, fail."""
    for name in names:
        if path := shutil.which(name):
            return path
    reason = f"{names[0]} is not installed"
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)
