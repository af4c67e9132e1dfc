"""Writes docs/sample.mp3, the README's sound: each shipped voice reads the same text."""

from __future__ import annotations

from dialog import stream
from dialog.files import CONFIGS
from dialog.synthesis.output import save_audio

TEXT = "Bonjour ! Les poules du couvent couvent. Rendez-vous le 1er mai à 14 h 30, d'accord ?"


def main() -> None:
    sentences = [said for voice in ("mezzo", "baryton") for said in stream(TEXT, voice=voice)]
    blocks = [sentence.samples for sentence in sentences]
    save_audio(CONFIGS.parent / "docs" / "sample.mp3", blocks, sentences[0].sample_rate)


if __name__ == "__main__":
    main()
