"""Words said wrong when the lexicon lacks them, on SIGMORPHON 2021's French words.

The network never saw these words, and they are all hidden from the analogy. A word is wrong if any
phone differs, schwa and mid vowels included; the reference's ɑ counts as a, as in our phone set.
"""

from __future__ import annotations

from collections.abc import Callable

from dialog.lexicon.inflection import paradigm
from dialog.lexicon.lookup import lookup
from dialog.lexicon.sounds import loose, pack, parse_ipa
from dialog.phonetics.alignment import plain_letters
from dialog.phonetics.analogy import say_by_analogy
from dialog.phonetics.foreign import say_foreign
from dialog.phonetics.morphology import say_derived
from dialog.phonetics.words import say_by_rule
from scripts.build.lexicon.sources import read_pronunciations
from scripts.measure.common import data_parser
from scripts.measure.pronunciation import espeak_ipa


def _with_relatives(words: set[str]) -> set[str]:
    entries = (entry for word in words for entry in lookup(word))
    return words | {form.form.lower() for e in entries for form in paradigm(e.lemma, e.pos)}


def _whole_method(hidden: set[str]) -> Callable[[str], str]:
    return lambda word: (
        say_derived(word, "", hidden)
        or say_foreign(word)
        or say_by_analogy(plain_letters(word), "unknown", hidden)
    )[0]


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    arguments = parser.parse_args()
    gold = read_pronunciations(
        arguments.data / "words" / f"sigmorphon2021-fre_{arguments.split}.tsv"
    )
    methods = {
        "Causette": _whole_method(set(gold)),
        "  their inflections hidden too": _whole_method(_with_relatives(set(gold))),
        "  the network alone": say_by_rule,
        "espeak-ng": lambda word: pack(parse_ipa(espeak_ipa(word), strict=False)),
    }
    print(f"{f'{len(gold)} words':32}{'wrong':>7}{'mid vowels and schwa aside':>29}")
    for name, say in methods.items():
        pairs = [(say(word), sounds[0]) for word, sounds in gold.items()]
        wrong = sum(ours != right for ours, right in pairs) / len(pairs)
        clearly = sum(loose(ours) != loose(right) for ours, right in pairs) / len(pairs)
        print(f"{name:32}{wrong:7.1%}{clearly:29.1%}")


if __name__ == "__main__":
    main()
