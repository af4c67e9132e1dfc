"""The sound-alike lattice: on Whisper's mishearings of home commands, and on correct sentences.

With `--model DIR`, the commands of the set are first spoken by Pico and transcribed again.
"""

from __future__ import annotations

import re
import time
from pathlib import Path
from statistics import median

import jiwer

from dialog.conversation.understanding import Understander, open_understander
from dialog.hearing.soundalike import best_path, sound_alike_lattice
from dialog.lexicon.lookup import fold
from scripts.measure.common import data_parser, sentences

SET = Path(__file__).parent / "sets" / "misheard.tsv"
HEADING = "# Model-labelled commands, then what Whisper base heard when Pico spoke them."
OFF_TOPIC_SENTENCES = 2000


def read_set() -> list[tuple[str, str]]:
    lines = SET.read_text(encoding="utf-8").splitlines()
    return [line.partition("\t")[::2] for line in lines if not line.startswith("#")]


def transcribe(model: str) -> None:
    import numpy as np
    from faster_whisper import WhisperModel
    from py_nanotts import NanoTTS

    whisper, pico = WhisperModel(model, compute_type="int8", cpu_threads=1), NanoTTS()
    rows = [HEADING]
    for said, _ in read_set():
        samples = np.frombuffer(pico.speak(said, voice="fr-FR"), "<i2").astype("float32") / 32768
        segments, _ = whisper.transcribe(
            samples, language="fr", beam_size=1, temperature=0, max_new_tokens=40
        )
        rows.append(f"{said}\t{''.join(segment.text for segment in segments).strip()}")
    SET.write_text("\n".join(rows) + "\n", encoding="utf-8")


def plain(text: str) -> str:
    return " ".join(re.findall(r"\d+|[^\W\d]+", fold(text)))


def likeliest(understander: Understander, text: str) -> str:
    lattice = sound_alike_lattice(text, understander.mishearings.sounds)
    return " ".join(token.form for token in best_path(lattice))


def meaning(understander: Understander, text: str) -> object:
    understood = understander.understand(text)
    return understood.intent, understood.slots


def on_mishearings(home: Understander) -> None:
    deaf = Understander(home.domain, home.world)
    deaf.mishearings.repairs = lambda text, state: iter(())  # type: ignore[method-assign]
    pairs = [(said, heard) for said, heard in read_set() if home.understand(said).intent]
    repaired, costs = [], []
    for _, heard in pairs:
        likeliest(home, heard)
        started = time.process_time()
        repaired.append(likeliest(home, heard))
        costs.append(time.process_time() - started)
    references = [plain(said) for said, _ in pairs]
    print(f"{len(pairs)} commands that are understood as written")
    for name, understander, texts in (
        ("as heard", deaf, [heard for _, heard in pairs]),
        ("with the lattice", home, repaired),
    ):
        right = sum(meaning(understander, heard) == meaning(home, said) for said, heard in pairs)
        errors = jiwer.wer(references, list(map(plain, texts)))
        print(f"{name:18}same intent and slots {right / len(pairs):.0%}, word errors {errors:.1%}")
    print(f"A turn, its words looked up before: median {1000 * median(costs):.2f} ms")


def on_correct_sentences(understander: Understander, texts: list[str], show: bool) -> None:
    changed, costs = 0, []
    for text in texts:
        started = time.process_time()
        repaired = likeliest(understander, text)
        costs.append(time.process_time() - started)
        if plain(repaired).replace(" ", "") != plain(text).replace(" ", ""):
            changed += 1
            if show:
                print(text, "->", repaired)
    print(
        f"{understander.domain.reference}: {changed / len(texts):.2%} of {len(texts)} Tatoeba "
        f"sentences are changed; median {1000 * median(costs):.2f} ms on first sight"
    )


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--model", help="a faster-whisper model's folder")
    parser.add_argument("--errors", action="store_true", help="list the changes on the dev split")
    arguments = parser.parse_args()
    if arguments.model:
        transcribe(arguments.model)
    if not arguments.errors:
        on_mishearings(open_understander("home"))
    texts = sentences(arguments.data, "tatoeba", "dev" if arguments.errors else "test")
    for domain in ("home", "admin"):
        sample = texts[:OFF_TOPIC_SENTENCES]
        on_correct_sentences(open_understander(domain), sample, arguments.errors)


if __name__ == "__main__":
    main()
