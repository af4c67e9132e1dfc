"""Everything that a user can choose about how text is read."""

from __future__ import annotations

from dataclasses import dataclass

from dialog.errors import CausetteError

CHOICES = {
    "style": ("neutral", "cheerful", "sad", "firm", "calm"),
    "liaison": ("casual", "standard", "formal"),
    "numbers": ("france", "belgium", "switzerland"),
    "tagger": ("default", "spacy"),
    "depth": ("chunk", "shallow", "deep"),
}
ENGINES = ("embedded", "mbrola")
RANGES = {"rate": (0.5, 3.0), "pitch": (0.5, 2.0), "volume": (0.0, 2.0)}


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    """How to read. `rate`, `pitch` and `volume` are factors on the voice's own.

    `voice` is a name or a file, and None means the default voice. With no `engine`, the voice
    picks the one that can play it. `depth` is the analysis that phrasing draws on.
    """

    voice: str | None = None
    engine: str | None = None
    rate: float = 1.0
    pitch: float = 1.0
    volume: float = 1.0
    style: str = "neutral"
    liaison: str = "standard"
    numbers: str = "france"
    tagger: str = "default"
    depth: str = "chunk"

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            _check_choice(name, getattr(self, name), choices)
        if self.engine is not None:
            _check_choice("engine", self.engine, ENGINES)
        for name, (low, high) in RANGES.items():
            value = getattr(self, name)
            if not isinstance(value, int | float) or not low <= value <= high:
                raise CausetteError(f"{name} must be between {low:g} and {high:g}, not {value!r}")


def _check_choice(name: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise CausetteError(f"unknown {name} {value!r}: choose from {', '.join(choices)}")


DEFAULTS = Settings()
