"""How often we agree with the liaisons that Rhapsodie's speakers really made, beside espeak-ng.

A site is a word ending in s, x, z, t, d, n or p, then with no pause a word starting with a vowel.
The speech is mostly conversation, so optional liaisons keep any system below 100%.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from dialog.lexicon.sounds import parse_ipa
from dialog.phonetics.espeak import transcribe
from dialog.phonetics.words import pronounce
from dialog.pipeline import Pipeline
from dialog.settings import CHOICES, Settings
from scripts.measure.common import Sentence, data_parser, read_conllu, split_of

_CONSONANTS = {"s": "z", "x": "z", "z": "z", "t": "t", "d": "t", "n": "n", "p": "p"}
_VOWEL_START = re.compile("-?[aeiouyhàâéèêîô]", re.IGNORECASE)


class Place(NamedTuple):
    """The first word, its end in the text, the next word, and whether they were linked."""

    word: str
    end: int
    following: str
    made: bool


def places(sentence: Sentence) -> Iterator[Place]:
    first_syllables: dict[str, str] = {}
    for row in sentence.rows:
        if "." in row[0] and (form := re.search(r"SylForm=([^|]+)", row[9])):
            for head in row[6].split("|"):
                first_syllables.setdefault(head, form[1])
    at = 0
    for row, following in pairwise(row for row in sentence.rows if row[0].isdigit()):
        word, consonant = row[1], _CONSONANTS.get(row[1][-1])
        found = sentence.text.find(word, at, at + len(word) + 3)
        at = found + len(word) if found >= 0 else at + len(word) // 2
        heard = first_syllables.get(following[0])
        is_adjacent = found >= 0 and sentence.text[at:].lstrip().startswith(following[1])
        is_site = is_adjacent and _VOWEL_START.match(following[1])
        if is_site and consonant and heard and not _ends_in(word, consonant):
            yield Place(word, at, following[1], heard.startswith(consonant))


def _ends_in(word: str, consonant: str) -> bool:
    return not {consonant, word[-1], consonant.replace("z", "s")}.isdisjoint(pronounce(word)[-1:])


def _espeak_links(sentence: Sentence, place: Place) -> bool | None:
    """None where espeak-ng's words cannot be matched with the written ones."""
    before = transcribe(sentence.text[: place.end], "fr-fr").split()
    cut = sentence.text.index(place.following, place.end) + len(place.following)
    after = transcribe(sentence.text[:cut] + sentence.text[cut:].split(",")[0], "fr-fr").split()
    if len(after) <= len(before) or not before:
        return None
    return parse_ipa(after[len(before) - 1], strict=False)[-1:] == (_CONSONANTS[place.word[-1]],)


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--split", choices=("train", "dev", "test"), default="test")
    parser.add_argument("--errors", action="store_true", help="list the commonest disagreements")
    arguments = parser.parse_args()
    pipelines = {
        style: Pipeline(Settings(liaison=style), until="phonetize") for style in CHOICES["liaison"]
    }
    verdicts: dict[str, list[tuple[bool, bool]]] = {name: [] for name in (*pipelines, "espeak-ng")}
    errors: Counter[str] = Counter()
    for sentence in read_conllu(arguments.data / "timed_speech" / "rhapsodie-prosody.conllu.gz"):
        if split_of(sentence.text, 25, 25) != arguments.split or not (
            sites := list(places(sentence))
        ):
            continue
        for style, pipeline in pipelines.items():
            words = (word for utterance in pipeline.run(sentence.text) for word in utterance.words)
            linked = {word.end for word in words if word.phones and word.phones[-1].liaison}
            verdicts[style] += [(place.end in linked, place.made) for place in sites]
            for place in sites if style == "standard" else ():
                if (place.end in linked) != place.made:
                    errors[f"{place.word}{'‿' if place.made else ' | '}{place.following}"] += 1
        peer = ((_espeak_links(sentence, place), place.made) for place in sites)
        verdicts["espeak-ng"] += [(ours, made) for ours, made in peer if ours is not None]

    if arguments.errors:
        print(", ".join(f"{pair} {count}" for pair, count in errors.most_common(250)))
    print(f"{'':12}{'sites':>6}{'agree':>8}{'missed':>8}{'added':>8}")
    for name, pairs in verdicts.items():
        missed, added = (pairs.count(pair) / len(pairs) for pair in ((False, True), (True, False)))
        print(f"{name:12}{len(pairs):6}{1 - missed - added:8.1%}{missed:8.1%}{added:8.1%}")


if __name__ == "__main__":
    main()
