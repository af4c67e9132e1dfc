"""The builder's settings, read from configs/synthesis/recipe.yaml, which explains each."""

from __future__ import annotations

from typing import NamedTuple

from dialog.config import load_config


class Recipe(NamedTuple):
    clear_length: float
    length_spread: float
    warping_passes: int
    outlier_power: float
    mean_power: float
    borrowed_examples: float
    borrowing_reach: float
    spectrum_levelling: float
    loudness_levelling: float
    contrast: float
    release: float
    sharpening: float
    breathiness: float
    period_ratio: float
    pitch_factor: float
    formant_factor: float


def load_recipe(*, lower: bool = False) -> Recipe:
    table = load_config("synthesis/recipe")
    return Recipe(**{**table["usual"], **(table["lower"] if lower else {})})
