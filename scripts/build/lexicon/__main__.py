"""Compiles models/lexicon from Lexique, Lefff, Grammalecte, WikiPron and configs/lexicon.

It needs Debian's hunspell-fr-classical and the letter-to-sound model; pip fetches the rest.
"""

from __future__ import annotations

from pathlib import Path

from dialog.files import MODELS
from dialog.lexicon.entry import Entry, parse_features
from dialog.lexicon.sounds import unpack
from dialog.lexicon.store import write_store
from scripts.build.lexicon.pronunciations import pronounce_all
from scripts.build.lexicon.readings import gather
from scripts.build.lexicon.valencies import merge_valencies
from scripts.measure.common import data_parser


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--hunspell", type=Path, default=Path("/usr/share/hunspell"))
    arguments = parser.parse_args()
    frequencies, lexique = gather(arguments.data, arguments.hunspell)
    sounds = pronounce_all(frequencies, lexique, arguments.data)
    entries = (
        Entry(r.form, r.lemma, r.pos, parse_features(r.features), unpack(sounds[r]), frequency)
        for r, frequency in sorted(frequencies.items())
        if sounds[r]
    )
    write_store(MODELS / "lexicon", entries, merge_valencies(arguments.hunspell))
    print(f"{len(frequencies):,} readings of {len({r.form for r in frequencies}):,} forms")


if __name__ == "__main__":
    main()
