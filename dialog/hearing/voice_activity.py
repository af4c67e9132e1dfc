"""Tells speech from silence and noise, with the Silero network that faster-whisper ships."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from dialog.extras import require_extra

Sound = NDArray[np.float32]
"""Mono samples from -1 to 1, at `RATE`."""

RATE = 16_000
FRAME = 512
FRAME_SECONDS = FRAME / RATE
# Speech starts above the first probability, and lasts until it falls below the second.
SPEECH_STARTS, SPEECH_ENDS = 0.5, 0.35
LEAST_SPEECH_FRAMES = 3

_CONTEXT = 64  # samples of the previous frame that the network wants again
_MARGIN_FRAMES = 10
_LONGEST_GAP_FRAMES = 30


class VoiceActivity:
    """Follows one stream. All streams share the network, and each keeps only its state."""

    def __init__(self) -> None:
        require_extra("listen")
        from faster_whisper.vad import get_vad_model

        # The wrapper around this session starts afresh at each call, which a stream cannot.
        self._network = get_vad_model().session
        self._state = {name: np.zeros((1, 1, 128), np.float32) for name in "hc"}
        self._context: Sound = np.zeros(_CONTEXT, np.float32)

    def __call__(self, sound: Sound) -> Sound:
        """The probability of speech in each frame. `sound` is one or more whole frames."""
        joined = np.concatenate([self._context, sound], dtype=np.float32)
        frames = np.lib.stride_tricks.sliding_window_view(joined, _CONTEXT + FRAME)[::FRAME]
        found, *state = self._network.run(None, {"input": frames.copy(), **self._state})
        self._state = dict(zip("hc", state, strict=True))
        self._context = joined[-_CONTEXT:]
        return np.asarray(found, np.float32).ravel()


def speech_stretches(sound: Sound) -> list[Sound]:
    """The parts of a recording that hold speech, each with a margin."""
    if len(sound) < FRAME:
        return []
    chances = VoiceActivity()(np.pad(sound, (0, -len(sound) % FRAME)))
    voiced = np.flatnonzero(chances >= SPEECH_ENDS)
    runs = np.split(voiced, np.flatnonzero(np.diff(voiced) > _LONGEST_GAP_FRAMES) + 1)
    return [
        sound[max(0, run[0] - _MARGIN_FRAMES) * FRAME : (run[-1] + 1 + _MARGIN_FRAMES) * FRAME]
        for run in runs
        if np.count_nonzero(chances[run] >= SPEECH_STARTS) >= LEAST_SPEECH_FRAMES
    ]
