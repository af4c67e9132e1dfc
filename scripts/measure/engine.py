"""The embedded engine against what the real mbrola program made of the reference files."""

from __future__ import annotations

import numpy as np
import soundfile
from numpy.typing import NDArray

from dialog.synthesis.embedded import EmbeddedEngine
from dialog.synthesis.pho import parse_pho
from dialog.synthesis.voice_file import load_voice
from scripts.measure.common import data_parser

WINDOWS = (128, 256, 512)
FLOOR_DB = 80


def spectrogram(samples: NDArray[np.int16], window: int) -> NDArray[np.float64]:
    """Magnitudes in decibels, down to `FLOOR_DB` below the peak."""
    frames = np.lib.stride_tricks.sliding_window_view(samples, window)[:: window // 4]
    magnitudes = np.abs(np.fft.rfft(frames * np.hanning(window)))
    return 20 * np.log10(np.maximum(magnitudes, magnitudes.max() * 10 ** (-FLOOR_DB / 20)))


def correlation(ours: NDArray[np.int16], theirs: NDArray[np.int16], window: int) -> float:
    shared = min(len(ours), len(theirs))
    first, second = (spectrogram(sound[:shared], window).ravel() for sound in (ours, theirs))
    return float(np.corrcoef(first, second)[0, 1])


def main() -> None:
    folder = data_parser(__doc__).parse_args().data / "voice" / "reference"
    engine = EmbeddedEngine(load_voice(folder / "reference.db"))
    print(f"{'file':12}{'length':>8}" + "".join(f"{f'r, {n} samples':>17}" for n in WINDOWS))
    for path in sorted(folder.glob("*.pho")):
        [lines] = parse_pho(path.read_text())
        ours = engine.render(lines)
        theirs, _ = soundfile.read(path.with_suffix(".wav"), dtype="int16")
        scores = "".join(f"{correlation(ours, theirs, window):17.3f}" for window in WINDOWS)
        print(f"{path.stem:12}{len(ours) / len(theirs) - 1:+8.1%}{scores}")


if __name__ == "__main__":
    main()
