"""Named numpy arrays in one file that opens at once, because it is mapped rather than read."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dialog.files import replacing

Arrays = Mapping[str, NDArray[Any]]
_ALIGNMENT = 64


def save_arrays(path: Path, arrays: Arrays) -> None:
    """A JSON line of names, types, shapes and offsets, then the arrays."""
    index, body = {}, bytearray()
    for name, array in arrays.items():
        index[name] = (array.dtype.str, array.shape, len(body))
        body += array.tobytes()
        body += bytes(-len(body) % _ALIGNMENT)
    header = json.dumps({"version": 1, "arrays": index}).encode()
    with replacing(path) as scratch:
        scratch.write_bytes(header + b" " * (-(len(header) + 1) % _ALIGNMENT) + b"\n" + body)


def load_arrays(path: Path) -> Arrays:
    with path.open("rb") as file:
        header = file.readline()
    body = np.memmap(path, mode="r", offset=len(header))
    return {
        name: np.ndarray(shape, dtype, body, offset)
        for name, (dtype, shape, offset) in json.loads(header)["arrays"].items()
    }
