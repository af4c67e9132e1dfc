"""Fit models/durations.json: a ridge regression on the logarithm of phone durations."""

from __future__ import annotations

import json

import numpy as np
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import Ridge

from dialog.files import replacing
from dialog.prosody.duration_model import MODEL_FILE, features
from scripts.measure.common import data_parser
from scripts.measure.timed_speech import READERS, SYNTHETIC, timed_phones

# The voice's own source weighs most: its alignments are cleaner, and its diphones suit its rhythm.
SHARES = {SYNTHETIC: 0.5, READERS[0]: 0.25, READERS[1]: 0.25}
PLAUSIBLE_MS = (20, 320)
SMOOTHING = 25.0


def main() -> None:
    data = data_parser(__doc__).parse_args().data
    rows: list[dict[str, int]] = []
    targets, weights = [], []
    tempo = 0.0
    for speaker, share in SHARES.items():
        phones = list(timed_phones(data, speaker, "train", until="accent"))
        lengths = np.log(np.clip([phone.recorded_ms for phone in phones], *PLAUSIBLE_MS))
        tempo = tempo or float(np.exp(lengths).mean())  # the first speaker sets the pace
        rows += [dict.fromkeys(features(phone.context), 1) for phone in phones]
        targets.append(lengths - lengths.mean())
        weights.append(np.full(len(phones), share / len(phones)))
        print(f"{speaker}: {len(phones)} phones, mean {np.exp(lengths).mean():.0f} ms")

    vectorizer = DictVectorizer()
    matrix = vectorizer.fit_transform(rows)
    model = Ridge(SMOOTHING, fit_intercept=False, solver="lsqr")
    model.fit(matrix, np.concatenate(targets), np.concatenate(weights) * len(rows))
    fitted = dict(zip(vectorizer.feature_names_, model.coef_.tolist(), strict=True))
    fitted["bias"] += float(np.log(tempo / np.exp(model.predict(matrix[: len(targets[0])])).mean()))
    kept = {name: round(weight, 3) for name, weight in fitted.items() if abs(weight) >= 0.002}
    with replacing(MODEL_FILE) as scratch:
        text = json.dumps({"version": 1, "weights": kept}, ensure_ascii=False, indent=0)
        scratch.write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
